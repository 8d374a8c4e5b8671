import { evaluate, laplace3d } from "@farfield/fmm";
import { exactLaplace, largestError, relativeError, seededRandom } from "@farfield/testing";
import { taylorScheme } from "@farfield/translation-taylor";
import { type Experiment, inRange, percent, small, whole } from "../experiment.js";
import { fastest, largestOf, sampler } from "../measure.js";

/** Each rank's errors in the potential and in the field. */
const TABLE_2 = new Map([
  [2, [1.825e-3, 2.728e-2]],
  [4, [1.345e-4, 4.645e-3]],
  [6, [2.523e-5, 1.342e-3]],
  [8, [6.517e-6, 4.724e-4]],
  [10, [2.72e-6, 1.946e-4]],
]);

/** The time that the traceless variant saves at each rank. */
const SAVINGS = new Map([
  [6, 0.332],
  [8, 0.44],
  [10, 0.525],
]);

const OUTPUTS = ["potential", "gradient"] as const;

function problemOf(count: number) {
  const random = seededRandom(1);
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const [sources, charges] = [Float64Array.from({ length: 3 * count }, normal), new Float64Array(count).fill(1)];
  return { kernel: laplace3d(), sources, charges, leafSize: 64 };
}

export const huang: Experiment = {
  name: "huang",
  authors: "Huang, Luo, Li, Chen and Zhang",
  title:
    "Improve the efficiency of the Cartesian tensor based fast multipole method for Coulomb interaction using the traces",
  setUp: `A million points of a normal distribution, \`taylor\`, and relative L2 errors at 1,000 of the points. The paper does not
state its charges or its leaves; here the charges are equal and a leaf holds up to 64. The two variants are compared on
100,000 points, and a time is that of a whole call for the potential. An error has to be at most three times the
paper's, and below that of the rank before.`,

  async *run(isQuick) {
    const count = isQuick ? 50_000 : 1e6;
    const [problem, sample] = [{ ...problemOf(count), outputs: OUTPUTS }, sampler(count, isQuick ? 300 : 1000)];
    const exact = exactLaplace({ ...problem, dimension: 3, targets: sample(problem.sources) });
    const before = [Infinity, Infinity];
    for (const [order, errors] of TABLE_2) {
      const result = await evaluate({ ...problem, scheme: "taylor", order });
      for (const [index, name] of OUTPUTS.entries()) {
        const [error, most] = [relativeError(sample(result[name]), exact[name]), 3 * errors[index]];
        const check = inRange(error, { most: Math.min(most, before[index]) });
        yield { quantity: `Rank ${order}: error of the ${name}`, paper: small(errors[index]), ...check };
        before[index] = error;
      }
      const { p2l, m2p } = result.info.interactions;
      if (order === 10)
        yield { quantity: "Fewer of the P2L and M2P pairs", ...inRange(Math.min(p2l, m2p), { least: 1 }, whole) };
    }

    const smaller = problemOf(isQuick ? 3000 : 1e5);
    const differences: number[] = [];
    for (let order = 2; order <= 10; order += isQuick ? 4 : 1) {
      const by = (traceless: boolean) =>
        evaluate({ ...smaller, outputs: OUTPUTS, scheme: taylorScheme({ order, traceless }) });
      const [{ potential, gradient }, full] = [await by(true), await by(false)];
      differences.push(largestError({ potential, gradient }, { potential: full.potential, gradient: full.gradient }));
    }
    yield { quantity: "Ranks 2 to 10: traceless against full", ...inRange(largestOf(differences), { most: 1e-11 }) };

    for (const [order, saving] of isQuick ? [] : SAVINGS) {
      const by = (traceless: boolean) => () => evaluate({ ...smaller, scheme: taylorScheme({ order, traceless }) });
      const [traceless, full] = await fastest(by(true), by(false));
      const saved = 1 - traceless / full;
      const outcome = order === 10 ? inRange(saved, { least: 0.35 }, percent) : { farfield: percent(saved) };
      yield { quantity: `Rank ${order}: time that traceless saves`, paper: percent(saving), ...outcome };
    }
  },
};
