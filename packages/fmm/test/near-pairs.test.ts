// Near pairs are summed in floats, and once for both directions. A sample of targets would not show what that can spoil.
import { exactLaplace } from "@farfield/testing";
import { everyBackend } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { evaluate, laplace3d } from "../dist/index.js";
import { closePairs, problemOn, worstVector } from "./reference.js";

const problem = closePairs(3000);
const exact = exactLaplace({ dimension: 3, ...problem, targets: problem.sources });

describe.each(everyBackend)("%s", (_, backend) => {
  // The least tolerances at which the gradient gets each precision, and one that gets doubles.
  describe.each([6.1e-4, 1e-6, 1e-9])("at %s", (tolerance) => {
    test.each([
      ["a tree", { allowDirect: false }],
      ["a tree with separate targets", { allowDirect: false, targets: problem.sources.slice() }],
      ["a direct sum", {}],
    ])("every single gradient of close pairs is within the tolerance in %s", async (_, options) => {
      const { gradient } = await evaluate({ kernel: laplace3d(), ...problem, ...options, backend, tolerance });
      expect(worstVector(gradient, exact.gradient)).toBeLessThan(tolerance);
    });

    test("the bits are the same on one thread and on two", async () => {
      const cloud = { ...problemOn("plummer", 20_000), backend, tolerance };
      const [one, two] = [await evaluate({ ...cloud, threads: 1 }), await evaluate({ ...cloud, threads: 2 })];
      expect(two.info.threads).toBe(2);
      expect(two.gradient.findIndex((value, index) => value !== one.gradient[index])).toBe(-1);
    });
  });
});
