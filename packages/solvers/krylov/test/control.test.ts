import { FarfieldError } from "@farfield/core";
import { describe, expect, test } from "vitest";
import { ConvergenceError, cg, cgnr, dotProducts, gmres, minres } from "../dist/index.js";
import { diagonal, distance, randomNumbers } from "./dense.js";

const rhs = randomNumbers(40);
const entries = rhs.map((_, i) => 1 + i);
const exact = rhs.map((value, i) => value / entries[i]);
const symmetric = (apply) => ({ apply, applyAdjoint: apply });
const problem = { operator: symmetric(diagonal(entries)), rhs, tolerance: 1e-10 };

/** A sum over `ranks` callers, which answers once all have called. */
function allReduce(ranks) {
  let waiting = [];
  return (part) =>
    new Promise((resolve) => {
      waiting.push({ part, resolve });
      if (waiting.length < ranks) return;
      const total = part.map((_, i) => waiting.reduce((sum, rank) => sum + rank.part[i], 0));
      for (const rank of waiting) rank.resolve(total);
      waiting = [];
    });
}

describe.each([
  ["gmres", gmres],
  ["cg", cg],
  ["minres", minres],
  ["cgnr", cgnr],
])("%s", (_, solve) => {
  test("reports a failure with its history and its best solution", async () => {
    const error = await solve({ ...problem, maxIterations: 5 }).catch((error) => error);
    expect(error).toBeInstanceOf(ConvergenceError);
    expect(error).toBeInstanceOf(FarfieldError);
    expect(error).toMatchObject({ code: "NOT_CONVERGED", reason: "iterations", best: { iterations: 5 } });
    expect(error.message).toMatch(/in 5 iterations.*1e-10.*maxIterations/);
    expect(error.best.history).toHaveLength(6);
    expect(distance(diagonal(entries)(error.best.solution), rhs)).toBeCloseTo(error.best.residual, 12);
  });

  test("does not believe its recurrence when products are in single precision", async () => {
    const operator = symmetric((x) => diagonal(entries)(x).map(Math.fround));
    await expect(solve({ ...problem, operator })).rejects.toMatchObject({ reason: "accuracy" });
  });

  test("reports every iteration, with a fraction that rises to 1", async () => {
    const seen = [];
    const { iterations } = await solve({ ...problem, onProgress: (progress) => seen.push(progress) });
    expect(seen.map(({ iteration }) => iteration)).toEqual([...Array(iterations + 1).keys()]);
    const fractions = seen.map(({ fraction }) => fraction);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
  });

  test("stops at its signal, and frees the operator that it made", async () => {
    const controller = new AbortController();
    const events = [];
    const operator = { atTolerance: () => ({ ...problem.operator, dispose: () => events.push("freed") }) };
    const onProgress = ({ iteration }) => events.push(iteration) === 3 && controller.abort("enough");
    const solving = solve({ ...problem, operator, onProgress, signal: controller.signal });
    await expect(solving).rejects.toMatchObject({ code: "ABORTED", cause: "enough" });
    expect(events).toEqual([0, 1, 2, "freed"]);
  });

  test("lets an operator reuse its buffer, and a preconditioner return its argument", async () => {
    const buffer = new Float64Array(rhs.length);
    const operator = symmetric((x) => {
      buffer.set(diagonal(entries)(x));
      return buffer;
    });
    expect(distance((await solve({ ...problem, operator, preconditioner: (x) => x })).solution, exact)).toBeLessThan(
      1e-8,
    );
  });

  test("runs in step on three ranks, of which one is empty", async () => {
    const sum = allReduce(3);
    const parts = await Promise.all(
      [
        [0, 15],
        [15, 15],
        [15, 40],
      ].map((part) =>
        solve({
          ...problem,
          operator: symmetric(diagonal(entries.slice(...part))),
          rhs: rhs.slice(...part),
          deflation: [entries.slice(...part)],
          innerProducts: (pairs, complex) => sum(dotProducts(pairs, complex)),
        }),
      ),
    );
    expect(
      distance(
        parts.flatMap(({ solution }) => [...solution]),
        exact,
      ),
    ).toBeLessThan(1e-8);
    expect(parts[1].history).toEqual(parts[0].history);
  });

  test("solves an empty system", async () => {
    expect((await solve({ operator: symmetric((x) => x), rhs: [] })).solution).toHaveLength(0);
  });
});

test("gmres needs two batches of inner products for each iteration", async () => {
  let batches = 0;
  const innerProducts = (pairs, complex) => {
    batches++;
    return dotProducts(pairs, complex);
  };
  const { iterations } = await gmres({ ...problem, innerProducts });
  expect(batches).toBeLessThanOrEqual(2 * iterations + 5);
});

test("cg takes an operator that is symmetric only in a weighted inner product", async () => {
  const innerProducts = (pairs) => pairs.map(([x, y]) => x[0] * y[0] + 10 * x[1] * y[1]);
  const { solution, iterations } = await cg({
    operator: ([a, b]) => [2 * a + 10 * b, a + 30 * b],
    rhs: [12, 31],
    innerProducts,
  });
  expect(iterations).toBe(2);
  expect(distance(solution, [1, 1])).toBeLessThan(1e-12);
});

test("a lack of definiteness is named", async () => {
  const negative = (x) => x.map((value) => -value);
  await expect(cg({ rhs, operator: negative })).rejects.toMatchObject({ reason: "indefinite" });
  for (const solve of [cg, minres, cgnr]) {
    await expect(solve({ ...problem, preconditioner: negative })).rejects.toMatchObject({ reason: "indefinite" });
  }
});

test.each([
  ["INVALID_ARGUMENT", /operator is undefined/, { operator: undefined }],
  ["INVALID_ARGUMENT", /tolerance is 0/, { tolerance: 0 }],
  ["INVALID_ARGUMENT", /restart is 0/, { restart: 0 }],
  ["INVALID_ARGUMENT", /maxIterations is Infinity/, { maxIterations: Infinity }],
  ["INVALID_ARGUMENT", /operator's result is undefined/, { operator: () => {} }],
  ["INVALID_ARGUMENT", /singular on the span/, { operator: (x) => x.map(() => 0), deflation: [rhs] }],
  ["UNSUPPORTED", /"tol"/, { tol: 1e-3 }],
  ["NOT_FINITE", /Entry 1 of rhs is NaN/, { rhs: [1, Number.NaN] }],
  ["NOT_FINITE", /operator's result is NaN/, { operator: (x) => x.map(() => Number.NaN) }],
  ["OVERFLOW", /inner product/, { operator: diagonal(entries.map((value) => 1e200 * value)) }],
  ["LENGTH_MISMATCH", /re and im/, { rhs: [1, 2, 3], complex: true }],
  ["LENGTH_MISMATCH", /initialGuess has 1 numbers/, { initialGuess: [1] }],
  ["LENGTH_MISMATCH", /nullSpace\[0\] has 1/, { nullSpace: [[1]] }],
  ["LENGTH_MISMATCH", /preconditioner's result has 1/, { preconditioner: () => [1] }],
  ["ABORTED", /aborted/, { signal: AbortSignal.abort() }],
])("refuses with %s: %s", async (code, message, options) => {
  await expect(gmres({ ...problem, ...options })).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test("cgnr asks for the adjoint", async () => {
  await expect(cgnr({ rhs, operator: (x) => x })).rejects.toThrow(/applyAdjoint is undefined/);
});
