// The field of a solution, away from the midpoints.
import { type Work, within } from "@farfield/core";
import type { GaussianBeam } from "./beam.js";
import { LEAST_PHASE } from "./heuristics.js";
import { inShares, summedLayer } from "./layers/layers.js";
import { nearLayer } from "./layers/near.js";
import { Planners } from "./layers/planners.js";
import type { Polyline } from "./polyline.js";
import type { Problem } from "./settings.js";
import { checkReach, largestWavenumber } from "./solids.js";
import type { WaveField } from "./types.js";

/** Moves a point that is nearer to the interface than its medium's gap to that distance. On it, it joins the first medium. */
function clearOf(polyline: Polyline, gaps: readonly number[], x: number, z: number): number[] {
  const { lengths, tangents, midpoints } = polyline;
  for (const segment of polyline.near(x, z)) {
    const [along, across] = polyline.local(segment, x, z);
    const [gap, half] = [gaps[Number(across > 0)], lengths[segment] / 2];
    if (Math.abs(across) >= gap || Math.abs(along) >= half + gap) continue;
    // Keeping off the ends keeps the point off the next segment, however sharp the corner.
    const [a, b] = [Math.max(gap - half, Math.min(half - gap, along)), across > 0 ? gap : -gap];
    const [tx, tz] = [tangents[2 * segment], tangents[2 * segment + 1]];
    return [midpoints[2 * segment] + a * tx - b * tz, midpoints[2 * segment + 1] + a * tz + b * tx];
  }
  return [x, z];
}

export function* waveField(
  beam: GaussianBeam,
  targets: Float64Array,
  medium: Uint8Array,
  scattered: Float64Array,
  warnings: readonly string[],
): Work<WaveField> {
  const incident = yield* beam.field(targets, medium);
  return { total: incident.map((value, at) => value + scattered[at]), incident, scattered, medium, warnings };
}

/** The one-point rule always goes through the automatic choice, which sums directly where that is cheaper. */
export function* fieldOf(
  problem: Problem,
  beam: GaussianBeam,
  unknowns: Float64Array,
  targets: Float64Array,
): Work<WaveField> {
  const { polyline, solids } = problem;
  checkReach("targets", targets, largestWavenumber(solids));
  const gaps = solids.map(({ wavenumbers }) => LEAST_PHASE / wavenumbers.S);
  const [medium, scattered] = [new Uint8Array(targets.length / 2), new Float64Array(2 * targets.length)];
  const sides = solids.map(() => ({ places: [] as number[], points: [] as number[] }));
  yield { stage: "targets", from: 0, to: 0.1 };
  for (let target = 0; target < medium.length; target++) {
    const [x, z] = clearOf(polyline, gaps, targets[2 * target], targets[2 * target + 1]);
    medium[target] = polyline.mediumAt(x, z);
    sides[medium[target]].places.push(target);
    sides[medium[target]].points.push(x, z);
    if (target % 256 === 0) yield;
  }

  const planners = new Planners(problem);
  function* addSide({ places, points }: (typeof sides)[number], side: number): Work {
    if (places.length === 0) return;
    const [own, values] = [Float64Array.from(points), new Float64Array(4 * places.length)];
    const near = yield* within(0, 0.2, nearLayer(polyline, solids[side], own));
    yield* near.apply(unknowns, values);
    const rule = yield* within(
      0.2,
      0.7,
      summedLayer(problem, solids[side], (part) => planners.multilevel(part), own),
    );
    yield* within(0.7, 1, rule.apply(unknowns, values));
    for (let at = 0; at < values.length; at++)
      scattered[4 * places[at >> 2] + (at & 3)] = side ? -values[at] : values[at];
    planners.dispose();
  }
  try {
    yield* within(0.1, 1, inShares(sides, addSide), "field");
  } finally {
    planners.dispose();
  }
  return yield* waveField(beam, targets, medium, scattered, [...planners.warnings]);
}
