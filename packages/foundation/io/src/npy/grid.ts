// NumPy arrays whose first three axes are x, y and z.
import { FarfieldError, quote } from "@farfield/core";
import { ByteReader, CHUNK_BYTES, viewOf } from "../byte-reader.js";
import { packRows } from "../field-table.js";
import { refuseForeign } from "../formats.js";
import type { FileOptions } from "../mesh/read-mesh.js";
import type { Bytes } from "../particles.js";
import { ReadRequest } from "../request.js";
import { elementType, readDictionary } from "./header.js";
import { npyHeader } from "./write-npy.js";

/** Values on an even grid in space. */
export interface GridValues<Values extends ArrayLike<number> = Float64Array> {
  /** The points along x, y and z. */
  readonly shape: readonly number[];
  /** z runs fastest, and the components of a point faster still. A complex number is re, im. */
  readonly values: Values;
}

const [MOST_VALUES, MOST_COMPONENTS] = [2 ** 27, 9];

async function readValues(reader: ByteReader, request: ReadRequest): Promise<GridValues> {
  const head = await reader.peek(8);
  if (head.length === 0) throw request.error("the file is empty");
  refuseForeign(head, request, "save the grid with numpy.save");
  const { description, byColumn, shape, shown } = await readDictionary(reader, request);
  const [nx, ny, nz, width = 1] = shape;
  if (shape.length < 3 || shape.length > 4 || Math.min(nx, ny, nz) < 2 || !(width >= 1 && width <= MOST_COMPONENTS))
    throw request.error(
      `${shown}; it needs axes for x, y and z with at least 2 points each, and may have a last one for components`,
    );
  const stored = elementType(description, request);
  const parts = /c\d+$/.test(stored.code) ? 2 : 1;
  const { read, bytes } = elementType(
    stored.code.replace(/c\d+$/, `f${stored.bytes / 2}`).replace(/b1$/, "u1"),
    request,
  );
  if (!read) throw request.error(`the array has the type ${quote(stored.code)}; save it with dtype=float or complex`);
  const count = nx * ny * nz * width * parts;
  if (count > MOST_VALUES)
    throw request.error(`${shown}, and the limit is ${MOST_VALUES} numbers`, undefined, "LIMIT_EXCEEDED");

  /** The indices of the file's item with this number. Fortran's order has x running fastest. */
  const extents = [nx, ny, nz, width];
  const steps = byColumn ? [1, nx, nx * ny, nx * ny * nz] : [ny * nz * width, nz * width, width, 1];
  const indexOf = (item: number, axis: number) => Math.floor(item / steps[axis]) % extents[axis];
  const turned = (item: number) =>
    ((indexOf(item, 0) * ny + indexOf(item, 1)) * nz + indexOf(item, 2)) * width + indexOf(item, 3);
  const values = new Float64Array(count);
  for (let done = 0; done < count; ) {
    const wanted = Math.min(count - done, CHUNK_BYTES / bytes) * bytes;
    const view = viewOf(await reader.read(wanted));
    if (view.byteLength < wanted)
      throw request.error(
        `the file is cut short: the array takes ${count * bytes} bytes, and it has ${done * bytes + view.byteLength}`,
      );
    for (let at = 0; at < wanted; at += bytes, done++) {
      const item = Math.floor(done / parts);
      const value = read(view, at);
      if (!Number.isFinite(value))
        throw request.error(
          `the value at [${shape.map((_, axis) => indexOf(item, axis)).join(", ")}] is ${value}; it must be finite`,
        );
      values[byColumn ? parts * turned(item) + (done % parts) : done] = value;
    }
  }
  if ((await reader.available(1)) > 0) throw request.error("more data follows the array; save one array to a file");
  return { shape: [nx, ny, nz], values };
}

/** Reads a .npy array `values[x, y, z]` or `values[x, y, z, component]` of real, complex or boolean numbers. */
export async function readGridValues(source: Bytes, { name, signal }: FileOptions = {}): Promise<GridValues> {
  const reader = new ByteReader(source, signal);
  try {
    return await readValues(reader, new ReadRequest({ name }));
  } finally {
    await reader.close();
  }
}

/** The bytes of a .npy array of doubles. It has a fourth axis if a point has more than one number. */
export function encodeGridValues({ shape, values }: GridValues<ArrayLike<number>>): Iterable<Uint8Array> {
  const width = values.length / (shape[0] * shape[1] * shape[2]);
  if (shape.length !== 3 || ![...shape, width].every((count) => Number.isInteger(count) && count > 0)) {
    const problem = `shape is [${shape}], and values has ${values.length} numbers`;
    throw new FarfieldError(
      "LENGTH_MISMATCH",
      `${problem}; give three axes, and each point the same number of values.`,
    );
  }
  return (function* () {
    yield npyHeader(...shape, ...(width > 1 ? [width] : []));
    yield* packRows([{ name: "", component: "", values, stride: 1, offset: 0 }], values.length);
  })();
}
