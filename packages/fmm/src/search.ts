// The search for the cheapest leaf size and threshold, by strides that shrink.
import type { RunOptions } from "@farfield/core";
import { expect } from "./expect.js";

/** What is searched for. Lists have no threshold. */
export interface Sizes {
  readonly leafSize: number;
  readonly acceptance?: number | undefined;
}

/** What the search needs to know of a run. */
interface Ran extends Sizes {
  readonly scheme: string;
  readonly warnings: readonly string[];
}

const MOST_RUNS = 40;

/** A move has to save this share of the cost. */
const LEAST_GAIN = 0.01;

/** Moves as a factor of the leaf size and a step of the threshold, first coarse and then fine. */
const STRIDES = [
  [2, 0.1],
  [Math.SQRT2, 0.05],
];

/** Along each of the two, and along the valley: a larger threshold needs a higher order, and so larger leaves. */
const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
];

/** Runs a sum again and again, from the automatic choice on, and returns the cheapest run. What `fixed` has stays. */
export async function searchSizes<Info extends Ran>(
  fixed: RunOptions & { readonly leafSize?: unknown; readonly acceptance?: unknown },
  sum: (options: Partial<Sizes> & RunOptions, first: Info | undefined) => Promise<Info>,
  costOf: (info: Info) => number,
): Promise<{ info: Info; cost: number; runs: number }> {
  expect(typeof costOf === "function", "costOf", costOf, "pass a function of a run's info");
  const { onProgress } = fixed;
  let runs = 0;
  async function run(sizes: Partial<Sizes>, first?: Info) {
    const done = runs++;
    const progress: RunOptions = {
      onProgress: onProgress && ((step) => onProgress({ ...step, fraction: (done + step.fraction) / MOST_RUNS })),
    };
    const info = await sum({ ...sizes, ...progress }, first);
    const cost = costOf(info);
    expect(Number.isFinite(cost), "The cost of a run", cost, "return a finite number");
    return { info, cost };
  }

  let best = await run({});
  const first = best.info;
  const [canResize, canAccept] = [!fixed.leafSize, first.acceptance !== undefined && !fixed.acceptance];
  const seen = new Set([`${first.leafSize} ${first.acceptance}`]);
  for (const [factor, step] of first.scheme === "direct" ? [] : STRIDES) {
    const moves = DIRECTIONS.filter(([resize, shift]) => (canResize || !resize) && (canAccept || !shift)).flatMap(
      ([resize, shift]) => [1, -1].map((sign) => [factor ** (sign * resize), sign * shift * step]),
    );
    // A move that pays is repeated; the search ends when none of them does.
    for (let [turn, failures] = [0, 0]; failures < moves.length && runs < MOST_RUNS; ) {
      const [times, plus] = moves[turn % moves.length];
      const size = Math.max(1, Math.round(best.info.leafSize * times));
      const threshold =
        best.info.acceptance && Math.round(100 * Math.max(0.1, Math.min(0.8, best.info.acceptance + plus))) / 100;
      const isNew = !seen.has(`${size} ${threshold}`);
      seen.add(`${size} ${threshold}`);
      const trial = isNew && (await run({ leafSize: size, ...(threshold && { acceptance: threshold }) }, first));
      const isSound =
        trial && trial.info.scheme === first.scheme && trial.info.warnings.length <= best.info.warnings.length;
      if (isSound && trial.cost < (1 - LEAST_GAIN) * best.cost) [best, failures] = [trial, 0];
      else [turn, failures] = [turn + 1, failures + 1];
    }
  }
  onProgress?.({ stage: "output", fraction: 1 });
  return { ...best, runs };
}
