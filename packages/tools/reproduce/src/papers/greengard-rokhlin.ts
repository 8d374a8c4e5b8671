import { direct, evaluate, laplace2d } from "@farfield/fmm";
import { clouds, seededRandom } from "@farfield/testing";
import { type Experiment, inRange, plain, small, whole } from "../experiment.js";
import { differenceOf, fastest, largestOf, lengthsOf } from "../measure.js";
import { cellFindings, squareCell, thetaField } from "./greengard-rokhlin-cells.js";

const ORDER = 20;
const ERRORS = new Map([
  [100, 1.1e-5],
  [400, 3.6e-5],
  [1600, 1.4e-5],
  [6400, 7.2e-5],
  [12_800, 3e-5],
]);

function problemOf(count: number) {
  const random = seededRandom(1);
  const sources = clouds.cube(count, random, 2);
  return {
    kernel: laplace2d(),
    sources,
    charges: Array.from({ length: count }, random),
    outputs: ["gradient"] as const,
  };
}

export const greengardRokhlin: Experiment = {
  name: "greengard-rokhlin",
  authors: "Greengard and Rokhlin",
  title: "A fast algorithm for particle simulations",
  setUp: `Charges from 0 to 1 in a square, and \`complex\` at order ${ORDER}, in doubles where the paper has single precision.
Errors are those of the paper's periodic cell: the worst relative error of the field at any particle, against Jacobi's theta
function. Lattice sums, jumps and walls are at order 40, for the potential log r. Counts and times are in free space.`,

  async *run(isQuick) {
    const method = { scheme: "complex", order: ORDER } as const;
    for (const [count, error] of [...ERRORS].slice(0, isQuick ? 3 : undefined)) {
      const problem = problemOf(count);
      const boundary = squareCell("periodic", "greengard-rokhlin");
      const sources = problem.sources.map((x) => x - 0.5);
      const { gradient } = await evaluate({ ...problem, ...method, sources, boundary, leafSize: 10 });
      const exact = thetaField(sources, problem.charges);
      const sizes = lengthsOf(exact, 2);
      const worst = largestOf(lengthsOf(differenceOf(gradient, exact), 2).map((miss, index) => miss / sizes[index]));
      yield { quantity: `Error, ${whole(count)} particles`, paper: small(error), ...inRange(worst, { most: 7.2e-5 }) };
    }

    yield* cellFindings();

    const counts = isQuick ? [4000, 64_000] : [1e4, 1e6];
    const operations: number[] = [];
    for (const count of counts) {
      const { interactions, boxes } = (await evaluate({ ...problemOf(count), ...method, leafSize: 60 })).info;
      const { p2p, m2l, m2p, p2l } = interactions;
      operations.push(p2p + ORDER ** 2 * (m2l + 2 * boxes) + ORDER * (2 * count + 30 * (m2p + p2l)));
    }
    const slope = Math.log(operations[1] / operations[0]) / Math.log(counts[1] / counts[0]);
    const quantity = `Growth of the operation count from ${counts.map(whole).join(" to ")}, as a power`;
    yield { quantity, paper: "1", ...inRange(slope, { least: 0.9, most: 1.1 }, plain) };

    if (isQuick) return;
    const problem = problemOf(12_800);
    const [fast, slow] = await fastest(
      () => evaluate({ ...problem, ...method }),
      () => direct(problem),
    );
    yield { quantity: "Speed-up over the direct sum, 12,800 particles", paper: "294", farfield: plain(slow / fast) };
  },
};
