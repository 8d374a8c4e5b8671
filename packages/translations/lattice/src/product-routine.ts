import { defineRoutine, MAX_LANES, vector } from "@farfield/codegen";
import { roundUp } from "@farfield/core";
import { home } from "./home.js";

/** The rows of a matrix, and the vectors of lines, whose sums are kept in registers. */
export const ROWS_AT_ONCE = 4;
const VECTORS_AT_ONCE = 2;

/** The scratch of one thread. */
export const productScratch = (order: number, lines: number): number =>
  roundUp(order, ROWS_AT_ONCE) * roundUp(lines, VECTORS_AT_ONCE * MAX_LANES);

/**
 * Multiplies values on a grid of boxes by a matrix of blocks along one axis. Boxes are numbered by what comes before
 * that axis, by their slab on it, and by the `inner` that come after; a task makes one copy of one box.
 *
 * - Boxes lie `pitch` apart, and their copies `step`.
 * - Slab s of the output gets the links from `first[s]` up to `first[s + 1]`, each an input's slab and a block's start.
 * - A block has a column for each of the input's nodes, padded to `ROWS_AT_ONCE`.
 * - Within a box the axis is the slowest and becomes the fastest, so that after the last all are back in place.
 * - The output is `scale` times the product, plus `keep` times what it was.
 */
export const productRoutine = defineRoutine(
  {
    name: "lattice",
    home,
    signature: {
      first: "ints",
      links: "ints",
      blocks: "reals",
      order: "int",
      lines: "int",
      inner: "int",
      copies: "int",
      input: "reals",
      inputSlabs: "int",
      output: "reals",
      outputSlabs: "int",
      pitch: "int",
      step: "int",
      scale: "real",
      keep: "real",
      scratch: "reals",
      scratchStride: "int",
    },
  },
  (code, given) => {
    const { first, links, order, lines, inner, copies, outputSlabs } = given;
    const { lanes } = code.machine;
    const [copy, box] = [code.let(code.task.modulo(copies)), code.let(code.task.over(copies))];
    const slab = code.let(box.over(inner).modulo(outputSlabs));
    const firstInput = box.over(inner.times(outputSlabs)).times(given.inputSlabs).times(inner).plus(box.modulo(inner));
    const input = code.let(given.input.at(firstInput.times(given.pitch).plus(copy.times(given.step))));
    const output = code.let(given.output.at(box.times(given.pitch).plus(copy.times(given.step))));
    const scratch = code.let(given.scratch.at(code.thread.times(given.scratchStride)));
    const height = code.let(
      order
        .plus(ROWS_AT_ONCE - 1)
        .over(ROWS_AT_ONCE)
        .times(ROWS_AT_ONCE),
    );
    const width = code.let(given.scratchStride.over(height));

    code.for(0, order, ROWS_AT_ONCE, (row) => {
      code.for(0, lines, VECTORS_AT_ONCE * lanes, (line) => {
        const sums = Array.from({ length: ROWS_AT_ONCE }, () =>
          Array.from({ length: VECTORS_AT_ONCE }, () => code.let(vector(0))),
        );
        code.for(first.get(slab), first.get(slab.plus(1)), 1, (index) => {
          const link = code.let(links.at(index.times(2)));
          const values = code.let(input.at(link.get(0).times(inner).times(given.pitch).plus(line)));
          const column = code.let(given.blocks.at(link.get(1).plus(row)));
          code.for(0, order, 1, () => {
            const loaded = sums[0].map((_, part) => code.let(values.vector(part * lanes)));
            for (const [entry, own] of sums.entries()) {
              const weight = code.let(vector(column.get(entry)));
              for (const [part, sum] of own.entries()) code.set(sum, sum.plusProduct(weight, loaded[part]));
            }
            code.set(values, values.at(lines));
            code.set(column, column.at(height));
          });
        });
        for (const [entry, own] of sums.entries()) {
          const place = code.let(scratch.at(row.plus(entry).times(width).plus(line)));
          for (const [part, sum] of own.entries()) code.store(place.at(part * lanes), sum.times(given.scale));
        }
      });
    });
    code.for(0, lines, 1, (line) => {
      const [from, to] = [code.let(scratch.at(line)), code.let(output.at(line.times(order)))];
      code.for(0, order, 1, (row) => {
        code.store(to.at(row), to.get(row).times(given.keep).plus(from.get(0)));
        code.set(from, from.at(width));
      });
    });
  },
);
