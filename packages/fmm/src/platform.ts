import { type Backend, FarfieldError } from "@farfield/core";

export function loadNative(): Backend {
  throw new FarfieldError("BACKEND_UNAVAILABLE", 'Native code cannot run here: it needs Node; use the backend "wasm".');
}

export const availableThreads = (): number => globalThis.navigator?.hardwareConcurrency ?? 1;
