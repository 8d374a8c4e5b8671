import { checkOptional, expect } from "../checks.js";
import { OPTIONS, readRequest } from "../request.js";
import { solve } from "../solve.js";
import type { Cycle } from "../system.js";
import type { Solution, SolveOptions } from "../types.js";
import { lengthOf, scale } from "../vectors.js";
import { HessenbergProblem } from "./hessenberg.js";

/** The options of {@link gmres}. */
export interface GmresOptions extends SolveOptions {
  /** The iterations between restarts, each of which keeps one vector. The default is 100; `Infinity` never restarts. */
  readonly restart?: number | undefined;
  /** True if the preconditioner is not one fixed linear map, as with an inner solve. It doubles the memory. */
  readonly flexible?: boolean | undefined;
}

/** Arnoldi's process on AM gives A Z = V H, with Z = MV and V orthonormal. Then ‖r − AZy‖ = ‖β e₁ − Hy‖. */
function arnoldiCycle(restart: number, flexible: boolean): Cycle {
  return async ({ space, size, apply, precondition }, residual, monitor) => {
    const beta = await space.norm(residual);
    const basis = [scale(residual, 1 / beta)];
    const directions: Float64Array[] = [];
    const problem = new HessenbergProblem(beta, space.complex);
    for (;;) {
      const last = basis[basis.length - 1];
      const direction = await precondition(last);
      const next = await apply(direction);
      const { coordinates, remainder } = await space.orthogonalise(next, basis);
      const regular = problem.append(coordinates, remainder);
      if (regular) directions.push(flexible ? direction : last);
      const done = await monitor.record(problem.residual);
      const invariant = remainder <= Number.EPSILON * lengthOf(coordinates);
      if (done || !regular || invariant || directions.length >= restart) break;
      basis.push(scale(next, 1 / remainder));
    }
    const combined = space.combine(new Float64Array(size), 1, directions, problem.solve());
    return { correction: flexible ? combined : await precondition(combined) };
  };
}

/**
 * Solves Ax = b for any square A, by restarted GMRES with the preconditioner on the right.
 *
 * @example
 * ```ts
 * const { solution } = await gmres({ operator: (x) => [2 * x[0] + x[1], 3 * x[1]], rhs: [3, 3] });
 * ```
 */
export async function gmres(options: GmresOptions): Promise<Solution> {
  const request = readRequest(options, [...OPTIONS, "restart", "flexible"]);
  const { restart = 100, flexible = false } = options;
  expect(
    restart === Infinity || (Number.isInteger(restart) && restart > 0),
    "restart",
    restart,
    "give a positive whole number",
  );
  checkOptional("flexible", flexible, "boolean");
  return solve({ name: "GMRES", cycle: arnoldiCycle(restart, flexible), hermitian: false }, request);
}
