import { FarfieldError } from "@farfield/core";
import type { Solution } from "./types.js";

/**
 * Why a solver gave up.
 *
 * - `iterations`: it reached `maxIterations`.
 * - `stagnation`: a whole cycle gained nothing.
 * - `accuracy`: the recurrence converged but the true residual did not, so the products are too inexact.
 * - `indefinite`: the operator or the preconditioner is not positive definite, and the method needs that.
 */
export type FailureReason = "iterations" | "stagnation" | "accuracy" | "indefinite";

/** A `FarfieldError` with the code `NOT_CONVERGED`, which keeps what the solver did achieve. */
export class ConvergenceError extends FarfieldError {
  /** Why the solver gave up. */
  readonly reason: FailureReason;
  /** The solution with the smallest residual found, and the history of the whole solve. */
  readonly best: Solution;

  constructor(message: string, reason: FailureReason, best: Solution) {
    super("NOT_CONVERGED", message);
    this.reason = reason;
    this.best = best;
  }
}

const REMEDIES: Record<FailureReason, string> = {
  iterations: "raise maxIterations or give a preconditioner",
  stagnation:
    "it has stopped gaining, so check that the system has a solution (for CGNR, set leastSquares), or give a preconditioner (for GMRES, a larger restart)",
  accuracy:
    "the products are too inexact for that, so make the operator more accurate (for a preconditioner that varies, use flexible GMRES) or raise the tolerance",
  indefinite: "the operator or the preconditioner is not positive definite, so use gmres",
};

export function notConverged(method: string, tolerance: number, reason: FailureReason, best: Solution) {
  const reached = `a residual of ${best.residual.toExponential(1)} in ${best.iterations} iterations`;
  const message = `${method} reached ${reached}, short of the tolerance ${tolerance.toExponential()}; ${REMEDIES[reason]}.`;
  return new ConvergenceError(message, reason, best);
}
