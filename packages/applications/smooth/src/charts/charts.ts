// The chart of a tile is x = T + h·H, for its patch T, the directions H, and the h at which Φ = ½.
import { type Work, within } from "@farfield/core";
import type { Place } from "@farfield/fmm/internal";
import { cornersOf, cross, dot, norm, type Point, pointAt, pointIn, times } from "@farfield/mesh/internal";
import type { TriangleRule } from "@farfield/numerics";
import type { Demands, Stage } from "../heuristics.js";
import type { LevelSet } from "../level-set/level-set.js";
import type { Directions } from "../skeleton/directions.js";
import { combined, type Frame, flatPatch, type Patch, patchOf } from "../skeleton/patch.js";
import type { Skeleton } from "../skeleton/skeleton.js";
import { cornersIn, type Tiles } from "../skeleton/tiles.js";
import { applied, type Hits, hitsOf } from "./newton.js";

/** All that makes the map from the mesh to the smooth surface. */
export interface Projection extends Directions {
  readonly place: Place;
  readonly skeleton: Skeleton;
  readonly levelSet: LevelSet;
}

/** How many numbers a node has in each table. */
export const TABLES = { points: 3, normals: 3, weights: 1, tangents: 6, meanCurvatures: 1, gaussianCurvatures: 1 };

export type Tables = Readonly<Record<keyof typeof TABLES, Float64Array>>;

export const tablesFor = (nodes: number): Tables =>
  Object.fromEntries(Object.entries(TABLES).map(([name, width]) => [name, new Float64Array(width * nodes)])) as Tables;

/** The nodes of some tiles on the smooth surface. */
export interface Charts {
  readonly tables: Tables;
  /** The tiles with a node that has no place on the surface, or where the chart falls short of the demands. */
  readonly failed: readonly number[];
  readonly iterations: number;
}

function patchesOf({ skeleton, directions }: Projection, tiles: Tiles, tile: number): [base: Patch, direction: Patch] {
  const around = cornersOf({ vertices: directions, triangles: skeleton.mesh.triangles }, tiles.origins[tile]);
  return [patchOf(tiles.mesh, tile), flatPatch(cornersIn(tiles, tile).map(([u, v]) => pointIn(around, u, v)))];
}

/** The least cross-section of a thin bundle of rays on its way to the height h, as a share of the one that it starts with. */
function sectionOf(base: Frame, { point: direction, byU, byV }: Frame, height: number): number {
  const across = (a: Point, b: Point) => dot(cross(a, b), direction);
  const start = across(base.byU, base.byV);
  const linear = (height * (across(base.byU, byV) + across(byU, base.byV))) / start;
  const square = (height ** 2 * across(byU, byV)) / start;
  const share = square > 0 ? Math.max(0, Math.min(1, -linear / (2 * square))) : 1;
  return start > 0 ? 1 + share * (linear + share * square) : 0;
}

/** With n = −∇Φ/|∇Φ|, the shape operator is −∇∇Φ/|∇Φ| on the tangent plane. */
function writeCurvatures(
  tables: Tables,
  { hessians }: Hits,
  node: number,
  normal: Point,
  along: Point,
  steepness: number,
) {
  const first = times(along, 1 / norm(along));
  const second = cross(normal, first);
  const turned = applied(hessians, node, first);
  const [a, b, c] = [dot(first, turned), dot(second, turned), dot(second, applied(hessians, node, second))];
  tables.meanCurvatures[node] = -(a + c) / (2 * steepness);
  tables.gaussianCurvatures[node] = (a / steepness) * (c / steepness) - (b / steepness) ** 2;
}

/** Returns whether the node meets the demands. Its tangents follow from ∂x/∂u·n = 0, which gives ∂h/∂u. */
function writeNode(
  tables: Tables,
  hits: Hits,
  node: number,
  base: Frame,
  ray: Frame,
  weight: number,
  demands: Demands,
): boolean {
  const height = hits.heights[node];
  const gradient = pointAt(hits.gradients, node);
  const steepness = norm(gradient);
  const normal = times(gradient, -1 / steepness);
  const rise = dot(ray.point, normal);
  const tangentOf = (ofBase: Point, ofRay: Point) => {
    const level = combined(ofBase, height, ofRay);
    return combined(level, -dot(level, normal) / rise, ray.point);
  };
  const byU = tangentOf(base.byU, ray.byU);
  const byV = tangentOf(base.byV, ray.byV);
  tables.points.set(combined(base.point, height, ray.point), 3 * node);
  tables.normals.set(normal, 3 * node);
  tables.tangents.set(byU, 6 * node);
  tables.tangents.set(byV, 6 * node + 3);
  tables.weights[node] = (weight / 2) * dot(cross(byU, byV), normal);
  writeCurvatures(tables, hits, node, normal, byU, steepness);
  const face = cross(base.byU, base.byV);
  const isSteep = rise * norm(face) > demands.cosine * dot(ray.point, face);
  return !Number.isNaN(height) && isSteep && sectionOf(base, ray, height) > demands.section;
}

/** How exactly charts are wanted. */
export interface Request {
  readonly rule: TriangleRule;
  readonly stages: readonly Stage[];
  readonly demands: Demands;
}

/** The charts of some tiles, in the order given. */
export function* chartsOf(
  projection: Projection,
  tiles: Tiles,
  chosen: Int32Array,
  { rule, stages, demands }: Request,
): Work<Charts> {
  const { nodes, weights } = rule;
  function* forEachNode(visit: (node: number, base: Frame, ray: Frame, tile: number) => void): Work {
    for (const [chart, tile] of chosen.entries()) {
      const [base, ray] = patchesOf(projection, tiles, tile);
      for (const [k, [u, v]] of nodes.entries()) visit(chart * nodes.length + k, base(u, v), ray(u, v), tile);
      if (chart % 256 === 0) yield;
    }
  }
  const count = chosen.length * nodes.length;
  const [starts, directions] = [new Float64Array(3 * count), new Float64Array(3 * count)];
  yield* forEachNode((node, base, ray) => {
    starts.set(base.point, 3 * node);
    directions.set(ray.point, 3 * node);
  });
  const hits = yield* within(0, 0.97, hitsOf(projection.place, projection.levelSet, { starts, directions }, stages));
  const [tables, failed] = [tablesFor(count), new Set<number>()];
  yield { stage: "geometry", from: 0.97, to: 1 };
  yield* forEachNode((node, base, ray, tile) => {
    if (!writeNode(tables, hits, node, base, ray, weights[node % nodes.length], demands)) failed.add(tile);
  });
  return { tables, failed: [...failed], iterations: hits.iterations };
}

export const allOf = ({ count }: Tiles): Int32Array => new Int32Array(count).map((_, tile) => tile);
