import { FarfieldError } from "@farfield/core";
import { checkObject, checkOptional, expect, readVector } from "./checks.js";
import type { LinearMap, Operator, SolveOptions } from "./types.js";
import { dotProducts, Space } from "./vectors.js";

export const OPTIONS = [
  "operator",
  "rhs",
  "complex",
  "tolerance",
  "maxIterations",
  "initialGuess",
  "preconditioner",
  "deflation",
  "nullSpace",
  "innerProducts",
  "signal",
  "onProgress",
];

/**
 * The residual against the exact operator is at most the solver's plus the error of a product. With equal tolerances
 * that error would be half of it, and whatever part of it is rounding would keep the solver from ever ending.
 */
const OPERATOR_SHARE = 0.1;

function readVectors(name: string, vectors: readonly ArrayLike<number>[] = []): Float64Array[] {
  expect(Array.isArray(vectors), name, vectors, "give an array of vectors");
  return vectors.map((vector, i) => readVector(`${name}[${i}]`, vector));
}

export type Request = ReturnType<typeof readRequest>;

/** Checks the options that all solvers share, and copies their arrays. */
export function readRequest(options: SolveOptions, known: readonly string[]) {
  checkObject(options, known);
  const { operator, complex = false, tolerance = 1e-6, maxIterations = 1000, initialGuess } = options;
  const { preconditioner, innerProducts = dotProducts, signal, onProgress } = options;
  checkOptional("complex", complex, "boolean");
  for (const [name, value] of Object.entries({ preconditioner, innerProducts, onProgress }))
    checkOptional(name, value, "function");
  expect(signal === undefined || signal instanceof AbortSignal, "signal", signal, "give an AbortSignal");
  expect(
    typeof tolerance === "number" && tolerance >= 1e-15 && tolerance < 1,
    "tolerance",
    tolerance,
    "give a number from 1e-15 to below 1",
  );
  expect(
    Number.isInteger(maxIterations) && maxIterations >= 0,
    "maxIterations",
    maxIterations,
    "give a whole number, 0 or more",
  );
  const rhs = readVector("rhs", options.rhs);
  if (complex && rhs.length % 2 !== 0) {
    throw new FarfieldError("LENGTH_MISMATCH", `rhs has ${rhs.length} numbers; give re and im for each entry.`);
  }
  return {
    operator,
    rhs,
    tolerance,
    maxIterations,
    preconditioner,
    signal,
    onProgress,
    space: new Space(complex, innerProducts),
    initialGuess: initialGuess === undefined ? undefined : readVector("initialGuess", initialGuess),
    deflation: readVectors("deflation", options.deflation),
    nullSpace: readVectors("nullSpace", options.nullSpace),
  };
}

function readOperator(name: string, given: LinearMap | Operator): Operator {
  if (typeof given === "function") return { apply: given };
  expect(typeof given?.apply === "function", name, given, "it must be a function, or an object with apply");
  expect(!("replan" in given), name, given, "a plan must be wrapped in planOperator");
  return given;
}

/** Runs `use` on the operator, which is first made and afterwards freed if it is an adjustable one. */
export async function withOperator<Result>(
  { operator, tolerance }: Request,
  use: (operator: Operator) => Promise<Result>,
): Promise<Result> {
  if (typeof operator !== "object" || operator === null || !("atTolerance" in operator)) {
    return use(readOperator("operator", operator));
  }
  expect(typeof operator.atTolerance === "function", "atTolerance", operator.atTolerance, "give a function");
  // The rounding keeps 1e-5 from becoming 1.0000000000000002e-6.
  const tighter = Number((OPERATOR_SHARE * tolerance).toPrecision(12));
  const made = readOperator("the result of atTolerance", await operator.atTolerance(tighter));
  try {
    return await use(made);
  } finally {
    made.dispose?.();
  }
}
