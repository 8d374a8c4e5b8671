import { mkdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { parentPort, Worker } from "node:worker_threads";
import type { TaskRunner } from "./threads/board.js";
import { Pool } from "./threads/pool.js";
import { workerLoop } from "./threads/worker-loop.js";

// A worker starts sooner if it need not load the whole package for these.
export { FarfieldError, quote } from "./errors.js";

/** A pool of Node worker threads, each running the module `script`, which calls `serveNodePool`. */
export function nodePool<Module>(script: URL): Pool<Module> {
  return new Pool((onDeath) => {
    // The process's own flags, such as --input-type, may not suit a worker.
    const worker = new Worker(script, { execArgv: [] });
    let failure: unknown;
    worker.on("error", (error) => {
      failure = error;
    });
    worker.on("exit", (code) => onDeath(failure ?? new Error(`The worker exited with code ${code}.`)));
    worker.unref();
    return { post: (mail) => worker.postMessage(mail), terminate: () => void worker.terminate() };
  });
}

/** Makes this worker thread serve its pool. */
export function serveNodePool<Module>(link: (module: Module) => TaskRunner): void {
  parentPort?.on("message", workerLoop(link));
}

/** A folder in the user's cache, made if need be. What lies there is trusted, so this throws if others can write to it. @internal */
export function cacheFolder(name: string): string {
  const { FARFIELD_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  const folder = resolve(FARFIELD_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "farfield"), name);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const { uid, mode } = statSync(folder);
  if (uid !== process.getuid?.() || mode & 0o022) throw new Error(`${folder} is not private.`);
  return folder;
}
