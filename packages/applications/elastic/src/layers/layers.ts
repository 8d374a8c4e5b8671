import { type Work, within } from "@farfield/core";
import { partTolerance } from "../heuristics.js";
import type { Polyline } from "../polyline.js";
import { type Solid, WAVES } from "../solids.js";
import type { Layer } from "./block-matrix.js";
import type { Planner } from "./planners.js";
import { waveLayer } from "./wave-layer.js";

/** Runs a job for each item, with an equal share of the progress. */
export function* inShares<Item, Result>(
  items: readonly Item[],
  job: (item: Item, index: number) => Work<Result>,
): Work<Result[]> {
  const results: Result[] = [];
  for (const [index, item] of items.entries())
    results.push(yield* within(index / items.length, (index + 1) / items.length, job(item, index)));
  return results;
}

export const sumOfLayers = (layers: readonly Layer[]): Layer => ({
  operations: layers.reduce((count, { operations }) => count + operations, 0),
  *apply(unknowns, into) {
    yield* inShares(layers, (layer) => layer.apply(unknowns, into));
  },
  *applyAdjoint(values, into) {
    yield* inShares(layers, (layer) => layer.applyAdjoint(values, into));
  },
});

/** The one-point rule in a solid, as its P and S parts. `plannerFor` gets the tolerance of a part. */
export function* summedLayer(
  { polyline, tolerance }: { readonly polyline: Polyline; readonly tolerance: number },
  solid: Solid,
  plannerFor: (tolerance: number) => Planner,
  targets?: Float64Array,
): Work<Layer> {
  const plan = plannerFor(partTolerance(tolerance, solid.wavenumbers.S * polyline.shortest));
  return sumOfLayers(yield* inShares(WAVES, (wave) => waveLayer(polyline, solid, wave, plan, targets)));
}
