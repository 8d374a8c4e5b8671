// The whole method: tiles that suit the width, the level set of those tiles, and the charts on it.
import { type Work, within } from "@farfield/core";
import { measure, volumesOf } from "@farfield/mesh/internal";
import { type Atlas, atlasOf } from "./charts/atlas.js";
import type { Projection } from "./charts/charts.js";
import { failureOf, refuseCrossings, refuseFolds } from "./failure.js";
import { defaultMaxTriangles, fewestTriangles, RETRIES } from "./heuristics.js";
import { mostChartsOf, type Settings } from "./settings.js";
import { splitAll, type Tiles, tilesOf } from "./skeleton/tiles.js";
import { finerTiles, type Job, projectionOf, surveyed } from "./survey.js";

/** How many pieces automatic splitting may make of those that were asked for, if `each` becomes so many charts. */
const roomFor = (settings: Settings, asked: number, each: number) =>
  Math.min(mostChartsOf(settings) / each, settings.maxTriangles ?? defaultMaxTriangles(asked));

/** The most tiles that the survey may leave. It does not start on a body that is too thin for them anyway. */
function mostTilesOf({ skeleton: { mesh, sheets, signs }, settings }: Job, start: Tiles): number {
  if (settings.width !== "local") return 0;
  const area = measure(mesh).areas.reduce((sum, own) => sum + own);
  const volume = volumesOf(mesh, sheets, signs.length).reduce((sum, own) => sum + own);
  const most = roomFor(settings, start.count, 4 ** settings.splitCharts);
  return fewestTriangles(area, volume, settings.sharpness) <= most ? most : 0;
}

/** The tiles that set the width, and the charts on them. */
export function* project(job: Job): Work<{ tiles: Tiles; projection: Projection; atlas: Atlas }> {
  const { skeleton, settings } = job;
  const start = yield* splitAll(tilesOf(skeleton), settings.splitMesh);
  const most = mostTilesOf(job, start);
  let tiles = yield* within(0, 0.35, surveyed(job, start, most), "survey");
  for (let retry = 0; ; retry++) {
    const projection = yield* within(0.35, 0.4, projectionOf(job, tiles, settings.tolerance), "directions");
    const charts = yield* splitAll(tiles, settings.splitCharts);
    const mostCharts = roomFor(settings, charts.count, 1);
    const atlas = yield* within(0.4, 1, atlasOf(projection, charts, settings, mostCharts), "charts");
    if (atlas.failed.length === 0) return { tiles, projection, atlas };
    refuseFolds(projection, atlas.tiles, atlas.failed);
    refuseCrossings(skeleton, atlas.tiles, atlas.failed);
    const origins = new Set(atlas.failed.map((tile) => atlas.tiles.origins[tile]));
    const marks = Uint8Array.from(tiles.origins, (origin) => Number(origins.has(origin)));
    const finer = finerTiles(job, tiles, marks, most);
    if (!finer || retry === RETRIES) throw failureOf(skeleton, atlas.tiles, atlas.failed, settings, !finer);
    tiles = finer;
  }
}
