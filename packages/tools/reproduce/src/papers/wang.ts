import { type AcceptanceRule, biotSavart3d, evaluate, TOO_NEAR } from "@farfield/fmm";
import { clouds, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { variableOrder } from "@farfield/tree";
import { inducedVelocity } from "@farfield/vortex";
import { type Experiment, inRange, percent, plain, small, whole } from "../experiment.js";
import { fastest, largestGap, largestOf, lengthsOf, meanByOrder, sampler } from "../measure.js";
import { wangParts } from "./wang-parts.js";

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

/** The mean distance to the nearest of N random points in the unit cube is this times N^(−1/3): Γ(4/3)·(4π/3)^(−1/3). */
const NEAREST = 0.55396;

/** Every pair, with the factor 1 − exp(−(r/δ)³). */
function smoothedSum(positions: Float64Array, w: Float64Array, core: number, targets: Float64Array): Float64Array {
  const velocity = new Float64Array(targets.length);
  for (let i = 0; i < targets.length; i += 3) {
    for (let j = 0; j < positions.length; j += 3) {
      const x = targets[i] - positions[j];
      const y = targets[i + 1] - positions[j + 1];
      const z = targets[i + 2] - positions[j + 2];
      const cube = Math.sqrt(x * x + y * y + z * z) ** 3;
      const factor = (cube < 40 * core ** 3 ? -Math.expm1(-cube / core ** 3) : 1) / (4 * Math.PI * cube);
      velocity[i] += factor * (w[j + 1] * z - w[j + 2] * y);
      velocity[i + 1] += factor * (w[j + 2] * x - w[j] * z);
      velocity[i + 2] += factor * (w[j] * y - w[j + 1] * x);
    }
  }
  return velocity;
}

/** Each component of a strength lies within ½ of `mean`. */
function caseOf(count: number, mean = 0.5) {
  const random = seededRandom(1);
  const [sources, targets] = [clouds.cube(count, random), clouds.cube(count, random)];
  const [vorticity, coreRadius] = [
    randomStrengths(3 * count, random).map((w) => w + mean),
    (1.5 * NEAREST) / Math.cbrt(count),
  ];
  const sample = sampler(count, 1000);
  const exact = smoothedSum(sources, vorticity, coreRadius, sample(targets));
  const particles = { positions: sources, strengths: vorticity, coreRadius, core: "cubic" } as const;
  const method = { kernel: biotSavart3d(), scheme: "harmonic", traversal: "treecode", tree: "revised-binary" } as const;
  return {
    sum: (order: number) => inducedVelocity({ particles, targets, method: "treecode", order, leafSize: 64 }),
    timed: (order: number) => () => inducedVelocity({ particles, targets, method: "treecode", order }),
    /** The share of all pairs that boxes of level 1 serve. Those hold an eighth of the vortons, and the next a sixty-fourth. */
    async firstLevel() {
      const rule = variableOrder({ order: 6, nearRadius: 2.5 * coreRadius });
      let pairs = 0;
      const acceptance: AcceptanceRule = (meeting) => {
        const verdict = rule(meeting);
        if (verdict !== TOO_NEAR && meeting.sources > count / 20) pairs += meeting.sources * meeting.targets;
        return verdict;
      };
      await evaluate({ ...method, sources, targets, vorticity, order: 6, acceptance, leafSize: 64 });
      return pairs / count ** 2;
    },
    rms: (velocity: Float64Array) => relativeError(sample(velocity), exact),
    largest: (velocity: Float64Array) => largestGap(sample(velocity), exact) / largestOf(lengthsOf(exact, 3)),
  };
}

export const wang: Experiment = {
  name: "wang",
  authors: "Wang",
  title: "Variable order revised binary treecode",
  setUp: `As many vortons as targets in a cube, with \`inducedVelocity\` and the method \`"treecode"\`. Cores are 1.5 times the mean
distance to the nearest vorton, and errors are taken at 1,000 targets. The paper does not state its strengths or its leaves.
Components from 0 to 1 give its errors, and a leaf holds up to 64 vortons and targets. For the times, leaves are sized for each order.`,

  async *run(isQuick) {
    yield* wangParts();
    for (const [count, [error, share]] of [...BY_COUNT].slice(0, isQuick ? 1 : undefined)) {
      const { sum, rms, largest, firstLevel } = caseOf(count);
      const { velocity, info } = await sum(6);
      const name = `${whole(count)} vortons, order 6`;
      yield { quantity: `${name}: RMS error`, paper: small(error), ...inRange(rms(velocity), { most: 6e-4 }) };
      yield {
        quantity: `${name}: largest error`,
        paper: "4.2e-4 to 5.7e-4",
        ...inRange(largest(velocity), { most: 1.5e-3 }),
      };
      const served = inRange(await firstLevel(), count === 1e5 ? { least: 0.3, most: 0.45 } : {}, percent);
      yield { quantity: `${name}: sources that level 1 serves`, paper: percent(share), ...served };
      const terms = meanByOrder(info, (order) => order ** 2) / 36;
      yield { quantity: `${name}: terms ÷ those of a fixed order`, ...inRange(terms, { most: 0.99 }, percent) };
    }
    if (isQuick) return;

    const signed = caseOf(1e4, 0);
    const farfield = small(signed.rms((await signed.sum(6)).velocity));
    yield { quantity: "10,000 vortons, order 6, strengths of both signs: RMS error", farfield };
    const { sum, timed, rms } = caseOf(1e5);
    for (const [order, error] of BY_ORDER) {
      const check = inRange(rms((await sum(order)).velocity), { most: 5 * error });
      yield { quantity: `100,000 vortons, order ${order}: RMS error`, paper: small(error), ...check };
    }
    const [low, high] = await fastest(timed(2), timed(20));
    yield {
      quantity: "Time at order 20 ÷ time at order 2",
      paper: "9.5",
      ...inRange(high / low, { most: 20 }, plain),
    };
  },
};
