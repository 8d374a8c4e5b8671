// Surfaces of known topology.
import { repairMesh } from "@farfield/mesh";

/** The image of a grid on the unit square, welded where it meets itself. */
export function patch(columns, rows, place) {
  const [vertices, triangles] = [[], []];
  for (let j = 0; j <= rows; j++) {
    for (let i = 0; i <= columns; i++) {
      const [own, below] = [vertices.length / 3, vertices.length / 3 - columns - 1];
      vertices.push(...place(i / columns, j / rows));
      if (i > 0 && j > 0) triangles.push(below - 1, below, own, below - 1, own, own - 1);
    }
  }
  return repairMesh({ vertices, triangles }).mesh;
}

const around = (radius, turn, z) => [radius * Math.cos(2 * Math.PI * turn), radius * Math.sin(2 * Math.PI * turn), z];

export const square = (divisions) => patch(divisions, divisions, (u, v) => [u - 0.5, v - 0.5, 0]);
export const tube = (columns, rows) => patch(columns, rows, (u, v) => around(0.5, u, v - 0.5));
export const cone = (columns, rows) => patch(columns, rows, (u, v) => around(0.3 * v, u, 0.5 - v));
export const disc = (columns, rows) => patch(columns, rows, (u, v) => around(0.5 * v, u, 0));
export const torus = (columns, rows) =>
  patch(columns, rows, (u, v) => around(0.4 + around(0.15, v, 0)[0], u, around(0.15, v, 0)[1]));
export const moebius = (columns, rows) =>
  patch(columns, rows, (u, v) =>
    around(0.4 + around(0.2 * v - 0.1, u / 2, 0)[0], u, around(0.2 * v - 0.1, u / 2, 0)[1]),
  );

/** The skin of some cells of a 3 × 3 × 2 block. It may have handles and several pieces, and touch itself at edges and corners. */
export function blocks(isFull) {
  const [vertices, triangles] = [[], []];
  const has = (cell) =>
    cell.every((x, axis) => x >= 0 && x < [3, 3, 2][axis]) && isFull[cell[0] + 3 * cell[1] + 9 * cell[2]];
  for (let face = 0; face < 18 * 6; face++) {
    const [index, axis, isHigh] = [Math.floor(face / 6), face % 3, face % 6 > 2];
    const cell = [index % 3, Math.floor(index / 3) % 3, Math.floor(index / 9)];
    if (!has(cell) || has(cell.with(axis, cell[axis] + (isHigh ? 1 : -1)))) continue;
    const first = vertices.length / 3;
    for (let corner = 0; corner < 4; corner++) {
      const offset = [Number(isHigh), corner % 2, corner >> 1];
      vertices.push(...cell.map((x, k) => (x + offset[(k - axis + 3) % 3]) / 3 - 0.5));
    }
    triangles.push(...(isHigh ? [0, 1, 3, 0, 3, 2] : [0, 3, 1, 0, 2, 3]).map((corner) => first + corner));
  }
  return repairMesh({ vertices, triangles }).mesh;
}

/** The metric with three sizes along axes that are turned about z and then about x. */
export function turned(sizes, aboutZ, aboutX = 0) {
  const [c, s, C, S] = [Math.cos(aboutZ), Math.sin(aboutZ), Math.cos(aboutX), Math.sin(aboutX)];
  const axes = [
    [c, s * C, s * S],
    [-s, c * C, c * S],
    [0, -S, C],
  ];
  return [0, 1, 2, 0, 0, 1].map((i, entry) =>
    axes.reduce((sum, axis, k) => sum + (axis[i] * axis[[0, 1, 2, 1, 2, 2][entry]]) / sizes[k] ** 2, 0),
  );
}

export const pointsOf = ({ vertices }) =>
  Array.from({ length: vertices.length / 3 }, (_, at) => [...vertices.subarray(3 * at, 3 * at + 3)]);

export const valuesOn = (mesh, field) => pointsOf(mesh).flatMap((point) => field(...point));
