// What the three jobs share: their common options, where they run, and what they report.
import {
  type Cluster,
  checkWhole,
  chooseNames,
  FarfieldError,
  quote,
  type RunOptions,
  type Work,
} from "@farfield/core";
import {
  expect,
  onBackend,
  RUN_OPTIONS,
  readObject,
  readPlace,
  readRunOptions,
  readTolerance,
} from "@farfield/fmm/internal";
import { HIGHEST_ORDER } from "./body-sum.js";
import type { Place } from "./operator.js";
import { type Fields, type GravityOutput, isTensor, quantitiesOf } from "./outputs.js";
import type { Verdict } from "./sample.js";
import type { GravityInfo, GravityMethod, SumMethod } from "./types.js";

export const SUM_METHODS: readonly SumMethod[] = ["fmm", "prism", "gauss1", "gauss2", "fmm-points"];

export interface Job extends RunOptions, ReturnType<typeof readPlace> {
  readonly options: Readonly<Record<string, unknown>>;
  readonly outputs: readonly GravityOutput[];
  readonly tolerance: number;
}

/** `own` are the names of the job's other options, and `offered` its outputs. */
export function readJob(given: unknown, own: readonly string[], offered: readonly GravityOutput[]): Job {
  const options = readObject("options", given, [...own, "outputs", "tolerance", "backend", "threads", ...RUN_OPTIONS]);
  const outputs = chooseNames("outputs", options.outputs ?? ["gz"], quantitiesOf(offered));
  expect(
    options.backend !== "webgpu",
    "backend",
    "webgpu",
    'prisms need double precision, so give "auto"',
    "UNSUPPORTED",
  );
  const place = readPlace(options);
  return {
    options,
    outputs: outputs as GravityOutput[],
    tolerance: readTolerance(options),
    ...place,
    ...readRunOptions(options),
  };
}

export function readOrder(order: unknown, method: GravityMethod): number | undefined {
  if (order === undefined) return undefined;
  checkWhole("order", order as number, 1, HIGHEST_ORDER);
  if (method.startsWith("fmm")) return order as number;
  throw new FarfieldError(
    "UNSUPPORTED",
    `order is ${order}, but the method ${quote(method)} has no expansions; leave it out.`,
  );
}

export const atPlace = <Result>(job: Job, work: (place: Place) => Work<Result>): Work<Result> =>
  onBackend(job, ({ backend }) =>
    work({ backend: backend.local ?? backend, threads: job.threads, cluster: job.cluster }),
  );

/** A number that changes with almost any change to an array. */
function fingerprint(values: ArrayLike<number>): number {
  let sum = values.length;
  for (let at = 0; at < values.length; at++) sum += (values[at] || 0) * (1 + ((at * Math.SQRT2) % 1));
  return sum;
}

/** Refuses ranks that were not all given the same job. */
export function* expectSameJob(
  cluster: Cluster | undefined,
  settings: object,
  arrays: Readonly<Record<string, ArrayLike<number>>>,
): Work {
  if (!cluster) return;
  const prints = Object.entries(arrays).map(([name, values]) => [`the ${name}`, fingerprint(values)]);
  yield* cluster.expectSame({ "the options": settings, ...Object.fromEntries(prints) });
}

/** Sets the tensor at some stations. */
export function fillOnEdges(
  fields: Fields,
  outputs: readonly GravityOutput[],
  onEdge: readonly number[],
  value: number,
): void {
  for (const name of outputs.filter(isTensor)) for (const station of onEdge) fields[name][station] = value;
}

export function scale(values: Float64Array, factor: number): Float64Array {
  for (let at = 0; at < values.length; at++) values[at] *= factor;
  if (values.includes(Infinity) || values.includes(-Infinity))
    throw new FarfieldError("OVERFLOW", "The result is beyond double precision; check the units of the densities.");
  return values;
}

/** What a job has found out about itself. */
export interface Findings extends Pick<GravityInfo, "method" | "cells" | "order" | "iterations"> {
  readonly verdict: Verdict;
  readonly isOrderFixed?: boolean;
  readonly onEdge: readonly number[];
  /** What the tensor is given as on an edge. */
  readonly onEdgeValue: number;
}

export function infoOf(
  { tolerance, cluster }: Job,
  { backend, threads }: Place,
  findings: Findings,
): Omit<GravityInfo, "seconds" | "timings"> {
  const { verdict, isOrderFixed, onEdge, onEdgeValue, ...rest } = findings;
  const warnings: string[] = [];
  if (verdict.error > tolerance) {
    const miss = `The error of ${verdict.output} is about ${verdict.error.toExponential(1)}, above the tolerance ${tolerance.toExponential()}`;
    const cause = !["fmm", "prism"].includes(rest.method)
      ? `the method ${quote(rest.method)} only approximates the prisms, and "fmm" keeps the tolerance`
      : isOrderFixed
        ? "the order is fixed"
        : "the cells' fields all but cancel at the stations, and rounding is a large part of what is left";
    warnings.push(`${miss}: ${cause}.`);
  }
  if (onEdge.length > 0) {
    const named =
      onEdge
        .slice(0, 5)
        .map((station) => station + 1)
        .join(", ") + (onEdge.length > 5 ? ", …" : "");
    const which = `${onEdge.length === 1 ? "1 station lies" : `${onEdge.length} stations lie`} on an edge (counted from 1: ${named})`;
    warnings.push(`${which}, where the gradient tensor is infinite; it is given as ${onEdgeValue} there.`);
  }
  return {
    ...rest,
    backend: `${cluster ? "mpi+" : ""}${backend.name}`,
    threads,
    estimatedError: verdict.error,
    warnings,
  };
}
