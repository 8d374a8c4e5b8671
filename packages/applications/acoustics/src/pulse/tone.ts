// One frequency of a pulse. In stretched space the surface's spectrum is that of a hard body in still air at the wavenumber
// k/α, so its fields are those of `scatter`, times exp(−ik M·(x − source)/α²)/α.
import { type RunOptions, run, type Work } from "@farfield/core";
import { stepOf } from "@farfield/fmm/internal";
import {
  cornersOf,
  cross,
  dot,
  measure,
  minus,
  norm,
  type Point,
  plus,
  pointAt,
  pointIn,
  times,
  unit,
} from "@farfield/mesh/internal";
import { layerPotential } from "@farfield/solver-bem";
import type { Marcher } from "@farfield/solver-time-domain/internal";
import { farFieldOf } from "../fields/far-field.js";
import { nearFieldOf } from "../fields/near-field.js";
import { constantsOn } from "../formulations/bases.js";
import { fieldOf, unitVector } from "../incident.js";
import type { Tone } from "../request.js";
import { readRows, readRun } from "../scatter.js";
import { locatorOf } from "../surface/locator.js";
import type { Obstacle } from "../surface/obstacle.js";
import { longestEdges } from "../surface/resolution.js";
import type { Schedule } from "./follow.js";
import type { Setup } from "./setup.js";
import type { PulseTone } from "./types.js";

/** Each complex number times size·exp(i·phase). */
function turned(values: Float64Array, size: number, phaseOf: (index: number) => number): Float64Array {
  const all = new Float64Array(values.length);
  for (let at = 0; at < all.length; at += 2) {
    const phase = phaseOf(at / 2);
    all[at] = size * (values[at] * Math.cos(phase) - values[at + 1] * Math.sin(phase));
    all[at + 1] = size * (values[at] * Math.sin(phase) + values[at + 1] * Math.cos(phase));
  }
  return all;
}

/** The surface's spectrum over the source's, for each triangle. */
function* densityOf(
  { record, system: { model } }: Marcher,
  { source }: Setup,
  schedule: Schedule,
  rate: number,
): Work<Float64Array> {
  const [{ timeStep, width, center }, { originals }] = [schedule, model.panels];
  const sums = new Float64Array(2 * originals.length);
  for (const [step, signals] of record.entries()) {
    const [cosine, sine] = [Math.cos(rate * timeStep * step), Math.sin(rate * timeStep * step)];
    for (let panel = 0; panel < originals.length; panel++) {
      sums[2 * originals[panel]] += signals[panel] * cosine;
      sums[2 * originals[panel] + 1] += signals[panel] * sine;
    }
    yield;
  }
  const strength = width * Math.sqrt(Math.PI) * Math.exp(-((rate * width) ** 2) / 4);
  const delay = (model.firstTime + 1 - model.frame.leadAt(model.frame.placeOf(source))) * timeStep - center;
  return turned(sums, (timeStep * model.frame.contraction) / strength, () => rate * delay);
}

/**
 * Where the slopes along a vector are taken, and along what. A density that jumps at every edge has no slope on the wall itself,
 * so a point there moves half an edge before it, and keeps only the part along the wall, as the other vanishes.
 */
function probesOf(obstacle: Obstacle, places: Float64Array, along: Point) {
  const [locate, edges] = [locatorOf(obstacle), longestEdges(obstacle.mesh)];
  const [targets, directions] = [places.slice(), places.map((_, at) => along[at % 3])];
  for (let target = 0; 3 * target < places.length; target++) {
    const [place, found] = [pointAt(places, target), locate(pointAt(places, target))];
    if (typeof found === "string") continue;
    const [a, b, c] = cornersOf(obstacle.mesh, found.triangle);
    const normal = unit(cross(minus(b, a), minus(c, a)));
    // Over a concave edge, the normal runs along the other wall.
    const inwards = times(minus(pointIn([a, b, c], 1 / 3, 1 / 3), place), 0.1);
    targets.set(plus(plus(place, inwards), times(normal, edges[found.triangle] / 2)), 3 * target);
    directions.set(minus(along, times(normal, dot(along, normal))), 3 * target);
  }
  return { targets, directions };
}

