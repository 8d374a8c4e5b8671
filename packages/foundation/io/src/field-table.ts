import { FarfieldError, quote } from "@farfield/core";
import { CHUNK_BYTES, viewOf } from "./byte-reader.js";
import type { PointFields } from "./particles.js";
import { checkChoice } from "./request.js";

/** One component of a field. Its value at point i is values[i·stride + offset]. */
export interface Column {
  readonly name: string;
  readonly component: string;
  readonly values: ArrayLike<number>;
  readonly stride: number;
  readonly offset: number;
}

/** Points and fields as the writers see them: checked, and taken apart into columns. */
export interface FieldTable {
  readonly count: number;
  readonly coordinates: readonly Column[];
  readonly fields: readonly { readonly name: string; readonly columns: readonly Column[] }[];
  /** The coordinates, then the columns of each field. */
  readonly columns: readonly Column[];
}

function split(name: string, components: readonly string[], values: ArrayLike<number>): Column[] {
  return components.map((component, offset) => ({
    name: name && component ? `${name}_${component}` : name || component,
    component,
    values,
    stride: components.length,
    offset,
  }));
}

export function tabulate({ dimension, positions, fields }: PointFields): FieldTable {
  const count = positions.length / checkChoice("dimension", dimension, [1, 2, 3]);
  if (!Number.isInteger(count)) {
    const cause = `positions has ${positions.length} numbers; it needs ${dimension} for each point.`;
    throw new FarfieldError("LENGTH_MISMATCH", cause);
  }
  const coordinates = split("", ["x", "y", "z"].slice(0, dimension), positions);
  const splitFields = fields.map(({ name, components, values }) => {
    if (name === "" || components.length === 0) {
      throw new FarfieldError("INVALID_ARGUMENT", `The field ${quote(name)} needs a name and at least one component.`);
    }
    if (values.length !== count * components.length) {
      const needed = `the positions call for ${count * components.length}`;
      throw new FarfieldError("LENGTH_MISMATCH", `The field ${quote(name)} has ${values.length} numbers; ${needed}.`);
    }
    return { name, columns: split(name, components, values) };
  });
  const columns = [...coordinates, ...splitFields.flatMap((field) => field.columns)];
  for (const named of [columns, splitFields]) {
    const twice = named.find(({ name }, index) => named.findIndex((other) => other.name === name) < index);
    if (twice)
      throw new FarfieldError("INVALID_ARGUMENT", `The name ${quote(twice.name)} is used twice; rename a field.`);
  }
  return { count, coordinates, fields: splitFields, columns };
}

/** The columns row by row, as little-endian doubles. */
export function* packRows(columns: readonly Column[], count: number): Generator<Uint8Array> {
  const rowsPerChunk = Math.ceil(CHUNK_BYTES / (8 * columns.length));
  for (let first = 0; first < count; first += rowsPerChunk) {
    yield packChunk(columns, first, Math.min(count, first + rowsPerChunk));
  }
}

function packChunk(columns: readonly Column[], first: number, end: number): Uint8Array {
  const rowBytes = 8 * columns.length;
  const bytes = new Uint8Array((end - first) * rowBytes);
  const view = viewOf(bytes);
  for (const [index, { values, stride, offset }] of columns.entries()) {
    for (let point = first, at = 8 * index; point < end; point++, at += rowBytes) {
      view.setFloat64(at, values[point * stride + offset], true);
    }
  }
  return bytes;
}
