import { checkWhole, run, type Work } from "@farfield/core";
import { expect, RUN_OPTIONS, readObject, readRunOptions } from "@farfield/fmm/internal";
import { checkTetrahedra, pointAt, sixVolumesOf, surfaceOf, weldedVertices } from "@farfield/mesh/internal";
import type { GridOptions, TetrahedralGrid } from "../types.js";
import { spreadCuts } from "./cuts.js";
import { concentrate, countFaces } from "./hierarchy.js";

export const GRID_OPTIONS = ["mesh", "levels", "uniformLevels", "separation"];

/** The nodes lie this share of the way from a cell's centroid to its corners. */
export const NODE_SHARE = 1 / Math.sqrt(5);

/** The trees on the cells of a grid, and on the triangles of its boundary. */
interface Cuts {
  readonly cells: Int32Array;
  readonly faces: Int32Array;
}

const trees = new WeakMap<object, Cuts>();

/** Refuses anything but a grid. */
export function cutsOf(grid: TetrahedralGrid): Cuts {
  const cuts = trees.get(grid);
  expect(cuts !== undefined, "grid", grid, "pass what tetrahedralGrid resolves to");
  return cuts;
}

/** Scales, in each cell, how far four values of `width` components lie from their mean. */
export function aboutMeans(values: Float64Array, factor: number, width = 1): Float64Array {
  return values.map((value, at) => {
    const first = at - (at % (4 * width)) + (at % width);
    const mean = (values[first] + values[first + width] + values[first + 2 * width] + values[first + 3 * width]) / 4;
    return mean + factor * (value - mean);
  });
}

/** The point of each index. */
export const pointsOf = (vertices: Float64Array, indices: Int32Array): Float64Array =>
  new Float64Array(3 * indices.length).map((_, at) => vertices[3 * indices[Math.floor(at / 3)] + (at % 3)]);

/** Parts of a solid that were meshed apart have vertices of their own where they touch. */
export function readSolid(given: GridOptions["mesh"]) {
  const mesh = checkTetrahedra(given);
  const welded = weldedVertices(mesh.vertices);
  const isWelded = welded.every((vertex, at) => vertex === at);
  return isWelded ? mesh : checkTetrahedra({ ...mesh, tetrahedra: mesh.tetrahedra.map((vertex) => welded[vertex]) });
}

export function* growGrid({
  mesh,
  levels = 0,
  uniformLevels = 0,
  separation = 0.8,
}: GridOptions): Work<TetrahedralGrid> {
  checkWhole("levels", levels, 0, 10);
  checkWhole("uniformLevels", uniformLevels, 0, 10);
  expect(
    uniformLevels <= levels,
    "uniformLevels",
    uniformLevels,
    `they are among the levels, so give at most ${levels}`,
  );
  const isSeparation = typeof separation === "number" && separation >= 0.25 && separation <= 4;
  expect(isSeparation, "separation", separation, "give a number from 0.25 to 4");
  yield { stage: "grid", from: 0, to: 0 };
  const leaves = yield* concentrate(readSolid(mesh), { levels, uniformLevels, separation });
  const { vertices, tetrahedra, outer, cuts } = leaves;
  const [corners, weights] = [pointsOf(vertices, tetrahedra), new Float64Array(tetrahedra.length)];
  for (let at = 0; at < weights.length; at += 4)
    weights.fill(sixVolumesOf([0, 1, 2, 3].map((corner) => pointAt(corners, at + corner))) / 24, at, at + 4);
  yield;
  const cells = { vertices, tetrahedra };
  const [nodes, boundary] = [aboutMeans(corners, NODE_SHARE, 3), surfaceOf(cells, outer)];
  const grid = { cells, origins: leaves.origins, levels: leaves.levels, nodes, weights, boundary };
  const faces = spreadCuts(cuts, boundary.triangles.length / 3, (cell) => countFaces(outer[cell]));
  trees.set(grid, { cells: cuts, faces });
  return grid;
}

/**
 * Splits the tetrahedra near the boundary of a mesh again and again. Each level halves the boundary's triangles in size,
 * and in the end multiplies the cells by four, not eight.
 */
export async function tetrahedralGrid(options: GridOptions): Promise<TetrahedralGrid> {
  const running = readRunOptions(readObject("options", options, [...GRID_OPTIONS, ...RUN_OPTIONS]));
  return run(growGrid(options), running);
}
