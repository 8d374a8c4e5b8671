// How good a surface is.
import type { Work } from "@farfield/core";
import { rowsOf } from "@farfield/mesh/internal";
import type { Atlas } from "./charts/atlas.js";
import { allOf, type Projection } from "./charts/charts.js";
import { fluxErrorOf, sampleOf } from "./charts/flux.js";
import { chartVolumesOf, volumeChangesOf } from "./charts/volumes.js";
import { LARGE, SAMPLE_SIZE } from "./heuristics.js";
import { evaluateLevelSet } from "./level-set/level-set.js";
import type { Settings } from "./settings.js";
import type { SmoothInfo } from "./types.js";

type Measures = Pick<SmoothInfo, "fluxError" | "residual" | "chartError" | "volumeChange" | "warnings">;

export function* measuresOf(
  { place, skeleton, levelSet }: Projection,
  atlas: Atlas,
  settings: Settings,
): Work<Measures> {
  const { tiles, tables, errors } = atlas;
  const sample = rowsOf(tables.points, sampleOf(tables.weights.length, SAMPLE_SIZE), 3);
  const { potential } = yield* evaluateLevelSet(place, levelSet, sample, 0, "direct");
  const residual = potential.reduce((most, value) => Math.max(most, Math.abs(value - 0.5)), 0);
  const fluxError = yield* fluxErrorOf(skeleton, tiles, tables);
  const chartError = errors.reduce((most, error) => Math.max(most, error), 0);
  const changes = volumeChangesOf(skeleton, tiles, chartVolumesOf(skeleton, tiles, allOf(tiles), tables));
  const volumeChange = changes.reduce((most, own) => Math.max(most, own), 0);
  const shown = (value: number) => value.toExponential(1);
  const { tolerance, chartTolerance } = settings;
  const finer = `raise the order, or ${chartTolerance < Infinity ? "lower" : "give a"} chartTolerance`;
  const warnings = [
    residual > tolerance && `The level set is met to ${shown(residual)} only, since rounding allows no more.`,
    chartError > chartTolerance
      ? `Splitting stopped at ${tiles.count} charts, with normals ${shown(chartError)} off; raise the order or maxTriangles.`
      : chartError > LARGE.chartError && `A chart's normals are up to ${shown(chartError)} radians off; ${finer}.`,
    fluxError > LARGE.fluxError && `The flux error is ${shown(fluxError)}; ${finer}.`,
    volumeChange > LARGE.volumeChange &&
      `Smoothing has changed the volume of a body by ${Math.round(100 * volumeChange)}%; a narrower blur keeps more of it.`,
  ].filter((warning) => warning !== false);
  return { fluxError, residual, chartError, volumeChange, warnings };
}
