import {
  exactSum,
  gaussianReference,
  largestError,
  onePair,
  relativeError,
  slopesAt,
  smallProblem,
} from "@farfield/testing";
import { everyBackend, generatedSum } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { gaussian } from "../dist/index.js";

describe.each([2, 3])("in %iD", (dimension) => {
  const both = (bandwidth) => [gaussian({ dimension, bandwidth }), gaussianReference({ dimension, bandwidth })];

  test.each(["charges", "dipoles"])("%s give every output, on themselves too, in any unit of length", async (input) => {
    for (const scale of [1e-9, 1, 1e9]) {
      const [kernel, reference] = both(0.3 * scale);
      const problem = smallProblem(reference, [input], scale);
      expect(largestError(await generatedSum(kernel, problem), exactSum(reference, problem))).toBeLessThan(1e-14);
    }
  });

  test.each([1e-12, 1e12])("a bandwidth of %d times the extent is still right", async (bandwidth) => {
    const [kernel, reference] = both(bandwidth);
    const problem = smallProblem(reference);
    expect(largestError(await generatedSum(kernel, problem), exactSum(reference, problem))).toBeLessThan(1e-14);
  });

  test("the fastest backend agrees", async () => {
    const [kernel, reference] = both(0.3);
    const problem = { ...smallProblem(reference, ["charges"]), outputs: ["potential"] };
    const result = await generatedSum(kernel, problem, everyBackend.at(-1)[1]);
    expect(largestError(result, exactSum(reference, problem))).toBeLessThan(1e-14);
  });

  test("the values at a source continue those around it", async () => {
    const [kernel, reference] = both(1);
    const pair = onePair(reference);
    const { values, slopes } = await slopesAt(pair.sources, (targets) => generatedSum(kernel, { ...pair, targets }));
    const diagonal = slopes.map(({ gradient }, axis) => gradient[axis]);
    expect(
      relativeError(
        values.gradient,
        slopes.map(({ potential }) => potential[0]),
      ),
    ).toBeLessThan(1e-9);
    expect(relativeError(values.hessian.subarray(0, dimension), diagonal)).toBeLessThan(1e-9);
  });

  test("with h² = 4t it spreads as heat does", async () => {
    const pair = onePair(both(1)[1]);
    const heatAt = async (time) => {
      const { potential, hessian } = await generatedSum(both(Math.sqrt(4 * time))[0], pair);
      const laplacian = hessian.subarray(0, dimension).reduce((sum, value) => sum + value);
      return [potential[0], laplacian].map((value) => value / time ** (dimension / 2));
    };
    const [[before], [, laplacian], [after]] = [await heatAt(1 - 1e-5), await heatAt(1), await heatAt(1 + 1e-5)];
    expect(relativeError([(after - before) / 2e-5], [laplacian])).toBeLessThan(1e-8);
  });
});

test.each([
  [{ dimension: 4, bandwidth: 1 }, "dimension is 4"],
  [{ dimension: 2, bandwidth: 0 }, "bandwidth is 0"],
  [{ dimension: 2, bandwidth: Number.POSITIVE_INFINITY }, "bandwidth is Infinity"],
  [{ dimension: 2, sigma: 1 }, 'no option "sigma"'],
  [undefined, "pass { dimension, bandwidth }"],
])("the options %o are refused", (options, message) => {
  const make = () => gaussian(options);
  expect(make).toThrow(
    expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(message) }),
  );
});
