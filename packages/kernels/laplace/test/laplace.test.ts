import { allPairs, planSum, singleBox } from "@farfield/core";
import { clouds, exactLaplace, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { everyBackend, inWorkspace } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { laplace2d, laplace3d } from "../dist/index.js";

const subsets = (names) =>
  Array.from({ length: 2 ** names.length - 1 }, (_, i) => names.filter((_, bit) => ((i + 1) >> bit) & 1));

describe.each(everyBackend)("%s", (_, backend) => {
  // An instruction set that the build has not compiled for gets the first choice and the last.
  const isBuilt = [everyBackend[0][1], everyBackend.at(-1)[1]].includes(backend);
  const choices = (names) => (isBuilt ? subsets(names) : [names.slice(0, 1), names]);

  test.each([
    [3, "full", 1e-14],
    [2, "full", 1e-14],
    [3, "single", 1e-6],
    [2, "single", 1e-6],
    [3, "rough", 6e-4],
  ])("every choice of inputs and outputs in %iD at %s precision is within %s", async (dimension, precision, bound) => {
    const random = seededRandom(1);
    const kernel = dimension === 3 ? laplace3d() : laplace2d();
    const sources = clouds.cube(301, random, dimension).map((x) => 40 * x);
    const all = { charges: randomStrengths(301, random), dipoles: randomStrengths(301 * dimension, random) };
    for (const inputs of choices(["charges", "dipoles"])) {
      const strengths = Object.fromEntries(inputs.map((name) => [name, all[name]]));
      const exact = exactLaplace({
        dimension,
        sources,
        targets: sources,
        ...strengths,
        outputs: Object.keys(kernel.outputs),
      });
      for (const outputs of choices(["potential", "gradient", "hessian"])) {
        const result = await inWorkspace(backend, function* (workspace) {
          const plugs = { kernel, tree: singleBox, traversal: allPairs, workspace };
          const sum = yield* planSum({ ...plugs, sources, inputs, outputs, precision });
          yield* sum.compute(strengths);
          return yield* sum.results();
        });
        for (const name of outputs) expect(relativeError(result[name], exact[name])).toBeLessThan(bound);
      }
    }
  });
});