export async function toneOf(
  march: Marcher,
  setup: Setup,
  schedule: Schedule,
  { wavenumber, frequency }: Tone,
): Promise<PulseTone> {
  const { obstacle, stretch, source, place, layers } = setup;
  const { mach, contraction, origin } = stretch.frame;
  const double = await run(densityOf(march, setup, schedule, 2 * Math.PI * frequency));
  const wave = { isPlane: false, vector: place, amplitude: { re: 1, im: 0 } };
  const problem = { obstacle, wavenumber: wavenumber / contraction, waves: [wave], admittance: { re: 0, im: 0 } };
  const solved = { basis: constantsOn(obstacle.panels), densities: { double }, jumps: { double } };
  const drift = times(mach, -wavenumber / contraction ** 2);
  const convected = (values: Float64Array, points: Float64Array) =>
    turned(values, 1 / contraction, (at) => dot(drift, minus(pointAt(points, at), source)));
  const stillField = (points: Float64Array, options: RunOptions) =>
    nearFieldOf(problem, solved, stretch.points(points), { ...layers, ...options });

  /** (1 + i M·∇/k) of the convected field is the convected (1/α² + i M·∇/(αk)) of the still one. */
  async function pressureAt(points: Float64Array, options: RunOptions): Promise<Float64Array> {
    const { total, inside } = await stillField(points, stepOf(options, 0, 0.5));
    if (norm(mach) === 0 || points.length === 0) return total;
    const { targets, directions } = probesOf(
      obstacle,
      stretch.points(points),
      times(mach, 1 / (contraction * wavenumber)),
    );
    const { threads, tolerance } = layers;
    const backend = layers.backend === "webgpu" ? "auto" : layers.backend;
    const slopes = await layerPotential({
      ...{
        mesh: obstacle.mesh,
        space: "P0",
        layer: "double",
        wavenumber: problem.wavenumber,
        targets,
        tolerance,
        backend,
        threads,
      },
      ...{ directions, ...stepOf(options, 0.5, 1) },
    });
    const scattered = await slopes.apply(double, { signal: options.signal }).finally(slopes.dispose);
    const addIncident = fieldOf(wave, problem.wavenumber);
    for (let target = 0; target < inside.length; target++) {
      if (inside[target]) continue;
      const own = Float64Array.of(0, 0, scattered[2 * target], scattered[2 * target + 1]);
      addIncident(pointAt(targets, target), pointAt(directions, target), own);
      total.set(
        [total[2 * target] / contraction ** 2 - own[3], total[2 * target + 1] / contraction ** 2 + own[2]],
        2 * target,
      );
    }
    return convected(total, points);
  }

  return {
    ...{ wavenumber, frequency, values: convected(double, measure(setup.mesh).centroids) },
    async nearField(targets, options = {}) {
      const points = readRows("targets", targets, 3);
      const field = await stillField(points, readRun(options));
      return { ...field, total: convected(field.total, points), scattered: convected(field.scattered, points) };
    },
    pressure: async (targets, options = {}) => pressureAt(readRows("targets", targets, 3), readRun(options)),
    async farField(directions, options = {}) {
      const given = readRows("directions", directions, 3);
      const stretched = given.map((_, at) => stretch.frame.stretched(pointAt(given, Math.floor(at / 3)))[at % 3]);
      const amplitudes = await run(farFieldOf(problem, solved, stretched), readRun(options));
      // The origin is not the middle of the stretch, and so has moved.
      const moved = minus(origin, stretch.frame.stretched(origin));
      const unitAt = (at: number) => unitVector(`Direction ${at}`, pointAt(stretched, at));
      return turned(amplitudes, 1, (at) => problem.wavenumber * dot(unitAt(at), moved) - dot(drift, source));
    },
  };
}
