import { defineRoutine } from "@farfield/codegen";
import { home } from "../home.js";
import { eachColumn } from "./columns.js";
import { BLOCK, CHARGE, SIBLINGS } from "./layout.js";

const signature = {
  order: "int",
  factors: "reals",
  families: "reals",
  /** A block of charges, each measured from the centre of its box in units of half the side. */
  items: "reals",
  /** Where the moments of each one's box start, and at `BLOCK` their count. */
  places: "ints",
  /** A vector for each moment. */
  scratch: "reals",
} as const;

/** P2M with a pair of a charge and a box in each lane, since a move changes one box on each level. */
export const depositRoutine = defineRoutine({ name: "monte-carlo-deposit", home, signature }, (code, given) => {
  const { order, factors, families, items, places, scratch } = given;
  const { lanes } = code.machine;
  const count = code.let(places.get(BLOCK));
  code.for(0, count, lanes, (first) => {
    const row = (index: number) => code.let(items.at(index * BLOCK).vector(first));
    const [x, y, z] = [0, 1, 2].map(row);
    const square = code.let(x.times(x).plusProduct(y, y).plusProduct(z, z));
    const out = code.let(scratch);
    eachColumn(code, order, factors, [{ start: [row(CHARGE)], point: [[x], [y], [z]], square: [square] }], (column) =>
      column.descend(column.length, ([[value]]) => {
        for (const [part, [diagonal]] of column.diagonals[0].entries())
          code.store(out.at(part * lanes), diagonal.times(value));
        code.set(out, out.at(2 * lanes));
      }),
    );
    code.for(0, count.minus(first).min(lanes), 1, (lane) => {
      const [from, into] = [code.let(scratch.at(lane)), code.let(families.at(places.get(first.plus(lane))))];
      code.for(0, order.times(order.plus(1)), 2, () => {
        for (const part of [0, 1])
          code.store(into.at(part * SIBLINGS), into.get(part * SIBLINGS).plus(from.get(part * lanes)));
        code.set(from, from.at(2 * lanes));
        code.set(into, into.at(2 * SIBLINGS));
      });
    });
  });
});
