// The elements of a surface in the frame, in the order of a tree. Each has one value, which is that at its centre.
import { FarfieldError, runSync, type Tree, type Workspace } from "@farfield/core";
import { cross, dot, minus, norm, type Point, placeOf, plus, pointAt, times, unit } from "@farfield/mesh/internal";
import { kdTree } from "@farfield/tree";
import type { Frame } from "./frame.js";
import type { Patches } from "./patches/patch.js";

/** Vertices, and for each element three or four of them. */
export interface Polygons {
  readonly vertices: Float64Array;
  readonly corners: readonly (readonly number[])[];
}

export type Triangle = readonly Point[];

export interface Panels {
  readonly count: number;
  readonly tree: Tree;
  /** For each, its place among the caller's elements. */
  readonly originals: Int32Array;
  /** Anticlockwise, as seen from the medium. */
  readonly corners: readonly (readonly Point[])[];
  readonly centers: Float64Array;
  /** Into the medium. */
  readonly normals: Float64Array;
  readonly areas: Float64Array;
  /** From the centre to the farthest corner. */
  readonly radii: Float64Array;
  /** If the panels are the nodes of elements of high order. A radius then holds the whole element. */
  readonly patches?: Patches;
}

const LEAF_SIZE = 16;

/** Twice the area, times the normal. */
export const spanOf = ([a, b, c]: Triangle): Point => cross(minus(b, a), minus(c, a));

export const middleOf = (points: readonly Point[]): Point => times(points.reduce(plus), 1 / points.length);

export const fanOf = (corners: readonly Point[], center: Point): Triangle[] =>
  corners.map((corner, k) => [center, corner, corners[(k + 1) % corners.length]]);

/** A quadrilateral is four triangles around its centre, so a warped one leaves no gap. */
export const trianglesOf = ({ corners, centers }: Panels, panel: number): Triangle[] =>
  corners[panel].length === 3 ? [corners[panel]] : fanOf(corners[panel], pointAt(centers, panel));

function centerOf(corners: readonly Point[]): Point {
  const fan = fanOf(corners, middleOf(corners));
  const areas = fan.map((triangle) => norm(spanOf(triangle)));
  const total = areas.reduce((sum, area) => sum + area);
  return fan.map((triangle, k) => times(middleOf(triangle), areas[k] / total)).reduce(plus);
}

/** A tree on some points, and the point at each of its places. */
export function treeOn(points: Float64Array): { tree: Tree; originals: Int32Array } {
  const count = points.length / 3;
  const coordinates = points.map((_, at) => points[3 * (at % count) + Math.floor(at / count)]);
  const given = { count, stride: count, coordinates, places: new Int32Array(count) };
  // A tight tree runs no batches, and so needs no workspace.
  const tree = runSync(kdTree({ leafSize: LEAF_SIZE })(3, given, given, 1, {} as Workspace));
  const originals = new Int32Array(count);
  for (const [original, place] of tree.sources.places.entries()) originals[place] = original;
  return { tree, originals };
}

export function panelsOf({ vertices, corners: indices }: Polygons, frame: Frame): Panels {
  const [places, count] = [frame.placesOf(vertices), indices.length];
  const [given, middles] = [
    indices.map((own) => own.map((vertex) => pointAt(places, vertex))),
    new Float64Array(3 * count),
  ];
  const normalOf = (own: readonly Point[], center: Point) => fanOf(own, center).map(spanOf).reduce(plus);
  for (const [element, own] of given.entries()) {
    const center = centerOf(own);
    const normal = unit(normalOf(own, center));
    const isSound = fanOf(own, center).every(
      (part) => dot(spanOf(part), normal) > 1e-12 * norm(minus(part[1], center)) ** 2,
    );
    if (!isSound) {
      const problem = `Element ${element}, at ${placeOf(pointAt(vertices, indices[element][0]))}, has no area or is folded`;
      throw new FarfieldError("BAD_MESH", `${problem}; mend the mesh.`);
    }
    middles.set(center, 3 * element);
  }
  const { tree, originals } = treeOn(middles);
  const corners = Array.from(originals, (element) => given[element]);
  const [centers, normals, areas, radii] = [3, 3, 1, 1].map((width) => new Float64Array(width * count));
  for (const [panel, own] of corners.entries()) {
    const center = pointAt(middles, originals[panel]);
    const span = normalOf(own, center);
    centers.set(center, 3 * panel);
    normals.set(unit(span), 3 * panel);
    [areas[panel], radii[panel]] = [norm(span) / 2, Math.max(...own.map((corner) => norm(minus(corner, center))))];
  }
  return { count, tree, originals, corners, centers, normals, areas, radii };
}

/** The two halves of a triangle, cut across its longest side. */
export function halvesOf(triangle: Triangle): Triangle[] {
  const lengths = triangle.map((corner, k) => norm(minus(corner, triangle[(k + 1) % 3])));
  const longest = lengths.indexOf(Math.max(...lengths));
  const [a, b, c] = [0, 1, 2].map((k) => triangle[(longest + k) % 3]);
  const middle = middleOf([a, b]);
  return [
    [a, middle, c],
    [middle, b, c],
  ];
}
