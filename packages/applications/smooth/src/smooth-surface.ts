import { checkFinite, checkWhole, countPoints, run, type Work, within } from "@farfield/core";
import { expect, onBackend, RUN_OPTIONS, readObject, readRunOptions, runTimed } from "@farfield/fmm/internal";
import type { CheckedMesh, Mesh } from "@farfield/mesh";
import { checkMesh, rowsOf } from "@farfield/mesh/internal";
import { interpolatingRule } from "@farfield/numerics/internal";
import type { Atlas } from "./charts/atlas.js";
import type { Projection } from "./charts/charts.js";
import { meshOf } from "./charts/lagrange.js";
import { interpolated, sharesAt } from "./charts/polynomials.js";
import { evaluateLevelSet } from "./level-set/level-set.js";
import { project } from "./project.js";
import { checkChartCount, readSettings, type Settings } from "./settings.js";
import { skeletonOf } from "./skeleton/skeleton.js";
import type { LevelSetValues, SmoothOptions, SmoothSurface } from "./types.js";
import { measuresOf } from "./verdict.js";

function* valuesAt(
  { place, skeleton, levelSet }: Projection,
  points: ArrayLike<number>,
  accuracy: number,
): Work<LevelSetValues> {
  countPoints("points", points, 3);
  yield* checkFinite("points", points);
  // Φ has long vanished at this distance, and beyond it squares might overflow.
  const far = 100 * skeleton.diagonal;
  const targets = Float64Array.from(points, (x, at) => Math.max(-far, Math.min(far, x - skeleton.middle[at % 3])));
  const { potential, gradient, widths } = yield* evaluateLevelSet(place, levelSet, targets, accuracy);
  return { values: potential, gradients: gradient, widths };
}

function surfaceOf(
  { groups, groupNames }: CheckedMesh,
  projection: Projection,
  atlas: Atlas,
  { order, tolerance }: Settings,
) {
  const [{ tiles, tables, errors }, { middle, numbers }] = [atlas, projection.skeleton];
  const { points } = tables;
  for (let at = 0; at < points.length; at++) points[at] += middle[at % 3];
  const parents = tiles.origins.map((origin) => numbers[origin]);
  return {
    ...{
      order,
      nodes: Float64Array.from(interpolatingRule(order).nodes.flat()),
      ...tables,
      parents,
      chartErrors: errors,
    },
    pointAt(chart, u, v) {
      checkWhole("chart", chart, 0, tiles.count - 1);
      for (const [name, value] of Object.entries({ u, v }))
        expect(Number.isFinite(value), name, value, "give a number");
      const shares = sharesAt(order, u, v);
      return [0, 1, 2].map((axis) => interpolated(points, 3, axis, chart, shares)) as [number, number, number];
    },
    toMesh: (own = order) => ({
      ...meshOf({ ...tables, order }, tiles, own),
      ...(groups && { groups: rowsOf(groups, parents, 1), groupNames }),
    }),
    levelSet: async (at, options = {}) =>
      run(valuesAt(projection, at, tolerance), readRunOptions(readObject("options", options, RUN_OPTIONS))),
  } satisfies Omit<SmoothSurface, "info">;
}

function* smoothing(mesh: CheckedMesh, settings: Settings) {
  yield { stage: "mesh", from: 0, to: 0 };
  const skeleton = skeletonOf(mesh);
  return yield* onBackend(settings.place, function* ({ backend }) {
    const place = { backend, threads: settings.place.threads };
    const { tiles, projection, atlas } = yield* within(0, 0.98, project({ place, skeleton, settings }));
    const measures = yield* within(0.98, 1, measuresOf(projection, atlas, settings), "check");
    const counts = {
      iterations: atlas.iterations,
      triangles: tiles.count,
      sources: projection.levelSet.positions.length / 3,
    };
    const info = { ...measures, ...counts, backend: backend.name, threads: place.threads };
    return { ...surfaceOf(mesh, projection, atlas, settings), info };
  });
}

/**
 * An infinitely smooth surface near a closed mesh of flat or quadratic triangles, as polynomial charts with their
 * quadrature. It is where the bodies, blurred by a Gaussian as wide as the triangles nearby, are half there.
 *
 * @example
 * ```ts
 * const { points, normals, weights } = await smoothSurface({ vertices, triangles }, { order: 8 });
 * const area = weights.reduce((sum, weight) => sum + weight, 0);
 * ```
 */
export async function smoothSurface(mesh: Mesh, options: SmoothOptions = {}): Promise<SmoothSurface> {
  const [settings, checked] = [readSettings(options), checkMesh(mesh)];
  checkChartCount((checked.triangles.length / 3) * 4 ** (settings.splitMesh + settings.splitCharts), settings);
  return runTimed(smoothing(checked, settings), settings.run);
}
