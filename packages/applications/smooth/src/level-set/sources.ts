// The quadrature of the mesh, which turns the integral for Φ into a sum over dipoles.
import { FarfieldError, type Work, type Workspace } from "@farfield/core";
import { cross, type Point, pointIn, quartersOf, times } from "@farfield/mesh/internal";
import { interpolatingRule, polynomialCount } from "@farfield/numerics/internal";
import { HIGHEST_SOURCE_ORDER, MOST_POINTS, sourceOrderFor } from "../heuristics.js";
import { PLACES, patchOf } from "../skeleton/patch.js";
import { sizesOf, type Tiles } from "../skeleton/tiles.js";
import { type Width, widthsAt } from "./width.js";

/** Points of a closed surface, each with its weight times the inward normal. */
export interface Sources {
  readonly positions: Float64Array;
  readonly dipoles: Float64Array;
}

/** The least width at the corners of each tile, and at the middles of its sides. */
export function* leastWidths(workspace: Workspace, { mesh, count }: Tiles, width: Width): Work<Float64Array> {
  const points = new Float64Array(3 * PLACES.length * count);
  for (let tile = 0; tile < count; tile++) {
    const patch = patchOf(mesh, tile);
    for (const [k, place] of PLACES.entries()) points.set(patch(...place).point, 3 * (PLACES.length * tile + k));
  }
  const { values } = yield* widthsAt(workspace, width, points);
  return new Float64Array(count).map((_, tile) =>
    Math.min(...values.subarray(PLACES.length * tile, PLACES.length * (tile + 1))),
  );
}

/** How often a tile that is so many widths across is cut in four, and the order of the rule on each part. */
function ruleFor(least: number, widths: number): { cuts: number; order: number } {
  let cuts = 0;
  while (sourceOrderFor(least, widths / 2 ** cuts) > HIGHEST_SOURCE_ORDER) cuts++;
  return { cuts, order: sourceOrderFor(least, widths / 2 ** cuts) };
}

/** Each tile gets a rule that resolves the Gaussians on it. The rules are symmetric, so its corners may come in any order. */
export function* sourcesOf(tiles: Tiles, widths: Float64Array, leastOrder: number): Work<Sources> {
  const rules = Array.from(sizesOf(tiles), (size, tile) =>
    ruleFor(leastOrder, Math.min(MOST_POINTS, size / widths[tile])),
  );
  const count = rules.reduce((all, { cuts, order }) => all + 4 ** cuts * polynomialCount(order), 0);
  if (count > MOST_POINTS)
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `So narrow a blur needs more than the limit of ${MOST_POINTS} points on this mesh; raise width, or lower sharpness or sourceOrder.`,
    );
  const [positions, dipoles] = [new Float64Array(3 * count), new Float64Array(3 * count)];
  const known = new Map(
    [...new Set(rules.map(({ order }) => order))].map((order) => [order, interpolatingRule(order)]),
  );
  let at = 0;
  for (const [tile, { cuts, order }] of rules.entries()) {
    const [patch, { nodes, weights }] = [patchOf(tiles.mesh, tile), known.get(order) ?? interpolatingRule(order)];
    let parts = [PLACES.slice(0, 3).map(([u, v]): Point => [u, v, 0])];
    for (let cut = 0; cut < cuts; cut++) parts = parts.flatMap((part) => quartersOf(part));
    for (const part of parts) {
      for (const [k, node] of nodes.entries()) {
        const [u, v] = pointIn(part, ...node);
        const { point, byU, byV } = patch(u, v);
        positions.set(point, at);
        dipoles.set(times(cross(byU, byV), -weights[k] / (2 * parts.length)), at);
        at += 3;
      }
    }
    if (tile % 1024 === 0) yield;
  }
  return { positions, dipoles };
}
