import { biotSavart3dReference, onePair, relativeError, slopesAt } from "@farfield/testing";
import { generatedSum } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { testAgainst } from "../../../tools/testing/test/kernel-basics.js";
import { biotSavart3d } from "../dist/index.js";

describe("biotSavart3d", () => {
  const [kernel, reference] = [biotSavart3d(), biotSavart3dReference()];

  testAgainst(kernel, reference);

  test("the flow has no divergence, and its gradient is ∂uᵢ/∂xⱼ row by row", async () => {
    const pair = onePair(reference);
    const { values, slopes } = await slopesAt(pair.targets, (targets) => generatedSum(kernel, { ...pair, targets }));
    const gradient = [0, 1, 2].flatMap((i) => slopes.map(({ velocity }) => velocity[i]));
    expect(relativeError(values.gradient, gradient)).toBeLessThan(1e-9);
    expect(gradient[0] + gradient[4] + gradient[8]).toBeCloseTo(0, 10);
  });

  test("a ring of unit circulation and radius moves the fluid at its centre at ½, by the right-hand rule", async () => {
    const angles = Array.from({ length: 12 }, (_, i) => (i * Math.PI) / 6);
    const { velocity } = await generatedSum(kernel, {
      sources: angles.flatMap((angle) => [Math.cos(angle), Math.sin(angle), 0]),
      vorticity: angles.flatMap((angle) => [-Math.sin(angle), Math.cos(angle), 0].map((x) => (x * Math.PI) / 6)),
      targets: [0, 0, 0],
      outputs: ["velocity"],
    });
    expect(relativeError(velocity, [0, 0, 0.5])).toBeLessThan(1e-15);
  });
});
