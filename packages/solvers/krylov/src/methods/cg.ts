import { OPTIONS, readRequest } from "../request.js";
import { solve } from "../solve.js";
import type { Cycle } from "../system.js";
import type { Solution, SolveOptions } from "../types.js";
import { addScaled, scale } from "../vectors.js";

/** Hestenes and Stiefel's recurrence. Its residual can rise, so the iterate with the least one is kept. */
export const conjugateGradients: Cycle = async ({ space, size, apply, precondition }, residual, monitor) => {
  const x = new Float64Array(size);
  const correction = new Float64Array(size);
  const direction = await precondition(residual);
  let [rho, least] = await space.realProducts([residual, direction], [residual, residual]);
  for (;;) {
    const image = await apply(direction);
    const [curvature] = await space.realProducts([direction, image]);
    if (rho <= 0 || curvature <= 0) return { correction, indefinite: true };
    addScaled(x, rho / curvature, direction);
    addScaled(residual, -rho / curvature, image);
    const preconditioned = await precondition(residual);
    const [nextRho, square] = await space.realProducts([residual, preconditioned], [residual, residual]);
    if (square < least) {
      least = square;
      correction.set(x);
    }
    if (await monitor.record(Math.sqrt(square))) return { correction };
    addScaled(scale(direction, nextRho / rho), 1, preconditioned);
    rho = nextRho;
  }
};

/** Solves Ax = b by conjugate gradients. A and the preconditioner must be Hermitian and positive definite. */
export async function cg(options: SolveOptions): Promise<Solution> {
  return solve({ name: "CG", cycle: conjugateGradients, hermitian: true }, readRequest(options, OPTIONS));
}
