import { quote } from "@farfield/core";
import { type ByteReader, CHUNK_BYTES, startsWith, viewOf } from "../byte-reader.js";
import type { ReadRequest } from "../request.js";
import { type Literal, parseLiteral } from "./python-literal.js";

/** \x93NUMPY. A version, the header's length, and the header as a Python dictionary follow. */
export const NPY_MAGIC = [0x93, 0x4e, 0x55, 0x4d, 0x50, 0x59];

const MAX_COLUMNS = 1 << 16;

/** How to read one type of element. */
export interface ElementType {
  /** As NumPy spells it: `<f8`. */
  readonly code: string;
  readonly bytes: number;
  /** Absent for what is not a real number. */
  readonly read: ((view: DataView, at: number) => number) | undefined;
}

export interface NpyColumn {
  readonly name: string;
  readonly type: ElementType;
  /** Bytes from the start of a row. */
  readonly offset: number;
}

/** A .npy file as a table. */
export interface NpyHeader {
  /** The bytes before the first row. */
  readonly dataStart: number;
  readonly rows: number;
  readonly rowBytes: number;
  readonly columns: readonly NpyColumn[];
  /** A structured array, whose columns have names. */
  readonly named: boolean;
  /** Fortran order: each column is stored whole, one after the other. */
  readonly byColumn: boolean;
}

function halfFloat(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31 && fraction > 0) return Number.NaN;
  const size =
    exponent === 31 ? Infinity : exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  return bits >> 15 ? -size : size;
}

const READERS: Readonly<Record<string, (little: boolean) => (view: DataView, at: number) => number>> = {
  f8: (little) => (view, at) => view.getFloat64(at, little),
  f4: (little) => (view, at) => view.getFloat32(at, little),
  f2: (little) => (view, at) => halfFloat(view.getUint16(at, little)),
  i8: (little) => (view, at) => Number(view.getBigInt64(at, little)),
  i4: (little) => (view, at) => view.getInt32(at, little),
  i2: (little) => (view, at) => view.getInt16(at, little),
  i1: () => (view, at) => view.getInt8(at),
  u8: (little) => (view, at) => Number(view.getBigUint64(at, little)),
  u4: (little) => (view, at) => view.getUint32(at, little),
  u2: (little) => (view, at) => view.getUint16(at, little),
  u1: () => (view, at) => view.getUint8(at),
};

export function elementType(code: Literal | undefined, request: ReadRequest): ElementType {
  if (typeof code !== "string") throw request.error("the array has nested fields; save flat fields or a plain array");
  if (/^.?O/.test(code)) throw request.error("the array holds pickled Python objects; save it with dtype=float");
  const [, order, kind, size] = /^([<>|=]?)([a-zA-Z])(\d+)(?:\[\w+\])?$/.exec(code) ?? [];
  if (!kind) throw request.error(`the element type ${quote(code)} is unknown; save the array with dtype=float`);
  // The size of a text type counts characters of four bytes.
  return { code, bytes: Number(size) * (kind === "U" ? 4 : 1), read: READERS[kind + size]?.(order !== ">") };
}

const isShape = (value: Literal | undefined): value is number[] =>
  Array.isArray(value) && value.every((extent) => typeof extent === "number");
const product = (shape: readonly number[]) => shape.reduce((total, extent) => total * extent, 1);

/** A field of two or three numbers, such as ("pos", "<f8", (3,)), is the columns pos_x, pos_y and pos_z. */
function namedColumns(fields: readonly Literal[], request: ReadRequest): { columns: NpyColumn[]; rowBytes: number } {
  const columns: NpyColumn[] = [];
  let rowBytes = 0;
  for (const field of fields) {
    const [label, code, shape = []] = Array.isArray(field) ? field : [];
    const name = Array.isArray(label) ? label[1] : label;
    if (typeof name !== "string" || !isShape(shape)) throw request.error("the .npy header is damaged");
    const type = elementType(code, request);
    const size = product(shape);
    // A field without a name is padding.
    if (name !== "" && size <= 3) {
      for (let axis = 0; axis < size; axis++) {
        columns.push({
          name: size === 1 ? name : `${name}_${"xyz"[axis]}`,
          type,
          offset: rowBytes + axis * type.bytes,
        });
      }
    }
    rowBytes += size * type.bytes;
  }
  return { columns, rowBytes };
}

export async function readDictionary(reader: ByteReader, request: ReadRequest) {
  const start = await reader.peek(12);
  if (!startsWith(start, NPY_MAGIC)) throw request.error("this is not a .npy file, which would start with \\x93NUMPY");
  if (start.length < 12) throw request.error("the file ends inside its header");
  const version = start[6];
  if (version < 1 || version > 3) throw request.error(`.npy version ${version} is unknown; 1, 2 and 3 can be read`);
  const length = version === 1 ? viewOf(start).getUint16(8, true) : viewOf(start).getUint32(8, true);
  if (length > CHUNK_BYTES) throw request.error(`the header claims ${length} bytes, and the limit is 1 MiB`);
  const before = version === 1 ? 10 : 12;
  reader.skip(before);
  const bytes = await reader.read(length);
  if (bytes.length < length) throw request.error("the file ends inside its header");
  const dictionary = parseLiteral(new TextDecoder(version === 3 ? "utf-8" : "latin1").decode(bytes));
  if (!(dictionary instanceof Map)) throw request.error("the .npy header is damaged");
  const [description, byColumn, shape] = ["descr", "fortran_order", "shape"].map((key) => dictionary.get(key));
  if (description === undefined || typeof byColumn !== "boolean" || !isShape(shape)) {
    throw request.error("the .npy header is damaged");
  }
  const shown = `the array has shape (${shape.join(", ")}${shape.length === 1 ? "," : ""})`;
  return { description, byColumn, shape, shown, dataStart: before + length };
}

export async function readNpyHeader(reader: ByteReader, request: ReadRequest): Promise<NpyHeader> {
  const { description, byColumn, shape, shown, dataStart } = await readDictionary(reader, request);
  if (Array.isArray(description)) {
    if (shape.length !== 1) throw request.error(`${shown}; a structured array must have one axis`);
    const { columns, rowBytes } = namedColumns(description, request);
    if (rowBytes > CHUNK_BYTES) throw request.error(`a record has ${rowBytes} bytes, and the limit is 1 MiB`);
    return { dataStart, rows: shape[0], rowBytes, columns, named: true, byColumn: false };
  }
  const type = elementType(description, request);
  if (shape.length !== 2) throw request.error(`${shown}; it needs two axes, with a row for each point`);
  const [rows, width] = shape;
  const pointWidth = request.dimension + (Object.values(request.inputs)[0]?.components.length ?? 0);
  const seemsTransposed = rows === pointWidth && width > rows + 1 && Object.keys(request.columns).length === 0;
  if (seemsTransposed || width > MAX_COLUMNS) {
    throw request.error(`${shown}; it needs a row for each point, so save its transpose or use the columns option`);
  }
  const columns = Array.from({ length: width }, (_, index) => ({ name: "", type, offset: index * type.bytes }));
  return { dataStart, rows, rowBytes: width * type.bytes, columns, named: false, byColumn };
}
