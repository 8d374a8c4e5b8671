// A .npy file of which each of many processes reads, or writes, only its own rows.
import { createReadStream } from "node:fs";
import { open, stat } from "node:fs/promises";
import { FarfieldError } from "@farfield/core";
import { ByteReader, CHUNK_BYTES, checkNotAborted, startsWith } from "../byte-reader.js";
import { packRows, tabulate } from "../field-table.js";
import { NPY_MAGIC, type NpyHeader, readNpyHeader } from "../npy/header.js";
import { checkDataLength, readRows } from "../npy/read-npy.js";
import { npyHeader } from "../npy/write-npy.js";
import type { Particles, PointFields, ReadOptions } from "../particles.js";
import { ReadRequest } from "../request.js";
import { accessError } from "./access-error.js";
import { Draft } from "./output-file.js";
import { readParticleFile } from "./particle-file.js";

/** The processes that share a file, all of which make the same calls. The result of `mpiBackend` is such an object. */
export interface Ranks {
  /** This one's number, from 0 up to `size`. */
  readonly rank: number;
  readonly size: number;
  /** The sums of some numbers over all ranks. */
  reduce(values: ArrayLike<number>): Promise<Float64Array>;
  /** The text of rank 0. */
  broadcast(text: string): Promise<string>;
  /** Runs a job that fails on all ranks if it does on any. */
  together<Result>(job: () => Result | Promise<Result>): Promise<Result>;
}

async function withBytes<Result>(
  chunks: AsyncIterable<Uint8Array>,
  signal: AbortSignal | undefined,
  use: (reader: ByteReader) => Promise<Result>,
): Promise<Result> {
  const reader = new ByteReader(chunks, signal);
  try {
    return await use(reader);
  } finally {
    await reader.close();
  }
}

async function* bytesIn(path: string, ranges: readonly (readonly number[])[], step = CHUNK_BYTES) {
  for (const [start, end] of ranges)
    if (end > start) yield* createReadStream(path, { start, end: end - 1, highWaterMark: step });
}

/** Headers are short, and the rows behind them are another rank's. */
const headOf = (path: string) => bytesIn(path, [[0, Infinity]], 512);

async function isNpyFile(path: string, { format = "npy", signal }: ReadOptions): Promise<boolean> {
  if (format !== "npy" || !(await stat(path).catch(() => undefined))?.isFile()) return false;
  return withBytes(headOf(path), signal, async (reader) => startsWith(await reader.peek(NPY_MAGIC.length), NPY_MAGIC));
}

function rangesOf({ dataStart, rows, rowBytes, columns, byColumn }: NpyHeader, slice: readonly number[]) {
  if (!byColumn) return [slice.map((row) => dataStart + row * rowBytes)];
  return columns.map(({ offset, type }) => slice.map((row) => dataStart + rows * offset + row * type.bytes));
}

async function readSlice(path: string, { rank, size }: Ranks, options: ReadOptions): Promise<Particles> {
  const request = new ReadRequest({ ...options, name: options.name ?? path });
  const header = await withBytes(headOf(path), options.signal, (reader) => readNpyHeader(reader, request));
  checkDataLength(header, (await stat(path)).size - header.dataStart, request);
  const [first, end] = [rank, rank + 1].map((each) => Math.floor((each * header.rows) / size));
  const rows = bytesIn(path, rangesOf(header, [first, end]));
  return withBytes(rows, options.signal, (reader) => readRows(reader, request, header, first, end - first));
}

/** What `read` gives on rank 0, and on the others no points, but the same inputs. @internal */
export async function readOnFirstRank(ranks: Ranks, read: () => Promise<Particles>): Promise<Particles> {
  const particles = await ranks.together(() => (ranks.rank === 0 ? read() : undefined));
  const shape = JSON.stringify([particles?.format, Object.keys(particles?.inputs ?? {})]);
  const [format, names]: [Particles["format"], string[]] = JSON.parse(await ranks.broadcast(shape));
  const none = new Float64Array(0);
  const inputs = Object.fromEntries(names.map((name) => [name, none]));
  return particles ?? { format, count: 0, positions: none, inputs, warnings: [] };
}

/**
 * This rank's share of a file's points: an equal run of the rows of a .npy file, which all ranks must be able to see.
 * Any other file is read whole by rank 0. `maxPoints` limits a share.
 */
export function readParticleShare(path: string, ranks: Ranks, options: ReadOptions = {}): Promise<Particles> {
  return ranks.together(async () => {
    try {
      const isSliced = await ranks.broadcast(ranks.rank === 0 && (await isNpyFile(path, options)) ? "yes" : "");
      return await (isSliced
        ? readSlice(path, ranks, options)
        : readOnFirstRank(ranks, () => readParticleFile(path, options)));
    } catch (error) {
      throw accessError(error, "read", path);
    }
  });
}

/**
 * Writes the points and fields of all ranks, in their order, as one .npy file in a folder that all can see. Each writes
 * its own rows. The file appears whole or not at all. Resolves to the number of rows.
 */
export async function writeNpyShares(
  path: string,
  data: PointFields,
  ranks: Ranks,
  { signal }: { readonly signal?: AbortSignal | undefined } = {},
): Promise<number> {
  const { rank, size } = ranks;
  const step = <Result>(job: () => Promise<Result>) =>
    ranks.together(() => job().catch((error) => Promise.reject(accessError(error, "write", path))));
  const { count, columns } = await step(async () => tabulate(data));
  const sums = await ranks.reduce([...new Float64Array(size + 1).fill(count, rank + 1), columns.length]);
  const own = await step(async () => {
    if (sums[size + 1] === size * columns.length) return Draft.beside(path);
    throw new FarfieldError("LENGTH_MISMATCH", "The ranks have different columns to write; give all the same fields.");
  });
  const draft = own.withTag(await ranks.broadcast(own.tag));
  const header = npyHeader(sums[size], columns.length);
  await draft.guarded(signal, async () => {
    await step(async () => rank === 0 && draft.create(header, signal));
    await step(async () => {
      const handle = await open(draft.path, "r+");
      try {
        let position = header.length + 8 * columns.length * sums[rank];
        for (const chunk of packRows(columns, count)) {
          checkNotAborted(signal);
          for (let done = 0; done < chunk.length; )
            done += (await handle.write(chunk, done, chunk.length - done, position + done)).bytesWritten;
          position += chunk.length;
        }
        await handle.sync();
      } finally {
        await handle.close();
      }
    });
    await step(async () => rank === 0 && draft.publish(signal));
  });
  return sums[size];
}
