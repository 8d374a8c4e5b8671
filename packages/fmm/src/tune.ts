import type { PlainForm } from "@farfield/core";
import { costOfRun } from "./costs.js";
import { evaluate } from "./evaluate.js";
import { expect } from "./expect.js";
import type { MethodOptions, SchemeName } from "./method-types.js";
import { readRequest } from "./request.js";
import { searchSizes } from "./search.js";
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
  const methodOf = ({ scheme, traversal, leafSize, separation, acceptance }: MeasuredInfo): MethodOptions => ({
    scheme: typeof options.scheme === "object" ? options.scheme : (scheme as SchemeName),
    ...{ traversal, leafSize, ...(separation && { separation }), ...(acceptance && { acceptance }) },
  });
  const best = await searchSizes<MeasuredInfo>(
    options,
    async (sizes, first) => (await evaluate({ ...options, ...(first && methodOf(first)), ...sizes })).info,
    costOf === undefined ? (info) => costOfRun(request, info) : costOf,
  );
  return { ...best, method: best.info.scheme === "direct" ? {} : methodOf(best.info) };
}
