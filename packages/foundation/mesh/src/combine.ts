// Meshes from parts of others.
import { FarfieldError, quote } from "@farfield/core";
import { type CheckedMesh, checkMesh, type Mesh } from "./mesh.js";

/** Some rows of a flat table. */
export function rowsOf<Table extends Float64Array | Int32Array>(table: Table, rows: ArrayLike<number>, width: number) {
  const picked = new (table.constructor as new (length: number) => Table)(rows.length * width);
  for (let at = 0; at < picked.length; at++) picked[at] = table[rows[Math.floor(at / width)] * width + (at % width)];
  return picked;
}

/** The triangles that pass a test, with only their own vertices. Both keep their order. */
export function selectTriangles(mesh: CheckedMesh, isKept: (triangle: number) => boolean): CheckedMesh {
  const kept = new Int32Array(mesh.triangles.length / 3).map((_, triangle) => triangle).filter(isKept);
  const corners = rowsOf(mesh.triangles, kept, 3);
  const numbers = new Int32Array(mesh.vertices.length / 3);
  for (const vertex of corners) numbers[vertex] = 1;
  const used = numbers.map((_, vertex) => vertex).filter((vertex) => numbers[vertex]);
  for (const [number, vertex] of used.entries()) numbers[vertex] = number;
  return {
    vertices: rowsOf(mesh.vertices, used, 3),
    triangles: corners.map((vertex) => numbers[vertex]),
    ...(mesh.groups && { groups: rowsOf(mesh.groups, kept, 1), groupNames: mesh.groupNames }),
    ...(mesh.midpoints && { midpoints: rowsOf(mesh.midpoints, kept, 9) }),
  };
}

/** Turns some triangles over, in place. */
export function flipTriangles({ triangles, midpoints }: CheckedMesh, isFlipped: (triangle: number) => unknown): void {
  for (let triangle = 0; 3 * triangle < triangles.length; triangle++) {
    if (!isFlipped(triangle)) continue;
    triangles.subarray(3 * triangle + 1, 3 * triangle + 3).reverse();
    const own = midpoints?.subarray(9 * triangle, 9 * triangle + 9);
    own?.set([...own.subarray(6), ...own.subarray(3, 6), ...own.subarray(0, 3)]);
  }
}

/** One flat mesh with a group for each part, in the order given. No vertices are welded. */
export function joinMeshes(parts: readonly { readonly name: string; readonly mesh: Mesh }[]): CheckedMesh {
  if (!Array.isArray(parts) || parts.length === 0 || parts.some((part) => typeof part?.name !== "string"))
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `parts is ${quote(parts)}; pass an array of at least one { name, mesh }.`,
    );
  const meshes = parts.map(({ mesh }, index) => checkMesh(mesh, `parts[${index}].mesh`));
  const total = (key: "vertices" | "triangles") => meshes.reduce((sum, mesh) => sum + mesh[key].length, 0);
  const [vertices, triangles] = [new Float64Array(total("vertices")), new Int32Array(total("triangles"))];
  const groups = new Int32Array(triangles.length / 3);
  let [coordinates, corners] = [0, 0];
  for (const [group, mesh] of meshes.entries()) {
    vertices.set(mesh.vertices, coordinates);
    triangles.set(
      mesh.triangles.map((vertex) => vertex + coordinates / 3),
      corners,
    );
    groups.fill(group, corners / 3);
    coordinates += mesh.vertices.length;
    corners += mesh.triangles.length;
  }
  return { vertices, triangles, groups, groupNames: parts.map(({ name }) => name) };
}
