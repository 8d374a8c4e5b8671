import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { expect, test } from "vitest";
import { createInterfaceOperator, type OperatorOptions } from "../dist/index.js";
import { innerProduct, interfaceOf, solids } from "./models.js";

const SEGMENTS = 136;
const [x, y] = [1, 2].map((seed) => randomStrengths(8 * SEGMENTS, seededRandom(seed)));
const vertices = interfaceOf(6, SEGMENTS, 0.15);

async function productsOf(options: Partial<OperatorOptions>) {
  const operator = await createInterfaceOperator({ ...solids, vertices, threads: 1, ...options });
  const [forward, adjoint] = await Promise.all([operator.apply(x), operator.applyAdjoint(y)]);
  operator.dispose();
  return { forward, adjoint, ...operator.info };
}

const dense = await productsOf({ method: "dense" });

test.each([
  ["single-level", "auto", 1e-5, 1e-11],
  ["rays", "wasm", 1e-4, 1e-11],
  ["multilevel", "auto", 1e-3, 1e-3],
] as const)(
  "%s on %s gives the dense matrix's products, and knows its error",
  async (method, backend, tolerance, mismatch) => {
    const { forward, adjoint, estimatedError, warnings } = await productsOf({ method, backend, tolerance });
    const error = relativeError(forward, dense.forward);
    expect(Math.max(error, relativeError(adjoint, dense.adjoint))).toBeLessThan(tolerance);
    expect(relativeError(innerProduct(x, adjoint), innerProduct(forward, y))).toBeLessThan(mismatch);
    expect(Math.abs(estimatedError - error)).toBeLessThan(error / 2 + 1e-13);
    expect(warnings).toEqual([]);
  },
);

test("the tolerance holds at 3,000 segments a wavelength, where the P and S parts cancel", async () => {
  const [fast, exact] = [
    await productsOf({ frequency: 10, method: "single-level" }),
    await productsOf({ frequency: 10, method: "dense" }),
  ];
  expect(relativeError(fast.forward, exact.forward)).toBeLessThan(1e-5);
});
