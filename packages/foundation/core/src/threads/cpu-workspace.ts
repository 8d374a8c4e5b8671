import { MAX_LANES, type Machine, type Routine } from "@farfield/codegen";
import { FarfieldError } from "../errors.js";
import { copyReals, roundUp, type Workspace } from "../plugs/backend.js";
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
  /** Lets compiled code use an ordinary buffer, where it can. The blocks of such a processor last as long as the process. */
  adopt?(buffer: ArrayBuffer): void;
  /** Gives freed memory back to the system. */
  trim?(): void;
  /** Where compiled code finds an array that lies in one of the blocks; undefined for any other. */
  addressOf(array: Float64Array | Int32Array): number | undefined;
  load(routine: Routine): Loaded<Module>;
}

/** Waking the workers costs more than they save on a batch cheaper than this. */
const SHARED_COST = 2e5;

const unreachable = new FinalizationRegistry<Block>((block) => block.free());

const padded = (bytes: number) => roundUp(bytes + 8 * MAX_LANES, 64);

/** A workspace that runs its batches on a pool of threads. */
export function cpuWorkspace<Module>(processor: Processor<Module>, wanted: number, isScratch = false): Workspace {
  const { machine, pool } = processor;
  const threads = pool ? wanted : 1;
  const blocks: Block[] = [];
  // Batches hold only addresses. Through their closures, this map keeps the lasting arrays behind those alive.
  const borrowed = new Map<Float64Array, Float64Array>();
  let disposed = false;
  pool?.grow(threads);

  function throwIfDisposed(): void {
    if (disposed) throw new FarfieldError("PLAN_DISPOSED", "This sum's workspace has been disposed; plan it again.");
  }

  function allocate(bytes: number): Block {
    const block = processor.allocate(padded(bytes));
    blocks.push(block);
    return block;
  }

  const workspace: Workspace = {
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
    *deliver(count, fill) {
      processor.trim?.();
      const array = new Float64Array(count);
      if (processor.adopt) {
        processor.adopt(array.buffer);
        yield* fill(array);
        return array;
      }
      return yield* workspace.briefly(function* (scratch) {
        const own = scratch.reals(count);
        yield* fill(own);
        array.set(own);
        return array;
      });
    },
    lasting(count) {
      if (!processor.adopt) return new Float64Array(count);
      const block = processor.allocate(padded(8 * count));
      const array = new Float64Array(block.buffer, block.byteOffset, count);
      unreachable.register(array, block);
      return array;
    },
    borrow(array) {
      const own =
        borrowed.get(array) ?? (processor.addressOf(array) === undefined ? copyReals(workspace, array) : array);
      borrowed.set(array, own);
      return own;
    },
    *briefly(work) {
      const scratch = cpuWorkspace(processor, threads, true);
      try {
        return yield* work(scratch);
      } finally {
        scratch.dispose();
      }
    },
    dispose() {
      disposed = true;
      for (const block of blocks.splice(0)) block.free();
      borrowed.clear();
      if (!isScratch) processor.trim?.();
    },
    batch(routine, given, { tasks, cost }) {
      const loaded = processor.load(routine);
      const list = Object.keys(routine.signature).map((name) => {
        const value: number | Float64Array | Int32Array = given[name];
        const number = typeof value === "number" ? value : processor.addressOf(value);
        if (number === undefined) throw new TypeError(`The array ${name} of ${routine.name} is not in the workspace.`);
        return number;
      });
      const values = new Float64Array(list);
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
  return workspace;
}
