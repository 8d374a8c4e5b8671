import { CHUNK_BYTES, viewOf } from "../byte-reader.js";
import { type Column, type FieldTable, packRows } from "../field-table.js";
import { base64Length, encodeBase64 } from "./base64.js";

/** One array of a VTK XML file. */
interface DataArray {
  readonly attributes: string;
  readonly byteCount: number;
  readonly chunks: Iterable<Uint8Array>;
}

const ZERO_Z: Column = { name: "z", component: "z", values: [0], stride: 0, offset: 0 };
const VTK_TENSOR_ORDER = ["xx", "yy", "zz", "xy", "yz", "xz"];

/** Text as an attribute's value. XML 1.0 has no way to write the other control characters. */
function escapeXml(text: string): string {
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

/** The integers first, first + 1, … */
function sequence(name: string, first: number, count: number): DataArray {
  function* chunks(): Generator<Uint8Array> {
    for (let done = 0; done < count; ) {
      const bytes = new Uint8Array(Math.min(CHUNK_BYTES, 4 * (count - done)));
      const view = viewOf(bytes);
      for (let at = 0; at < bytes.length; at += 4) view.setInt32(at, first + done++, true);
      yield bytes;
    }
  }
  return { attributes: `type="Int32" Name="${name}"`, byteCount: 4 * count, chunks: chunks() };
}

function* withByteCount({ byteCount, chunks }: DataArray): Generator<Uint8Array> {
  const header = new Uint8Array(8);
  viewOf(header).setBigUint64(0, BigInt(byteCount), true);
  yield header;
  yield* chunks;
}

/**
 * VTK PolyData with a vertex cell for each point, without which ParaView draws nothing. The arrays are appended in
 * base64, which keeps every bit and leaves the file well-formed XML.
 */
export function* encodeVtp({ count, coordinates, fields }: FieldTable): Generator<Uint8Array> {
  const pointData = fields.map(({ name, columns }) => ({ name, columns: inVtkOrder(columns) }));
  const active = (kind: string, components: string) => {
    const field = pointData.find(({ columns }) => columns.map(({ component }) => component).join() === components);
    return field ? ` ${kind}="${escapeXml(field.name)}"` : "";
  };

  const appended: DataArray[] = [];
  let offset = 0;
  const declare = (array: DataArray) => {
    const element = `        <DataArray ${array.attributes} format="appended" offset="${offset}"/>`;
    appended.push(array);
    offset += base64Length(8 + array.byteCount);
    return element;
  };
  const opening = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<VTKFile type="PolyData" version="1.0" byte_order="LittleEndian" header_type="UInt64">',
    "  <PolyData>",
    `    <Piece NumberOfPoints="${count}" NumberOfVerts="${count}" NumberOfLines="0" NumberOfStrips="0" NumberOfPolys="0">`,
    `      <PointData${active("Scalars", "")}${active("Vectors", "x,y,z")}>`,
    ...pointData.map(({ name, columns }) => declare(doubles(name, columns, count))),
    "      </PointData>",
    "      <Points>",
    declare(doubles("Points", inVtkOrder(coordinates), count)),
    "      </Points>",
    "      <Verts>",
    declare(sequence("connectivity", 0, count)),
    declare(sequence("offsets", 1, count)),
    "      </Verts>",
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
