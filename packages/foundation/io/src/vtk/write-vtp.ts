import type { CheckedMesh } from "@farfield/mesh";
import { CHUNK_BYTES, viewOf } from "../byte-reader.js";
import { type Column, type FieldTable, packRows } from "../field-table.js";
import { base64Length, encodeBase64 } from "./base64.js";

/** One array of a VTK XML file. */
interface DataArray {
  readonly tag?: string;
  readonly attributes: string;
  readonly byteCount: number;
  readonly chunks: Iterable<Uint8Array>;
}

const ZERO_Z: Column = { name: "z", component: "z", values: [0], stride: 0, offset: 0 };
const VTK_TENSOR_ORDER = ["xx", "yy", "zz", "xy", "yz", "xz"];

/** Text as an attribute's value. XML 1.0 has no way to write the other control characters. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\ufffe\uffff]/gu, "\ufffd");
}

/** VTK's points and vectors have three components, and its symmetric tensors end in yz, xz. */
function inVtkOrder(columns: readonly Column[]): readonly Column[] {
  const components = columns.map(({ component }) => component);
  if (components.join() === "x,y") return [...columns, ZERO_Z];
  const isTensor = columns.length === 6 && VTK_TENSOR_ORDER.every((component) => components.includes(component));
  return isTensor ? VTK_TENSOR_ORDER.map((component) => columns[components.indexOf(component)]) : columns;
}

function doubles(name: string, columns: readonly Column[], count: number): DataArray {
  const labels = columns.map(({ component }, index) =>
    component ? ` ComponentName${index}="${escapeXml(component)}"` : "",
  );
  return {
    attributes: `type="Float64" Name="${escapeXml(name)}" NumberOfComponents="${columns.length}"${labels.join("")}`,
    byteCount: 8 * columns.length * count,
    chunks: packRows(columns, count),
  };
}

function integers(name: string, count: number, valueAt: (index: number) => number): DataArray {
  function* chunks(): Generator<Uint8Array> {
    for (let done = 0; done < count; ) {
      const bytes = new Uint8Array(Math.min(CHUNK_BYTES, 4 * (count - done)));
      const view = viewOf(bytes);
      for (let at = 0; at < bytes.length; at += 4) view.setInt32(at, valueAt(done++), true);
      yield bytes;
    }
  }
  return { attributes: `type="Int32" Name="${name}"`, byteCount: 4 * count, chunks: chunks() };
}

/** The group of each triangle as a number to colour by, and by its name, as OpenMEEG has it. */
function groupArrays({ groups, groupNames = [] }: CheckedMesh): DataArray[] {
  if (!groups) return [];
  const names = groupNames.map((name) => `${name.replaceAll("\0", " ")}\0`);
  const text = new TextEncoder().encode(Array.from(groups, (group) => names[group]).join(""));
  const strings = { tag: "Array", attributes: 'type="String" Name="Names"', byteCount: text.length, chunks: [text] };
  return [integers("Group", groups.length, (triangle) => groups[triangle]), strings];
}

function lineArrays(lines: readonly ArrayLike<number>[]): DataArray[] {
  const [points, ends] = [lines.flatMap((line) => Array.from(line)), [0]];
  for (const { length } of lines) ends.push(ends[ends.length - 1] + length);
  return [
    integers("connectivity", points.length, (at) => points[at]),
    integers("offsets", lines.length, (at) => ends[at + 1]),
  ];
}

function* withByteCount({ byteCount, chunks }: DataArray): Generator<Uint8Array> {
  const header = new Uint8Array(8);
  viewOf(header).setBigUint64(0, BigInt(byteCount), true);
  yield header;
  yield* chunks;
}

/**
 * VTK PolyData with the triangles of a surface, or else with a vertex cell for each point, without which ParaView draws
 * nothing, and any lines through them. The arrays are appended in base64, which keeps every bit and leaves the file well-formed XML.
 */
export function* encodeVtp(
  onPoints: FieldTable,
  surface?: { mesh: CheckedMesh; onTriangles: FieldTable },
  lines: readonly ArrayLike<number>[] = [],
): Generator<Uint8Array> {
  const { count, coordinates } = onPoints;
  const appended: DataArray[] = [];
  let offset = 0;
  const declare = (array: DataArray) => {
    const element = `        <${array.tag ?? "DataArray"} ${array.attributes} format="appended" offset="${offset}"/>`;
    appended.push(array);
    offset += base64Length(8 + array.byteCount);
    return element;
  };
  function data(section: string, table: FieldTable, more: readonly DataArray[] = []): string[] {
    const fields = table.fields.map(({ name, columns }) => ({ name, columns: inVtkOrder(columns) }));
    const active = (kind: string, components: string) => {
      const field = fields.find(({ columns }) => columns.map(({ component }) => component).join() === components);
      return field ? ` ${kind}="${escapeXml(field.name)}"` : "";
    };
    const arrays = [...fields.map(({ name, columns }) => doubles(name, columns, table.count)), ...more];
    return [
      `      <${section}${active("Scalars", "")}${active("Vectors", "x,y,z")}>`,
      ...arrays.map(declare),
      `      </${section}>`,
    ];
  }
  const [kind, corners, cells] = surface ? ["Polys", 3, surface.onTriangles.count] : ["Verts", 1, count];
  const sizes = { Verts: 0, Lines: lines.length, Strips: 0, Polys: 0, [kind]: cells };
  const counts = Object.entries(sizes).map(([each, size]) => `NumberOf${each}="${size}"`);
  const opening = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<VTKFile type="PolyData" version="1.0" byte_order="LittleEndian" header_type="UInt64">',
    "  <PolyData>",
    `    <Piece NumberOfPoints="${count}" ${counts.join(" ")}>`,
    ...data("PointData", onPoints),
    ...(surface ? data("CellData", surface.onTriangles, groupArrays(surface.mesh)) : []),
    "      <Points>",
    declare(doubles("Points", inVtkOrder(coordinates), count)),
    "      </Points>",
    `      <${kind}>`,
    declare(integers("connectivity", corners * cells, (corner) => surface?.mesh.triangles[corner] ?? corner)),
    declare(integers("offsets", cells, (cell) => corners * (cell + 1))),
    `      </${kind}>`,
    ...(lines.length > 0 ? ["      <Lines>", ...lineArrays(lines).map(declare), "      </Lines>"] : []),
    "    </Piece>",
    "  </PolyData>",
    '  <AppendedData encoding="base64">',
    "   _",
  ];
  const encoder = new TextEncoder();
  yield encoder.encode(opening.join("\n"));
  for (const array of appended) yield* encodeBase64(withByteCount(array));
  yield encoder.encode("\n  </AppendedData>\n</VTKFile>\n");
}
