import { cauchy2dReference, largestError, onePair, relativeError, slopesAt } from "@farfield/testing";
import { generatedSum } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { testAgainst } from "../../../tools/testing/test/kernel-basics.js";
import { cauchy2d } from "../dist/index.js";

describe("cauchy2d", () => {
  const [kernel, reference] = [cauchy2d(), cauchy2dReference()];

  testAgainst(kernel, reference);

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
