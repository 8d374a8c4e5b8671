import { checkFinite, countPoints, run, type Work, within } from "@farfield/core";
import { expect, expectOneOf, runTimed, stepOf, together } from "@farfield/fmm/internal";
import { type Cells, cellsWith, checkCellCount, massesOf, prismsOf, readMesh } from "./cells.js";
import { checkedSum } from "./checked.js";
import { readFemOptions, solvePoisson } from "./fem/poisson.js";
import {
  atPlace,
  expectSameJob,
  type Findings,
  fillOnEdges,
  infoOf,
  type Job,
  readJob,
  readOrder,
  SUM_METHODS,
  scale,
} from "./job.js";
import { checkRoom, type Place } from "./operator.js";
import { type Fields, type GravityOutput, gravityOutputs, isTensor, unitFactorOf } from "./outputs.js";
import type { Problem } from "./problem.js";
import { separateJudge } from "./sample.js";
import { localStations, stationsOnEdges } from "./stations.js";
import type { GravityOptions, GravityResult, SumMethod } from "./types.js";

interface Model {
  readonly cells: Cells;
  readonly densities: ArrayLike<number>;
  readonly stations: ArrayLike<number>;
}

function* problemOf(
  { outputs, tolerance, cluster, options }: Job,
  place: Place,
  { cells, densities, stations: given }: Model,
): Work<Problem> {
  yield { stage: "cells", from: 0, to: 0 };
  yield* checkFinite("densities", densities);
  const filled = yield* cellsWith(cells, densities);
  checkRoom(place, filled.length / (cluster?.size ?? 1), given.length / 3, outputs.length);
  const [stations, bodies] = [yield* localStations(cells, given), yield* prismsOf(cells, filled)];
  const settings = [outputs, tolerance, options.method, options.order];
  yield* expectSameJob(cluster, settings, { densities, stations, mesh: bodies.centres });
  const onEdge = outputs.some(isTensor) ? stationsOnEdges(cells, stations, densities) : [];
  return { bodies, stations, outputs, tolerance, onEdge, masses: massesOf(bodies, filled, densities) };
}

function resultOf(
  job: Job,
  place: Place,
  { outputs, onEdge, masses }: Problem,
  fields: Fields,
  own: Omit<Findings, "cells" | "onEdge" | "onEdgeValue">,
) {
  for (const name of outputs) scale(fields[name], unitFactorOf(name));
  fillOnEdges(fields, outputs, onEdge, Number.NaN);
  return {
    ...fields,
    onEdge,
    info: infoOf(job, place, { ...own, cells: masses.length, onEdge, onEdgeValue: Number.NaN }),
  };
}

function* bySum(job: Job, place: Place, model: Model, method: SumMethod, fixed: number | undefined) {
  const problem = yield* problemOf(job, place, model);
  const { fields, operator, verdict } = yield* checkedSum(place, problem, method, fixed);
  operator.dispose();
  const order = operator.settings.far?.order ?? 0;
  return resultOf(job, place, problem, fields, { method, order, verdict, isOrderFixed: fixed !== undefined });
}

async function byFiniteElements(job: Job, model: Model) {
  const [start, timings, fem] = [performance.now(), {} as Record<string, number>, readFemOptions(job)];
  const prepare = function* (place: Place) {
    const problem = yield* problemOf(job, place, model);
    const judge = yield* within(0, 1, separateJudge(place, problem, "fmm", Math.max(job.tolerance, 1e-4)), "check");
    return { place, problem, judge };
  };
  const { place, problem, judge } = await run(atPlace(job, prepare), stepOf(job, 0, 0.05), timings);
  const solving = performance.now();
  const { fields, iterations } = await solvePoisson({ ...fem, ...model, ...problem, signal: job.signal }, (fraction) =>
    job.onProgress?.({ stage: "multigrid", fraction: 0.05 + 0.95 * fraction }),
  );
  timings.multigrid = (performance.now() - solving) / 1000;
  const own = { method: "fem", order: 0, iterations, verdict: judge(fields) } as const;
  const result = resultOf(job, { ...place, threads: 1 }, problem, fields, own);
  return { ...result, info: { ...result.info, seconds: (performance.now() - start) / 1000, timings } };
}

/**
 * The gravity of a density model at some stations, which may lie anywhere: also on a face, on an edge or inside it.
 *
 * @example
 * ```ts
 * const mesh = { corner: [-50, -50, -100], x: [100], y: [100], z: [100] };
 * const { gz } = await gravity({ mesh, densities: [2000], stations: [0, 0, 0] });
 * ```
 */
export async function gravity<const Output extends GravityOutput = "gz">(
  options: GravityOptions<Output>,
): Promise<GravityResult<Output>> {
  const result = await together(options, async () => {
    const job = readJob(
      options,
      ["mesh", "densities", "stations", "method", "order", "boundary", "padding"],
      gravityOutputs,
    );
    const { densities, stations, method = "fmm" } = options;
    expectOneOf("method", method, [...SUM_METHODS, "fem"]);
    const [cells, order] = [readMesh(options.mesh), readOrder(options.order, method)];
    checkCellCount("densities", densities, cells);
    countPoints("stations", stations, 3);
    const model = { cells, densities, stations };
    if (method === "fem") return byFiniteElements(job, model);
    for (const name of ["boundary", "padding"] as const)
      expect(options[name] === undefined, name, options[name], 'it is only for the method "fem"', "UNSUPPORTED");
    return runTimed(
      atPlace(job, (place) => bySum(job, place, model, method, order)),
      job,
    );
  });
  return result as GravityResult<Output>;
}
