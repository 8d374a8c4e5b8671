// The energy from scratch: ½ Σ q·φ, with the potentials of `evaluate`. By Cauchy and Schwarz, a relative error ε in those
// is at most ½·ε·‖q‖·‖φ‖ in the energy. In a neutral system that is far more than ε·|energy|, so ε has to be smaller.
import { FarfieldError, type Work, within } from "@farfield/core";
import { laplace3d } from "@farfield/fmm";
import { evaluation, type Request, TIGHTEST } from "@farfield/fmm/internal";
import { FRESH_SHARE, ROUNDING } from "./heuristics.js";
import { RunningSum } from "./running-sum.js";

export interface FreshEnergy {
  readonly energy: number;
  readonly error: number;
  /** ‖q‖ and ‖φ‖. */
  readonly chargeNorm: number;
  readonly potentialNorm: number;
  /** The tolerance for the potentials that this energy called for. */
  readonly needed: number;
}

export type SumSettings = Pick<Request, "tolerance" | "backend" | "threads">;

function normOf(values: Float64Array): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest && largest * Math.sqrt(values.reduce((sum, value) => sum + (value / largest) ** 2, 0));
}

export const overflow = (what: string): FarfieldError =>
  new FarfieldError("OVERFLOW", `${what} is too large for double precision; use smaller charges or larger distances.`);

/** `guess` is the tolerance to try first. */
export function* freshEnergy(
  sources: Float64Array,
  charges: Float64Array,
  { tolerance: wanted, backend, threads }: SumSettings,
  guess = (FRESH_SHARE * wanted) / 4,
): Work<FreshEnergy> {
  const problem = { kernel: laplace3d(), sources, charges, backend, threads };
  const chargeNorm = normOf(charges);
  for (let [next, remaining] = [guess, 1]; ; remaining /= 2) {
    const tolerance = Math.max(TIGHTEST, next);
    const work = evaluation<"potential">({ ...problem, tolerance });
    const { potential, info } = yield* within(1 - remaining, 1 - remaining / 2, work);
    const sum = new RunningSum(0);
    for (let index = 0; index < charges.length; index++) sum.add((charges[index] / 2) * potential[index]);
    const [energy, potentialNorm] = [sum.value, normOf(potential)];
    // The error of a sample is within a factor of two of the whole's, which makes up for the ½.
    const error = Math.min(1, Math.max(info.estimatedError, ROUNDING)) * chargeNorm * potentialNorm;
    if (!Number.isFinite(energy) || !Number.isFinite(error)) throw overflow("The energy");
    const allowed = FRESH_SHARE * wanted * Math.abs(energy);
    const needed = error ? allowed / chargeNorm / potentialNorm : guess;
    if (error <= allowed || tolerance === TIGHTEST) return { energy, error, chargeNorm, potentialNorm, needed };
    next = Math.min(needed, tolerance / 4);
  }
}
