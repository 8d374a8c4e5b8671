// Why a surface was not found.
import { FarfieldError } from "@farfield/core";
import { cornersOf, placeOf, plus, pointIn, selectTriangles, TriangleSearch } from "@farfield/mesh/internal";
import type { Projection } from "./charts/charts.js";
import { SHARPNESS } from "./heuristics.js";
import type { Settings } from "./settings.js";
import type { Skeleton } from "./skeleton/skeleton.js";
import type { Tiles } from "./skeleton/tiles.js";

const TRIANGLES_SHOWN = 8;

/** The start of every message: the caller's triangles under some tiles, and where the first tile is. */
function opening({ numbers, middle }: Skeleton, { mesh, origins }: Tiles, failed: readonly number[]): string {
  const named = [...new Set(failed.map((tile) => numbers[origins[tile]]))];
  const more = named.length > TRIANGLES_SHOWN ? ` and ${named.length - TRIANGLES_SHOWN} more` : "";
  const which = `triangle${named.length > 1 ? "s" : ""} ${named.slice(0, TRIANGLES_SHOWN).join(", ")}${more}`;
  const place = placeOf(plus(middle, pointIn(cornersOf(mesh, failed[0]), 1 / 3, 1 / 3)));
  return `The projection failed on ${which} (counted from 0), first near ${place}`;
}

/** No width helps where failed tiles cut each other. A crossing that the blur covers fails nowhere, and may stay. */
export function refuseCrossings(skeleton: Skeleton, tiles: Tiles, failed: readonly number[]): void {
  const origins = [...new Set(failed.map((tile) => tiles.origins[tile]))].sort((a, b) => a - b);
  if (origins.length < 2) return;
  const isSuspect = new Set(origins);
  const search = new TriangleSearch(selectTriangles(skeleton.mesh, (triangle) => isSuspect.has(triangle)));
  for (const pair of search.crossings()) {
    const own = failed.filter((tile) => pair.some((at) => origins[at] === tiles.origins[tile]));
    throw new FarfieldError("BAD_MESH", `${opening(skeleton, tiles, own)}, where the mesh cuts itself; mend it there.`);
  }
}

/** Nor does any help beside a vertex from which no direction leads outwards. */
export function refuseFolds({ skeleton, folded }: Projection, tiles: Tiles, failed: readonly number[]): void {
  const own = failed.filter((tile) => folded.has(tiles.origins[tile]));
  if (own.length === 0) return;
  throw new FarfieldError(
    "BAD_MESH",
    `${opening(skeleton, tiles, own)}, where the mesh folds over or touches itself at a vertex; mend it there.`,
  );
}

function remedyFor({ width, sharpness }: Settings, isFull: boolean): string {
  if (typeof width === "number") return `lower width from ${width}`;
  const narrower = sharpness < SHARPNESS.most ? `raise sharpness from ${sharpness}` : "raise splitMesh";
  return `${narrower}${width === "global" ? ', or use width "local"' : isFull ? ", or raise maxTriangles" : ""}`;
}

/** `isFull` says that splitting stopped at `maxTriangles`. */
export const failureOf = (
  skeleton: Skeleton,
  tiles: Tiles,
  failed: readonly number[],
  settings: Settings,
  isFull: boolean,
) =>
  new FarfieldError(
    "NOT_CONVERGED",
    `${opening(skeleton, tiles, failed)}, where the blur is too wide for the shape; ${remedyFor(settings, isFull)}.`,
  );
