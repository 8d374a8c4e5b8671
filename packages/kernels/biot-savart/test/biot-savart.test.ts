import {
  biotSavart3dReference,
  exactSum,
  largestError,
  onePair,
  relativeError,
  slopesAt,
  smallProblem,
} from "@farfield/testing";
import { everyBackend, generatedSum, sumThroughFields } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { biotSavart3d } from "../dist/index.js";

describe("biotSavart3d", () => {
  const [kernel, reference] = [biotSavart3d(), biotSavart3dReference()];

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
