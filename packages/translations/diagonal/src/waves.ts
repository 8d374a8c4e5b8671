import { FarfieldError, type Pass, type Setting } from "@farfield/core";
import type { Directions } from "./directions.js";
import { spareStepOf } from "./in-place.js";

/** The plane waves of one pass. A box has one complex number for each direction, for each channel of each density. */
export interface Waves {
  readonly values: Float64Array;
  /** Where each box's values start, and where each level's do, with the end of the last. */
  readonly offsets: Int32Array;
  readonly starts: readonly number[];
  readonly copies: number;
  /** Only if both passes have the same `values`. */
  readonly spare: Float64Array | undefined;
}

/** The values of each copy on a level with these directions, to be indexed by `offsets`. */
export const copiesOf = ({ values, copies }: Waves, { length }: Directions): Float64Array[] =>
  Array.from({ length: copies }, (_, copy) => values.subarray(copy * length));

/**
 * The multipole and the local expansions, for the directions of each level that has any. Where pairs stay `onTheirLevel`,
 * M2L is the last to read a level's multipole expansions, and the local ones take their place.
 */
export function allocateWaves(
  { workspace, kernel, tree, densities }: Setting,
  passes: readonly Pass[],
  levels: readonly (Directions | undefined)[],
  onTheirLevel: boolean,
): Waves[] {
  const copies = kernel.channels * densities;
  const slots = levels.map((_, level) => Math.max(...passes.map(({ boxes }) => boxes[level].length)));
  const [steps, starts] = [levels.map((directions) => copies * (directions?.length ?? 0)), [0]];
  for (const [level, step] of steps.entries()) starts.push(starts[level] + slots[level] * step);
  const length = starts[levels.length];
  if (length >= 2 ** 31) {
    const message = "The plane waves need more than 16 GB; use fewer points, a lower frequency or a larger tolerance.";
    throw new FarfieldError("LIMIT_EXCEEDED", message);
  }
  const sent = workspace.reals(length);
  const room = Math.max(
    ...levels.map((directions, level) => (directions ? slots[level] * spareStepOf(directions) : 0)),
  );
  const spare = onTheirLevel ? workspace.reals(room) : undefined;
  return passes.map(({ boxes }, isDownward) => {
    const offsets = new Int32Array(tree.boxCount);
    for (const [level, step] of steps.entries())
      for (const [index, box] of boxes[level].entries()) offsets[box] = starts[level] + index * step;
    return { values: isDownward && !spare ? workspace.reals(length) : sent, offsets, starts, copies, spare };
  });
}
