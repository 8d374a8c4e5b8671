import { fstatSync } from "node:fs";
import { addAbortSignal } from "node:stream";
import { FarfieldError } from "@farfield/core";
import { type Particles, type ReadOptions, readParticles } from "@farfield/io";
import { readParticleFile } from "@farfield/io/node";
import { warn } from "./messages.js";

/** The name that stands for stdin or stdout in place of a file. */
export const STANDARD_STREAM = "-";

/** Reads a particle file or stdin, and shows the reader's warnings. */
export async function readInput(path: string, options: ReadOptions & { signal: AbortSignal }): Promise<Particles> {
  const particles = await (path === STANDARD_STREAM ? readStdin(options) : readParticleFile(path, options));
  warn(particles.warnings);
  return particles;
}

function readStdin(options: ReadOptions & { signal: AbortSignal }): Promise<Particles> {
  if (fstatSync(0).isDirectory()) throw new FarfieldError("FILE_ACCESS", "Cannot read stdin: it is a folder.");
  // A pipe can stay silent for ever, so an abort has to end the stream itself.
  return readParticles(addAbortSignal(options.signal, process.stdin), { ...options, name: "stdin" });
}
