import { describe, expect, test } from "vitest";
import { defineKernel, evaluate } from "../packages/fmm/dist/index.js";
import { clouds, randomStrengths, relativeError, seededRandom } from "../packages/tools/testing/dist/index.js";

const COUNT = 2000;
const random = seededRandom(7);
const sources = clouds.cube(COUNT, random, 2);
const charges = randomStrengths(COUNT, random);

const sumByHand = (kernel) =>
  charges.map((_, i) =>
    charges.reduce((sum, charge, j) => {
      const r = Math.hypot(sources[2 * i] - sources[2 * j], sources[2 * i + 1] - sources[2 * j + 1]);
      return sum + charge * kernel(r);
    }, 0),
  );

// "auto" is native code wherever there is a compiler, and that has a cache on disk.
describe.each(["wasm", "auto"])("on %s", (backend) => {
  test("formulas with one name share neither code nor operators", async () => {
    for (const [formula, a, byHand] of [
      ["exp(-a*r)", 1, (r) => Math.exp(-r)],
      ["exp(-a*r)", 3, (r) => Math.exp(-3 * r)],
      ["exp(-a*r^2)", 3, (r) => Math.exp(-3 * r * r)],
    ]) {
      const kernel = defineKernel({ name: "mine", dimension: 2, formula, parameters: { a } });
      const { potential, info } = await evaluate({ kernel, sources, charges, backend, allowDirect: false });
      expect(info.scheme).not.toBe("direct");
      expect(relativeError(potential, sumByHand(byHand))).toBeLessThan(1e-6);
    }
  });
});
