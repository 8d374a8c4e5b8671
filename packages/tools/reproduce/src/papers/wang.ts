import { type AcceptanceRule, biotSavart3d, evaluate, TOO_NEAR } from "@farfield/fmm";
import {
  biotSavart3dReference,
  clouds,
  exactSum,
  randomStrengths,
  relativeError,
  seededRandom,
} from "@farfield/testing";
import { variableOrder } from "@farfield/tree";
import { type Experiment, inRange, percent, plain, small, whole } from "../experiment.js";
import { differenceOf, fastest, largestOf, lengthsOf, meanByOrder, sampler } from "../measure.js";

/** For a number of vortons: the RMS error at order 6, and the share of sources that level 1 serves. */
const BY_COUNT = new Map([
  [1e4, [1.8e-4, 0.34]],
  [1e5, [2.1e-4, 0.383]],
]);

/** For a highest order: the RMS error with 100,000 vortons. */
const BY_ORDER = new Map([
  [10, 1.5e-5],
  [15, 3.5e-7],
  [20, 3e-8],
]);

function caseOf(count: number) {
  const random = seededRandom(1);
  const [sources, targets] = [clouds.cube(count, random), clouds.cube(count, random)];
  const problem = { sources, targets, vorticity: randomStrengths(3 * count, random), outputs: ["velocity"] as const };
  const sample = sampler(count, 1000);
  const exact = exactSum(biotSavart3dReference(), { ...problem, targets: sample(targets) }).velocity;
  const method = {
    kernel: biotSavart3d(),
    scheme: "harmonic",
    traversal: "treecode",
    tree: "revised-binary",
  } as const;
  return {
    sum: (order: number, acceptance = variableOrder({ order })) =>
      evaluate({ ...problem, ...method, order, acceptance, leafSize: 64 }),
    timed: (order: number) => () => evaluate({ ...problem, ...method, order, acceptance: variableOrder({ order }) }),
    rms: (velocity: Float64Array) => relativeError(sample(velocity), exact),
    largest: (velocity: Float64Array) =>
      largestOf(lengthsOf(differenceOf(sample(velocity), exact), 3)) / largestOf(lengthsOf(exact, 3)),
  };
}

export const wang: Experiment = {
  name: "wang",
  authors: "Wang",
  title: "Variable order revised binary treecode",
  setUp: `As many vortons as targets in a cube, and a treecode on real harmonics with \`revisedBinaryTree\` and \`variableOrder\`.
Errors are taken at 1,000 targets. The vortons are not smoothed. The paper does not state its strengths or its leaves; here
the strengths have both signs, and a leaf holds up to 64 vortons and targets. For the times, the cost model sizes the
leaves of each order.`,

  async *run(isQuick) {
    for (const [count, [error, share]] of [...BY_COUNT].slice(0, isQuick ? 1 : undefined)) {
      const { sum, rms, largest } = caseOf(count);
      const rule = variableOrder({ order: 6 });
      let pairs = 0;
      // A box of level 1 holds an eighth of the vortons, and one of level 2 a sixty-fourth.
      const counting: AcceptanceRule = (meeting) => {
        const verdict = rule(meeting);
        if (verdict !== TOO_NEAR && meeting.sources > count / 20) pairs += meeting.sources * meeting.targets;
        return verdict;
      };
      const { velocity, info } = await sum(6, counting);
      const name = `${whole(count)} vortons, order 6`;
      yield { quantity: `${name}: RMS error`, paper: small(error), ...inRange(rms(velocity), { most: 6e-4 }) };
      yield {
        quantity: `${name}: largest error`,
        paper: "4.2e-4 to 5.7e-4",
        ...inRange(largest(velocity), { most: 1.5e-3 }),
      };
      const served = inRange(pairs / count ** 2, count === 1e5 ? { least: 0.3, most: 0.45 } : {}, percent);
      yield { quantity: `${name}: sources that level 1 serves`, paper: percent(share), ...served };
      const terms = meanByOrder(info, (order) => order ** 2) / 36;
      yield { quantity: `${name}: terms ÷ those of a fixed order`, ...inRange(terms, { most: 0.99 }, percent) };
    }
    if (isQuick) return;

    const { sum, timed, rms } = caseOf(1e5);
    for (const [order, error] of BY_ORDER) {
      const check = inRange(rms((await sum(order)).velocity), { most: 5 * error });
      yield { quantity: `100,000 vortons, order ${order}: RMS error`, paper: small(error), ...check };
    }
    const [low, high] = await fastest(timed(1), timed(20));
    yield {
      quantity: "Time at order 20 ÷ time at order 1",
      paper: "11.4",
      ...inRange(high / low, { most: 20 }, plain),
    };
  },
};
