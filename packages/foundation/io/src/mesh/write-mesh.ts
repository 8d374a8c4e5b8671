import { FarfieldError, quote } from "@farfield/core";
import type { LagrangeMesh, Mesh } from "@farfield/mesh";
import { checkLagrangeMesh, checkMesh } from "@farfield/mesh/internal";
import { type FieldTable, tabulate } from "../field-table.js";
import type { Field } from "../particles.js";
import { checkChoice } from "../request.js";
import { encodeVtp } from "../vtk/write-vtp.js";
import { encodeCurvedCells } from "../vtk/write-vtu.js";
import { asLagrangeMesh, encodeGmsh, MAX_GMSH_ORDER } from "./write-gmsh.js";

/** A mesh and the fields on it, to be written. */
export interface MeshFields {
  readonly mesh: Mesh;
  readonly vertexFields?: readonly Field[] | undefined;
  readonly triangleFields?: readonly Field[] | undefined;
}

/** The formats that a mesh can be written in. Each is also its file extension. */
export type MeshOutputFormat = "vtp" | "msh";

/** A mesh of curved triangles and the fields on it, to be written. */
export interface LagrangeMeshFields extends Omit<MeshFields, "mesh"> {
  readonly mesh: LagrangeMesh;
}

function checkData(data: { readonly mesh: unknown }): void {
  if (!data?.mesh) throw new FarfieldError("INVALID_ARGUMENT", `data.mesh is ${quote(data?.mesh)}; pass { mesh }.`);
}

function tablesOf(data: Omit<MeshFields, "mesh">, vertices: Float64Array, triangles: number): [FieldTable, FieldTable] {
  return [
    tabulate({ dimension: 3, positions: vertices, fields: data.vertexFields ?? [] }),
    // Only the number of these positions counts.
    tabulate({ dimension: 3, positions: new Uint8Array(3 * triangles), fields: data.triangleFields ?? [] }),
  ];
}

/**
 * The bytes of a file for ParaView or Gmsh, in chunks, with full precision and the mesh's groups. Only Gmsh's has room for
 * `midpoints`. The arguments are checked at once.
 */
export function encodeMesh(data: MeshFields, format: MeshOutputFormat): Iterable<Uint8Array> {
  checkChoice("format", format, ["vtp", "msh"]);
  checkData(data);
  const mesh = checkMesh(data.mesh);
  const [onVertices, onTriangles] = tablesOf(data, mesh.vertices, mesh.triangles.length / 3);
  return format === "vtp"
    ? encodeVtp(onVertices, { mesh, onTriangles })
    : encodeGmsh(asLagrangeMesh(mesh), onVertices, onTriangles);
}

/** The same for curved triangles: as ParaView's Lagrange cells, or as Gmsh's up to {@link MAX_GMSH_ORDER}. */
export function encodeLagrangeMesh(data: LagrangeMeshFields, format: "vtu" | "msh"): Iterable<Uint8Array> {
  checkChoice("format", format, ["vtu", "msh"]);
  checkData(data);
  const mesh = checkLagrangeMesh(data.mesh);
  if (format === "msh" && mesh.order > MAX_GMSH_ORDER)
    throw new FarfieldError(
      "UNSUPPORTED",
      `mesh.order is ${mesh.order}, and Gmsh's triangles end at ${MAX_GMSH_ORDER}; lower it, or write a .vtu file.`,
    );
  return (format === "msh" ? encodeGmsh : encodeCurvedCells)(mesh, ...tablesOf(data, mesh.vertices, mesh.count));
}
