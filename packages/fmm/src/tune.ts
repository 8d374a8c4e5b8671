import type { PlainForm } from "@farfield/core";
import { costOfRun } from "./costs.js";
import { evaluate } from "./evaluate.js";
import { expect } from "./expect.js";
import type { MethodOptions, SchemeName } from "./method-types.js";
import { readRequest } from "./request.js";
import type { EvaluateOptions, MeasuredInfo } from "./types.js";

/** What {@link tune} found. */
export interface Tuning {
  /** Spread these into later calls of `evaluate` or `createPlan` on similar points. */
  readonly method: MethodOptions;
  /** Of the best run, and how many runs there were. */
  readonly cost: number;
  readonly info: MeasuredInfo;
  readonly runs: number;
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

/**
 * Searches for the leaf size, and the threshold of a dual traversal or a treecode, at which these very points are
 * cheapest. It runs the sum up to 40 times, starting from the automatic choice. Options that are given stay fixed.
 *
 * @param costOf By default the cost model, applied to the interactions of a run. To go by the clock, pass `(info) => info.seconds`.
 */
export async function tune<
  Input extends string,
  Output extends string,
  Plain extends PlainForm<Input, Output>,
  const Chosen extends Output = Plain["output"],
>(options: EvaluateOptions<Input, Output, Plain, Chosen>, costOf?: (info: MeasuredInfo) => number): Promise<Tuning> {
  const request = readRequest(options, "given");
  expect(!request.cluster, "backend", options.backend, "tune runs in one process, so leave it out", "UNSUPPORTED");
  expect(costOf === undefined || typeof costOf === "function", "costOf", costOf, "pass a function of a run's info");
  let runs = 0;
  async function run(method: MethodOptions) {
    const [done, { onProgress }] = [runs++, request];
    const progress = onProgress && {
      onProgress: (step: Parameters<typeof onProgress>[0]) =>
        onProgress({ ...step, fraction: (done + step.fraction) / MOST_RUNS }),
    };
    const { info } = await evaluate({ ...options, ...method, ...progress });
    const cost = costOf ? costOf(info) : costOfRun(request, info);
    expect(Number.isFinite(cost), "The cost of a run", cost, "return a finite number");
    return { method, info, cost };
  }

  const first = await run({});
  const { scheme, traversal, leafSize, separation, acceptance } = first.info;
  if (scheme === "direct") return { ...first, runs };
  const [canResize, canAccept] = [!options.leafSize, acceptance !== undefined && !options.acceptance];
  const named = typeof options.scheme === "object" ? options.scheme : (scheme as SchemeName);
  let best = {
    ...first,
    method: {
      scheme: named,
      traversal,
      leafSize,
      ...(separation && { separation }),
      ...(acceptance && { acceptance }),
    } as MethodOptions,
  };
  const seen = new Set([`${leafSize} ${acceptance}`]);
  for (const [factor, step] of STRIDES) {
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
      const trial =
        isNew && (await run({ ...best.method, leafSize: size, ...(threshold && { acceptance: threshold }) }));
      const isSound = trial && trial.info.scheme === scheme && trial.info.warnings.length <= best.info.warnings.length;
      if (isSound && trial.cost < (1 - LEAST_GAIN) * best.cost) [best, failures] = [trial, 0];
      else [turn, failures] = [turn + 1, failures + 1];
    }
  }
  request.onProgress?.({ stage: "output", fraction: 1 });
  return { ...best, runs };
}
