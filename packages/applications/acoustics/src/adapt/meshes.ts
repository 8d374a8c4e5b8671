import type { RunOptions } from "@farfield/core";
import { stepOf } from "@farfield/fmm/internal";
import type { CheckedMesh } from "@farfield/mesh";
import { minus, norm, pointAt } from "@farfield/mesh/internal";
import { optimalMetric, type Remeshed, remesh } from "@farfield/remesh";
import { curvatureOf } from "@farfield/remesh/internal";
import type { Wave } from "../incident.js";
import type { Obstacle } from "../surface/obstacle.js";
import * as rules from "./heuristics.js";
import type { AdaptiveOptions } from "./types.js";

/** A mesh, and the density that was found on it. */
export interface Solve {
  readonly remeshed: Remeshed;
  readonly density: Float64Array;
}

/** Adds to a metric that no edge is longer than its distance from a point source, which a coarse mesh might else swallow. */
function nearSources(
  metric: Float64Array,
  { vertices }: CheckedMesh,
  waves: readonly Wave[],
  leastSize: number,
): Float64Array {
  const sources = waves.filter(({ isPlane }) => !isPlane);
  for (let vertex = 0; 3 * vertex < vertices.length; vertex++) {
    const point = pointAt(vertices, vertex);
    const distance = sources.reduce((least, { vector }) => Math.min(least, norm(minus(point, vector))), Infinity);
    for (let axis = 0; axis < 3; axis++) metric[6 * vertex + axis] += Math.max(distance, leastSize) ** -2;
  }
  return metric;
}

/** Returns the function that makes each mesh from the solve before. The first follows the shape alone. */
export function mesherOf(
  { mesh, radius }: Obstacle,
  waves: readonly Wave[],
  wavelength: number,
  options: AdaptiveOptions,
) {
  const { mode, ridgeAngle, project, surface } = options;
  const curvature = curvatureOf({ mesh, ridgeAngle });
  const maxSize = Math.min(2 * radius, rules.LONGEST_EDGE * wavelength);
  let perComplexity = rules.VERTICES_PER_COMPLEXITY;

  return async (vertices: number, before: Solve | undefined, progress: RunOptions): Promise<Remeshed> => {
    // On a sphere, this deviation makes the complexity of the curvature metric its share of the whole.
    const wanted = vertices / perComplexity;
    const shape = curvature.metricFor(Math.max(curvature.total, 2 * radius) / (8 * rules.CURVATURE_SHARE * wanted));
    const current = before?.remeshed.mesh ?? mesh;
    const { metric, complexity } = await optimalMetric({
      mesh: current,
      values: before?.density ?? new Float64Array(mesh.vertices.length / 3),
      intersect: nearSources(
        before?.remeshed.transferOriginal(shape) ?? shape,
        current,
        waves,
        rules.SOURCE_SIZE * radius,
      ),
      ...{
        complexity: wanted,
        mode,
        ridgeAngle,
        maxSize,
        norm: rules.normFor(surface),
        maxAnisotropy: rules.MOST_ANISOTROPY,
      },
      ...stepOf(progress, 0, 0.3, "metric"),
    });
    const sizes = { metric, ...stepOf(progress, 0.3, 1, "remeshing") };
    const remeshed = await (before?.remeshed.remesh(sizes) ?? remesh({ mesh, ridgeAngle, project, ...sizes }));
    const found = remeshed.mesh.vertices.length / 3 / complexity;
    if (before) perComplexity = Math.max(rules.FEWEST_PER_COMPLEXITY, Math.min(rules.MOST_PER_COMPLEXITY, found));
    return remeshed;
  };
}
