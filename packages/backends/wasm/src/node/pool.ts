import type { Pool } from "@farfield/core";
import { nodePool } from "@farfield/core/node";
import type { WasmModule } from "../link.js";

export const createPool = (_onRefusal: () => void): Pool<WasmModule> | undefined =>
  nodePool(new URL("./worker.js", import.meta.url));
