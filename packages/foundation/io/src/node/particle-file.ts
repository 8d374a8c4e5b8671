import { createReadStream } from "node:fs";
import { CHUNK_BYTES } from "../byte-reader.js";
import type { Particles, ReadOptions } from "../particles.js";
import { readParticles } from "../read.js";
import { accessError } from "./access-error.js";

/** Opens the file only when its first bytes are wanted, so that a refused option leaves nothing open. */
export async function* chunksOfFile(path: string): AsyncGenerator<Uint8Array> {
  yield* createReadStream(path, { highWaterMark: CHUNK_BYTES });
}

/** `readParticles` on a file or a named pipe. */
export async function readParticleFile(path: string, options: ReadOptions = {}): Promise<Particles> {
  try {
    return await readParticles(chunksOfFile(path), { ...options, name: options.name ?? path });
  } catch (error) {
    throw accessError(error, "read", path);
  }
}
