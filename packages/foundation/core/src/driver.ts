import { FarfieldError, quote } from "./errors.js";
import type { Lattice } from "./plugs/cell.js";
import type { FarField, Scheme, Setting } from "./plugs/scheme.js";
import type { Interactions, Tree } from "./plugs/tree.js";
import { planPasses } from "./sum/passes.js";
import type { Batch, Work } from "./work/work.js";

/** A named step of the algorithm. Its batches run in order. */
export interface Stage {
  readonly name: string;
  readonly batches: readonly Batch[];
}

/** The fast multipole method, as the stages that every apply runs in order. */
export function* planStages<T extends Tree>(
  setting: Setting<T>,
  lists: Interactions,
  { scheme, lattice }: { scheme?: Scheme<T> | undefined; lattice?: Lattice<T> | undefined },
  nearField: (lists: Interactions) => Batch[],
): Work<{ stages: Stage[]; far?: FarField }> {
  const p2p = { name: "P2P", batches: nearField(lists) };
  const distant = lattice ? [{ name: "lattice", batches: lattice.plan(setting, "sum") }] : [];
  const { upward, downward } = planPasses(setting.tree, lists);
  if (upward.boxes.concat(downward.boxes).every((boxes) => boxes.length === 0)) return { stages: [...distant, p2p] };
  if (!scheme) throw new TypeError("The traversal found far pairs, but no scheme was given.");

  const far = yield* scheme.prepare(setting, upward, downward);
  if (setting.tree.images && !far.images)
    throw new FarfieldError("UNSUPPORTED", `The scheme ${quote(scheme.name)} serves no periodic cell; use "surface".`);
  const rootToLeaves = upward.boxes.map((_, level) => level);
  const leavesToRoot = rootToLeaves.toReversed();
  const translations: Batch[] = [];
  for (const level of rootToLeaves) translations.push(...(yield* far.m2l(level, lists.m2l)));

  const stages = [
    { name: "P2M", batches: [...far.clear(), ...leavesToRoot.flatMap((level) => far.p2m(level))] },
    { name: "M2M", batches: leavesToRoot.flatMap((level) => [...(far.images?.(level) ?? []), ...far.m2m(level)]) },
    { name: "M2L", batches: translations },
    { name: "P2L", batches: far.p2l(lists.p2l) },
    { name: "L2L", batches: rootToLeaves.flatMap((level) => far.l2l(level)) },
    { name: "L2P", batches: rootToLeaves.flatMap((level) => far.l2p(level)) },
    { name: "M2P", batches: far.m2p(lists.m2p) },
    ...distant,
    p2p,
  ];
  return { stages, far };
}

/** Runs the stages, with progress in proportion to their cost. */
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
