// Curved triangles of any order.
import { checkWhole, FarfieldError, quote } from "@farfield/core";
import { type CheckedMesh, indicesBelow, MAX_TRIANGLES, type Mesh, readGroups, readRows } from "./mesh.js";

/** A surface of curved triangles, each the polynomial through its vertices. */
export interface LagrangeMesh extends Pick<Mesh, "vertices" | "groups" | "groupNames"> {
  /** The degree of the polynomials. */
  readonly order: number;
  /** For each triangle (order + 1)(order + 2)/2 indices of vertices, from 0, in the order of `lagrangeNodes`. */
  readonly elements: ArrayLike<number>;
}

const HIGHEST_ORDER = 32;

/**
 * Where the vertices of a curved triangle lie, as its second and third barycentric coordinates times the order. They are
 * numbered as in Gmsh and VTK: the corners, the sides 01, 12 and 20, and then the inside as a triangle of its own.
 */
export function lagrangeNodes(order: number): [i: number, j: number][] {
  checkWhole("order", order, 1, HIGHEST_ORDER);
  const nodes: [number, number][] = [];
  for (let low = 0, high = order; low <= high; low++, high -= 2) {
    nodes.push([low, low]);
    if (low < high) nodes.push([high, low], [low, high]);
    for (let step = low + 1; step < high; step++) nodes.push([step, low]);
    for (let step = low + 1; step < high; step++) nodes.push([high + low - step, step]);
    for (let step = high - 1; step > low; step--) nodes.push([low, step]);
  }
  return nodes;
}

/** A copy in typed arrays, with the vertices of one triangle as `width` and the number of triangles as `count`. */
export interface CheckedLagrangeMesh extends Pick<CheckedMesh, "vertices" | "groups" | "groupNames"> {
  readonly order: number;
  readonly elements: Int32Array;
  readonly width: number;
  readonly count: number;
}

export function checkLagrangeMesh(mesh: LagrangeMesh): CheckedLagrangeMesh {
  if (typeof mesh !== "object" || mesh === null)
    throw new FarfieldError("INVALID_ARGUMENT", `mesh is ${quote(mesh)}; pass { order, vertices, elements }.`);
  const [width, vertices] = [lagrangeNodes(mesh.order).length, readRows("mesh.vertices", mesh.vertices, 3)];
  const rows = readRows("mesh.elements", mesh.elements, width);
  const [elements, count] = [indicesBelow("mesh.elements", rows, vertices.length / 3, "vertices"), rows.length / width];
  return { order: mesh.order, vertices, elements, width, count, ...readGroups(mesh, "mesh", count) };
}

/** Cuts each curved triangle into order² flat ones between its vertices, which keep their numbers. */
export function flattenMesh(mesh: LagrangeMesh): CheckedMesh {
  const { order, vertices, elements, width, count, groups, groupNames } = checkLagrangeMesh(mesh);
  if (count * order ** 2 > MAX_TRIANGLES)
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `The mesh would get ${count * order ** 2} triangles, more than the limit of ${MAX_TRIANGLES}; lower its order.`,
    );
  const nodes = lagrangeNodes(order);
  const at = (i: number, j: number) => nodes.findIndex((node) => node[0] === i && node[1] === j);
  const corners = nodes.flatMap(([i, j]) => [
    ...(i + j < order ? [at(i, j), at(i + 1, j), at(i, j + 1)] : []),
    ...(i + j < order - 1 ? [at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)] : []),
  ]);
  const triangles = new Int32Array(count * corners.length).map(
    (_, corner) => elements[width * Math.floor(corner / corners.length) + corners[corner % corners.length]],
  );
  const spread = groups && new Int32Array(triangles.length / 3).map((_, own) => groups[Math.floor(own / order ** 2)]);
  return { vertices, triangles, ...(spread && { groups: spread, groupNames }) };
}
