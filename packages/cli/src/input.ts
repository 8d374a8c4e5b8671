import { fstatSync } from "node:fs";
import { addAbortSignal } from "node:stream";
import { FarfieldError } from "@farfield/core";
import {
  type Bytes,
  type FileOptions,
  type MeshReadOptions,
  type Particles,
  type ReadOptions,
  readMesh,
  readParticles,
} from "@farfield/io";
import { type Ranks, readFileWith, readOnFirstRank, readParticleFile, readParticleShare } from "@farfield/io/node";
import type { CheckedMesh } from "@farfield/mesh";
import { warn } from "./messages.js";

/** The name that stands for stdin or stdout in place of a file. */
export const STANDARD_STREAM = "-";

/** How to read a file, and who shares it under MPI. */
export type InputOptions = ReadOptions & { signal: AbortSignal; ranks?: Ranks | undefined };

function read(path: string, { ranks, ...options }: InputOptions): Promise<Particles> {
  if (path === STANDARD_STREAM) return ranks ? readOnFirstRank(ranks, () => readStdin(options)) : readStdin(options);
  return ranks ? readParticleShare(path, ranks, options) : readParticleFile(path, options);
}

/** Reads a particle file or stdin, or this rank's share of it, and shows the reader's warnings. */
export async function readInput(path: string, options: InputOptions): Promise<Particles> {
  const particles = await read(path, options);
  warn(particles.warnings);
  return particles;
}

/** Gives a file, or stdin, to one of the readers that take it whole. */
export const readWith = <Options extends FileOptions, Content>(
  reader: (bytes: Bytes, options: Options) => Promise<Content>,
  path: string,
  options: NoInfer<Options> & { signal: AbortSignal },
): Promise<Content> =>
  path === STANDARD_STREAM
    ? reader(stdin(options.signal), { ...options, name: "stdin" })
    : readFileWith(reader, path, options);

/** Reads a mesh, and shows the reader's warnings. */
export async function readMeshInput(
  path: string,
  options: MeshReadOptions & { signal: AbortSignal },
): Promise<CheckedMesh> {
  const { mesh, warnings } = await readWith(readMesh, path, options);
  warn(warnings);
  return mesh;
}

/** A mesh in other units. */
export const scaledMesh = (mesh: CheckedMesh, scale: number): CheckedMesh => ({
  ...mesh,
  vertices: mesh.vertices.map((x) => scale * x),
  midpoints: mesh.midpoints?.map((x) => scale * x),
});

const readStdin = (options: ReadOptions & { signal: AbortSignal }) =>
  readParticles(stdin(options.signal), { ...options, name: "stdin" });

function stdin(signal: AbortSignal): AsyncIterable<Uint8Array> {
  // A plain fstat of a pipe leaves a state in Node that keeps it from following links in later imports.
  if (fstatSync(0, { bigint: true }).isDirectory())
    throw new FarfieldError("FILE_ACCESS", "Cannot read stdin: it is a folder.");
  // A pipe can stay silent for ever, so an abort has to end the stream itself.
  return addAbortSignal(signal, process.stdin);
}
