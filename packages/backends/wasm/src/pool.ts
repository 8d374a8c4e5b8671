import { Pool } from "@farfield/core";
import type { WasmModule } from "./link.js";
import { WORKER_SOURCE } from "./worker-source.js";

let script: string | undefined;

/**
 * Web workers, if the page is cross-origin isolated: no other may share memory. Their script comes from a string, since
 * a file would have to be found by every bundler, and could not come from another origin.
 */
export function createPool(onRefusal: () => void): Pool<WasmModule> | undefined {
  if (!globalThis.crossOriginIsolated || typeof Worker === "undefined") return undefined;
  return new Pool((onDeath) => {
    try {
      script ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
      const worker = new Worker(script, { name: "farfield" });
      worker.onerror = (event) => {
        worker.terminate();
        // A script that a content security policy blocks gives a bare event. It took no task, so the job can go on.
        if (event instanceof ErrorEvent) onDeath(event.error ?? event.message);
        else onRefusal();
      };
      return { post: (mail) => worker.postMessage(mail), terminate: () => worker.terminate() };
    } catch {
      onRefusal();
      return { post() {}, terminate() {} };
    }
  });
}
