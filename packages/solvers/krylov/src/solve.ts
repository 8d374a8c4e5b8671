/** The loop around every method: measure the true residual, run a cycle on it, add the correction. */
import { FarfieldError } from "@farfield/core";
import { checkLength, expect, readVector } from "./checks.js";
import { deflate, withoutNullSpace } from "./deflation.js";
import { type FailureReason, notConverged } from "./failure.js";
import { Monitor } from "./monitor.js";
import { type Request, withOperator } from "./request.js";
import type { Method, System } from "./system.js";
import type { Operator, Solution } from "./types.js";
import { addScaled, type Space, scale } from "./vectors.js";

/** A cycle that leaves more than this share of the residual has gained nothing. */
const STALLED = 0.9999;

/** Where ‖b‖² would overflow or underflow, a power of two that brings it back. Scaling by that is exact. */
async function safeFactor(space: Space, rhs: Float64Array): Promise<number> {
  const square = await space.uncheckedSquare(rhs);
  if (square > 1e-100 && square < 1e100) return 1;
  const rough = square <= 1e-100 ? 2 ** 600 : 2 ** -600;
  const extreme = square < 1e-290 || !(square < 1e290);
  const norm = extreme ? (await space.norm(scale(rhs.slice(), rough))) / rough : Math.sqrt(square);
  return norm === 0 ? 1 : 2 ** Math.max(-1000, Math.min(1000, -Math.round(Math.log2(norm))));
}

function systemOf({ space, rhs, preconditioner, signal }: Request, operator: Operator, count: () => void): System {
  return {
    space,
    rhs,
    size: rhs.length,
    async apply(x) {
      count();
      return readVector("the operator's result", await operator.apply(x, { signal }), rhs.length);
    },
    async applyAdjoint(y) {
      const { applyAdjoint } = operator;
      expect(
        typeof applyAdjoint === "function",
        "operator.applyAdjoint",
        applyAdjoint,
        "give the map y ↦ Aᴴy, or use gmres",
      );
      count();
      return readVector("the adjoint's result", await applyAdjoint.call(operator, y, { signal }));
    },
    precondition: async (x) =>
      preconditioner
        ? readVector("the preconditioner's result", await preconditioner(x, { signal }), x.length)
        : x.slice(),
  };
}

/** Iterates on a system whose right-hand side is not zero. Returns the best x, and why it is not good enough. */
async function iterate(
  method: Method,
  system: System,
  deflation: readonly Float64Array[],
  guess: Float64Array | undefined,
  monitor: Monitor,
) {
  const { space, rhs, size, apply } = system;
  const { deflated, correct } = await deflate(system, deflation, method.hermitian);
  const measure = async (x: Float64Array, residual: Float64Array) => {
    await correct(x, residual);
    return { x, residual, norm: await space.norm(residual) };
  };
  const residualOf = async (x: Float64Array) => addScaled(scale(await apply(x), -1), 1, rhs);

  let best = guess ? await measure(guess, await residualOf(guess)) : await measure(new Float64Array(size), rhs.slice());
  await monitor.record(best.norm);
  let failure: FailureReason | undefined;
  while (!monitor.converged && !failure) {
    if (monitor.exhausted) return { best, failure: "iterations" as const };
    const before = monitor.iterations;
    const { correction, indefinite } = await method.cycle(deflated, best.residual, monitor);
    const claimed = monitor.converged;
    const x = addScaled(correction, 1, best.x);
    const next = await measure(x, await residualOf(x));
    if (monitor.iterations > before) monitor.correct(next.norm);
    if (indefinite) failure = "indefinite";
    else if (next.norm > STALLED * best.norm)
      failure = claimed ? "accuracy" : monitor.exhausted ? "iterations" : "stagnation";
    if (next.norm < best.norm) best = next;
  }
  return { best, failure: monitor.converged ? undefined : failure };
}

function warningsOf({ error }: Operator, tolerance: number): string[] {
  if (error === undefined || error <= tolerance) return [];
  const problem = `The operator's error, ${error.toExponential(1)}, is above the tolerance ${tolerance.toExponential()}`;
  return [
    `${problem}, so the residual holds only for this approximation of it; let the solver choose the operator's tolerance.`,
  ];
}

export async function solve(method: Method, request: Request): Promise<Solution> {
  const { space, initialGuess, deflation, tolerance } = request;
  const monitor = new Monitor(request);
  monitor.throwIfAborted();
  const factor = await safeFactor(space, request.rhs);
  scale(request.rhs, factor);

  return withOperator(request, async (operator) => {
    let products = 0;
    const given = systemOf(request, operator, () => {
      monitor.throwIfAborted();
      products++;
    });
    const { system, project } = await withoutNullSpace((await method.prepare?.(given)) ?? given, request.nullSpace);
    if (initialGuess) checkLength("initialGuess", initialGuess, system.size);
    for (const [i, vector] of deflation.entries()) {
      checkLength(`deflation[${i}]`, vector, system.size);
      await project(vector);
    }
    const report = (x: Float64Array, residual: number): Solution => {
      const { history, iterations } = monitor;
      if (!scale(x, 1 / factor).every(Number.isFinite)) {
        throw new FarfieldError("OVERFLOW", "The solution is beyond double precision; scale rhs down.");
      }
      return { solution: x, residual, history, iterations, products, warnings: warningsOf(operator, tolerance) };
    };

    const reference = await space.norm(system.rhs);
    if (reference === 0) {
      await monitor.record(0);
      return report(new Float64Array(system.size), 0);
    }
    monitor.reference = reference;
    const guess = initialGuess && (await project(scale(initialGuess, factor)));
    const { best, failure } = await iterate(method, system, deflation, guess, monitor);
    const result = report(best.x, best.norm / reference);
    if (failure) throw notConverged(method.name, tolerance, failure, result);
    return result;
  });
}
