import { wasmBackend } from "@farfield/backend-wasm";
import { planSum, run } from "@farfield/core";
import { direct, evaluate, gaussian, laplace2d, laplace3d } from "@farfield/fmm";
import { clouds, exactLaplace, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { type Compression, lowRankScheme, wholeMatrix } from "@farfield/translation-low-rank";
import { medianTree } from "@farfield/tree";
import { type Experiment, type Finding, inRange, percent, whole } from "../experiment.js";
import { differenceOf, largestOf, lengthsOf, sampler } from "../measure.js";

async function* orders(count: number): AsyncIterable<Finding> {
  const random = seededRandom(1);
  const [sources, charges] = [clouds.cube(count, random), Array.from({ length: count }, random)];
  const sample = sampler(count, 500);
  const exact = exactLaplace({ dimension: 3, sources, charges, targets: sample(sources), outputs: ["potential"] });
  for (const [name, method] of Object.entries({
    "Treecode, order 17": { scheme: "harmonic", order: 17, traversal: "treecode", tree: "cube", acceptance: 0.6 },
    "Separation 2, order 11": { scheme: "harmonic", order: 11, separation: 2 },
    "The same with plane waves": { scheme: "plane-wave", order: 11, separation: 2 },
  } as const)) {
    const { potential } = await evaluate({ kernel: laplace3d(), sources, charges, ...method });
    const error = relativeError(sample(potential), exact.potential);
    yield { quantity: `${name}: error`, paper: "≤ 1e-4", ...inRange(error, { most: 1e-4 }) };
  }
}

async function* gaussTransforms(count: number): AsyncIterable<Finding> {
  for (const dimension of [1, 2, 3] as const) {
    const random = seededRandom(dimension);
    const [sources, charges] = [dimension, 1].map((width) => Array.from({ length: width * count }, random));
    const errors: number[] = [];
    for (const bandwidth of [0.03, 0.3, 3]) {
      const problem = { kernel: gaussian({ dimension, bandwidth }), sources, charges };
      const [fast, exact] = [await evaluate({ ...problem, scheme: "hermite" }), await direct(problem)];
      errors.push(largestOf(lengthsOf(differenceOf(fast.potential, exact.potential), 1)));
    }
    const share = largestOf(errors) / charges.reduce((all, q) => all + q);
    yield { quantity: `Gauss transform in ${dimension}D: largest error ÷ Σq`, ...inRange(share, { most: 1e-6 }) };
  }
}

async function* compression(count: number): AsyncIterable<Finding> {
  const random = seededRandom(1);
  const [sources, charges] = [clouds.sphere(count, random, 2), randomStrengths(count, random)];
  const problem = { kernel: laplace2d(), sources, inputs: ["charges"], outputs: ["potential"] } as const;
  const exact = exactLaplace({ ...problem, dimension: 2, targets: sources, charges });
  let most = 0.25;
  for (const merge of [false, true]) {
    const [workspace, outcomes] = [wasmBackend().open(1), [] as Compression[]];
    const scheme = lowRankScheme({ tolerance: 1e-3, merge, onCompressed: (outcome) => outcomes.push(outcome) });
    const plugs = { scheme, tree: medianTree({ leafSize: 8 }), traversal: wholeMatrix, workspace };
    const sum = await run(planSum({ ...problem, ...plugs }));
    await run(sum.compute({ charges }));
    const error = relativeError((await run(sum.results())).potential, exact.potential);
    workspace.dispose();
    const [name, share] = [
      `Blocks of ${whole(count)} points, ${merge ? "" : "not "}merged`,
      outcomes[0].stored / outcomes[0].dense,
    ];
    yield { quantity: `${name}: error`, ...inRange(error, { most: 1e-2 }) };
    yield { quantity: `${name}: storage ÷ dense`, ...inRange(share, { most }, percent) };
    most = share;
  }
}

export const ihler: Experiment = {
  name: "ihler",
  authors: "Ihler",
  title: "An overview of fast multipole methods",
  setUp: `A tutorial, with estimates in place of experiments. Its orders for an error of 1e-4 are tried on 20,000 positive charges
in a cube. The Gauss transform has 10,000 points, bandwidths of 0.03, 0.3 and 3, and a tolerance of 1e-6. The matrix that
is compressed, to 1e-3, is that of log r on a circle.`,

  async *run(isQuick) {
    yield* orders(isQuick ? 4000 : 20_000);
    yield* gaussTransforms(isQuick ? 1000 : 10_000);
    yield* compression(isQuick ? 1024 : 4096);
  },
};
