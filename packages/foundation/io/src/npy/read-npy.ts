import { quote } from "@farfield/core";
import { type ByteReader, CHUNK_BYTES, viewOf } from "../byte-reader.js";
import { ColumnFinder } from "../column-finder.js";
import { ParticleStore } from "../particle-store.js";
import type { Particles } from "../particles.js";
import type { ReadRequest } from "../request.js";
import { type NpyHeader, readNpyHeader } from "./header.js";

/** Refuses a file whose rows take more or fewer bytes than it has. */
export function checkDataLength({ rows, rowBytes }: NpyHeader, bytes: number, request: ReadRequest): void {
  if (bytes > rows * rowBytes) throw request.error("more data follows the array; save one array to a file");
  if (bytes < rows * rowBytes)
    throw request.error(`the file is cut short: ${rows} rows take ${rows * rowBytes} bytes, and it has ${bytes}`);
}

export async function readNpy(reader: ByteReader, request: ReadRequest): Promise<Particles> {
  const header = await readNpyHeader(reader, request);
  return readRows(reader, request, header, 0, header.rows);
}

/** Reads so many `rows`, from the file's row `first` on. The reader has their bytes and no others. */
export async function readRows(
  reader: ByteReader,
  request: ReadRequest,
  header: NpyHeader,
  first: number,
  rows: number,
): Promise<Particles> {
  const { rowBytes, columns, named, byColumn } = header;
  request.checkCount(rows);
  const finder = new ColumnFinder(request);
  const { inputs, indices, labels } = named
    ? finder.byName(columns.map(({ name }) => name))
    : finder.byPosition([...columns.keys()], columns.length);
  const used = indices.map((index, slot) => {
    const { type, offset } = columns[index];
    if (type.read) return { read: type.read, offset };
    throw request.error(
      `${labels[slot]} has the type ${quote(type.code)}; it must be a float of up to 64 bits or an integer`,
    );
  });

  const store = new ParticleStore(request, inputs);
  const { row } = store;
  const pushRow = () => {
    for (let slot = 0; slot < row.length; slot++) {
      if (Number.isFinite(row[slot])) continue;
      throw request.error(
        `${labels[slot]} is ${row[slot]} in the row with index ${first + store.count}; it must be finite`,
      );
    }
    store.push();
  };

  let consumed = 0;
  /** Calls `visit` for each of the next `rows` items of `itemBytes` bytes. */
  const forEachItem = async (itemBytes: number, visit: (view: DataView, at: number, item: number) => void) => {
    for (let item = 0; item < rows; ) {
      const wanted = Math.min(rows - item, Math.ceil(CHUNK_BYTES / itemBytes)) * itemBytes;
      const view = viewOf(await reader.read(wanted));
      consumed += view.byteLength;
      if (view.byteLength < wanted) checkDataLength(header, consumed, request);
      for (let at = 0; at < wanted; at += itemBytes) visit(view, at, item++);
    }
  };

  if (byColumn) {
    const values: Float64Array[] = [];
    for (const [index, { type }] of columns.entries()) {
      const slot = indices.indexOf(index);
      if (slot >= 0) values[slot] = new Float64Array(rows);
      await forEachItem(type.bytes, (view, at, item) => {
        if (slot >= 0) values[slot][item] = used[slot].read(view, at);
      });
    }
    for (let item = 0; item < rows; item++) {
      for (let slot = 0; slot < row.length; slot++) row[slot] = values[slot][item];
      pushRow();
    }
  } else {
    await forEachItem(rowBytes, (view, at) => {
      for (let slot = 0; slot < row.length; slot++) row[slot] = used[slot].read(view, at + used[slot].offset);
      pushRow();
    });
  }
  if ((await reader.available(1)) > 0) checkDataLength(header, Infinity, request);
  return store.finish("npy", header.rows);
}
