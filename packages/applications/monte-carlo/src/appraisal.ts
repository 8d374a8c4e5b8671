// The energy change of a proposal. Taking a charge out costs −q·φ, and putting one in q·φ, with the potential φ of the
// charges that are there at that moment. Doing so one after another counts every pair within a group once.
import type { Exchange } from "./changes.js";
import type { Field } from "./field.js";
import type { Particle } from "./tree/leaves.js";
import type { LiveTree } from "./tree/live-tree.js";

/** What a proposal would do to the energy. */
export interface Appraisal {
  change: number;
  /** An estimate of the error in `change`. */
  error: number;
  hasMissed: boolean;
  /** The potential at each charge that leaves. */
  readonly potentials: number[];
}

/** Takes some charges out of a tree, and puts others in. It may stop halfway only for lack of memory. */
export function carryOut(tree: LiveTree, leaving: readonly Particle[], arriving: readonly Particle[]): void {
  for (const { index } of leaving) tree.remove(index);
  for (const particle of arriving) tree.insert(particle);
  tree.moments.flush();
}

export function appraise(tree: LiveTree, field: Field, { leaving, arriving }: Exchange, tolerance: number): Appraisal {
  const appraisal: Appraisal = { change: 0, error: 0, hasMissed: false, potentials: [] };
  const add = (sign: 1 | -1, { point, charge }: Particle) => {
    const { values, error, hasMissed } = field.read("potential", point, tolerance);
    appraisal.change += sign * charge * values[0];
    appraisal.error += Math.abs(charge) * error;
    appraisal.hasMissed ||= hasMissed;
    if (sign < 0) appraisal.potentials.push(values[0]);
  };

  if (leaving.length <= 1 && arriving.length <= 1) {
    const addBoth = () => {
      for (const particle of leaving) add(-1, particle);
      for (const particle of arriving) add(1, particle);
    };
    if (leaving.length) field.without(leaving[0].index, addBoth);
    else addBoth();
    return appraisal;
  }

  // All leave before any arrives, so no charge meets one that it never shares a state with.
  for (const particle of leaving) {
    tree.remove(particle.index);
    add(-1, particle);
  }
  for (const particle of arriving) {
    add(1, particle);
    tree.insert(particle);
  }
  carryOut(tree, arriving, leaving);
  return appraisal;
}
