import { checkFinite, checkLengths, countPoints, type RunOptions, run, type Work } from "@farfield/core";
import {
  expectOneOf,
  Line,
  probeNumbers,
  RUN_OPTIONS,
  readObject,
  readRunOptions,
  runTimed,
  together,
} from "@farfield/fmm/internal";
import type { Bodies } from "./body-sum.js";
import { type Cells, cellsWith, checkCellCount, massesOf, prismsOf, readMesh, volumeOf } from "./cells.js";
import { checkedSum } from "./checked.js";
import {
  atPlace,
  expectSameJob,
  fillOnEdges,
  infoOf,
  type Job,
  readJob,
  readOrder,
  SUM_METHODS,
  scale,
} from "./job.js";
import { checkRoom, type Operator } from "./operator.js";
import { type Fields, type GravityOutput, gravityOutputs, isTensor, quantitiesOf, unitFactorOf } from "./outputs.js";
import { localStations, stationsOnAnyEdge } from "./stations.js";
import type { GravityInfo, GravityPlan, GravityPlanOptions } from "./types.js";

interface Planned {
  readonly operator: Operator;
  readonly bodies: Bodies;
  /** The cell of each body. */
  readonly active: Int32Array;
  readonly stationCount: number;
  readonly onEdge: readonly number[];
  readonly info: GravityInfo;
}

function planOf(
  { outputs, cluster }: Job,
  cells: Cells,
  { operator, bodies, active, stationCount, onEdge, info }: Planned,
): GravityPlan<GravityOutput> {
  const line = new Line(operator, "This plan has been disposed; make another with createGravityPlan.", cluster);
  const inTurn = <Value>(options: RunOptions | undefined, start: () => Work<Value>) =>
    line.join(() => {
      const [checked, work] = [readRunOptions(readObject("options", options ?? {}, RUN_OPTIONS)), start()];
      return () => run(work, checked);
    });

  function* forward(densities: ArrayLike<number>): Work<Record<GravityOutput, Float64Array>> {
    yield* checkFinite("densities", densities);
    yield* expectSameJob(cluster, [], { densities });
    const fields = yield* operator.apply(massesOf(bodies, active, densities));
    fillOnEdges(fields, outputs, onEdge, 0);
    for (const name of outputs) scale(fields[name], unitFactorOf(name));
    return fields as Record<GravityOutput, Float64Array>;
  }

  function* adjoint(values: Readonly<Record<string, ArrayLike<number>>>): Work<Float64Array> {
    const fields: Fields = {};
    for (const name of outputs) {
      yield* checkFinite(name, values[name]);
      fields[name] = scale(Float64Array.from(values[name]), unitFactorOf(name));
    }
    yield* expectSameJob(cluster, [], fields);
    fillOnEdges(fields, outputs, onEdge, 0);
    const [byMass, byDensity] = [yield* operator.applyAdjoint(fields), new Float64Array(cells.count)];
    for (let body = 0; body < active.length; body++) byDensity[active[body]] = byMass[body] * volumeOf(bodies, body);
    return scale(byDensity, 1);
  }

  return {
    onEdge: [...onEdge],
    info,
    apply: (densities, options) =>
      inTurn(options, () => {
        checkCellCount("densities", densities, cells);
        return forward(densities);
      }),
    applyAdjoint: (values, options) =>
      inTurn(options, () => {
        checkLengths(
          quantitiesOf(outputs),
          outputs,
          readObject("values", values, [...outputs, "onEdge", "info"]),
          stationCount,
          "stations",
        );
        return adjoint(values);
      }),
    dispose: () => line.close(),
  };
}

/**
 * Prepares the map from densities to gravity, and its adjoint, which an inversion applies many times. The order is
 * checked once, with random densities, and then frozen.
 *
 * @example
 * ```ts
 * const plan = await createGravityPlan({ mesh, stations });
 * const { gz } = await plan.apply(densities);
 * const gradient = await plan.applyAdjoint({ gz: gz.map((value, station) => value - observed[station]) });
 * plan.dispose();
 * ```
 */
export async function createGravityPlan<const Output extends GravityOutput = "gz">(
  options: GravityPlanOptions<Output>,
): Promise<GravityPlan<Output>> {
  return together(options, async () => {
    const job = readJob(options, ["mesh", "stations", "active", "method", "order"], gravityOutputs);
    const [{ outputs, tolerance, cluster }, { method = "fmm", active: mask }] = [job, options];
    expectOneOf("method", method, SUM_METHODS);
    const [cells, fixed] = [readMesh(options.mesh), readOrder(options.order, method)];
    const stationCount = countPoints("stations", options.stations, 3);
    if (mask !== undefined) checkCellCount("active", mask, cells);
    const planning = atPlace(job, function* (place) {
      yield { stage: "cells", from: 0, to: 0 };
      if (mask) yield* checkFinite("active", mask);
      else checkRoom(place, cells.count / (cluster?.size ?? 1), stationCount, outputs.length);
      const active = yield* cellsWith(cells, mask);
      const [stations, bodies] = [yield* localStations(cells, options.stations), yield* prismsOf(cells, active)];
      yield* expectSameJob(cluster, [outputs, tolerance, method, fixed], { stations, mesh: bodies.centres });
      const onEdge = outputs.some(isTensor) ? stationsOnAnyEdge(cells, stations, mask) : [];
      const masses = probeNumbers(active.length).map((density, body) => density * volumeOf(bodies, body));
      const { operator, verdict } = yield* checkedSum(
        place,
        { bodies, stations, outputs, tolerance, onEdge, masses, isPlanned: true },
        method,
        fixed,
      );
      const order = operator.settings.far?.order ?? 0;
      const own = {
        method,
        cells: active.length,
        order,
        verdict,
        isOrderFixed: fixed !== undefined,
        onEdge,
        onEdgeValue: 0,
      };
      return { operator, bodies, active, stationCount, onEdge, info: infoOf(job, place, own) };
    });
    return planOf(job, cells, await runTimed(planning, job));
  });
}
