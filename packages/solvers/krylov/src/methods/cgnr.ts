import { checkLength, checkOptional } from "../checks.js";
import { OPTIONS, readRequest } from "../request.js";
import { solve } from "../solve.js";
import type { Cycle, System } from "../system.js";
import type { Solution, SolveOptions } from "../types.js";
import { addScaled, scale } from "../vectors.js";
import { conjugateGradients } from "./cg.js";

/** The options of {@link cgnr}. Its preconditioner approximates (AᴴA)⁻¹, and is Hermitian and positive definite. */
export interface CgnrOptions extends Omit<SolveOptions, "nullSpace"> {
  /** True if Ax = b may have no solution. Residuals are then ‖Aᴴ(b − Ax)‖/‖Aᴴb‖, which is zero at the best fit. */
  readonly leastSquares?: boolean | undefined;
}

/** The cosine between Ap and r is at least 1/cond(A) while r is in the range of A. Below this, no step can gain. */
const OUT_OF_RANGE = 1e-11;

/** Conjugate gradients on AᴴAx = Aᴴb, which updates r = b − Ax and never forms the product AᴴA. */
const normalResidual: Cycle = async ({ space, size, apply, applyAdjoint, precondition }, residual, monitor) => {
  const correction = new Float64Array(size);
  const direction = new Float64Array(size);
  let norm = await space.norm(residual);
  let olderRho = 1;
  for (;;) {
    const gradient = await applyAdjoint(residual);
    const preconditioned = await precondition(gradient);
    const [rho, square] = await space.realProducts([gradient, preconditioned], [gradient, gradient]);
    if (rho <= 0) return { correction, indefinite: square > 0 };
    addScaled(scale(direction, rho / olderRho), 1, preconditioned);
    const image = await apply(direction);
    // ⟨Ap, r⟩ equals ρ if the adjoint is exact. Where it is not, this step still cannot raise the residual.
    const [curvature, descent] = await space.realProducts([image, image], [image, residual]);
    if (descent <= OUT_OF_RANGE * norm * Math.sqrt(curvature)) return { correction };
    addScaled(correction, descent / curvature, direction);
    norm = await space.norm(addScaled(residual, -descent / curvature, image));
    if (await monitor.record(norm)) return { correction };
    olderRho = rho;
  }
};

/** The system may be rectangular, and Aᴴb tells the number of unknowns. */
async function prepare(given: System, leastSquares: boolean): Promise<System> {
  const normalRhs = await given.applyAdjoint(given.rhs);
  const size = normalRhs.length;
  const applyAdjoint = async (y: Float64Array) => {
    const result = await given.applyAdjoint(y);
    checkLength("the adjoint's result", result, size);
    return result;
  };
  if (!leastSquares) return { ...given, size, applyAdjoint };
  return { ...given, size, rhs: normalRhs, apply: async (x) => applyAdjoint(await given.apply(x)) };
}

/**
 * Solves Ax = b, or fits it by least squares, for an A of any shape, by conjugate gradients on the normal equations.
 * The operator must have `applyAdjoint`. With no preconditioner, deflation or guess, the solution has the least norm.
 */
export async function cgnr(options: CgnrOptions): Promise<Solution> {
  const request = readRequest(options, [...OPTIONS.filter((name) => name !== "nullSpace"), "leastSquares"]);
  const { leastSquares = false } = options;
  checkOptional("leastSquares", leastSquares, "boolean");
  const cycle = leastSquares ? conjugateGradients : normalResidual;
  return solve(
    { name: "CGNR", cycle, hermitian: leastSquares, prepare: (system) => prepare(system, leastSquares) },
    request,
  );
}
