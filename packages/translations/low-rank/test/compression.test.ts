import { planSum, runSync } from "@farfield/core";
import { laplace2d } from "@farfield/kernel-laplace";
import { clouds, exactLaplace, largestError, randomStrengths, seededRandom } from "@farfield/testing";
import { usualBackends } from "@farfield/testing/backends";
import { adaptiveLists, cubeTree, medianTree } from "@farfield/tree";
import { expect, test } from "vitest";
import { lowRankScheme, wholeMatrix } from "../dist/index.js";

function compressed({ charges, dipoles, ...problem }, options, backend = usualBackends[0][1]) {
  const workspace = backend.open(1);
  try {
    let compression = {};
    const scheme = lowRankScheme({ ...options, onCompressed: (outcome) => (compression = outcome) });
    const plugs = { kernel: laplace2d(), tree: medianTree({ leafSize: 8 }), traversal: wholeMatrix, scheme, workspace };
    const sum = runSync(planSum({ ...plugs, inputs: [dipoles ? "dipoles" : "charges"], ...problem }));
    runSync(sum.compute(dipoles ? { dipoles } : { charges }));
    return { ...runSync(sum.results()), ...compression };
  } finally {
    workspace.dispose();
  }
}

function onCircle(count) {
  const random = seededRandom(1);
  return { sources: clouds.sphere(count, random, 2), charges: randomStrengths(count, random), outputs: ["potential"] };
}

const exactly = (problem) => exactLaplace({ dimension: 2, targets: problem.sources, ...problem });

test.each(usualBackends)("on %s, a curve's matrix shrinks, and more so with merging", (_, backend) => {
  const problem = onCircle(1024);
  const [merged, apart] = [true, false].map((merge) => compressed(problem, { tolerance: 1e-3, merge }, backend));
  for (const result of [merged, apart]) expect(largestError(result, exactly(problem))).toBeLessThan(1e-2);
  expect(apart).toMatchObject({ blocks: 32 ** 2, dense: 1024 ** 2 });
  expect(apart.stored).toBeLessThan(0.25 * apart.dense);
  expect(merged.stored).toBeLessThan(0.8 * apart.stored);
});

test.each([1e-2, 1e-6, 1e-12])("separate targets, dipoles and gradients get within ten times %s", (tolerance) => {
  const random = seededRandom(2);
  const problem = {
    sources: onCircle(301).sources,
    dipoles: randomStrengths(602, random),
    targets: clouds.cube(77, random, 2),
    outputs: ["gradient"],
  };
  expect(largestError(compressed(problem, { tolerance, blockSize: 16 }), exactly(problem))).toBeLessThan(
    10 * tolerance,
  );
});

test.each([0, 1, 9])("%i points are no trouble", (count) => {
  const problem = onCircle(count);
  expect(largestError(compressed(problem, { tolerance: 1e-9 }), exactly(problem))).toBeLessThan(1e-8);
});

test("a matrix too large to look at is refused", () => {
  expect(() => compressed(onCircle(20_000), { tolerance: 1e-3 })).toThrow("has 400000000 entries");
});

test("two outputs are refused", () => {
  const problem = { ...onCircle(50), outputs: ["potential", "gradient"] };
  expect(() => compressed(problem, { tolerance: 1e-3 })).toThrow("one input and one output");
});

test("another traversal is refused", () => {
  const lists = { tree: cubeTree({ leafSize: 8 }), traversal: adaptiveLists() };
  expect(() => compressed({ ...onCircle(500), ...lists }, { tolerance: 1e-3 })).toThrow(
    "use the traversal wholeMatrix",
  );
});

test.each([
  [{ tolerance: 0 }, "tolerance is 0"],
  [{ tolerance: 1e-3, blockSize: 12 }, "blockSize is 12"],
])("the options %o are refused", (options, message) => {
  expect(() => lowRankScheme(options)).toThrow(message);
});
