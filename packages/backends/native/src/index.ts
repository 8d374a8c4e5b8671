import { totalmem } from "node:os";
import { machines, type Routine } from "@farfield/codegen";
import { type Backend, type Block, cpuWorkspace, FarfieldError, type Loaded, quote } from "@farfield/core";
import { nodePool } from "@farfield/core/node";
import { unavailable } from "./compiler.js";
import { type InstructionSet, instructionSets, locate } from "./libraries.js";
import { link, shim } from "./shim.js";

export type { InstructionSet };

/** The options of {@link nativeBackend}. */
export interface NativeBackendOptions {
  /** By default, the widest that this processor runs. */
  readonly instructionSet?: InstructionSet;
}

const pool = nodePool<number>(new URL("./worker.js", import.meta.url));
const addresses = new WeakMap<ArrayBufferLike, number>();
const backends = new Map<InstructionSet, Backend>();

// The bytes of an ArrayBuffer never move, so workers can use them by address.
function allocate(bytes: number): Block {
  let buffer: ArrayBuffer;
  try {
    buffer = new ArrayBuffer(bytes + 64);
  } catch (cause) {
    const message = `The system refused ${Math.ceil(bytes / 1e6)} MB more; use fewer points or a larger tolerance.`;
    throw new FarfieldError("LIMIT_EXCEEDED", message, { cause });
  }
  const address = shim().adopt(buffer);
  addresses.set(buffer, address);
  return { buffer, byteOffset: 64 - (address % 64), free: () => shim().discard(buffer) };
}

function addressOf({ buffer, byteOffset }: Float64Array | Int32Array): number | undefined {
  const base = addresses.get(buffer);
  return base === undefined ? undefined : base + byteOffset;
}

function createBackend(set: InstructionSet): Backend {
  const machine = machines[set];
  const routines = new WeakMap<Routine, Loaded<number>>();
  const load = (routine: Routine) => {
    const module = routines.get(routine)?.module ?? locate(routine, set);
    const loaded = { module, runner: link(module) };
    routines.set(routine, loaded);
    return loaded;
  };
  return {
    name: "native",
    machine,
    capacity: Math.min(totalmem(), process.constrainedMemory() || Infinity),
    open: (threads) => cpuWorkspace({ machine, pool, allocate, prepare: shim().adopt, addressOf, load }, threads),
  };
}

/**
 * Runs generated C on worker threads. Code that no package ships is compiled on first use with the system's compiler.
 * Throws `BACKEND_UNAVAILABLE`, here or when a sum is planned, if that is needed and fails.
 */
export function nativeBackend({ instructionSet }: NativeBackendOptions = {}): Backend {
  const supported = instructionSets.slice(0, shim().level() + 1);
  const set = instructionSet ?? supported[supported.length - 1];
  if (!supported.includes(set)) {
    throw unavailable(
      `instructionSet is ${quote(set)}, but this processor runs only ${supported.map(quote).join(", ")}`,
    );
  }
  const backend = backends.get(set) ?? createBackend(set);
  backends.set(set, backend);
  return backend;
}
