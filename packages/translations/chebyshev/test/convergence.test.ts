import { complex, distance, offset, power, product, sum } from "@farfield/codegen";
import { allPairs, composeKernel, field, planSum, scalarKernel, singleBox, tensor } from "@farfield/core";
import { laplace2d, laplace3d } from "@farfield/kernel-laplace";
import { clouds, exactLaplace, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { inWorkspace, usualBackends } from "@farfield/testing/backends";
import { adaptiveLists, cubeTree } from "@farfield/tree";
import { describe, expect, test } from "vitest";
import { chebyshevOrderFor, chebyshevScheme } from "../dist/index.js";

const [[, wasm]] = usualBackends;

function sumWith(backend, kernel, sources, strengths, outputs, order) {
  const far = order && {
    tree: cubeTree({ leafSize: 30 }),
    traversal: adaptiveLists(),
    scheme: chebyshevScheme({ order }),
  };
  return inWorkspace(backend, function* (workspace) {
    const plugs = far ?? { tree: singleBox, traversal: allPairs };
    const sum = yield* planSum({ ...plugs, kernel, workspace, sources, inputs: Object.keys(strengths), outputs });
    yield* sum.compute(strengths);
    return yield* sum.results();
  });
}

describe.each([3, 2])("in %iD", (dimension) => {
  const random = seededRandom(1);
  const sources = clouds.plummer(900, random, dimension);
  const strengths = { charges: randomStrengths(900, random), dipoles: randomStrengths(900 * dimension, random) };
  const outputs = ["potential", "gradient", "hessian"];

  test.each(usualBackends)("each order gains 0.7 digits for Laplace on %s", async (_, backend) => {
    const exact = exactLaplace({ dimension, sources, targets: sources, ...strengths, outputs });
    for (const order of [4, 6, 9]) {
      const result = await sumWith(
        backend,
        dimension === 3 ? laplace3d() : laplace2d(),
        sources,
        strengths,
        outputs,
        order,
      );
      const error = Math.max(...outputs.map((name) => relativeError(result[name], exact[name])));
      expect(error).toBeLessThan(10 ** (1 - 0.7 * order));
      expect(error).toBeGreaterThan(10 ** (-2 - order));
    }
  });

  test("a complex 1 × 2 matrix without any symmetry agrees with its direct sum", async () => {
    const skew = product(sum(offset(0), product(0.3, offset(1)), 0.5), power(sum(1, power(distance, 2)), -1));
    const kernel = composeKernel({
      ...{ name: "skew", dimension, parameters: [], complex: true, plain: { input: "pairs", output: "value" } },
      basis: [[complex(skew, power(distance, -1)), skew]],
      inputs: { pairs: tensor(["x", "y"], 0, field) },
      outputs: { value: tensor([""], 0, () => field(0)) },
    });
    const problem = [
      wasm,
      kernel,
      clouds.cube(900, random, dimension),
      { pairs: randomStrengths(3600, random) },
      ["value"],
    ];
    expect(relativeError((await sumWith(...problem, 5)).value, (await sumWith(...problem)).value)).toBeLessThan(2e-4);
  });
});

test("the order that a kernel needs is told from its smoothness", () => {
  const kernelOf = (basis) => scalarKernel({ name: "probe", dimension: 3, basis, parameters: [] });
  expect(chebyshevOrderFor(kernelOf(power(distance, 2)), [1, 0.5], 12)).toBe(3);
  // The pole at three half-widths makes the coefficients fall by 3 + √8 at each step.
  const [low, high] = [4, 10].map((digits) => chebyshevOrderFor(laplace3d(), [1], digits));
  expect(Math.abs(high - low - 6 / Math.log10(3 + Math.sqrt(8)))).toBeLessThan(1);
  expect(chebyshevOrderFor(kernelOf(power(sum(distance, -3.001), -1)), [1], 6)).toBe(Infinity);
});

test("orders and cutoffs out of range are refused", () => {
  expect(() => chebyshevScheme({ order: 1 })).toThrow(/^order is 1/);
  expect(() => chebyshevScheme({ order: 5, cutoff: 2 })).toThrow(/^cutoff is 2/);
});
