import { FarfieldError, quote } from "@farfield/core";
import type { CheckedMesh, Mesh } from "@farfield/mesh";
import { checkMesh, edgesOf, measure, pointAt } from "@farfield/mesh/internal";
import { type FieldTable, tabulate } from "../field-table.js";
import type { Field } from "../particles.js";
import { checkChoice } from "../request.js";
import { encodeVtp } from "../vtk/write-vtp.js";

/** A mesh and the fields on it, to be written. */
export interface MeshFields {
  readonly mesh: Mesh;
  readonly vertexFields?: readonly Field[] | undefined;
  readonly triangleFields?: readonly Field[] | undefined;
}

/** The formats that a mesh can be written in. Each is also its file extension. */
export type MeshOutputFormat = "vtp" | "msh";

/** Gmsh has no escapes, and cuts a name after 127 bytes. */
const gmshName = (name: string) => `"${name.replaceAll('"', "'").replace(/\p{Cc}/gu, " ")}"`;

/** Gmsh knows scalars, vectors and tensors. Any other field becomes a scalar for each component. */
function* dataLines(section: string, { count, fields }: FieldTable): Generator<string> {
  const views = fields.flatMap((field) =>
    field.columns.map(({ component }) => component).join() === "x,y,z"
      ? [field]
      : field.columns.map((column) => ({ name: column.name, columns: [column] })),
  );
  for (const { name, columns } of views) {
    yield* [`$${section}`, "1", gmshName(name), "1", "0", "3", "0", `${columns.length}`, `${count}`];
    for (let row = 0; row < count; row++)
      yield `${row + 1} ${columns.map(({ values, stride, offset }) => values[row * stride + offset]).join(" ")}`;
    yield `$End${section}`;
  }
}

/** Version 2.2 as text, which the most programs read, and which keeps the order of the triangles. */
function* gmshLines(mesh: CheckedMesh, onVertices: FieldTable, onTriangles: FieldTable): Generator<string> {
  const { vertices, triangles, groups, groupNames = [], midpoints } = mesh;
  const [count, edges] = [vertices.length / 3, midpoints && edgesOf(mesh)];
  yield* ["$MeshFormat", "2.2 0 8", "$EndMeshFormat"];
  if (groups)
    yield* [
      "$PhysicalNames",
      `${groupNames.length}`,
      ...groupNames.map((name, group) => `2 ${group + 1} ${gmshName(name)}`),
      "$EndPhysicalNames",
    ];
  yield* ["$Nodes", `${count + (edges?.count ?? 0)}`];
  for (let vertex = 0; vertex < count; vertex++) yield `${vertex + 1} ${pointAt(vertices, vertex).join(" ")}`;
  for (let edge = 0; midpoints && edges && edge < edges.count; edge++)
    yield `${count + edge + 1} ${pointAt(midpoints, edges.items[edges.first[edge]]).join(" ")}`;
  yield* ["$EndNodes", "$Elements", `${triangles.length / 3}`];
  for (let triangle = 0; 3 * triangle < triangles.length; triangle++) {
    const nodes = [
      ...pointAt(triangles, triangle),
      ...(edges ? pointAt(edges.ofSide, triangle).map((edge) => count + edge) : []),
    ];
    const tags = groups ? `${groups[triangle] + 1} ${groups[triangle] + 1}` : "0 1";
    yield `${triangle + 1} ${edges ? 9 : 2} 2 ${tags} ${nodes.map((node) => node + 1).join(" ")}`;
  }
  yield "$EndElements";
  yield* dataLines("NodeData", onVertices);
  yield* dataLines("ElementData", onTriangles);
}

const LINES_IN_CHUNK = 2 ** 14;

function* inChunks(lines: Iterable<string>): Generator<Uint8Array> {
  const [encoder, held] = [new TextEncoder(), [] as string[]];
  for (const line of lines)
    if (held.push(`${line}\n`) === LINES_IN_CHUNK) yield encoder.encode(held.splice(0).join(""));
  yield encoder.encode(held.join(""));
}

/**
 * The bytes of a file for ParaView or Gmsh, in chunks, with full precision and the mesh's groups. Only Gmsh's has room for
 * `midpoints`. The arguments are checked at once.
 */
export function encodeMesh(data: MeshFields, format: MeshOutputFormat): Iterable<Uint8Array> {
  checkChoice("format", format, ["vtp", "msh"]);
  if (!data?.mesh) throw new FarfieldError("INVALID_ARGUMENT", `data.mesh is ${quote(data?.mesh)}; pass { mesh }.`);
  const mesh = checkMesh(data.mesh);
  const onVertices = tabulate({ dimension: 3, positions: mesh.vertices, fields: data.vertexFields ?? [] });
  const onTriangles = tabulate({ dimension: 3, positions: measure(mesh).centroids, fields: data.triangleFields ?? [] });
  return format === "vtp"
    ? encodeVtp(onVertices, { mesh, onTriangles })
    : inChunks(gmshLines(mesh, onVertices, onTriangles));
}
