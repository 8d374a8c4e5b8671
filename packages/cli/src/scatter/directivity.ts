// The far field around a circle, as a table and as a picture.
import type { IncidentWave } from "@farfield/acoustics";
import type { Field } from "@farfield/io";
import { PLANES, refuse, wavesOf } from "./options.js";
import { checkTableSize, complexField, type Job, type Result, sizesOf, sweepTable } from "./results.js";

/** A picture has at most so many curves, and reaches so many decibels below its peak. */
const [MOST_CURVES, DEPTH] = [6, 60];

/** A null is written as this size, so that its level is a number. */
const LEAST_SIZE = 1e-300;

/** The first of the planes that lie nearest to a vector. Plane p has the axes p and p + 1. */
function planeAlong(vector: ArrayLike<number>): number {
  const across = PLANES.map((_, plane) => Math.abs(vector[(plane + 2) % 3]));
  return across.indexOf(Math.min(...across));
}

/** Adds the far fields of point sources, which are exp(−ik d·y)/(4π) times their amplitudes. */
function withSources(scattered: Float64Array, waves: readonly IncidentWave[], k: number, directions: Float64Array) {
  const total = scattered.slice();
  for (const wave of waves) {
    const { re, im } = typeof wave.amplitude === "object" ? wave.amplitude : { re: wave.amplitude ?? 1, im: 0 };
    for (let at = 0; "position" in wave && 2 * at < total.length; at++) {
      const phase = k * [0, 1, 2].reduce((sum, axis) => sum + directions[3 * at + axis] * wave.position[axis], 0);
      total[2 * at] += (re * Math.cos(phase) + im * Math.sin(phase)) / (4 * Math.PI);
      total[2 * at + 1] += (im * Math.cos(phase) - re * Math.sin(phase)) / (4 * Math.PI);
    }
  }
  return total;
}

export async function directivityResult({ flags, sweep, destinations }: Job): Promise<Result | undefined> {
  const { directivity, directivityPlot, angles: count = 360, direction, source } = flags;
  if (directivity === undefined && directivityPlot === undefined) {
    if (flags.plane || flags.angles) refuse("--plane and --angles need a --directivity or a --directivity-plot.");
    return undefined;
  }
  const writeTable = directivity === undefined ? undefined : await destinations.table(directivity);
  const draw = directivityPlot === undefined ? undefined : await destinations.picture(directivityPlot);
  checkTableSize(count, 9, sweep);
  const plane = flags.plane ? PLANES.indexOf(flags.plane) : planeAlong((direction ?? source ?? [])[0].vector);
  const angles = new Float64Array(count).map((_, step) => (360 * step) / count);
  const directions = new Float64Array(3 * count);
  for (const [step, angle] of angles.entries()) {
    const parts = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
    for (const [k, part] of parts.entries())
      directions[3 * step + ((plane + k) % 3)] = Math.abs(part) < 1e-15 ? 0 : part;
  }
  const [blocks, levels] = [[] as Field[][], [] as Float64Array[]];
  return {
    async add(sound, options) {
      const scattered = await sound.farField(directions, options);
      // A plane wave has no far field, so only point sources alone have a total.
      const total = direction ? undefined : withSources(scattered, wavesOf(flags), sound.wavenumber, directions);
      const level = sizesOf(total ?? scattered).map((size) => 20 * Math.log10(Math.max(size, LEAST_SIZE)));
      levels.push(level);
      blocks.push([
        { name: "angle", components: [""], values: angles },
        { name: "direction", components: ["x", "y", "z"], values: directions },
        complexField("scattered", scattered),
        ...(total ? [complexField("total", total)] : []),
        { name: "level_db", components: [""], values: level },
      ]);
      return [];
    },
    async write() {
      await writeTable?.(sweepTable(sweep, count, blocks));
      const curves = Math.min(MOST_CURVES, levels.length);
      const shown = Array.from({ length: curves }, (_, at) =>
        Math.round((at * (levels.length - 1)) / (curves - 1 || 1)),
      );
      const floor = Math.min(...shown.map((index) => levels[index].reduce((a, b) => Math.max(a, b)))) - DEPTH;
      const series = shown.map((index) => ({
        ...{ label: sweep.labelOf(index), x: [...angles, 360] },
        y: [...levels[index], levels[index][0]].map((level) => Math.max(level, floor)),
      }));
      const [from, towards] = PLANES[plane];
      await draw?.(({ chart }) =>
        chart({
          ...{ series, title: `Directivity of the ${direction ? "scattered" : "total"} field` },
          x: { label: `degrees from ${from} towards ${towards}`, range: [0, 360] },
          y: { label: "20 log₁₀ |f|, dB" },
        }),
      );
    },
  };
}
