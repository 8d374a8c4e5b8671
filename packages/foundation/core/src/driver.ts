import { FarfieldError, quote } from "./errors.js";
import type { Lattice } from "./plugs/cell.js";
import type { NearField, Part } from "./plugs/cluster.js";
import type { FarField, Pass, Scheme, Setting } from "./plugs/scheme.js";
import type { Interactions, Tree } from "./plugs/tree.js";
import { marksOf, planPasses } from "./sum/passes.js";
import type { Batch, Work } from "./work/work.js";

/** A named step of the algorithm. Its batches run in order. */
export interface Stage {
  readonly name: string;
  readonly batches: readonly Batch[];
}

/** The plugs beyond the tree and its lists. With a `part`, other ranks have the rest of the sum. */
interface Plugs<T extends Tree> {
  readonly scheme?: Scheme<T> | undefined;
  readonly lattice?: Lattice<T> | undefined;
  readonly part?: Part<T> | undefined;
  /** Other lists for the same multipole expansions, which get stages of their own. The scheme has to be a series. */
  readonly second?: Interactions | undefined;
}

/** The stages of every apply and, with second lists, those that may follow them. */
export interface Stages {
  readonly stages: readonly Stage[];
  readonly secondStages?: readonly Stage[];
  readonly far: FarField | undefined;
}

/** The fast multipole method, as the stages that every apply runs in order. @internal */
export function* planStages<T extends Tree>(
  setting: Setting<T>,
  lists: Interactions,
  { scheme, lattice, part, second }: Plugs<T>,
  nearField: NearField,
): Work<Stages> {
  const near = nearField(setting, lists);
  const distant = lattice ? [{ name: "lattice", batches: lattice.plan(setting, "sum") }] : [];
  const passes = part?.passes ?? planPasses(setting.tree, marksOf(setting.tree, lists, second));
  const far = yield* prepare(scheme, part ? { ...setting, tree: part.withGhosts } : setting, passes);
  const levels = passes.upward.boxes.map((_, level) => level);
  const [upward, downward] = far ? [upwardStages(far, levels), yield* downwardStages(far, levels, lists)] : [[], []];
  if (!part) {
    // A graphics card sums the near pairs while the processor translates.
    const started = near.flatMap(({ ahead }) => (far && ahead) || []);
    const early = started.length > 0 ? [{ name: "P2P", batches: started }] : [];
    const stages = [...upward, ...early, ...downward, ...distant, { name: "P2P", batches: near }];
    if (!second) return { stages, far };
    const again = far
      ? [{ name: "M2L", batches: far.clear("locals") }, ...(yield* downwardStages(far, levels, second))]
      : [];
    return { stages, far, secondStages: [...again, { name: "P2P", batches: nearField(setting, second) }] };
  }

  const { send, meanwhile, receive, ghostPairs } = yield* part.exchange(setting, far, nearField);
  const between = [
    { name: "exchange", batches: send },
    { name: "P2P", batches: near.map(meanwhile) },
    { name: "exchange", batches: receive },
  ];
  return { stages: [...upward, ...between, ...downward, ...distant, { name: "P2P", batches: ghostPairs }], far };
}

function upwardStages(far: FarField, rootToLeaves: readonly number[]): Stage[] {
  const leavesToRoot = rootToLeaves.toReversed();
  return [
    { name: "P2M", batches: [...far.clear(), ...leavesToRoot.flatMap((level) => far.p2m(level))] },
    { name: "M2M", batches: leavesToRoot.flatMap((level) => far.m2m(level)) },
  ];
}

function* downwardStages(far: FarField, rootToLeaves: readonly number[], lists: Interactions): Work<Stage[]> {
  const translations = rootToLeaves.flatMap((level) => far.images?.(level) ?? []);
  for (const level of rootToLeaves) translations.push(...(yield* far.m2l(level, lists.m2l)));
  return [
    { name: "M2L", batches: translations },
    { name: "P2L", batches: far.p2l(lists.p2l) },
    { name: "L2L", batches: rootToLeaves.flatMap((level) => far.l2l(level)) },
    { name: "L2P", batches: rootToLeaves.flatMap((level) => far.l2p(level)) },
    { name: "M2P", batches: far.m2p(lists.m2p) },
  ];
}

/** The far field, unless no box has an expansion. */
function* prepare<T extends Tree>(
  scheme: Scheme<T> | undefined,
  setting: Setting<T>,
  { upward, downward }: { upward: Pass; downward: Pass },
): Work<FarField | undefined> {
  if (upward.boxes.concat(downward.boxes).every((boxes) => boxes.length === 0)) return undefined;
  if (!scheme) throw new TypeError("The traversal found far pairs, but no scheme was given.");
  const far = yield* scheme.prepare(setting, upward, downward);
  const lack =
    setting.tree.images && !far.images
      ? "serves no periodic cell"
      : setting.whole && !far.multipoleOf && "runs in one process only";
  if (lack) throw new FarfieldError("UNSUPPORTED", `The scheme ${quote(scheme.name)} ${lack}; use "surface".`);
  return far;
}

/** Runs the stages, with progress in proportion to their cost. @internal */
export function* runStages(stages: readonly Stage[]): Work {
  const costs = stages.map(({ batches }) => batches.reduce((sum, { cost }) => sum + cost, 0));
  const total = costs.reduce((sum, cost) => sum + cost, 0) || 1;
  let spent = 0;
  for (const [index, { name, batches }] of stages.entries()) {
    yield { stage: name, from: spent / total, to: (spent + costs[index]) / total, cost: costs[index] };
    yield* batches;
    spent += costs[index];
  }
}
