import { OPTIONS, readRequest } from "../request.js";
import { solve } from "../solve.js";
import type { Cycle } from "../system.js";
import type { Solution, SolveOptions } from "../types.js";
import { addScaled, scale } from "../vectors.js";

/** A pivot below this share of the tridiagonal matrix's largest column means that the matrix is singular. */
const SINGULAR = 1e-14;

/**
 * Paige and Saunders' method. Lanczos' process gives a real tridiagonal matrix, with α on the diagonal and β beside it.
 * Reflections (c, s) make it triangular, with the diagonals γ, δ and ε. The method minimises ⟨r, Mr⟩, so r itself is
 * updated too, and the tolerance means the same with any preconditioner M.
 */
const minimalResidual: Cycle = async ({ space, size, apply, precondition }, residual, monitor) => {
  const zeros = (): Float64Array => new Float64Array(size);
  const correction = zeros();
  // The last two Lanczos vectors, before M and before division by their β, and the last two search directions.
  let [older, latest]: Float64Array[] = [zeros(), residual.slice()];
  let [olderDirection, direction] = [zeros(), zeros()];
  let preconditioned = await precondition(latest);
  const [start] = await space.realProducts([latest, preconditioned]);
  if (start <= 0) return { correction, indefinite: true };
  let [olderBeta, beta, phi] = [1, Math.sqrt(start), Math.sqrt(start)];
  let [c, s, pendingDelta, epsilon, largest] = [-1, 0, 0, 0, 0];

  for (;;) {
    const v = scale(preconditioned, 1 / beta);
    const next = addScaled(await apply(v), -beta / olderBeta, older);
    const [alpha] = await space.realProducts([v, next]);
    [older, latest] = [latest, addScaled(next, -alpha / beta, latest)];
    preconditioned = await precondition(latest);
    const [square] = await space.realProducts([latest, preconditioned]);
    if (square < 0) return { correction, indefinite: true };
    [olderBeta, beta] = [beta, Math.sqrt(square)];

    const delta = c * pendingDelta + s * alpha;
    const diagonal = s * pendingDelta - c * alpha;
    const gamma = Math.hypot(diagonal, beta);
    largest = Math.max(largest, Math.hypot(alpha, beta));
    if (gamma <= SINGULAR * largest) return { correction };
    addScaled(addScaled(v, -epsilon, olderDirection), -delta, direction);
    [olderDirection, direction] = [direction, scale(v, 1 / gamma)];
    [epsilon, pendingDelta] = [s * beta, -c * beta];
    [c, s] = [diagonal / gamma, beta / gamma];

    addScaled(correction, c * phi, direction);
    addScaled(scale(residual, s * s), (-c * phi) / gamma, latest);
    phi *= s;
    if ((await monitor.record(await space.norm(residual))) || beta === 0) return { correction };
  }
};

/** Solves Ax = b for a Hermitian A that may be indefinite. The preconditioner must be Hermitian and positive definite. */
export async function minres(options: SolveOptions): Promise<Solution> {
  return solve({ name: "MINRES", cycle: minimalResidual, hermitian: true }, readRequest(options, OPTIONS));
}
