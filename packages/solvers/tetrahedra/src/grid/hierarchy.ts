// The boundary-concentrated subdivision (Mohyaddin, "A fast method for computing volume potentials in the Galerkin
// boundary element method in 3D geometries"). Only the leaves are kept, in the order of a walk through the tree.
import { FarfieldError, type Work } from "@farfield/core";
import type { CheckedTetrahedralMesh } from "@farfield/mesh";
import { outerFaces } from "@farfield/mesh/internal";
import { SphereSearch } from "@farfield/tree/internal";
import { CHILDREN, POINTS } from "./children.js";
import { sortPoints } from "./cuts.js";
import { spheresOf } from "./spheres.js";

export const MOST_CELLS = 2 ** 21;
const CELLS_BETWEEN_PAUSES = 2 ** 11;

/** What is known of each cell. `outer` has a bit for each of its faces on the boundary. */
export interface Leaves {
  readonly tetrahedra: Int32Array;
  readonly outer: Uint8Array;
  readonly levels: Uint8Array;
  readonly origins: Int32Array;
  readonly cuts: Int32Array;
}

export interface Refinement {
  readonly levels: number;
  readonly uniformLevels: number;
  readonly separation: number;
}

export const countFaces = (bits: number): number => (bits & 1) + ((bits >> 1) & 1) + ((bits >> 2) & 1) + (bits >> 3);

