// A sum on many processes is a partition, plus an exchange between two stages.
import type { Batch, Work } from "../work/work.js";
import type { Workspace } from "./backend.js";
import type { FarField, Pass, Setting } from "./scheme.js";
import type { BoxLists, GivenPoints, Interactions, Traversal, Tree, TreeBuilder } from "./tree.js";

/** How the numbers of all ranks become one. */
export type Reduction = "sum" | "min" | "max";

/** What a partition weighs work by: one near pair, one M2L pair, and one point that meets an expansion. @internal */
export interface Costs {
  readonly pair: number;
  readonly translation: number;
  readonly point: number;
}

/** One rank's points, which a partition may reorder, and the plugs of the whole sum. @internal */
export interface PartitionRequest<T extends Tree> {
  readonly workspace: Workspace;
  readonly dimension: number;
  readonly sources: GivenPoints;
  readonly targets: GivenPoints;
  readonly unit: number;
  readonly tree: TreeBuilder<T>;
  readonly traversal: Traversal<T>;
  readonly costs: Costs | undefined;
}

/** The way between the ranks that gave some points and those that own them. Values have `width` numbers a point. @internal */
export interface Route {
  /** How many points this rank gave. */
  readonly count: number;
  toOwners(values: ArrayLike<number>, width: number): Work<Float64Array>;
  fromOwners(values: Float64Array, width: number): Work<Float64Array>;
}

/** What a rank knows of the sum of all ranks. @internal */
export interface Whole {
  /** The sources of each box, on all ranks. The targets are right for level 1 of a periodic cell. */
  readonly sourceCounts: ArrayLike<number>;
  readonly targetCounts: ArrayLike<number>;
  /** The batch that replaces an array by its sum over the ranks. */
  addUp(values: Float64Array): Batch;
}

/** The batches that bring a rank the multipoles and the strengths of others. @internal */
export interface Exchange {
  /** Follows the upward pass. */
  readonly send: readonly Batch[];
  /** The same work, during which messages move on. */
  meanwhile(batch: Batch): Batch;
  readonly receive: readonly Batch[];
  /** The near pairs with other ranks' sources. */
  readonly ghostPairs: readonly Batch[];
}

/** The batches for the near pairs in some lists. @internal */
export type NearField = (setting: Setting, lists: { p2p: BoxLists; mutual?: boolean | undefined }) => Batch[];

/** One rank's part of a sum. @internal */
export interface Part<T extends Tree> {
  /** The local essential tree: all boxes that this rank's targets meet. Only its own points are in the ranges. */
  readonly tree: T;
  /** The same with the *ghosts*, the sources of other ranks that its lists read. They follow its own. */
  readonly withGhosts: T;
  readonly lists: Interactions;
  readonly passes: { readonly upward: Pass; readonly downward: Pass };
  readonly sources: Route;
  readonly targets: Route;
  readonly whole: Whole;
  /** Of the whole tree. */
  readonly boxes: number;
  readonly depth: number;
  exchange(setting: Setting<T>, far: FarField | undefined, nearField: NearField): Work<Exchange>;
}

/** The processes, or *ranks*, that share a job. All of them make the same calls in the same order. @internal */
export interface Cluster {
  readonly rank: number;
  readonly size: number;
  /** A rank's fair share of its machine. */
  readonly threads: number;
  reduce(values: ArrayLike<number>, how: Reduction): Work<Float64Array>;
  /** Refuses named values that are not the same on all ranks. */
  expectSame(values: Readonly<Record<string, unknown>>): Work;
  /** Work that, if it fails on any rank, fails on all with the same error. */
  asOne<Result>(work: Work<Result>): Work<Result>;
  /** The same for a whole call, which starts when the calls before it have ended. */
  inTurn<Result>(call: () => Promise<Result>): Promise<Result>;
  partition<T extends Tree>(request: PartitionRequest<T>): Work<Part<T>>;
}

/** Some numbers, reduced over the ranks if there are any. @internal */
export function* reduced(cluster: Cluster | undefined, values: ArrayLike<number>, how: Reduction): Work<Float64Array> {
  return cluster ? yield* cluster.reduce(values, how) : Float64Array.from(values);
}

/** Where a rank's `count` items start among those of all ranks, and how many those are. @internal */
export function* placeAmong(cluster: Cluster | undefined, count: number): Work<{ start: number; total: number }> {
  const { rank = 0, size = 1 } = cluster ?? {};
  const ends = yield* reduced(cluster, new Float64Array(size + 1).fill(count, rank + 1), "sum");
  return { start: ends[rank], total: ends[size] };
}
