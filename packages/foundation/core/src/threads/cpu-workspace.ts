import { MAX_LANES, type Machine, type Routine } from "@farfield/codegen";
import { FarfieldError } from "../errors.js";
import { roundUp, type Workspace } from "../plugs/backend.js";
import type { Loaded, Pool } from "./pool.js";

/** Zeroed memory that starts on a cache line. */
export interface Block {
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
  free(): void;
}

/** What differs between the backends that run on the processor's own threads. */
export interface Processor<Module> {
  readonly machine: Machine;
  /** Missing where threads cannot share memory. */
  readonly pool: Pool<Module> | undefined;
  allocate(bytes: number): Block;
  /** Makes a new buffer quicker to fill. */
  prepare?(buffer: ArrayBuffer): void;
  /** Where compiled code finds an array that lies in one of the blocks; undefined for any other. */
  addressOf(array: Float64Array | Int32Array): number | undefined;
  load(routine: Routine): Loaded<Module>;
}

/** Waking the workers costs more than they save on a batch cheaper than this. */
const SHARED_COST = 2e5;

/** A workspace that runs its batches on a pool of threads. */
export function cpuWorkspace<Module>(processor: Processor<Module>, wanted: number): Workspace {
  const { machine, pool } = processor;
  const threads = pool ? wanted : 1;
  // Batches hold only addresses. Through their closures, this list keeps the memory behind those alive.
  const blocks: Block[] = [];
  let disposed = false;
  pool?.grow(threads);

  function throwIfDisposed(): void {
    if (disposed) throw new FarfieldError("PLAN_DISPOSED", "This sum's workspace has been disposed; plan it again.");
  }

  function allocate(bytes: number): Block {
    const block = processor.allocate(roundUp(bytes + 8 * MAX_LANES, 64));
    blocks.push(block);
    return block;
  }

  return {
    machine,
    threads,
    reals(count) {
      const { buffer, byteOffset } = allocate(8 * count);
      return new Float64Array(buffer, byteOffset, count);
    },
    ints(count) {
      const { buffer, byteOffset } = allocate(4 * count);
      return new Int32Array(buffer, byteOffset, count);
    },
    lasting(count) {
      const array = new Float64Array(count);
      processor.prepare?.(array.buffer);
      return array;
    },
    *briefly(work) {
      const scratch = cpuWorkspace(processor, threads);
      try {
        return yield* work(scratch);
      } finally {
        scratch.dispose();
      }
    },
    dispose() {
      disposed = true;
      for (const block of blocks.splice(0)) block.free();
    },
    batch(routine, given, { tasks, cost }) {
      const loaded = processor.load(routine);
      const values = Float64Array.from(Object.keys(routine.signature), (name) => {
        const value: number | Float64Array | Int32Array = given[name];
        const number = typeof value === "number" ? value : processor.addressOf(value);
        if (number === undefined) throw new TypeError(`The array ${name} of ${routine.name} is not in the workspace.`);
        return number;
      });
      return {
        cost,
        runSync() {
          throwIfDisposed();
          for (let task = 0; task < tasks; task++) loaded.runner(task, 0, values);
        },
        async run(pace) {
          throwIfDisposed();
          if (pool && threads > 1 && tasks > 1 && cost > SHARED_COST)
            return pool.run(loaded, values, tasks, threads, pace);
          for (let task = 0; task < tasks; task++) {
            loaded.runner(task, 0, values);
            if (pace.due()) await pace.pause((task + 1) / tasks);
          }
        },
      };
    },
  };
}
