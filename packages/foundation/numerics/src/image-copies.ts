import type { Batch, Setting } from "@farfield/core";
import { Runs } from "./add-runs.js";

/**
 * Gives the images among some boxes the multipole expansions of their originals, in a scheme that keeps a run of
 * `stride` numbers for each channel of each density, from a box's offset on.
 */
export function copyToImages(
  { workspace, kernel, tree, densities }: Setting,
  boxes: Int32Array,
  { values, offsets }: { readonly values: Float64Array; readonly offsets: Int32Array },
  stride: number,
): Batch[] {
  if (!tree.images) return [];
  const { originals, shiftStarts, shifts } = tree.images;
  const runs = new Runs();
  for (const box of boxes) {
    if (originals[box] === box) continue;
    for (let density = 0; density < densities; density++) {
      const start = (owner: number, channel: number) => offsets[owner] + (density * kernel.channels + channel) * stride;
      for (let channel = 0; channel < kernel.channels; channel++)
        runs.add(start(originals[box], channel), start(box, channel));
      for (const { axis, from, to, factor } of kernel.shifts ?? [])
        runs.add(start(originals[box], from), start(box, to), factor * shifts[shiftStarts[box] + axis]);
    }
    runs.endTask();
  }
  return runs.batches(workspace, values, values, stride);
}
