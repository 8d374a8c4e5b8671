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
