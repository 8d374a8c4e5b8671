import { describe, expect, test } from "vitest";
import { cg, cgnr, gmres, minres } from "../dist/index.js";
import {
  diagonal,
  distance,
  dot,
  eliminate,
  gram,
  operatorOf,
  plusDiagonal,
  randomMatrix,
  randomNumbers,
  times,
  transpose,
} from "./dense.js";

const N = 24;

describe.each([false, true])("with complex: %s", (complex) => {
  const width = complex ? 2 : 1;
  const entry = (i) => Math.floor(i / width);
  const random = randomMatrix(N, N, complex);
  const general = plusDiagonal(random, (i) => 3 + entry(i) / 4);
  const definite = plusDiagonal(gram(random), (i) => 0.5 + entry(i));
  const indefinite = plusDiagonal(gram(random), (i) => (entry(i) % 2 ? -20 : 1) - entry(i) / 50);
  const rhs = Object.freeze(randomNumbers(width * N));
  const common = { rhs, complex, tolerance: 1e-11 };

  describe.each([
    ["gmres", gmres, general],
    ["restarted gmres", (options) => gmres({ ...options, restart: 4 }), general],
    ["cg", cg, definite],
    ["minres", minres, indefinite],
    ["cgnr", cgnr, general],
  ])("%s", (_, solve, matrix) => {
    const operator = operatorOf(matrix);
    const exact = eliminate(matrix, rhs);

    test.each([
      ["alone", {}],
      ["preconditioned", { preconditioner: diagonal(rhs.map((_, i) => 100 / (3 + entry(i)))) }],
      ["from a guess", { initialGuess: Object.freeze(randomNumbers(width * N, 2)) }],
      ["deflated", { deflation: [3, 4, 4, 5].map((seed) => randomNumbers(width * N, seed)) }],
    ])("agrees with elimination, %s", async (_, options) => {
      const { solution, residual, history, iterations } = await solve({ ...common, operator, ...options });
      expect(distance(solution, exact)).toBeLessThan(1e-9);
      expect(residual).toBeLessThanOrEqual(1e-11);
      expect(Math.abs(residual - distance(times(matrix, solution), rhs))).toBeLessThan(1e-14);
      expect(history).toHaveLength(iterations + 1);
      expect(history.at(-1)).toBe(residual);
    });

    test("records the residual that the iterate has", async () => {
      const problem = { ...common, operator, preconditioner: diagonal(rhs.map((_, i) => 1 / (9 + entry(i)))) };
      const { history } = await solve(problem);
      const { best } = await solve({ ...problem, maxIterations: 3 }).catch((error) => error);
      expect(distance(times(matrix, best.solution), rhs)).toBeCloseTo(Math.min(...history.slice(0, 4)), 12);
    });

    test("needs no iteration from the solution, or with the solution deflated", async () => {
      expect((await solve({ ...common, operator, initialGuess: exact })).iterations).toBe(0);
      expect((await solve({ ...common, operator, deflation: [exact] })).iterations).toBe(0);
    });

    test.each([1e-300, 1e-120, 1e120, 1e300])("solves for a right-hand side of size %d", async (size) => {
      const { solution } = await solve({ ...common, operator, rhs: rhs.map((value) => size * value) });
      expect(
        distance(
          solution.map((value) => value / size),
          exact,
        ),
      ).toBeLessThan(1e-9);
    });

    test("gives zero for zero", async () => {
      const { solution } = await solve({ ...common, operator, rhs: rhs.map(() => 0), initialGuess: rhs });
      expect(solution).toEqual(new Float64Array(rhs.length));
    });
  });

  test("cgnr fits a tall system by least squares, and without that option says it has no solution", async () => {
    const tall = randomMatrix(N, 7, complex);
    const exact = eliminate(gram(tall), times(transpose(tall), rhs));
    const problem = { ...common, operator: operatorOf(tall) };
    expect(distance((await cgnr({ ...problem, leastSquares: true })).solution, exact)).toBeLessThan(1e-9);
    const error = await cgnr(problem).catch((error) => error);
    expect(error.reason).toBe("stagnation");
    expect(distance(error.best.solution, exact)).toBeLessThan(1e-9);
  });

  test("cgnr finds the least solution of a wide system", async () => {
    const wide = randomMatrix(N, 2 * N, complex);
    const exact = times(transpose(wide), eliminate(gram(transpose(wide)), rhs));
    expect(distance((await cgnr({ ...common, operator: operatorOf(wide) })).solution, exact)).toBeLessThan(1e-9);
  });

  test("flexible gmres takes an inner solve as its preconditioner", async () => {
    const operator = operatorOf(general);
    const preconditioner = async (r) => (await gmres({ operator, rhs: r, complex, tolerance: 0.05 })).solution;
    const { solution, iterations, products } = await gmres({ ...common, operator, preconditioner, flexible: true });
    expect(distance(solution, eliminate(general, rhs))).toBeLessThan(1e-9);
    // Each step gains at least what the inner solve does, and 0.05⁹ < 1e-11.
    expect(iterations).toBeLessThanOrEqual(9);
    expect(products).toBe(iterations + 1);
  });
});

