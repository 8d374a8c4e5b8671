// Gmsh's MSH format as text of version 2.2, which the most programs read, and which keeps the order of the triangles.
import type { CheckedMesh } from "@farfield/mesh";
import { type CheckedLagrangeMesh, edgesOf, pointAt } from "@farfield/mesh/internal";
import type { FieldTable } from "../field-table.js";

/** Gmsh's type for the triangle of each order, from 1. */
const TRIANGLE_TYPES = [2, 9, 21, 23, 25, 42, 43, 44, 45, 46];

/** The highest order of a triangle that Gmsh knows. */
export const MAX_GMSH_ORDER: number = TRIANGLE_TYPES.length;

/** A mesh with any `midpoints` as vertices after its own, one for each edge. */
export function asLagrangeMesh(mesh: CheckedMesh): CheckedLagrangeMesh {
  const { vertices, triangles, midpoints, groups, groupNames } = mesh;
  const flat = { order: 1, width: 3, count: triangles.length / 3, vertices, elements: triangles, groups, groupNames };
  if (!midpoints) return flat;
  const { count, ofSide, first, items } = edgesOf(mesh);
  const all = new Float64Array(vertices.length + 3 * count);
  all.set(vertices);
  for (let edge = 0; edge < count; edge++) all.set(pointAt(midpoints, items[first[edge]]), vertices.length + 3 * edge);
  const elements = new Int32Array(2 * triangles.length).map((_, at) => {
    const corner = 3 * Math.floor(at / 6) + (at % 3);
    return at % 6 < 3 ? triangles[corner] : vertices.length / 3 + ofSide[corner];
  });
  return { ...flat, order: 2, width: 6, vertices: all, elements };
}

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

function* gmshLines(mesh: CheckedLagrangeMesh, onVertices: FieldTable, onTriangles: FieldTable): Generator<string> {
  const { order, width, count, vertices, elements, groups, groupNames = [] } = mesh;
  yield* ["$MeshFormat", "2.2 0 8", "$EndMeshFormat"];
  if (groups)
    yield* [
      "$PhysicalNames",
      `${groupNames.length}`,
      ...groupNames.map((name, group) => `2 ${group + 1} ${gmshName(name)}`),
      "$EndPhysicalNames",
    ];
  yield* ["$Nodes", `${vertices.length / 3}`];
  for (let vertex = 0; 3 * vertex < vertices.length; vertex++)
    yield `${vertex + 1} ${pointAt(vertices, vertex).join(" ")}`;
  yield* ["$EndNodes", "$Elements", `${count}`];
  for (let triangle = 0; triangle < count; triangle++) {
    const nodes = elements.subarray(width * triangle, width * (triangle + 1)).map((node) => node + 1);
    const tags = groups ? `${groups[triangle] + 1} ${groups[triangle] + 1}` : "0 1";
    yield `${triangle + 1} ${TRIANGLE_TYPES[order - 1]} 2 ${tags} ${nodes.join(" ")}`;
  }
  yield "$EndElements";
  yield* dataLines("NodeData", onVertices);
  yield* dataLines("ElementData", onTriangles);
}

const LINES_IN_CHUNK = 2 ** 14;

export function* encodeGmsh(...content: Parameters<typeof gmshLines>): Generator<Uint8Array> {
  const [encoder, held] = [new TextEncoder(), [] as string[]];
  for (const line of gmshLines(...content))
    if (held.push(`${line}\n`) === LINES_IN_CHUNK) yield encoder.encode(held.splice(0).join(""));
  yield encoder.encode(held.join(""));
}
