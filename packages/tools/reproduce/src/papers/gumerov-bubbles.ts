import { type BubbleCloud, type BubbleCloudOptions, simulateBubbles } from "@farfield/bubbles";
import { rayleighPlesset, relativeError } from "@farfield/testing";
import { type Experiment, type Finding, inRange, percent, plain } from "../experiment.js";
import { largestOf } from "../measure.js";
import { filterFindings, sphereFindings, sumFindings } from "./gumerov-bubbles-parts.js";

const [RADIUS, PERIOD] = [1e-5, 5e-6];

const driven = (places: number[], amplitude: number, periods: number) => ({
  bubbles: places.map((x) => ({ center: [x * RADIUS, 0, 0], radius: RADIUS })),
  drive: { amplitude, frequency: 1 / PERIOD },
  duration: periods * PERIOD,
});

const fourPlaces = (value: number) => value.toFixed(4);
const near = (value: number, exact: number, share: number) =>
  inRange(value, { least: exact * (1 - share), most: exact * (1 + share) }, fourPlaces);
const radiiOf = (volumes: Float64Array) => volumes.map((volume) => Math.cbrt(volume / volumes[0]));

/** The time and the value of each maximum and minimum, from the parabola through the three steps around it. */
function turnsOf(times: Float64Array, values: Float64Array): number[][] {
  return [...times.keys()].slice(1, -1).flatMap((at) => {
    const [before, after] = [at - 1, at].map(
      (from) => (values[from + 1] - values[from]) / (times[from + 1] - times[from]),
    );
    const bend = (after - before) / (times[at + 1] - times[at - 1]);
    const slope = before + bend * (times[at] - times[at - 1]);
    return before * after < 0 ? [[times[at] - slope / (2 * bend), values[at] - slope ** 2 / (4 * bend)]] : [];
  });
}

async function* loneFindings(mesh: Partial<BubbleCloudOptions>, name: string): AsyncGenerator<Finding> {
  const options = driven([0], 1e5, 2);
  const { times, volumes } = await simulateBubbles({ ...options, ...mesh });
  const radii = radiiOf(volumes[0]);
  const [[grown, most], [shrunk, least]] = turnsOf(times, radii);
  yield { quantity: `${name}: first maximum ÷ a₀, of 1.6213`, ...near(most, 1.6213, 0.02) };
  yield { quantity: "Its time in periods, of 0.528", ...near(grown / PERIOD, 0.528, 0.02) };
  yield { quantity: "First minimum ÷ a₀, of 0.3528", ...near(least, 0.3528, 0.1) };
  yield { quantity: "Its time, of 0.779", ...near(shrunk / PERIOD, 0.779, 0.02) };
  yield {
    quantity: "Periods that it survives",
    paper: "over 2",
    ...inRange(times[times.length - 1] / PERIOD, { least: 2 }, plain),
  };
  const exact = rayleighPlesset(options, times)[0].map((radius) => radius / RADIUS);
  yield {
    quantity: "Error of the radius over both",
    ...inRange(relativeError(radii, exact), mesh.geometry ? {} : { most: 2e-3 }),
  };
}

async function* blastFindings(subdivisions: number): AsyncGenerator<Finding> {
  const { times, volumes } = await simulateBubbles({
    bubbles: [{ radius: 0.1499, gasPressure: 97_520 }],
    ...{ ambientPressure: 1000, surfaceTension: 0, polytropicExponent: 1.25, duration: 1.1, subdivisions },
  });
  const [[time, most]] = turnsOf(times, radiiOf(volumes[0]));
  yield { quantity: "An explosion's bubble: maximum in metres, of 1.0003", ...near(0.1499 * most, 1.0003, 0.02) };
  yield { quantity: "Its time in seconds, of 0.995", ...near(time, 0.995, 0.02) };
}

