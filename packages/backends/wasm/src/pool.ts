import type { Pool } from "@farfield/core";
import type { WasmModule } from "./link.js";

/** Outside Node the backend runs on the calling thread. */
export const createPool = (): Pool<WasmModule> | undefined => undefined;
