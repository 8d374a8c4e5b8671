import type { Batch, Work } from "../work/work.js";
import type { Workspace } from "./backend.js";
import type { Whole } from "./cluster.js";
import type { Device } from "./device.js";
import type { Kernel } from "./kernel.js";
import type { BoxLists, PointSet, Tree } from "./tree.js";

/** Numbers for each sorted point, with one run of `stride` values for each component. */
export type PointValues = Pick<PointSet, "stride"> & { readonly values: Float64Array };

/** One sum, as the near field and the far field see it. All arrays of doubles lie in the workspace. */
export interface Setting<T extends Tree = Tree> {
  readonly workspace: Workspace;
  readonly kernel: Kernel;
  /** In the kernel's order, which is the order of the components of `strengths` and `results`. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly tree: T;
  /** The length, in the caller's units, that the tree's coordinates are measured in. */
  readonly unit: number;
  /** The kernel's parameters in that unit. */
  readonly parameters: readonly number[];
  /** How many sets of strengths are summed at once. `strengths` and `results` hold one set after another. */
  readonly densities: number;
  /** A bound on the distance between any two points. */
  readonly diameter: number;
  readonly strengths: PointValues;
  /** Every stage adds to these. */
  readonly results: PointValues;
  /** If the sum has an allowance: the error that one interaction may add to each output, set before each run of the stages. */
  readonly allowed?: Float64Array | undefined;
  /** Where pairs may be summed in single precision, if there is such a place and the sum allows it. @internal */
  readonly device?: Device | undefined;
  /** Only if this is one rank's part of the sum. @internal */
  readonly whole?: Whole | undefined;
}

/** The boxes that hold an expansion in the upward or in the downward pass. Lists have one array for each level. */
export interface Pass {
  /** All boxes with an expansion. The images among them are in neither of the other lists. */
  readonly boxes: readonly Int32Array[];
  /** Those whose expansion is formed from their points, or evaluated at them. */
  readonly atPoints: readonly Int32Array[];
  /** Those whose expansion goes to their parent, or comes from it. */
  readonly linked: readonly Int32Array[];
}

/** The far field of one sum. Each operation returns its batches, which the driver runs in every apply. */
export interface FarField {
  /** Forgets the expansions of the apply before. Only a series is ever asked to keep its multipole expansions. */
  clear(only?: "locals"): Batch[];
  /** Forms the multipole expansions of a level's `atPoints` boxes. */
  p2m(level: number): Batch[];
  /** Forms multipole expansions on the level above from this level's `linked` boxes. */
  m2m(level: number): Batch[];
  /** Gives a level's images the multipole expansions of their originals. Without it, a scheme serves no periodic cell. */
  images?(level: number): Batch[];
  /** The numbers of a box's multipole expansion, which add up when sources do. Without it, a scheme runs in one process only. */
  multipoleOf?(box: number): Float64Array;
  m2l(level: number, lists: BoxLists): Work<Batch[]>;
  p2l(lists: BoxLists): Batch[];
  /** Completes a level's local expansions, adding their parents' to those of the `linked` boxes. */
  l2l(level: number): Batch[];
  /** Evaluates the local expansions of a level's `atPoints` boxes. */
  l2p(level: number): Batch[];
  m2p(lists: BoxLists): Batch[];
  /** Where orders differ: how many interactions of the last run had each order. */
  orders?(): number[] | undefined;
}

/** How far fields are stored and translated. The driver never looks inside an expansion. */
export interface Scheme<T extends Tree = Tree> {
  readonly name: string;
  readonly order?: number | undefined;
  /** True if it translates between any two boxes of any tree, and not only between cubes on a grid. */
  readonly isGridFree?: boolean | undefined;
  prepare(setting: Setting<T>, upward: Pass, downward: Pass): Work<FarField>;
}