describe.each([
  ["gmres", gmres],
  ["cg", cg],
  ["minres", minres],
  ["cgnr", cgnr],
])("%s takes", (_, solve) => {
  const rhs = randomNumbers(60);
  const withSpectrum = (entries) => ({
    rhs,
    tolerance: 1e-9,
    operator: { apply: diagonal(entries), applyAdjoint: diagonal(entries) },
  });

  test("one iteration for each distinct eigenvalue", async () => {
    expect((await solve(withSpectrum(rhs.map((_, i) => 1 + (i % 5))))).iterations).toBe(5);
  });

  test("none for the eigenvalues that are deflated", async () => {
    const problem = withSpectrum(rhs.map((_, i) => (i < 3 ? 10 ** (-1 - i) : 1 + (i % 2))));
    const deflation = [0, 1, 2].map((k) => rhs.map((_, i) => Number(i <= k)));
    expect((await solve({ ...problem, deflation })).iterations).toBe(2);
  });

  test("one with the inverse as its preconditioner", async () => {
    const preconditioner = diagonal(rhs.map((_, i) => (1 + i) ** (solve === cgnr ? -2 : -1)));
    expect((await solve({ ...withSpectrum(rhs.map((_, i) => 1 + i)), preconditioner })).iterations).toBe(1);
  });
});

test("complex gmres needs one iteration for a multiple of i, where real arithmetic needs two", async () => {
  const problem = { operator: (x) => x.map((_, i) => (i % 2 ? x[i - 1] : -x[i + 1])), rhs: [1, 2, 3, 4] };
  expect((await gmres({ ...problem, complex: true })).iterations).toBe(1);
  expect((await gmres(problem)).iterations).toBe(2);
});

test("gmres gains nothing on a cyclic shift until its last step, and says so if it restarts before", async () => {
  const problem = { operator: (x) => x.map((_, i) => x.at(i - 1)), rhs: [1, 0, 0, 0, 0, 0] };
  expect((await gmres(problem)).history).toEqual([1, 1, 1, 1, 1, 1, 0]);
  await expect(gmres({ ...problem, restart: 5 })).rejects.toMatchObject({ reason: "stagnation" });
});

describe.each([
  ["gmres", gmres],
  ["cg", cg],
  ["minres", minres],
])("%s on the singular Laplacian of a ring", (_, solve) => {
  const operator = (x) => x.map((value, i) => 2 * value - x.at(i - 1) - x[(i + 1) % x.length]);
  const ones = new Array(N).fill(1);
  const raw = randomNumbers(N);
  const exact = raw.map((value) => value - dot(raw, ones) / N);
  const rhs = operator(exact).map((value) => value + 0.01);

  test("finds the solution of mean zero, given the null space", async () => {
    const preconditioner = diagonal(ones.map((_, i) => 1 + i / N));
    const { solution } = await solve({
      operator,
      rhs,
      nullSpace: [ones],
      initialGuess: ones,
      preconditioner,
      tolerance: 1e-12,
    });
    expect(distance(solution, exact)).toBeLessThan(1e-9);
  });

  test("fails without it, with a best solution no worse than zero", async () => {
    const error = await solve({ operator, rhs }).catch((error) => error);
    expect(error.code).toBe("NOT_CONVERGED");
    expect(distance(operator(error.best.solution), rhs)).toBeLessThanOrEqual(1);
  });
});
