// The sources or the targets of a sum. A cell or a triangle enters the driver as its corners: each stands for the linear
// density that is largest there and nothing at the others.
import type { Work } from "@farfield/core";
import { measureTriangles } from "@farfield/mesh";
import { sortPoints } from "../grid/cuts.js";
import { cutsOf, pointsOf } from "../grid/grid.js";
import type { TetrahedralGrid } from "../types.js";

/** Elements in the order of their tree. */
export interface Side {
  readonly kind: "cells" | "faces" | "points";
  /** Interleaved, with `width` of them for each element. */
  readonly points: Float64Array;
  readonly width: number;
  /** For each element. */
  readonly cuts: Int32Array;
  /** Each point's share of its element's volume or area. Without them, all count alike. */
  readonly weights?: Float64Array | undefined;
}

export function cellSide(grid: TetrahedralGrid): Side {
  const { cells: cuts } = cutsOf(grid);
  const { cells, weights } = grid;
  return { kind: "cells", points: pointsOf(cells.vertices, cells.tetrahedra), width: 4, cuts, weights };
}

export function faceSide(grid: TetrahedralGrid): Side & { weights: Float64Array } {
  const { faces: cuts } = cutsOf(grid);
  const [{ vertices, triangles }, { areas }] = [grid.boundary, measureTriangles(grid.boundary)];
  const weights = Float64Array.from(triangles, (_, corner) => areas[Math.floor(corner / 3)] / 3);
  return { kind: "faces", points: pointsOf(vertices, triangles), width: 3, cuts, weights };
}

export function nodeSide(grid: TetrahedralGrid): Side {
  const { cells: cuts } = cutsOf(grid);
  return { kind: "points", points: grid.nodes, width: 4, cuts, weights: grid.weights };
}

/** `order` has the caller's point at each place. */
export function* pointSide(points: Float64Array, leafSize: number): Work<Side & { order: Int32Array }> {
  const { order, cuts } = yield* sortPoints(points, leafSize);
  return { kind: "points", points: pointsOf(points, order), width: 1, cuts, order };
}
