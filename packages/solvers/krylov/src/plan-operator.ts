import { FarfieldError, quote, type RunOptions } from "@farfield/core";
import { checkLength, checkObject, checkOptional, expect, readVector } from "./checks.js";
import type { AdjustableOperator, Operator } from "./types.js";

/** What {@link planOperator} needs of a plan from `createPlan`. */
export interface PlanLike {
  /** The plan's measured error. */
  readonly info: { readonly estimatedError: number };
  /** From named inputs to named outputs. */
  apply(strengths: Record<string, ArrayLike<number>>, options?: RunOptions): Promise<object>;
  /** From named outputs back to named inputs. */
  applyAdjoint?(fields: Record<string, ArrayLike<number>>, options?: RunOptions): Promise<object>;
  /** Frees the plan. */
  dispose(): void;
}

/** How a plan K becomes the operator A = D + KW. */
export interface PlanOperatorOptions {
  /** The plan's input; `"charges"` by default. */
  readonly input?: string | undefined;
  /** The plan's output; `"potential"` by default. */
  readonly output?: string | undefined;
  /** D, for what the sum leaves out, such as a jump or a point's effect on itself: one real factor, or one for each number of x. */
  readonly diagonal?: number | ArrayLike<number> | undefined;
  /** W, such as the weights of a quadrature rule: one real factor, or one for each number of x. */
  readonly weights?: number | ArrayLike<number> | undefined;
}

/** The tolerances that a plan accepts. */
const [TIGHTEST, LOOSEST] = [1e-12, 1e-2];

/** x ↦ Dx for a diagonal matrix D. */
function readDiagonal(name: string, given: number | ArrayLike<number>): (x: Float64Array) => Float64Array {
  if (typeof given === "number") {
    expect(Number.isFinite(given), name, given, "give a finite number");
    return (x) => x.map((value) => given * value);
  }
  const factors = readVector(name, given);
  return (x) => {
    checkLength(name, factors, x.length);
    return x.map((value, i) => factors[i] * value);
  };
}

function pick(result: object, option: string, name: string): Float64Array {
  const values: unknown = Reflect.get(result, name);
  if (values instanceof Float64Array) return values;
  const names = Object.keys(result).filter((key) => key !== "info");
  throw new FarfieldError(
    "UNSUPPORTED",
    `${option} is ${quote(name)}, which the plan lacks; give ${names.join(" or ")}.`,
  );
}

/**
 * A plan as an operator. The plan stays yours to dispose.
 *
 * @param plan - A plan with one input.
 * @param options - Its input and output, and the diagonal and weights around it.
 */
export function planOperator(plan: PlanLike, options?: PlanOperatorOptions): Operator;
/**
 * An operator whose plan each solve makes, at a tolerance tighter than its own, and then disposes.
 *
 * @param makePlan - Makes a plan with one input, to the given tolerance.
 * @param options - Its input and output, and the diagonal and weights around it.
 * @example
 * ```ts
 * const operator = planOperator((tolerance) => createPlan({ kernel, sources, tolerance }), { diagonal: 0.5 });
 * const { solution } = await gmres({ operator, rhs, tolerance: 1e-5 });
 * ```
 */
export function planOperator(
  makePlan: (tolerance: number) => Promise<PlanLike>,
  options?: PlanOperatorOptions,
): AdjustableOperator;
export function planOperator(
  source: PlanLike | ((tolerance: number) => Promise<PlanLike>),
  options: PlanOperatorOptions = {},
): Operator | AdjustableOperator {
  checkObject(options, ["input", "output", "diagonal", "weights"]);
  const { input = "charges", output = "potential" } = options;
  checkOptional("input", input, "string");
  checkOptional("output", output, "string");
  const weigh = options.weights === undefined ? (x: Float64Array) => x : readDiagonal("weights", options.weights);
  const diagonal = options.diagonal === undefined ? undefined : readDiagonal("diagonal", options.diagonal);

  function withDiagonal(sum: Float64Array, x: Float64Array): Float64Array {
    if (!diagonal) return sum;
    if (sum.length !== x.length) {
      throw new FarfieldError(
        "LENGTH_MISMATCH",
        `The plan maps ${x.length} numbers to ${sum.length}; give a diagonal only with a square one.`,
      );
    }
    return diagonal(x).map((value, i) => value + sum[i]);
  }

  function wrap(plan: PlanLike): Operator {
    expect(
      typeof plan?.apply === "function" && typeof plan.info === "object",
      "plan",
      plan,
      "give the awaited result of createPlan",
    );
    const adjoint = plan.applyAdjoint?.bind(plan);
    return {
      error: plan.info.estimatedError,
      apply: async (x, run) => withDiagonal(pick(await plan.apply({ [input]: weigh(x) }, run), "output", output), x),
      applyAdjoint:
        adjoint &&
        (async (y, run) => withDiagonal(weigh(pick(await adjoint({ [output]: y }, run), "input", input)), y)),
    };
  }

  if (typeof source !== "function") return wrap(source);
  return {
    async atTolerance(tolerance) {
      const plan = await source(Math.min(LOOSEST, Math.max(TIGHTEST, tolerance)));
      return { ...wrap(plan), dispose: () => plan.dispose() };
    },
  };
}
