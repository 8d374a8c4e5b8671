import { spawnSync } from "node:child_process";
import { isMainThread } from "node:worker_threads";
import { addonUnit, openAddon, openCompiled } from "@farfield/backend-native/addon";
import { FarfieldError, quote, type Reduction } from "@farfield/core";

/** The functions of binding.c. */
interface Addon {
  start(facts: Float64Array): void;
  send(values: Float64Array, rank: number): void;
  receive(values: Float64Array, rank: number): void;
  reduce(values: Float64Array, how: number): void;
  transpose(values: Float64Array): void;
  test(): 0 | 1;
  finalize(): void;
  abort(): never;
}

/** What one rank has sent since it started. */
export interface Traffic {
  /** Messages to single ranks, and the bytes in them. */
  readonly messages: number;
  readonly bytes: number;
  /** Operations that all ranks take part in, and the bytes that this one put into them. */
  readonly collectives: number;
  readonly collectiveBytes: number;
}

export const REDUCTIONS: readonly Reduction[] = ["sum", "min", "max"];

const INSTALL =
  "install Open MPI (on Debian: apt-get install openmpi-bin libopenmpi-dev), or load your site's MPI module";

const unavailable = (reason: string, cause?: unknown) =>
  new FarfieldError("BACKEND_UNAVAILABLE", `MPI cannot run here: ${reason}.`, { cause });

/** MPI libraries differ in their binary interface, so the binding is compiled for the one that `mpicc` belongs to. */
function loadAddon(): Addon {
  if (!isMainThread) throw unavailable("this is a worker thread; call mpiBackend on the main thread");
  const wrapper = process.env.MPICC || "mpicc";
  const { status, stdout, error } = spawnSync(wrapper, ["-show"], { encoding: "utf8" });
  if (status !== 0) throw unavailable(`its compiler ${quote(wrapper)} does not run; ${INSTALL}`, error);
  const [, ...flags] = stdout.trim().split(/\s+/);
  try {
    // Open MPI loads its transports as libraries that look for its symbols.
    return openCompiled(addonUnit(new URL("../binding.c", import.meta.url), flags), (path) => openAddon(path, true));
  } catch (cause) {
    const detail = /\((.+)\)/.exec(String(cause))?.[1] ?? "there is no C compiler";
    throw unavailable(`its binding cannot be compiled (${detail}); get gcc or clang, and ${INSTALL}`, cause);
  }
}

/** This process's connection to the others. Operations only start: their arrays are MPI's until `isIdle` says so. */
export class Wire {
  readonly rank: number;
  readonly size: number;
  /** The ranks on this machine. */
  readonly neighbours: number;
  readonly traffic = { messages: 0, bytes: 0, collectives: 0, collectiveBytes: 0 };
  private readonly addon = loadAddon();
  /** Keeps the arrays of running operations from being collected. */
  private inFlight: Float64Array[] = [];

  constructor() {
    const facts = new Float64Array(3);
    this.addon.start(facts);
    [this.rank, this.size, this.neighbours] = facts;
  }

  /** An empty message is neither sent nor waited for. */
  send(values: Float64Array, rank: number): void {
    if (values.length === 0) return;
    this.addon.send(this.hold(values), rank);
    this.traffic.messages++;
    this.traffic.bytes += values.byteLength;
  }

  receive(values: Float64Array, rank: number): void {
    if (values.length > 0) this.addon.receive(this.hold(values), rank);
  }

  reduce(values: Float64Array, how: Reduction): void {
    if (values.length === 0) return;
    this.addon.reduce(this.hold(values), REDUCTIONS.indexOf(how));
    this.countCollective(values.byteLength);
  }

  /** Gives each rank its number. The result fills with one from each. */
  transpose(numbers: readonly number[]): Float64Array {
    const both = new Float64Array(2 * this.size);
    both.set(numbers);
    this.addon.transpose(this.hold(both));
    this.countCollective(8 * this.size);
    return both.subarray(this.size);
  }

  isIdle(): boolean {
    if (this.inFlight.length > 0 && this.addon.test()) this.inFlight = [];
    return this.inFlight.length === 0;
  }

  finalize(): void {
    this.addon.finalize();
  }

  /** Ends all ranks at once. */
  abort(cause: unknown): never {
    console.error(cause);
    return this.addon.abort();
  }

  private hold(values: Float64Array): Float64Array {
    if (values.length >= 2 ** 31) throw new RangeError(`A message of ${values.length} numbers is too long for MPI.`);
    this.inFlight.push(values);
    return values;
  }

  private countCollective(bytes: number): void {
    this.traffic.collectives++;
    this.traffic.collectiveBytes += bytes;
  }
}
