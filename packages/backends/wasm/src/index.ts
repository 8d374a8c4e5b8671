import { emitWasm, machines, type Routine } from "@farfield/codegen";
import { type Backend, type Block, cpuWorkspace, FarfieldError, type Loaded, type Processor } from "@farfield/core";
import { createPool } from "#pool";
import { CAPACITY, Heap } from "./heap.js";
import { link, type WasmModule } from "./link.js";

const machine = machines.simd128;
const compiled = new WeakMap<Routine, WebAssembly.Module>();

/** A memory cannot shrink. One that has grown past this size is dropped after it has stood empty for a while. */
const KEPT_BYTES = 64e6;
const IDLE_MS = 2000;

let areWorkersRefused = false;

function compile(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    const remedy = "use a browser that has its SIMD, and allow 'wasm-unsafe-eval' in a content security policy";
    throw new FarfieldError("BACKEND_UNAVAILABLE", `WebAssembly cannot be compiled here (${cause}); ${remedy}.`, {
      cause,
    });
  }
}

/** One memory, with the routines and the workers that are bound to it. */
class Engine implements Processor<WasmModule> {
  readonly machine = machine;
  readonly workers = createPool(() => {
    areWorkersRefused = true;
  });
  readonly heap = new Heap();
  private readonly routines = new WeakMap<Routine, Loaded<WasmModule>>();

  get pool() {
    return areWorkersRefused ? undefined : this.workers;
  }

  allocate(bytes: number): Block {
    return this.heap.allocate(bytes);
  }

  addressOf({ buffer, byteOffset }: Float64Array | Int32Array): number | undefined {
    return this.heap.holds(buffer) ? byteOffset : undefined;
  }

  load(routine: Routine): Loaded<WasmModule> {
    let loaded = this.routines.get(routine);
    if (!loaded) {
      const code = compiled.get(routine) ?? compile(emitWasm(routine.generate(machine)));
      compiled.set(routine, code);
      const module = { code, memory: this.heap.memory };
      loaded = { module, runner: link(module) };
      this.routines.set(routine, loaded);
    }
    return loaded;
  }
}

let engine: Engine | undefined;
let openWorkspaces = 0;
let retirement: ReturnType<typeof setTimeout> | undefined;

function retire(): void {
  engine?.workers?.close();
  engine = undefined;
}

function startEngine(): Engine {
  try {
    return new Engine();
  } catch (cause) {
    const message = `WebAssembly with shared memory cannot start here (${cause}); lift the limit on virtual memory.`;
    throw new FarfieldError("BACKEND_UNAVAILABLE", message, { cause });
  }
}

const backend: Backend = {
  name: "wasm",
  machine,
  capacity: CAPACITY,
  open(threads) {
    clearTimeout(retirement);
    engine ??= startEngine();
    const { heap } = engine;
    const workspace = cpuWorkspace(engine, threads);
    let isOpen = true;
    openWorkspaces++;
    const dispose = () => {
      if (!isOpen) return;
      isOpen = false;
      workspace.dispose();
      if (--openWorkspaces > 0 || heap.ranges.highWater <= KEPT_BYTES) return;
      retirement = setTimeout(retire, IDLE_MS);
      retirement.unref?.();
    };
    return { ...workspace, dispose };
  },
};

/** Runs generated WebAssembly SIMD: on worker threads in Node and in a cross-origin isolated page, and elsewhere on one. */
export const wasmBackend = (): Backend => backend;
