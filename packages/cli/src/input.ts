import { fstatSync } from "node:fs";
import { addAbortSignal } from "node:stream";
import { FarfieldError } from "@farfield/core";
import { type Particles, type ReadOptions, readParticles } from "@farfield/io";
import { type Ranks, readOnFirstRank, readParticleFile, readParticleShare } from "@farfield/io/node";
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

function readStdin(options: ReadOptions & { signal: AbortSignal }): Promise<Particles> {
  if (fstatSync(0).isDirectory()) throw new FarfieldError("FILE_ACCESS", "Cannot read stdin: it is a folder.");
  // A pipe can stay silent for ever, so an abort has to end the stream itself.
  return readParticles(addAbortSignal(options.signal, process.stdin), { ...options, name: "stdin" });
}
