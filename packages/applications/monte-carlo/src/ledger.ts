// The running energy and its drift. A truncated series is not symmetric in source and target, so the changes around a
// closed path do not add up to zero. Their errors are added by size: a path may be walked many times.
import type { Appraisal } from "./appraisal.js";
import type { FreshEnergy } from "./fresh-energy.js";
import { leastInterval, STRICTEST } from "./heuristics.js";
import { RunningSum } from "./running-sum.js";
import type { Particle } from "./tree/leaves.js";

/** The books since the energy was last computed from scratch. */
export class Ledger {
  readonly start: FreshEnergy;
  /** An estimate of the error in `energy`. */
  error: number;
  /** The share of the tolerance that a change may use. It is below 1 while the energy would not last long otherwise. */
  strictness: number;
  private readonly tolerance: number;
  private readonly sum: RunningSum;
  private changes = 0;
  /** The shares of ‖q‖² and of ‖φ‖² that have left their places. */
  private departed = 0;

  constructor(start: FreshEnergy, tolerance: number, strictness = 1) {
    this.start = start;
    this.error = start.error;
    this.strictness = strictness;
    this.tolerance = tolerance;
    this.sum = new RunningSum(start.energy);
  }

  get energy(): number {
    return this.sum.value;
  }

  /** Whether the energy may be off by more than the tolerance, and a new sum would help. */
  get isStale(): boolean {
    const { start, error, tolerance } = this;
    if (error <= tolerance * Math.abs(this.energy)) return false;
    // Where the terms cancelled too far for the last sum, they still do until a good part of them has changed.
    const wasOutOfReach = 2 * start.error > tolerance * Math.abs(start.energy);
    return !(wasOutOfReach && error <= 2 * start.error && this.departed < 1 / 4);
  }

  /** Books an accepted proposal, in a system of `count` charges. */
  record({ change, error, potentials }: Appraisal, leaving: readonly Particle[], size: number, count: number): void {
    const { chargeNorm, potentialNorm } = this.start;
    this.sum.add(change);
    this.error += error;
    this.changes += size;
    for (const [place, { charge }] of leaving.entries())
      this.departed += (charge / chargeNorm) ** 2 + (potentials[place] / potentialNorm) ** 2;
    if (this.strictness < 1) this.strictness = Math.min(1, this.strictness * 2 ** (size / (count + 1)));
  }

  /** The strictness under which the next ledger should last long enough, now that this one is stale. */
  nextStrictness(count: number): number {
    const share = Math.max(0.1, Math.min(1, this.changes / leastInterval(count + 1)));
    return Math.max(STRICTEST, this.strictness * share);
  }
}
