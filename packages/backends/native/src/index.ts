import { machines, type Routine } from "@farfield/codegen";
import { type Backend, cpuWorkspace, type Loaded, quote } from "@farfield/core";
import { nodePool } from "@farfield/core/node";
import { unavailable } from "./compiler.js";
import { type InstructionSet, instructionSets, locate } from "./libraries.js";
import { addressOf, adopt, allocate, capacityOfProcess, trim } from "./memory.js";
import { link, shim } from "./shim.js";

export type { InstructionSet };

/** The options of {@link nativeBackend}. */
export interface NativeBackendOptions {
  /** By default, the widest that this processor runs. */
  readonly instructionSet?: InstructionSet;
}

const pool = nodePool<number>(new URL("./worker.js", import.meta.url));
const backends = new Map<InstructionSet, Backend>();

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
    capacity: capacityOfProcess(),
    open: (threads) => cpuWorkspace({ machine, pool, allocate, adopt, trim, addressOf, load }, threads),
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
