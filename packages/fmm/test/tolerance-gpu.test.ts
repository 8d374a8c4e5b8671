// The promise of the tolerance on a graphics card. `pnpm sweep` runs the whole matrix, and `npm test` a part of it.
import { webgpuBackend } from "@farfield/backend-webgpu";
import { clouds, relativeError, seededRandom } from "@farfield/testing";
import { hasWebGpu } from "@farfield/testing/engines";
import { describe, expect, test } from "vitest";
import { defineKernel, direct, evaluate } from "../dist/index.js";
import { catalogue, errorsAgainst, randomFor } from "./catalogue.js";

const everything = Boolean(process.env.FARFIELD_SWEEP);
const COUNT = everything ? 4000 : 800;
const TOLERANCES = [1e-2, 1e-3, 1e-4, 1e-5];
const CLOUDS = ["cube", "sphere", "plummer", "line"];

/** The higher derivatives of these cancel in floats, and are left to the processor. */
const CANCELLING = /modifiedBiharmonic|atan/;

const formulas = [
  [3, "1 / sqrt(r^2 + a^2)"],
  [2, "r^2 * log(r) + atan(r / a) * tanh(r)"],
  [2, "erfc(r / a) / r + cos(9 * dx) * exp(-dy^2) * pow(a + r^2, a)"],
].map(([dimension, formula]) => [formula, [defineKernel({ dimension, formula, parameters: { a: 0.3 } })]]);

const runs = [...Object.entries(catalogue), ...formulas].flatMap(([label, [kernel, reference]], index) => {
  const names = Object.keys(kernel.inputs);
  // Each input is taken alone, so that none hides behind another. Clouds take turns.
  const inputs = everything ? names : [kernel.plain.input];
  const usual = { laplace3d: [1e-2, 1e-5], "helmholtz3d, complex": [] }[label] ?? [1e-5];
  const tolerances = everything ? TOLERANCES : usual;
  return inputs.flatMap((input, second) =>
    tolerances.map((tolerance, third) => [
      ...[label, input, tolerance, CLOUDS[(index + second + third) % 4]],
      { kernel, reference },
    ]),
  );
});

describe.skipIf(!(await hasWebGpu(webgpuBackend)))("a graphics card", () => {
  test.each(runs)("sums %s from %s to %s on the %s", async (label, input, tolerance, cloud, { kernel, reference }) => {
    const sources = clouds[cloud](COUNT, seededRandom(1), kernel.dimension).map((x) =>
      cloud === "plummer" ? x / 200 : x,
    );
    const outputs = Object.keys(kernel.outputs).slice(0, everything ? undefined : 2);
    const problem = { kernel, sources, ...randomFor(kernel.inputs, [input], COUNT), outputs };
    const backend = everything ? "webgpu" : await webgpuBackend();
    const exact = await direct({ ...problem, backend: "wasm" });
    for (const allowDirect of everything ? [false, true] : [false]) {
      const result = await evaluate({ ...problem, tolerance, allowDirect, backend });
      const { info } = result;
      expect(info.backend).toBe("webgpu");
      if (info.warnings.length > 0 && !allowDirect && input !== kernel.plain.input) {
        // Rounding in doubles stops a few interpolated Hessians of dipoles. The direct sum that follows has to get there.
        const alone = await evaluate({ ...problem, tolerance, allowDirect, backend: "wasm" });
        expect(alone.info.warnings).not.toEqual([]);
        continue;
      }
      expect(info.warnings.filter((warning) => !warning.includes("so every pair was summed"))).toEqual([]);
      // The processor would pass too. On a line it gets most targets of high powers of r, which leave the range of floats.
      if (input === kernel.plain.input || !CANCELLING.test(label))
        expect(info.gpu.pairs).toBeGreaterThan(info.interactions.p2p / (cloud === "line" ? 50 : 2));
      for (const name of outputs) expect(relativeError(result[name], exact[name])).toBeLessThanOrEqual(tolerance);
      if (reference) expect(Math.max(...errorsAgainst(reference, problem, result))).toBeLessThanOrEqual(2 * tolerance);
    }
  });
});
