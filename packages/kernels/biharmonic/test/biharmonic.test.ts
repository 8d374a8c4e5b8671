import {
  biharmonic2dReference,
  exactSum,
  onePair,
  relativeError,
  slopesAt,
  stokes2dReference,
} from "@farfield/testing";
import { generatedSum } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { testAgainst } from "../../../tools/testing/test/kernel-basics.js";
import { biharmonic2d } from "../dist/index.js";

describe("biharmonic2d", () => {
  const [kernel, reference] = [biharmonic2d(), biharmonic2dReference()];

  testAgainst(kernel, reference);

  test("the gradient holds the derivatives by z and by z̄, and the velocity is biharmonic", async () => {
    const pair = onePair(reference);
    const { values, slopes } = await slopesAt(pair.targets, (targets) => generatedSum(kernel, { ...pair, targets }));
    const wirtinger = (sign) => (name, at) => {
      const [byX, byY] = slopes.map((slope) => slope[name].subarray(2 * at));
      return [(byX[0] - sign * byY[1]) / 2, (byX[1] + sign * byY[0]) / 2];
    };
    const [byZ, byConjugate] = [wirtinger(-1), wirtinger(1)];
    const { gradient } = values;
    expect(relativeError([gradient[0] + gradient[2], gradient[1] + gradient[3]], byZ("velocity", 0))).toBeLessThan(
      1e-9,
    );
    expect(relativeError(gradient.subarray(4), byConjugate("velocity", 0))).toBeLessThan(1e-9);
    // ∂u/∂z is then an analytic function plus the conjugate of one, which is harmonic.
    expect(Math.hypot(...byConjugate("gradient", 0), ...byZ("gradient", 1))).toBeLessThan(1e-10);
  });

  test("the charges −f and f̄ give the Stokes flow of the force f, less the constant f/(8π)", async () => {
    const [forces, pair] = [[0.4, -0.9], { sources: [0.1, 0.2], targets: [1.3, -0.5], outputs: ["velocity"] }];
    const { velocity } = await generatedSum(kernel, { ...pair, charges: [-0.4, 0.9, 0.4, 0.9] });
    const shifted = velocity.map((value, i) => value + forces[i] / (8 * Math.PI));
    expect(relativeError(shifted, exactSum(stokes2dReference(), { ...pair, forces }).velocity)).toBeLessThan(1e-14);
  });
});
