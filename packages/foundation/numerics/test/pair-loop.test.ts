// Generated loops, on every instruction set, against the same formulas in JavaScript.
import { derivative, distance, offset, pairLoop, parameter, power, product, strength, sum } from "@farfield/codegen";
import { copyReals, PairTable } from "@farfield/core";
import { seededRandom } from "@farfield/testing";
import { everyBackend, inWorkspace } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { log } from "../dist/index.js";

/** The results of one source of strength 2 at the origin of the plane, with the parameter 0.3. */
const valuesAt = (backend, results, xs, ys, accuracy = 2 ** -53) =>
  inWorkspace(backend, function* (workspace) {
    const count = xs.length;
    const formula = {
      dimension: 2,
      strengthCount: 1,

      results,
      accuracy,
      centred: "targets",
    };
    // One more than is needed, which has to stay untouched.
    const values = workspace.reals(results.length * (count + 1));
    const table = new PairTable();
    table.addSources(0, 1, 1);
    table.endRow(0, count, count + 1);
    yield* table.batches(
      workspace,
      { routine: pairLoop(formula), formula, cost: 1 },
      {
        targets: { count, stride: count, coordinates: copyReals(workspace, [...xs, ...ys]) },
        sources: { count: 1, stride: 1, coordinates: workspace.reals(2) },
        strengths: copyReals(workspace, [2]),
        results: values,
        parameters: [0.3],
        diameter: 2 * Math.max(...xs, ...ys),
      },
    );
    expect(results.map((_, row) => values[row * (count + 1) + count])).toEqual(results.map(() => 0));
    return results.map((_, row) => [...values.subarray(row * (count + 1), (row + 1) * (count + 1) - 1)]);
  });

const worst = (actual, exact) => Math.max(...actual.map((value, index) => Math.abs(value / exact(index) - 1)));
const random = seededRandom(1);
const spread = (decades) => Array.from({ length: 2001 }, () => 10 ** (decades * (2 * random() - 1)));

describe.each(everyBackend)("%s", (_, backend) => {
  test.each([
    [2 ** -53, 1e-15, 15],
    [2 ** -53, 1e-15, 150],
    [1e-8, 1e-8, 15],
  ])("1/r and log r² at accuracy %s are within %s over ±%i decades", async (accuracy, bound, decades) => {
    const xs = [...spread(decades), ...spread(0.3)];
    const results = [power(distance, -1), log(power(distance, 2))];
    const [inverse, logarithm] = await valuesAt(
      backend,
      results,
      xs,
      xs.map(() => 0),
      accuracy,
    );
    expect(worst(inverse, (i) => 1 / xs[i])).toBeLessThan(bound);
    expect(worst(logarithm, (i) => Math.log(xs[i] * xs[i]))).toBeLessThan(bound);
  });

  test("a formula and its derivatives match JavaScript and finite differences", async () => {
    const softened = power(sum(power(distance, 3), parameter(0)), -2);
    const formula = product(
      strength(0),
      sum(product(offset(0), softened), product(5, distance, log(sum(4, offset(1))))),
    );
    const f = (x, y) => 2 * (x / (Math.hypot(x, y) ** 3 + 0.3) ** 2 + 5 * Math.hypot(x, y) * Math.log(4 + y));
    const [xs, ys, h] = [spread(0.2), spread(0.2), 1e-4];
    const byY = (x, y) => (f(x, y + h) - f(x, y - h)) / (2 * h);
    const results = [formula, derivative(formula, 1), derivative(derivative(formula, 1), 0)];
    const [value, slope, mixed] = await valuesAt(backend, results, xs, ys);
    expect(worst(value, (i) => f(xs[i], ys[i]))).toBeLessThan(1e-14);
    expect(worst(slope, (i) => byY(xs[i], ys[i]))).toBeLessThan(1e-6);
    const misses = mixed.map((found, i) => Math.abs(found - (byY(xs[i] + h, ys[i]) - byY(xs[i] - h, ys[i])) / (2 * h)));
    expect(Math.max(...misses)).toBeLessThan(1e-5);
  });

  test("zero distance adds nothing, a tiny one is exact, and one whose square underflows is NaN", async () => {
    const [[zero, tiny, lost, plain]] = await valuesAt(
      backend,
      [power(distance, -1)],
      [0, 2 ** -400, 1e-170, 4],
      [0, 0, 0, 0],
    );
    expect([zero, tiny, lost, plain]).toEqual([0, 2 ** 400, Number.NaN, 0.25]);
  });
});
