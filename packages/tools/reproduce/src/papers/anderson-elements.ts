// Single interactions of Anderson, Nelson and Ning: predicted errors, moments, growing cells and the reach of a blob.
import { wasmBackend } from "@farfield/backend-wasm";
import { run, runSync } from "@farfield/core";
import { ONE, Schedule, seriesValues } from "@farfield/series";
import { clouds, meanOver, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { harmonicSeries, simplexHarmonics } from "@farfield/translation-harmonic";
import { absoluteReach, gather, Kind, readSystems, sumElements } from "@farfield/vortex/internal";
import { type Finding, inRange, plain } from "../experiment.js";
import { largestGap, largestOf } from "../measure.js";

const COUNT = 60;
const random = seededRandom(1);

/** Points on a sphere whose centre lies on a slanted line. */
function shell(radius: number, along: number): Float64Array {
  const points = clouds.sphere(COUNT, random);
  const scale = radius / Math.hypot(...points.subarray(0, 3));
  return points.map((x, at) => scale * x + along * [0.8, 0.48, 0.36][at % 3]);
}

/** Sums from some elements to a cluster of targets: exactly, and through the far field. */
function sumsOf(systems: Record<string, unknown>, targets: Float64Array) {
  const [elements, place] = [runSync(gather(readSystems(systems))), { backend: wasmBackend(), threads: 1 }];
  const problem = { elements, targets, hasGradient: false, accuracy: 0 };
  const far = { method: "fmm", order: 14, threshold: 0.7, margins: new Float64Array(elements.count) } as const;
  return {
    exact: async () => (await run(sumElements(place, problem))).fields.velocity,
    allowing: (absolute: number) =>
      run(sumElements(place, problem, { ...far, leafSize: COUNT - 1, allowance: { absolute } })),
    growing: (grows: boolean) =>
      run(
        sumElements(
          place,
          { ...problem, elements: { ...elements, radii: elements.radii.map((own) => (grows ? own : 0)) } },
          { ...far, leafSize: 8 },
        ),
      ),
  };
}

/** A pair gets the first order whose predicted error is allowed. So the worst of many allowances shows how sharp that is. */
async function worstShare(strengths: Record<string, Float64Array>, allowances: number): Promise<number> {
  const shares: number[] = [];
  for (const [from, to] of [
    [0.25, 0.25],
    [0.35, 0.1],
    [0.1, 0.35],
  ]) {
    const { exact, allowing } = sumsOf({ particles: { positions: shell(from, 0), ...strengths } }, shell(to, 1.35));
    const expected = await exact();
    for (let at = 0; at < allowances; at++) {
      const allowed = 10 ** (-1 - (3 * at) / allowances);
      const { fields, interactions, orders = [] } = await allowing(allowed);
      if (interactions.m2l === 1 && !orders.at(-1)) shares.push(largestGap(fields.velocity, expected) / allowed);
    }
  }
  return largestOf(shares);
}

/** The Gauss rule is exact for these degrees. */
function momentError(): number {
  const [order, corners] = [10, [0, 1, 2, 3].map(() => [...randomStrengths(3, random)])];
  const { regular } = seriesValues(harmonicSeries(), order);
  const schedule = new Schedule();
  const [isUsed, ...ways] = [0, 1, 2, 3, 4].map(() => schedule.given(3));
  const means = simplexHarmonics(schedule, [ONE, ONE, ONE], ways, isUsed, order);
  const errors = [1, 2, 3].map((dimension) => {
    const found = schedule.values(
      [...[1, 2, 3].map((corner) => Number(corner <= dimension)), ...corners.flat().map((x) => x - 1)],
      means,
    );
    const expected = meanOver(corners.slice(0, dimension + 1), regular);
    const degreeOf = (all: number[], n: number) => all.slice(n * n, (n + 1) ** 2);
    return largestOf(Array.from({ length: order }, (_, n) => relativeError(degreeOf(found, n), degreeOf(expected, n))));
  });
  return largestOf(errors);
}

export async function* elementFindings(isQuick: boolean): AsyncGenerator<Finding> {
  const kinds = { sources: ["outflows", 1], dipoles: ["dipoles", 3], vortices: ["strengths", 3] } as const;
  for (const [name, [key, width]] of Object.entries(kinds)) {
    const share = await worstShare({ [key]: randomStrengths(width * COUNT, random) }, isQuick ? 8 : 60);
    const paper = { sources: "≤ 1", vortices: "about 2" }[name];
    yield {
      quantity: `One M2L of ${name}: largest error ÷ predicted`,
      paper,
      ...inRange(share, { least: 0.1, most: 3 }, plain),
    };
  }
  yield {
    quantity: "Moments of a filament, a panel and a volume against quadrature",
    ...inRange(momentError(), { most: 1e-12 }),
  };

  const mesh = { vertices: [-1, 0, 0, 1, 0.05, 0, 1, -0.05, 0], triangles: [0, 1, 2] };
  const { exact, growing } = sumsOf(
    { panels: { mesh, outflows: [1] } },
    shell(0.05, 0).map((x, at) => x + [-0.4, 0, 0.2][at % 3]),
  );
  const errorOf = async (grows: boolean) => relativeError((await growing(grows)).fields.velocity, await exact());
  yield { quantity: "Beside a long panel: error with growing cells", ...inRange(await errorOf(true), { most: 1e-7 }) };
  yield { quantity: "The same without", ...inRange(await errorOf(false), { least: 1e-2 }) };

  const reach = Math.SQRT2 * absoluteReach(Kind.gaussian, 1 / (0.1 * Math.SQRT2) ** 2, 1e-6);
  const range = { least: 5.2972764, most: 5.2972784 };
  yield {
    quantity: "Reach of a blob with σ = 0.1 at 1e-6, in σ",
    ...inRange(reach, range, (value) => value.toFixed(7)),
  };
}
