// From a sum's matrix to blocks, and from blocks to the batches of their product.
import {
  type Batch,
  copyInts,
  FarfieldError,
  PairTable,
  pairRoutine,
  type Setting,
  sumPoints,
  type Work,
  widthOf,
} from "@farfield/core";
import type { Block } from "./blocks.js";
import { factorise } from "./factor.js";
import { addRoutine, weighRoutine } from "./routines.js";

const widthsOf = ({ kernel, inputs, outputs }: Setting) => [
  widthOf(kernel.inputs, inputs),
  widthOf(kernel.outputs, outputs),
];

/** Factors each block of `size` targets and `size` sources. A column of the matrix is the field of one unit strength. */
export function* smallestBlocks(setting: Setting, size: number, tolerance: number): Work<Block[]> {
  const { workspace, kernel, inputs, outputs, tree } = setting;
  const [given, read] = widthsOf(setting);
  const [rows, columns] = [tree.targets, tree.sources].map(({ count }) => Math.ceil(count / size));
  const stride = rows * size;
  const panel = workspace.reals(size * given * read * stride);
  const strengths = workspace.reals(2 * given);
  strengths[given] = 1;
  const sources = { count: size, stride: size, coordinates: workspace.reals(tree.dimension * size) };
  const table = new PairTable();
  for (let index = 0; index < given * size; index++) {
    table.addSources(index % size, 1, 1, given - Math.floor(index / size));
    table.endRow(0, tree.targets.count, stride, index * read * stride);
  }
  const data = { sources, strengths, results: panel };
  const batches = sumPoints({ ...setting, densities: 1 }, table, pairRoutine(kernel, { inputs, outputs }), data);

  const blocks: Block[] = [];
  for (let column = 0; column < columns; column++) {
    const count = Math.min(size, tree.sources.count - column * size);
    for (let axis = 0; axis < tree.dimension; axis++) {
      const start = axis * tree.sources.stride + column * size;
      sources.coordinates.set(tree.sources.coordinates.subarray(start, start + count), axis * size);
    }
    panel.fill(0);
    yield { stage: "operators", from: 0.7 + (0.25 * column) / columns, to: 0.7 + (0.25 * (column + 1)) / columns };
    yield* batches;
    for (let row = 0; row < rows; row++) {
      const entries = Array.from({ length: given * size }, (_, index) => {
        const own = new Float64Array(read * size);
        for (let component = 0; component < read && index % size < count; component++) {
          const start = (index * read + component) * stride + row * size;
          own.set(panel.subarray(start, start + size), component * size);
        }
        if (own.every(Number.isFinite)) return own;
        throw new FarfieldError(
          "OVERFLOW",
          "An entry of the matrix is not finite; merge points that all but coincide, or check the kernel.",
        );
      });
      blocks.push({ ...factorise(entries, tolerance), row, column, span: 1 });
      yield;
    }
  }
  return blocks;
}

/** The batches that add the blocks' product with the strengths to the results. */
export function productWith(setting: Setting, blocks: readonly Block[], size: number, stored: number): Batch[] {
  const { workspace, tree, strengths, results, densities } = setting;
  const [given, read] = widthsOf(setting);
  const factors = workspace.reals(stored);
  const [rights, first] = [[] as number[], [0]];
  const lefts = Array.from({ length: Math.ceil(tree.targets.count / size) }, (): number[] => []);
  let place = 0;
  for (const { left, right, row, column, span } of blocks) {
    for (const [index, vector] of right.entries()) {
      factors.set(vector, place);
      factors.set(left[index], place + vector.length);
      for (let piece = 0; piece < span; piece++)
        lefts[row + piece].push(place + vector.length + piece * read * size, rights.length / 3);
      rights.push(place, column * size, span);
      place += vector.length + left[index].length;
    }
    first.push(rights.length / 3);
  }
  const leftFirst = [0];
  for (const { length } of lefts) leftFirst.push(leftFirst[leftFirst.length - 1] + length / 2);
  const common = { factors, size, weights: workspace.reals(rights.length / 3) };
  const sides = [
    {
      routine: weighRoutine,
      starts: first,
      pieces: rights,
      components: given,
      count: tree.sources.count,
      ...strengths,
    },
    {
      routine: addRoutine,
      starts: leftFirst,
      pieces: lefts.flat(),
      components: read,
      count: tree.targets.count,
      ...results,
    },
  ].map(({ routine, starts, pieces, values, ...shape }) => {
    const lists = { first: copyInts(workspace, starts), pieces: copyInts(workspace, pieces) };
    return (density: number) => {
      const own = values.subarray(density * shape.components * shape.stride);
      return workspace.batch(
        routine,
        { ...common, ...lists, ...shape, values: own },
        { tasks: starts.length - 1, cost: stored / 2 },
      );
    };
  });
  return stored > 0 ? Array.from({ length: densities }, (_, density) => sides.map((side) => side(density))).flat() : [];
}
