import { FarfieldError, quote } from "@farfield/core";

/** A surface of triangles. Seen from where its normal points, a triangle's corners run anticlockwise. */
export interface Mesh {
  /** x0 y0 z0 x1 y1 z1 … */
  readonly vertices: ArrayLike<number>;
  /** Three indices of vertices, from 0, for each triangle. */
  readonly triangles: ArrayLike<number>;
  /** Named parts of the surface: for each triangle, its place in `groupNames`. */
  readonly groups?: ArrayLike<number> | undefined;
  readonly groupNames?: readonly string[] | undefined;
  /** Only if triangles are curved: for each, the points in the middle of its edges 01, 12 and 20. */
  readonly midpoints?: ArrayLike<number> | undefined;
}

/** A mesh that Farfield made or checked. */
export interface CheckedMesh extends Mesh {
  readonly vertices: Float64Array;
  readonly triangles: Int32Array;
  readonly groups?: Int32Array | undefined;
  readonly midpoints?: Float64Array | undefined;
}

/** The most triangles, and the most vertices, of a mesh. */
export const MAX_TRIANGLES = 2 ** 24;

export function readRows(
  name: string,
  values: ArrayLike<number> | undefined,
  width: number,
  rows?: number,
  what = "triangles",
): Float64Array {
  if (typeof values !== "object" || !Number.isInteger(values?.length))
    throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(values)}; pass a flat array of numbers.`);
  if (values.length > width * MAX_TRIANGLES)
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `${name} has more than the limit of ${MAX_TRIANGLES} rows; coarsen the mesh.`,
    );
  const copy = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) {
    if (!Number.isFinite(values[index]))
      throw new FarfieldError(
        "NOT_FINITE",
        `${name}[${index}] is ${quote(values[index])}; pass one flat array of finite numbers.`,
      );
    copy[index] = values[index];
  }
  if (rows === undefined ? values.length % width === 0 : values.length === width * rows) return copy;
  const remedy = rows === undefined ? `give a multiple of ${width}` : `give ${width} for each of the ${rows} ${what}`;
  throw new FarfieldError("LENGTH_MISMATCH", `${name} has length ${values.length}; ${remedy}.`);
}

export function indicesBelow(name: string, values: Float64Array, end: number, what: string): Int32Array {
  const at = values.findIndex((index) => !(Number.isInteger(index) && index >= 0 && index < end));
  if (at < 0) return Int32Array.from(values);
  throw new FarfieldError(
    "INVALID_ARGUMENT",
    `${name}[${at}] is ${values[at]}; the ${end} ${what} are numbered from 0.`,
  );
}

/** The groups of `count` triangles, or of other elements. */
export function readGroups(
  { groups, groupNames }: Pick<Mesh, "groups" | "groupNames">,
  name: string,
  count: number,
  what?: string,
): Pick<CheckedMesh, "groups" | "groupNames"> {
  if (!groups) return {};
  if (!(Array.isArray(groupNames) && groupNames.every((each) => typeof each === "string")))
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `${name}.groupNames is ${quote(groupNames)}; give a string for each group.`,
    );
  const rows = readRows(`${name}.groups`, groups, 1, count, what);
  return { groups: indicesBelow(`${name}.groups`, rows, groupNames.length, "groups"), groupNames };
}

/** A copy in typed arrays, or an error that calls the mesh `name`. */
export function checkMesh(mesh: Mesh, name = "mesh"): CheckedMesh {
  if (typeof mesh !== "object" || mesh === null)
    throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(mesh)}; pass { vertices, triangles }.`);
  const vertices = readRows(`${name}.vertices`, mesh.vertices, 3);
  const corners = readRows(`${name}.triangles`, mesh.triangles, 3);
  const triangles = indicesBelow(`${name}.triangles`, corners, vertices.length / 3, "vertices");
  const count = triangles.length / 3;
  if (count === 0) throw new FarfieldError("INVALID_ARGUMENT", `${name} has no triangles; give at least one.`);
  const { midpoints } = mesh;
  return {
    vertices,
    triangles,
    ...readGroups(mesh, name, count),
    ...(midpoints && { midpoints: readRows(`${name}.midpoints`, midpoints, 9, count) }),
  };
}
