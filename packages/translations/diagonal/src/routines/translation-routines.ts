import { defineRoutine, type Int, type Reals, vector } from "@farfield/codegen";
import { home } from "../home.js";
import { add, addProduct, blockAt, held, inOctant, load, octantsOf, store, times, variantsOf, zero } from "./lanes.js";

const asStored = (tables: Reals, inFloats: boolean) => (inFloats ? tables.asSingles() : tables);

/** A task of the tables: its direction's place, a range of coefficients, its table, and a range of directions. */
export const TABLE_TASK_LENGTH = 6;

/**
 * Fills tables with weight(s) · Σ cₙ Pₙ(s·d), for a unit vector d. The polynomials follow Pₙ₊₁ = (1 + bₙ) x Pₙ − bₙ Pₙ₋₁,
 * which is run on differences and in u = 1 − |x|, so that it keeps its digits along ±d, where the table matters most.
 */
const tableRoutine = (dimension: number, inFloats: boolean) =>
  defineRoutine(
    {
      name: "tabulateTranslations",
      home,
      signature: {
        tasks: "ints",
        units: "reals",
        coefficients: "reals",
        recurrence: "reals",
        directions: "reals",
        stride: "int",
        tables: "reals",
      },
    },
    (code, { tasks, units, coefficients, recurrence, directions, stride, tables }) => {
      const task = code.let(tasks.at(code.task.times(TABLE_TASK_LENGTH)));
      const [unit, series] = [code.let(units.at(task.get(0))), code.let(coefficients.at(task.get(1)))];
      const all = octantsOf(dimension);
      code.for(task.get(4), task.get(5), code.machine.lanes, (first) => {
        const along = (axis: number) => directions.vector(stride.times(axis).plus(first));
        const chains = all.slice(0, all.length / 2).map((octant) => {
          const [ahead, behind] = [-1, 1].map((sign) => {
            const square = code.let(vector(0));
            for (let axis = 0; axis < dimension; axis++) {
              const gap = code.let(
                vector(unit.get(axis)).plusProduct(along(axis), (octant >> axis) & 1 ? -sign : sign),
              );
              code.set(square, square.plusProduct(gap, gap));
            }
            return square;
          });
          const [u, sign] = [code.let(ahead.min(behind).times(0.5)), code.let(ahead.below(behind).choose(1, -1))];
          return { u, sign, value: code.let(vector(1)), step: code.let(vector(0)), sums: [zero(code), zero(code)] };
        });
        const advance = (degree: Int, parity: number) => {
          const term = held(code, {
            re: vector(series.get(degree.times(2))),
            im: vector(series.get(degree.times(2).plus(1))),
          });
          const b = code.let(vector(recurrence.get(degree)));
          const a = code.let(b.plus(1));
          for (const { u, value, step, sums } of chains) {
            addProduct(code, sums[parity], term, { re: value });
            code.set(step, step.times(b).minusProduct(a.times(u), value));
            code.set(value, value.plus(step));
          }
        };
        code.for(0, task.get(2), 2, (degree) => {
          advance(degree, 0);
          advance(code.let(degree.plus(1)), 1);
        });
        const block = code.let(asStored(tables, inFloats).at(task.get(3).plus(blockAt(code, first, dimension))));
        for (const [octant, { sign, sums }] of chains.entries()) {
          const [even, odd] = [sums[0], times(code, sums[1], { re: sign })];
          const weighed = (side: number) =>
            times(
              code,
              { re: even.re.plusProduct(odd.re, side), im: even.im.plusProduct(odd.im, side) },
              { re: along(dimension) },
            );
          store(code, inOctant(block, octant), weighed(1));
          store(code, inOctant(block, all.length - 1 - octant), weighed(-1));
        }
      });
    },
  );

/**
 * Adds table(s) · multipole(s) to local expansions. A task is a range of targets and one of directions. A target is its
 * expansion and its first pair, and a pair is its source's expansion, its table, and the place of the octant that mirrors it.
 */
const translateRoutine = (dimension: number, inFloats: boolean) =>
  defineRoutine(
    {
      name: "translateWaves",
      home,
      signature: {
        tasks: "ints",
        targets: "ints",
        pairs: "ints",
        tables: "reals",
        multipoles: "reals",
        locals: "reals",
        /** The doubles at the start of each expansion that `locals` leaves out. */
        skipped: "int",
      },
    },
    (code, { tasks, targets, pairs, tables, multipoles, locals, skipped }) => {
      const task = code.let(tasks.at(code.task.times(4)));
      const [all, atOnce] = [octantsOf(dimension), code.machine.registers / 4];
      code.for(task.get(2), task.get(3), code.machine.lanes, (first) => {
        const block = blockAt(code, first, dimension);
        const [sent, factors] = [code.let(multipoles.at(block)), code.let(asStored(tables, inFloats).at(block))];
        code.for(task.get(0), task.get(1), 1, (index) => {
          const target = code.let(targets.at(index.times(2)));
          for (let start = 0; start < all.length; start += atOnce) {
            const some = all.slice(start, start + atOnce).map((octant) => ({ octant, sum: zero(code) }));
            code.for(target.get(1), target.get(3), 3, (pair) => {
              const [source, table] = [
                code.let(sent.at(pairs.get(pair))),
                code.let(factors.at(pairs.get(pair.plus(1)))),
              ];
              const mirror = code.let(pairs.get(pair.plus(2)));
              for (const { octant, sum } of some)
                addProduct(
                  code,
                  sum,
                  held(code, load(inOctant(source, octant))),
                  held(code, load(code.let(inOctant(table, octant, mirror)))),
                );
            });
            const local = code.let(locals.at(target.get(0).plus(block).minus(skipped)));
            for (const { octant, sum } of some) add(code, inOctant(local, octant), sum);
          }
        });
      });
    },
  );

/** By the dimension less 2, and then by whether the tables hold floats. */
export const tableRoutines = variantsOf(tableRoutine);
export const translateRoutines = variantsOf(translateRoutine);
