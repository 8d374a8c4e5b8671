// The parts of Wang's treecode, each by itself: the real harmonics, the tree, and the smoothing.
import { runSync, type Workspace } from "@farfield/core";
import { factorial } from "@farfield/numerics";
import { seriesValues } from "@farfield/series";
import { dot, seededRandom } from "@farfield/testing";
import { harmonicSeries } from "@farfield/translation-harmonic";
import { revisedBinaryTree } from "@farfield/tree";
import { inducedVelocity } from "@farfield/vortex";
import { type Finding, inRange, small, whole } from "../experiment.js";
import { largestOf } from "../measure.js";

const ORDER = 11;

/** Pₙᵐ(cos θ)·e^{imφ}·√((n − m)!/(n + m)!), from a point's angles. */
function complexHarmonic([x, y, z]: readonly number[], n: number, m: number): number[] {
  const [polar, azimuth] = [Math.atan2(Math.hypot(x, y), z), Math.atan2(y, x)];
  let [before, value] = [0, (factorial(2 * m) / (2 ** m * factorial(m))) * Math.sin(polar) ** m];
  for (let k = m + 1; k <= n; k++)
    [before, value] = [value, ((2 * k - 1) * Math.cos(polar) * value - (k + m - 1) * before) / (k - m)];
  return [Math.cos, Math.sin].map((wave) => value * Math.sqrt(factorial(n - m) / factorial(n + m)) * wave(m * azimuth));
}

function realAgainstComplex(): number {
  const [series, target] = [seriesValues(harmonicSeries(), ORDER), [0.9, -1.1, 0.7]];
  const gaps = [
    [0.3, 0.4, -0.5],
    [0, 0, 0.6],
    [0, 0, -0.6],
    [0, 0, 0],
  ].map((source) => {
    let sum = 0;
    for (let n = 0; n < ORDER; n++) {
      for (let m = 0; m <= n; m++) {
        const term = dot(complexHarmonic(source, n, m), complexHarmonic(target, n, m));
        sum += ((m ? 2 : 1) * term * Math.hypot(...source) ** n) / Math.hypot(...target) ** (n + 1);
      }
    }
    return Math.abs(dot(series.regular(source), series.singular(target, 1)) / sum - 1);
  });
  return largestOf(gaps);
}

/** `place` turns a random number into a coordinate. */
function treeOn(count: number, place: (random: number, axis: number) => number) {
  const random = seededRandom(1);
  const coordinates = new Float64Array(3 * count).map((_, at) => place(random(), Math.floor(at / count)));
  const points = { count, stride: count, coordinates, places: new Int32Array(count) };
  // A tight tree runs no batches, and so needs no workspace.
  return runSync(revisedBinaryTree({ leafSize: 20 })(3, points, points, 1, {} as Workspace));
}

function* treeFindings(): Generator<Finding> {
  const { levelFirst, childFirst, sources } = treeOn(5003, (random) => Math.round(12 * random));
  const levels = [...levelFirst.slice(1)].map((end, level) => [...sources.counts.subarray(levelFirst[level], end)]);
  const inner = [...childFirst.subarray(0, levelFirst[levels.length - 1])];
  const faults = inner.filter((first, box) => childFirst[box + 1] - first !== 8).length;
  yield {
    quantity: "Boxes above the last level without eight children",
    paper: "0",
    ...inRange(faults, { most: 0 }, whole),
  };
  const spread = largestOf(levels.map((counts) => Math.max(...counts) - Math.min(...counts)));
  yield {
    quantity: "Spread of a level's populations, with repeated coordinates",
    ...inRange(spread, { most: 1 }, whole),
  };
  const { centres } = treeOn(20_000, (random, axis) => (axis ? random : 8 * random));
  const slabs = new Set([1, 2, 3, 4, 5, 6, 7, 8].map((box) => Math.floor(centres[3 * box]))).size;
  yield { quantity: "Slabs of a box of 8 × 1 × 1", paper: "8", ...inRange(slabs, { least: 8 }, whole) };
}

async function* smoothingFindings(): AsyncGenerator<Finding> {
  const particles = { positions: [0, 0, 0], strengths: [0, 0, 4 * Math.PI], coreRadius: 1, core: "cubic" } as const;
  for (const [distance, expected] of [
    [2, 3.4e-4],
    [2.5, 1.6e-7],
  ]) {
    const { velocity } = await inducedVelocity({ particles, targets: [distance, 0, 0] });
    const range = { least: 0.97 * expected, most: 1.03 * expected };
    const found = inRange(1 - velocity[1] * distance ** 2, range, (value) => value.toExponential(2));
    yield { quantity: `What smoothing takes at ${distance} radii`, paper: small(expected), ...found };
  }
  const targets = Array.from({ length: 300 }, (_, at) => (at % 3 ? 0 : 2.4 + at / 3001));
  const { info } = await inducedVelocity({ particles, targets, method: "treecode", tolerance: 1e-2, leafSize: 2 });
  yield {
    quantity: "Expansions used just inside 2.5 radii",
    paper: "0",
    ...inRange(info.interactions.m2p, { most: 0 }, whole),
  };
}

export async function* wangParts(): AsyncGenerator<Finding> {
  yield {
    quantity: "Real against complex harmonics, also on the axis and at the centre",
    ...inRange(realAgainstComplex(), { most: 1e-12 }),
  };
  yield* treeFindings();
  yield* smoothingFindings();
}
