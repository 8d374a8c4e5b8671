// Where the mesh is too coarse for its own width: a thin part would vanish, a gap close, or rays cross. A rough projection
// of a few points on each tile finds those places. Splitting the tiles there narrows the blur, and the shape stays.
import { type Work, within } from "@farfield/core";
import type { Place } from "@farfield/fmm/internal";
import { cornersOf } from "@farfield/mesh/internal";
import { type TriangleRule, triangleRule } from "@farfield/numerics";
import { allOf, chartsOf } from "./charts/charts.js";
import { chartVolumesOf, volumeChangesOf } from "./charts/volumes.js";
import { refuseCrossings } from "./failure.js";
import { MOST_ROUNDS, mostVolumeChange, NOTICED_CHANGE, SPARED_SIDE, SURVEY, WANTED } from "./heuristics.js";
import { levelSetOf } from "./level-set/level-set.js";
import type { Settings } from "./settings.js";
import { directionsOf } from "./skeleton/directions.js";
import { PLACES } from "./skeleton/patch.js";
import type { Skeleton } from "./skeleton/skeleton.js";
import { inStrips } from "./skeleton/strips.js";
import { cornersIn, sizesOf, splitTiles, steepTiles, type Tiles } from "./skeleton/tiles.js";

/** One call. */
export interface Job {
  readonly place: Place;
  readonly skeleton: Skeleton;
  readonly settings: Settings;
}

export function* projectionOf({ place, skeleton, settings }: Job, tiles: Tiles, accuracy: number) {
  const levelSet = yield* levelSetOf(place, tiles, settings);
  return { place, skeleton, levelSet, ...(yield* directionsOf(place, skeleton, levelSet, accuracy)) };
}

/** The corners, where charts fail first, and a rule for the volume. */
function surveyRule(): TriangleRule {
  const { nodes, weights } = triangleRule(4);
  return { nodes: [...PLACES.slice(0, 3), ...nodes], weights: [0, 0, 0, ...weights] };
}

/** What was seen on a tile, and under which width and directions. */
interface Finding {
  readonly conditions: readonly number[];
  readonly hasFailed: boolean;
  readonly volume: number;
}

/** The findings of all tiles. Those in `known` that still hold are not looked at again. */
function* findingsOf(job: Job, tiles: Tiles, known: Map<string, Finding>): Work<Finding[]> {
  const projection = yield* within(0, 0.2, projectionOf(job, tiles, SURVEY.accuracy));
  const { skeleton, levelSet, directions, folded } = projection;
  const keys = Array.from(tiles.origins, (origin, tile) => `${origin} ${cornersIn(tiles, tile)}`);
  const conditionsOf = (tile: number) => [
    Math.log(levelSet.tileWidths[tile]),
    ...cornersOf({ vertices: directions, triangles: skeleton.mesh.triangles }, tiles.origins[tile]).flat(),
  ];
  const chosen = allOf(tiles).filter((tile) => {
    const before = known.get(keys[tile])?.conditions;
    return !before || conditionsOf(tile).some((now, at) => Math.abs(now - before[at]) > NOTICED_CHANGE);
  });
  const request = { rule: surveyRule(), stages: [SURVEY], demands: WANTED };
  const { tables, failed } = yield* within(0.2, 1, chartsOf(projection, tiles, chosen, request));
  refuseCrossings(skeleton, tiles, failed);
  const volumes = chartVolumesOf(skeleton, tiles, chosen, tables);
  // At a fold the corner fails however small the tile is. The charts' own nodes may still do.
  const failures = new Set(failed.filter((tile) => !folded.has(tiles.origins[tile])));
  for (const [chart, tile] of chosen.entries())
    known.set(keys[tile], { conditions: conditionsOf(tile), hasFailed: failures.has(tile), volume: volumes[chart] });
  return keys.map((key) => known.get(key) as Finding);
}

/** The tiles whose charts fall short, and the larger ones of any body that changes its volume too much. */
function coarseTiles({ skeleton, settings }: Job, tiles: Tiles, findings: readonly Finding[]): Uint8Array {
  const changes = volumeChangesOf(
    skeleton,
    tiles,
    findings.map(({ volume }) => volume),
  );
  const [sizes, sheets, largest] = [
    sizesOf(tiles),
    tiles.origins.map((own) => skeleton.sheets[own]),
    changes.map(() => 0),
  ];
  for (const [tile, sheet] of sheets.entries()) largest[sheet] = Math.max(largest[sheet], sizes[tile]);
  return Uint8Array.from(sheets, (sheet, tile) => {
    const isDeformed = changes[sheet] > mostVolumeChange(settings.sharpness);
    return Number(findings[tile].hasFailed || (isDeformed && sizes[tile] > SPARED_SIDE * largest[sheet]));
  });
}

/** The tiles with some split, unless none is marked or that would make more than `most`. */
export function finerTiles({ skeleton }: Job, tiles: Tiles, marks: Uint8Array, most: number): Tiles | undefined {
  if (!marks.includes(1)) return undefined;
  const split = splitTiles(tiles, (tile) => marks[tile] === 1, SPARED_SIDE);
  const strips = inStrips(skeleton, split, tiles.mesh.vertices.length / 3);
  // The count has to grow, or the rounds might never end.
  const finer = strips.count > tiles.count ? strips : split;
  return finer.count <= most ? finer : undefined;
}

function* graded(job: Job, start: Tiles, most: number): Work<Tiles> {
  for (let tiles = start; ; ) {
    const finer = finerTiles(job, tiles, yield* steepTiles(tiles), most);
    if (!finer) return tiles;
    tiles = finer;
  }
}

/** Tiles that suit the local width. They depend on neither the order nor the tolerance. */
export function* surveyed(job: Job, start: Tiles, most: number): Work<Tiles> {
  const known = new Map<string, Finding>();
  let tiles = start;
  for (let round = 0; round < MOST_ROUNDS && tiles.count < most; round++) {
    tiles = yield* graded(job, tiles, most);
    const findings = yield* within(1 - 0.5 ** round, 1 - 0.5 ** (round + 1), findingsOf(job, tiles, known));
    const finer = finerTiles(job, tiles, coarseTiles(job, tiles, findings), most);
    if (!finer) break;
    tiles = finer;
  }
  return tiles;
}