function checkCells(count: number, levels: number): void {
  if (count <= MOST_CELLS) return;
  const problem = `levels is ${levels}, which gives this mesh at least ${Math.round(count)} cells, and the limit is ${MOST_CELLS}`;
  throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; give fewer levels, a larger separation or a coarser mesh.`);
}

/** The cells of a level that have a neighbour with a face on the boundary. */
function* markNear(vertices: readonly number[], leaves: Leaves, level: number, separation: number): Work<Uint8Array> {
  const { tetrahedra, outer, levels } = leaves;
  const spheres = spheresOf(tetrahedra.length, 4, (corner, axis) => vertices[3 * tetrahedra[corner] + axis]);
  const rim = [...outer.keys()].filter((cell) => outer[cell]);
  const search = new SphereSearch(
    rim.flatMap((cell) => [...spheres.subarray(4 * cell, 4 * cell + 3)]),
    rim.map((cell) => spheres[4 * cell + 3] / separation),
  );
  const marks = outer.map((bits) => Number(bits > 0));
  for (let cell = 0; cell < marks.length; cell++) {
    if (cell % CELLS_BETWEEN_PAUSES === 0) yield;
    if (marks[cell] || levels[cell] < level) continue;
    const [x, y, z, radius] = spheres.subarray(4 * cell, 4 * cell + 4);
    const distanceOf = (u: number, v: number, w: number) => Math.sqrt((u - x) ** 2 + (v - y) ** 2 + (w - z) ** 2);
    // On a regular mesh many pairs lie right at the bound, and rounding must not decide for them.
    search.inOrder(distanceOf, (radius / separation) * (1 - 1e-9), () => {
      marks[cell] = 1;
      return -Infinity;
    });
  }
  return marks;
}

/** The shortest diagonal keeps the children's shapes from getting worse. */
function diagonalOf(vertices: readonly number[], points: readonly number[]): number {
  let [best, least] = [0, Infinity];
  for (let diagonal = 0; diagonal < 3; diagonal++) {
    const [from, to] = [3 * points[4 + 2 * diagonal], 3 * points[5 + 2 * diagonal]];
    let square = 0;
    for (let axis = 0; axis < 3; axis++) square += (vertices[from + axis] - vertices[to + axis]) ** 2;
    if (square < least * (1 - 1e-9)) [best, least] = [diagonal, square];
  }
  return best;
}

/** Puts the children of the marked cells in their places, `depth` below the top of the tree. Adds to the vertices. */
function* split(vertices: number[], old: Leaves, marks: Uint8Array, count: number, depth: number): Work<Leaves> {
  const [tetrahedra, origins, cuts] = [4, 1, 1].map((width) => new Int32Array(width * count));
  const [outer, levels] = [new Uint8Array(count), new Uint8Array(count)];
  const [middles, known] = [new Map<number, number>(), vertices.length];
  function middleOf(a: number, b: number): number {
    const key = Math.min(a, b) * known + Math.max(a, b);
    const found = a === b ? a : middles.get(key);
    if (found !== undefined) return found;
    middles.set(key, vertices.length / 3);
    for (let axis = 0; axis < 3; axis++) vertices.push((vertices[3 * a + axis] + vertices[3 * b + axis]) / 2);
    return vertices.length / 3 - 1;
  }
  for (let cell = 0, at = 0; cell < marks.length; cell++) {
    if (cell % CELLS_BETWEEN_PAUSES === 0) yield;
    const [own, end] = [old.tetrahedra.subarray(4 * cell, 4 * cell + 4), at + (marks[cell] ? 8 : 1)];
    origins.fill(old.origins[cell], at, end);
    levels.fill(old.levels[cell] + marks[cell], at, end);
    cuts.fill(depth, at, end)[at] = old.cuts[cell];
    if (!marks[cell]) {
      tetrahedra.set(own, 4 * at++);
      continue;
    }
    const points = POINTS.map(([a, b]) => middleOf(own[a], own[b]));
    for (const { corners, within } of CHILDREN[diagonalOf(vertices, points)]) {
      for (let corner = 0; corner < 4; corner++) {
        tetrahedra[4 * at + corner] = points[corners[corner]];
        if (old.outer[cell] & within[corner]) outer[at] |= 1 << corner;
      }
      at++;
    }
  }
  return { tetrahedra, outer, levels, origins, cuts };
}

/** The mesh's tetrahedra, all of positive volume, are the roots. A k-d tree groups them. */
export function* concentrate(
  mesh: CheckedTetrahedralMesh,
  { levels, uniformLevels, separation }: Refinement,
): Work<Leaves & { vertices: Float64Array }> {
  const [roots, outer, vertices] = [mesh.tetrahedra.length / 4, outerFaces(mesh), Array.from(mesh.vertices)];
  // Nearly every triangle of the boundary has a cell of its own, whose parent has four of them and eight children.
  const faces = outer.reduce((sum, bits) => sum + countFaces(bits), 0);
  checkCells(Math.max(roots * 8 ** uniformLevels, levels > 2 ? 1.5 * faces * 4 ** levels : 0), levels);
  yield;
  const spheres = spheresOf(4 * roots, 4, (corner, axis) => vertices[3 * mesh.tetrahedra[corner] + axis]);
  const { order, cuts, depth } = yield* sortPoints(
    spheres.filter((_, at) => at % 4 < 3),
    1,
  );
  let leaves: Leaves = {
    tetrahedra: mesh.tetrahedra.map((_, at) => mesh.tetrahedra[4 * order[at >> 2] + (at % 4)]),
    outer: outer.map((_, cell) => outer[order[cell]]),
    ...{ levels: new Uint8Array(roots), origins: order, cuts },
  };
  for (let level = 0; level < levels; level++) {
    yield { stage: "grid", from: 4 ** (level - levels), to: 4 ** (level + 1 - levels) };
    const marks =
      level < uniformLevels ? leaves.outer.map(() => 1) : yield* markNear(vertices, leaves, level, separation);
    const count = marks.reduce((sum, mark) => sum + 7 * mark, marks.length);
    // Along the boundary, each further level adds at least three times as many cells as the one before.
    const further = level < uniformLevels ? 0 : levels - level - 1;
    checkCells(marks.length + (count - marks.length) * 3 ** further, levels);
    leaves = yield* split(vertices, leaves, marks, count, depth + level);
  }
  return { ...leaves, vertices: Float64Array.from(vertices) };
}
