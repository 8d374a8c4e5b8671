import { wasmBackend } from "@farfield/backend-wasm";
import { type Backend, type ErrorCode, FarfieldError, type Work } from "@farfield/core";
import { loadNative } from "#platform";
import type { Request } from "./request.js";

/** A backend, and why it is not the one that `"auto"` prefers. */
export interface Choice {
  readonly backend: Backend;
  readonly note?: string | undefined;
}

export const hasCode = (error: unknown, ...codes: ErrorCode[]): error is FarfieldError =>
  error instanceof FarfieldError && codes.includes(error.code);

/** Why native code failed in this process. Trying again would cost every later call a search for a compiler. */
let nativeFailure: string | undefined;

/** Runs work on the requested backend. With `"auto"` it starts again on WebAssembly if native code cannot be had. */
export function* onBackend<Result>(
  { backend, gpu }: Pick<Request, "backend" | "gpu">,
  work: (choice: Choice) => Work<Result>,
): Work<Result> {
  if (gpu) return yield* onBackend({ backend: "auto" }, (host) => work({ ...host, backend: gpu.beside(host.backend) }));
  if (backend !== "auto" && backend !== "webgpu") {
    return yield* work({ backend: backend === "wasm" ? wasmBackend() : backend === "native" ? loadNative() : backend });
  }
  let [native, note]: [Backend | undefined, string | undefined] = [undefined, nativeFailure];
  if (note === undefined) {
    try {
      native = loadNative();
      return yield* work({ backend: native });
    } catch (error) {
      if (!hasCode(error, "BACKEND_UNAVAILABLE")) throw error;
      note = error.message;
      if (!native) nativeFailure = note;
    }
  }
  return yield* work({ backend: wasmBackend(), note });
}
