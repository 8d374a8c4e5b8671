import { type Code, defineRoutine, type Int, type Reals, vector } from "@farfield/codegen";
import { home } from "../home.js";
import {
  add,
  addProduct,
  blockAt,
  held,
  inOctant,
  type Lanes,
  load,
  octantsOf,
  store,
  times,
  walsh,
  zero,
} from "./lanes.js";

/** The rings that meet a vector of a matrix at once. Matrices and scratch have whole tiles. */
export const TILE = 4;

const signature = {
  tasks: "ints",
  links: "ints",
  input: "reals",
  output: "reals",
  inputSide: "int",
  outputSide: "int",
  inputStride: "int",
  outputStride: "int",
  isUpward: "int",
  phases: "reals",
  bands: "ints",
  azimuthal: "reals",
  polar: "reals",
  polarLength: "int",
  scratch: "reals",
  /** The room for one real part of one parity. A thread has it for the input, for the output and once between them. */
  room: "int",
} as const;

/** Starts the sums of some rows, lets `gather` add to them, and stores them `step` apart. */
function tile(code: Code, rows: number, place: Reals, step: Int, room: Int, gather: (sums: Lanes[]) => void): void {
  const sums = Array.from({ length: rows }, () => zero(code));
  gather(sums);
  for (const [row, sum] of sums.entries()) store(code, code.let(place.at(step.times(row))), sum, room);
}

/**
 * Takes expansions from the directions of one level to those of another, and moves their centres. A link is its input,
 * its output, and the place of the octant that mirrors `phases`, which lie on the parent's directions. Each parity is
 * interpolated by itself: along the rings, by a band of a matrix for each vector of the output, and then across them.
 */
const resampleRoutine = (dimension: number) =>
  defineRoutine({ name: "resampleWaves", home, signature }, (code, given) => {
    const { tasks, inputSide, outputSide, room } = given;
    const [{ lanes }, all] = [code.machine, octantsOf(dimension)];
    const before = code.let(given.scratch.at(code.thread.times(4 * all.length + 2).times(room)));
    const after = code.let(before.at(room.times(2 * all.length)));
    const between = code.let(after.at(room.times(2 * all.length)));
    const panels = code.let(outputSide.plus(lanes - 1).over(lanes));
    const width = code.let(panels.times(lanes));

    const alongRings = (parity: Int, from: Reals, to: Reals) =>
      code.for(0, dimension === 3 ? inputSide : 1, TILE, (ring) => {
        code.for(0, panels, 1, (panel) => {
          const band = code.let(given.bands.at(parity.and(3).times(panels).plus(panel).times(3)));
          tile(
            code,
            dimension === 3 ? TILE : 1,
            to.at(ring.times(width).plus(panel.times(lanes))),
            width,
            room,
            (sums) => {
              const weights = code.let(given.azimuthal.at(band.get(2)));
              const rows = sums.map((_, row) => code.let(from.at(ring.plus(row).times(inputSide))));
              code.for(band.get(0), band.get(1), 1, (column) => {
                const weight = { re: code.let(weights.vector(0)) };
                for (const [index, row] of rows.entries())
                  addProduct(
                    code,
                    sums[index],
                    { re: vector(row.get(column)), im: vector(row.get(column.plus(room))) },
                    weight,
                  );
                code.set(weights, weights.at(lanes));
              });
            },
          );
        });
      });

    // Rows lie end to end, so a row's last vector spills zeros into the next row. That row's start is written later.
    const acrossRings = (parity: Int, to: Reals) => {
      const kind = parity.plus(parity.shiftRight(1)).and(1).plus(parity.shiftRight(2).times(2));
      const matrix = code.let(given.polar.at(kind.times(given.polarLength)));
      code.for(0, outputSide, TILE, (ring) => {
        code.for(0, width, lanes, (done) => {
          const column = code.let(width.minus(done).minus(lanes));
          tile(code, TILE, to.at(ring.times(outputSide).plus(column)), outputSide, room, (sums) => {
            const [weights, row] = [code.let(matrix.at(ring.times(inputSide))), code.let(between.at(column))];
            code.for(0, inputSide, 1, () => {
              const value = held(code, load(row, room));
              for (const [index, sum] of sums.entries())
                addProduct(code, sum, value, { re: code.let(vector(weights.get(index))) });
              code.set(weights, weights.at(TILE));
              code.set(row, row.at(width));
            });
          });
        });
      });
    };

    code.for(tasks.get(code.task), tasks.get(code.task.plus(1)), 1, (index) => {
      const link = code.let(given.links.at(index.times(3)));
      const mirror = code.let(link.get(2));
      const moved = (waves: Lanes[], block: Int) =>
        waves.map((wave, octant) =>
          times(code, wave, held(code, load(code.let(inOctant(given.phases.at(block), octant, mirror))))),
        );
      const partOf = (side: Reals, parity: Int | number) => side.at(room.times(2).times(parity));

      code.for(0, given.inputStride, lanes, (first) => {
        const block = blockAt(code, first, dimension);
        const from = code.let(given.input.at(link.get(0).plus(block)));
        const waves = all.map((octant) => held(code, load(inOctant(from, octant))));
        const split = (values: Lanes[]) => {
          for (const [parity, value] of walsh(code, values).entries())
            store(code, partOf(before, parity).at(first), value, room);
        };
        code.if(
          given.isUpward,
          () => split(waves),
          () => split(moved(waves, block)),
        );
      });
      code.for(0, all.length, 1, (parity) => {
        const [from, to] = [code.let(partOf(before, parity)), code.let(partOf(after, parity))];
        alongRings(parity, from, dimension === 3 ? between : to);
        if (dimension === 3) acrossRings(parity, to);
      });
      code.for(0, given.outputStride, lanes, (first) => {
        const block = blockAt(code, first, dimension);
        const to = code.let(given.output.at(link.get(1).plus(block)));
        const waves = walsh(
          code,
          all.map((parity) => held(code, load(partOf(after, parity).at(first), room))),
        );
        const deliver = (values: Lanes[]) => {
          for (const [octant, value] of values.entries()) add(code, inOctant(to, octant), value);
        };
        code.if(
          given.isUpward,
          () => deliver(moved(waves, block)),
          () => deliver(waves),
        );
      });
    });
  });

/** By the dimension less 2. */
export const resampleRoutines = [2, 3].map(resampleRoutine);
