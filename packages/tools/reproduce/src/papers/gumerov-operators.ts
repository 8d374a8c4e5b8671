// The operators of the Lamb-Helmholtz series on plain numbers, between boxes of size 1.
import { ONE, Schedule, type Series, seriesValues } from "@farfield/series";
import { pointFlow, relativeError } from "@farfield/testing";
import { lambHelmholtzSeries } from "@farfield/translation-harmonic";
import { type Finding, inRange } from "../experiment.js";

const [ORDER, FACTOR] = [9, 1 / (4 * Math.PI)];
const [source, vorticity, centre, offset] = [
  [0.1, -0.2, 0.15],
  [0.3, -0.8, 0.5],
  [2, -1.5, 2.5],
  [0.1, 0.12, -0.08],
];

/** A local expansion's velocity at a point, and by its transpose the moments of a vortex and a source there. */
function atPoint(series: Series, place: readonly number[]) {
  const [schedule, { length }] = [new Schedule(), series.degrees(ORDER)];
  const [point, strengths, coefficients] = [3, 4, length].map((count) => schedule.given(count));
  const reading = { order: ORDER, basis: "regular", size: ONE, isPlain: true, point, coefficients } as const;
  const fields =
    series.joint?.fields(schedule, { ...reading, functions: series.regular(schedule, point, ORDER) }) ?? [];
  const moments = schedule.gradient(fields, strengths, coefficients);
  return {
    velocityOf: (local: readonly number[]) => schedule.values([...place, 0, 0, 0, 0, ...local], fields.slice(0, 3)),
    momentsOf: (outflow: number) =>
      schedule.values([...place, ...vorticity, outflow, ...coefficients.map(() => 0)], moments),
  };
}

export function* operatorFindings(): Generator<Finding> {
  const [usual, other] = [{}, { translations: "dense", points: "monopoles" } as const].map((routes) =>
    lambHelmholtzSeries(FACTOR, routes),
  );
  const [rotated, dense] = [usual, other].map((series) => seriesValues(series, ORDER));
  const way = centre.map((x, axis) => x + offset[axis] - source[axis]);
  for (const [name, outflow] of [
    ["One vortex", 0],
    ["With a source added", 0.6],
  ] as const) {
    const local = rotated.convert(atPoint(usual, source).momentsOf(outflow), centre, 1, 1);
    const error = relativeError(atPoint(usual, offset).velocityOf(local), pointFlow(way, { vorticity, outflow }));
    yield { quantity: `${name}, through one M2L of order ${ORDER}: error`, ...inRange(error, { most: 1e-7 }) };
  }
  const [moments, byMonopoles] = [usual, other].map((series) => atPoint(series, source).momentsOf(0.6));
  const gaps = {
    "P2M from dipoles against P2M from monopoles": [moments, byMonopoles],
    "M2M converted along z against any offset": [rotated, dense].map(({ shift }) => shift(moments, offset)),
    "M2L converted along z against any offset": [rotated, dense].map(({ convert }) => convert(moments, centre, 1, 1)),
  };
  for (const [quantity, [a, b]] of Object.entries(gaps))
    yield { quantity, ...inRange(relativeError(a, b), { most: 1e-12 }) };
}
