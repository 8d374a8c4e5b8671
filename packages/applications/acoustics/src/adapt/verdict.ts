// How far an adapted solution can be trusted.
import type { CheckedMesh } from "@farfield/mesh";
import { cornersOf, placeOf, pointIn, TriangleSearch } from "@farfield/mesh/internal";
import { COMPARED_DIRECTIONS, LEAST_GROWTH, MOST_EXCESS, SETTLED_CHANGE } from "./heuristics.js";
import type { AdaptiveStep } from "./types.js";

/** A spiral that covers the sphere evenly. */
export const DIRECTIONS = Array.from({ length: COMPARED_DIRECTIONS }, (_, index) => {
  const [z, turn] = [(2 * index + 1) / COMPARED_DIRECTIONS - 1, index * Math.PI * (3 - Math.sqrt(5))];
  return [Math.sqrt(1 - z * z) * Math.cos(turn), Math.sqrt(1 - z * z) * Math.sin(turn), z];
}).flat();

/** A body that scatters nothing has no change. */
export function changeOf(field: Float64Array, before: Float64Array): number {
  const difference = Math.hypot(...field.map((value, at) => value - before[at]));
  return difference && difference / Math.max(Math.hypot(...field), Math.hypot(...before));
}

/** Whether the last level was much finer than the one before, and still agreed with it. */
export function hasSettled(steps: readonly AdaptiveStep[]): boolean {
  const { level, vertices, change = Infinity } = steps[steps.length - 1];
  const before = steps.findLast((step) => step.level < level) ?? steps[0];
  return change <= SETTLED_CHANGE && vertices >= LEAST_GROWTH * before.vertices;
}

const firstCrossingOf = (mesh: CheckedMesh): number | undefined =>
  new TriangleSearch(mesh).crossings().next().value?.[0];

export function warningsOf(
  original: CheckedMesh,
  mesh: CheckedMesh,
  steps: readonly AdaptiveStep[],
  wanted: number,
): string[] {
  const [{ vertices, change = 0 }, crossing] = [steps[steps.length - 1], firstCrossingOf(mesh)];
  const warnings: string[] = [];
  if (change > SETTLED_CHANGE)
    warnings.push(
      `The far field still changed by ${(100 * change).toPrecision(2)}% on the last level; ask for more than ${wanted} vertices.`,
    );
  if (vertices > MOST_EXCESS * wanted)
    warnings.push(
      `The shape and the wave took ${vertices} vertices, not ${wanted}, and left few to adapt; ask for more.`,
    );
  if (crossing !== undefined && firstCrossingOf(original) === undefined) {
    const place = pointIn(cornersOf(mesh, crossing), 1 / 3, 1 / 3);
    warnings.push(
      `The adapted mesh cuts itself near ${placeOf(place)}, where the body is thin; ask for more vertices.`,
    );
  }
  return warnings;
}
