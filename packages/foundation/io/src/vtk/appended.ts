import { CHUNK_BYTES, viewOf } from "../byte-reader.js";
import { type Column, type FieldTable, packRows } from "../field-table.js";
import { base64Length, encodeBase64 } from "./base64.js";

/** One array of a VTK XML file. */
export interface DataArray {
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

export function integers(name: string, count: number, valueAt: (index: number) => number): DataArray {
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

function* withByteCount({ byteCount, chunks }: DataArray): Generator<Uint8Array> {
  const header = new Uint8Array(8);
  viewOf(header).setBigUint64(0, BigInt(byteCount), true);
  yield header;
  yield* chunks;
}

/** A VTK XML file of one piece. Its arrays are appended in base64, which keeps every bit and leaves the file well-formed XML. */
export class Piece {
  readonly #lines: string[] = [];
  readonly #appended: DataArray[] = [];
  #offset = 0;

  /** Adds an element with some arrays. */
  section(name: string, arrays: readonly DataArray[], attributes = ""): void {
    this.#lines.push(`      <${name}${attributes}>`);
    for (const array of arrays) {
      this.#lines.push(
        `        <${array.tag ?? "DataArray"} ${array.attributes} format="appended" offset="${this.#offset}"/>`,
      );
      this.#appended.push(array);
      this.#offset += base64Length(8 + array.byteCount);
    }
    this.#lines.push(`      </${name}>`);
  }

  /** Adds the fields of a table, of which the first scalar and the first vector are the ones that a viewer shows. */
  data(name: "PointData" | "CellData", table: FieldTable, more: readonly DataArray[] = []): void {
    const fields = table.fields.map(({ name, columns }) => ({ name, columns: inVtkOrder(columns) }));
    const active = (kind: string, components: string) => {
      const field = fields.find(({ columns }) => columns.map(({ component }) => component).join() === components);
      return field ? ` ${kind}="${escapeXml(field.name)}"` : "";
    };
    const arrays = [...fields.map(({ name, columns }) => doubles(name, columns, table.count)), ...more];
    this.section(name, arrays, active("Scalars", "") + active("Vectors", "x,y,z"));
  }

  points({ coordinates, count }: FieldTable): void {
    this.section("Points", [doubles("Points", inVtkOrder(coordinates), count)]);
  }

  *encode(type: "PolyData" | "UnstructuredGrid", attributes: string): Generator<Uint8Array> {
    const opening = [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt64">`,
      `  <${type}>`,
      `    <Piece ${attributes}>`,
      ...this.#lines,
      "    </Piece>",
      `  </${type}>`,
      '  <AppendedData encoding="base64">',
      "   _",
    ];
    const encoder = new TextEncoder();
    yield encoder.encode(opening.join("\n"));
    for (const array of this.#appended) yield* encodeBase64(withByteCount(array));
    yield encoder.encode("\n  </AppendedData>\n</VTKFile>\n");
  }
}
