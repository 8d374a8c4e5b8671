import {
  cauchy2dReference,
  exactSum,
  largestError,
  onePair,
  relativeError,
  slopesAt,
  smallProblem,
} from "@farfield/testing";
import { everyBackend, generatedSum, sumThroughFields } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { cauchy2d } from "../dist/index.js";

describe("cauchy2d", () => {
  const [kernel, reference] = [cauchy2d(), cauchy2dReference()];

  test.each(Object.keys(reference.inputs))("%s give every output in any unit of length", async (input) => {
    for (const scale of [1e-9, 1, 1e9]) {
      const problem = smallProblem(reference, [input], scale);
      expect(largestError(await generatedSum(kernel, problem), exactSum(reference, problem))).toBeLessThan(1e-14);
    }
  });

  test("the fastest backend agrees", async () => {
    const problem = { ...smallProblem(reference, [kernel.plain.input]), outputs: [kernel.plain.output] };
    const result = await generatedSum(kernel, problem, everyBackend.at(-1)[1]);
    expect(largestError(result, exactSum(reference, problem))).toBeLessThan(1e-14);
  });

  test("its fields give the same values away from the origin", () => {
    const pair = onePair(reference);
    expect(largestError(sumThroughFields(kernel, pair), exactSum(reference, pair))).toBeLessThan(1e-13);
  });

  test("the potential of a dipole is analytic, with the gradient and the hessian as its derivatives", async () => {
    const pair = { ...onePair(reference), charges: undefined };
    const { values, slopes } = await slopesAt(pair.targets, (targets) => generatedSum(kernel, { ...pair, targets }));
    const [byX, byY] = slopes;
    expect(relativeError(byY.potential, [-byX.potential[1], byX.potential[0]])).toBeLessThan(1e-9);
    expect(relativeError(values.gradient, byX.potential)).toBeLessThan(1e-9);
    expect(relativeError(values.hessian, byX.gradient)).toBeLessThan(1e-9);
  });

  test("dipoles f(ξ) i dξ round a circle give f inside it, by Cauchy's formula", async () => {
    // For f = ξ² on the unit circle, f i dξ = −ξ³ dθ.
    const angles = Array.from({ length: 64 }, (_, i) => (i * Math.PI) / 32);
    const result = await generatedSum(kernel, {
      sources: angles.flatMap((angle) => [Math.cos(angle), Math.sin(angle)]),
      dipoles: angles.flatMap((angle) => [Math.cos(3 * angle), Math.sin(3 * angle)].map((x) => (-x * Math.PI) / 32)),
      targets: [0.3, 0.2],
      outputs: ["potential", "gradient", "hessian"],
    });
    expect(largestError(result, { potential: [0.05, 0.12], gradient: [0.6, 0.4], hessian: [2, 0] })).toBeLessThan(
      1e-14,
    );
  });
});