/** How far the first bubble's wall is pushed in on the x axis, on the side of −x and on the other, from its extreme x. */
function dentsOf(cloud: BubbleCloud): number[] {
  const { mesh, firstVertices } = cloud.shapes();
  const points = Array.from({ length: firstVertices[1] }, (_, vertex) =>
    mesh.vertices.subarray(3 * vertex, 3 * vertex + 3),
  );
  const poles = points.filter(([, y, z]) => Math.hypot(y, z) < 0.01 * RADIUS).map(([x]) => x);
  const xs = points.map(([x]) => x);
  return [Math.min(...poles) - Math.min(...xs), Math.max(...xs) - Math.max(...poles)].map((depth) => depth / RADIUS);
}

async function* rowFindings(subdivisions: number): AsyncGenerator<Finding> {
  const dents: number[][] = [];
  const { times, volumes, centers, energyErrors } = await simulateBubbles({
    ...driven([-5, 0, 5], 7e4, 1),
    subdivisions,
    onStep: (cloud) => dents.push(dentsOf(cloud)),
  });
  const mirrored = centers[2].map((x) => -x);
  const gap = Math.max(relativeError(volumes[0], volumes[2]), relativeError(centers[0], mirrored));
  yield { quantity: "Three in a row: the outer two against their mirror images", ...inRange(gap, { most: 1e-4 }) };
  const total = volumes[0].map((volume, at) => volume + volumes[1][at] + volumes[2][at]);
  const [[grown], [shrunk]] = turnsOf(times, total);
  yield {
    quantity: "Growth ends, in periods",
    paper: "0.55",
    ...inRange(grown / PERIOD, { least: 0.5, most: 0.6 }, plain),
  };
  yield { quantity: "Collapse ends", paper: "about 0.8", farfield: plain(shrunk / PERIOD) };
  const [outer, inner] = [0, 1].map((side) => largestOf(dents.map((own) => own[side])));
  yield {
    quantity: "Depth ÷ a₀ of an outer bubble's jet towards the middle",
    ...inRange(outer, { least: 0.05 }, plain),
  };
  yield { quantity: "Of any away from it", ...inRange(inner, { most: 0.005 }, plain) };
  yield {
    quantity: "Worst error of the energy",
    ...inRange(largestOf(Array.from(energyErrors, Math.abs)), { most: 0.05 }, percent),
  };
}

export const gumerovBubbles: Experiment = {
  name: "gumerov-bubbles",
  authors: "Gumerov, Pityuk, Abramova and Akhatov",
  title:
    "GPU accelerated fast multipole boundary element method for simulation of 3D bubble dynamics in potential flow",
  setUp: `The sum is that of 131,072 positive charges in a cube, by \`harmonic\` with the degrees below p, at 1,000 of them. Bubbles have 642
vertices and a bandwidth of 6. Lone ones are compared with Rayleigh and Plesset's equation, whose right side the paper prints without
its 1/ρ. The driven one is shown with the default geometry, and with the paper's flat triangles. Without a filter it lasts far longer
than in the paper, but is lost too. The paper's fixed step loses it in the first collapse, with or without one.
The times are on the [performance page](performance.md#bubbles).`,

  async *run(isQuick) {
    const subdivisions = isQuick ? 2 : 3;
    yield* sumFindings(isQuick ? 4096 : 2 ** 17, isQuick ? 2 : 5);
    for (const shape of ["sphere", "torus"] as const) yield* filterFindings(shape, subdivisions);
    for (const geometry of ["series", "triangles"] as const) yield* sphereFindings(geometry);
    yield* loneFindings({ subdivisions }, "A driven bubble");
    if (!isQuick) {
      yield* loneFindings({ geometry: "triangles" }, "With flat triangles");
      const { times } = await simulateBubbles({ ...driven([0], 1e5, 2), bandwidth: 0 });
      const periods = times[times.length - 1] / PERIOD;
      yield {
        quantity: "Periods that it survives without a filter",
        paper: "0.132",
        ...inRange(periods, { most: 1.99 }, plain),
      };
    }
    yield* blastFindings(subdivisions);
    yield* rowFindings(subdivisions);
  },
};
