import { availableParallelism, cpus } from "node:os";
import { nativeBackend } from "@farfield/backend-native";
import {
  type Backend,
  type Cluster,
  checkFinite,
  FarfieldError,
  quote,
  type Reduction,
  run,
  type Work,
  type Workspace,
} from "@farfield/core";
import { REDUCTIONS, type Traffic, Wire } from "./binding.js";
import { Channel } from "./channel.js";
import { allToAll, broadcast, expectSame, reduce } from "./collectives.js";
import { partition } from "./partition/partition.js";

export type { Reduction, Traffic };

/** The options of {@link mpiBackend}. */
export interface MpiBackendOptions {
  /** Where each rank does its arithmetic. By default in native code. */
  readonly backend?: Backend | undefined;
}

/**
 * A backend on which each process, or *rank*, passes its own points and gets its own results. All ranks make the same
 * calls in the same order: those of `@farfield/fmm` that take it, and its own methods.
 */
export interface MpiBackend extends Backend {
  /** From 0 up to `size`. */
  readonly rank: number;
  readonly size: number;
  /**
   * The sums, minima or maxima of some numbers over all ranks, entry by entry.
   *
   * @example A Krylov solver for vectors that are spread over the ranks:
   * ```ts
   * await gmres({ operator, rhs, innerProducts: (pairs, complex) => mpi.reduce(dotProducts(pairs, complex)) });
   * ```
   */
  reduce(values: ArrayLike<number>, how?: Reduction): Promise<Float64Array>;
  /** The numbers of all ranks in a row, on rank 0. The others get none. */
  gather(values: ArrayLike<number>): Promise<Float64Array>;
  /** The text of rank 0, on all ranks. */
  broadcast(text: string): Promise<string>;
  /** Runs your own code, such as reading a file. If it throws on any rank, this rejects on all with the same error. */
  together<Result>(job: () => Result | Promise<Result>): Promise<Result>;
  /** What this rank has sent so far. */
  traffic(): Traffic;
}

let joined: { channel: Channel; cluster: Cluster } | undefined;

function join(): { channel: Channel; cluster: Cluster } {
  const wire = new Wire();
  const channel = new Channel(wire);
  process.on("exit", (code) => {
    if (channel.exit(code !== 0)) wire.finalize();
  });
  const cluster: Cluster = {
    rank: wire.rank,
    size: wire.size,
    // The first counts the cores that this process is bound to.
    threads: Math.max(1, Math.min(availableParallelism(), Math.floor(cpus().length / wire.neighbours))),
    reduce: (values, how) => reduce(channel, values, how),
    expectSame: (values) => expectSame(channel, values),
    asOne: (work) => channel.asOne(work),
    inTurn: (call) => channel.inLine(() => channel.together(call)),
    partition: (request) => partition(channel, request),
  };
  return { channel, cluster };
}

function expect(isValid: boolean, name: string, value: unknown, remedy: string): void {
  if (!isValid) throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(value)}; ${remedy}.`);
}

/** NaN and the infinities pass, as a solver has to see its own overflow. */
function* checkNumbers(values: ArrayLike<number>): Work {
  expect(typeof values === "object" && Number.isInteger(values?.length), "values", values, "pass an array of numbers");
  for (let index = 0; index < values.length; index++)
    if (typeof values[index] !== "number") yield* checkFinite("values", values);
}

const among = (cluster: Cluster, workspace: Workspace): Workspace => ({
  ...workspace,
  cluster,
  briefly: (work) => workspace.briefly((scratch) => work(among(cluster, scratch))),
});

/**
 * Joins the MPI job that this process was started in, or without `mpirun` makes one of a single rank. The process
 * leaves the job when it exits. Throws `BACKEND_UNAVAILABLE` if no MPI is installed.
 *
 * @example
 * ```ts
 * const mpi = mpiBackend();
 * const plan = await createPlan({ kernel: laplace3d(), sources: pointsOf(mpi.rank), backend: mpi });
 * const { potential } = await plan.apply({ charges });
 * ```
 */
export function mpiBackend({ backend }: MpiBackendOptions = {}): MpiBackend {
  const isLocal = backend === undefined || (typeof backend?.open === "function" && !backend.cluster);
  expect(isLocal, "backend", backend, "pass a backend of one process, such as wasmBackend()");
  joined ??= join();
  const { channel, cluster } = joined;
  const { rank, size, neighbours, traffic } = channel.wire;
  const local = backend ?? nativeBackend();
  const call = <Result>(work: () => Work<Result>) => channel.inLine(() => run(channel.asOne(work())));
  return {
    ...{ ...local, rank, size, cluster, local },
    name: `mpi+${local.name}`,
    capacity: local.capacity / neighbours,
    open: (threads) => among(cluster, local.open(threads)),
    reduce: (values, how = "sum") =>
      call(function* () {
        expect(REDUCTIONS.includes(how), "how", how, 'give "sum", "min" or "max"');
        yield* checkNumbers(values);
        return yield* reduce(channel, values, how);
      }),
    gather: (values) =>
      call(function* () {
        yield* checkNumbers(values);
        const lists = Array.from({ length: size }, (_, to) => (to === 0 ? values : []));
        return new Float64Array((yield* allToAll(channel, lists))[0].buffer);
      }),
    broadcast: (text) => call(() => broadcast(channel, String(text))),
    together: (job) => channel.together(job, (work) => channel.inLine(() => run(work))),
    traffic: () => ({ ...traffic }),
  };
}
