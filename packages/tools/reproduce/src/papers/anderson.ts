import { direct, evaluate, laplace3d, type MeasuredInfo, tune } from "@farfield/fmm";
import { clouds, seededRandom } from "@farfield/testing";
import { type Experiment, inRange, percent, plain, small } from "../experiment.js";
import { fastest, largestGap, lengthsOf, meanByOrder, meanOf } from "../measure.js";

const LEAF_SIZES = [16, 24, 32, 48, 64, 96, 128, 192, 256];
const THRESHOLDS = [0.3, 0.4, 0.5, 0.6, 0.7];
export const GRID = LEAF_SIZES.flatMap((leafSize) => THRESHOLDS.map((acceptance) => ({ leafSize, acceptance })));

/** In pairs of points. An M2L of order p costs about p³/4 of them. */
export const countedCost = (info: Pick<MeasuredInfo, "interactions" | "order" | "orders">) =>
  info.interactions.p2p + info.interactions.m2l * meanByOrder(info, (order) => 100 + order ** 3 / 4);

export const anderson: Experiment = {
  name: "anderson",
  authors: "Anderson, Nelson and Ning",
  title:
    "Fully automating the error-constrained fast multipole method for multi-system, scalar-plus-vector potential Laplace problems",
  setUp: `20,000 sources from 0 to 1 in a cube, scaled to a mean field of 1; the paper does not state its count. An error is the
largest of the field at any point, under \`absoluteTolerance\`, with leaves of 50 and a threshold of 0.5. \`tune\` is compared
at 1e-6 with a grid of ${LEAF_SIZES.length} leaf sizes and ${THRESHOLDS.length} thresholds.`,

  async *run(isQuick) {
    const [count, random] = [isQuick ? 2500 : 20_000, seededRandom(1)];
    const points = { kernel: laplace3d(), sources: clouds.cube(count, random), outputs: ["gradient"] as const };
    const unscaled = Array.from({ length: count }, random);
    const mean = meanOf(lengthsOf((await direct({ ...points, charges: unscaled })).gradient, 3));
    const problem = { ...points, charges: unscaled.map((q) => q / mean) };
    const exact = (await direct(problem)).gradient;

    for (const absoluteTolerance of [1e-5, 1e-7, 1e-9]) {
      const { gradient, info } = await evaluate({ ...problem, absoluteTolerance, leafSize: 50, acceptance: 0.5 });
      const ratio = largestGap(gradient, exact) / absoluteTolerance;
      const used = info.orders?.flatMap((pairs, order) => (pairs ? order : [])) ?? [info.order];
      const name = `Tolerance ${small(absoluteTolerance)}`;
      yield { quantity: `${name}: error ÷ tolerance`, paper: "≤ 1", ...inRange(ratio, { most: 3 }, plain) };
      yield {
        quantity: `${name}: orders in use`,
        farfield: `${used[0]} to ${used.at(-1)}, of at most ${info.order}`,
        check: { accepted: "several", holds: used.length > 1 },
      };
    }
    if (isQuick) return;

    const options = { ...problem, absoluteTolerance: 1e-6 };
    const runs: MeasuredInfo[] = [];
    for (const method of GRID) runs.push((await evaluate({ ...options, ...method })).info);
    const excess = (await tune(options, countedCost)).cost / Math.min(...runs.map(countedCost)) - 1;
    yield {
      quantity: "Tuned cost above the grid's best, by counted operations",
      ...inRange(excess, { most: 0.15 }, percent),
    };

    const { method } = await tune(options);
    const seconds = await fastest(...[method, ...GRID].map((each) => () => evaluate({ ...options, ...each })));
    const slower = seconds[0] / Math.min(...seconds.slice(1)) - 1;
    yield {
      quantity: "The same by the clock, tuned by the cost model",
      paper: "3.4%",
      ...inRange(slower, { most: 0.15 }, percent),
    };
    yield {
      quantity: "Tuned leaf size and threshold",
      paper: "66, 0.6",
      farfield: `${method.leafSize}, ${method.acceptance}`,
    };
  },
};
