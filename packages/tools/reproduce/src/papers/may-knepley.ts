import { GRAVITATIONAL_CONSTANT, type GravityOptions, gravity } from "@farfield/gravity";
import { gaussLegendre } from "@farfield/numerics";
import { relativeError } from "@farfield/testing";
import { type Experiment, type Finding, type Format, inRange, plain, small, whole } from "../experiment.js";
import { slopeOf } from "../measure.js";

/** From mGal to the paper's m/s², with its constant. */
const TO_PAPER = (1e-5 * 6.67428e-11) / GRAVITATIONAL_CONSTANT;

const CUBE = { mesh: { corner: [-50, -50, 50], x: [100], y: [100], z: [100] }, densities: [2000] };

/** A domain of some side around the cube, in cells of side h. */
function modelOf(h: number, side = 600) {
  const count = Math.round(side / h);
  const widths = new Array<number>(count).fill(h);
  const isInside = (index: number) => Math.abs((index + 0.5) * h - side / 2) < 50;
  const densities = new Float64Array(count ** 3).map((_, cell) =>
    [cell % count, Math.floor(cell / count) % count, Math.floor(cell / count ** 2)].every(isInside) ? 2000 : 0,
  );
  return { mesh: { corner: [-side / 2, -side / 2, side / 2], x: widths, y: widths, z: widths }, densities };
}

/** The Gauss points of each cell in one octant, which the symmetry lets stand for all eight. */
function octantOf(h: number, nodes: number, side = 600) {
  const rule = gaussLegendre(nodes, 0, h);
  const count = Math.round(side / 2 / h) * nodes;
  const [stations, weights] = [new Float64Array(3 * count ** 3), new Float64Array(count ** 3).fill(8)];
  for (let point = 0; point < weights.length; point++) {
    for (let axis = 0, rest = point; axis < 3; axis++, rest = Math.floor(rest / count)) {
      const index = rest % count;
      stations[3 * point + axis] = Math.floor(index / nodes) * h + rule.nodes[index % nodes];
      weights[point] *= rule.weights[index % nodes];
    }
  }
  return { stations, weights };
}

function normsOf(weights: Float64Array, valueAt: (point: number) => number): number[] {
  let [first, second, largest] = [0, 0, 0];
  for (let point = 0; point < weights.length; point++) {
    const size = Math.abs(valueAt(point)) * TO_PAPER;
    first += weights[point] * size;
    second += weights[point] * size * size;
    largest = Math.max(largest, size);
  }
  return [first, Math.sqrt(second), largest];
}

const exactAt = async (stations: ArrayLike<number>) =>
  (await gravity({ ...CUBE, stations, method: "prism", tolerance: 1e-12 })).gz;

type Method = Pick<GravityOptions, "method" | "order" | "boundary" | "padding">;

/** E₁, E₂ and E∞ on each grid, and the slopes of their logarithms by that of h. */
async function study(method: Method, sides: readonly number[], domain = 600) {
  const [errors, iterations]: [number[][], number[]] = [[], []];
  for (const h of sides) {
    const { stations, weights } =
      method.method === "fem" ? octantOf(Math.min(h, 12.5), 4, domain) : octantOf(h, 1, domain);
    const [exact, { gz, info }] = [
      await exactAt(stations),
      await gravity({ ...modelOf(h, domain), stations, tolerance: 1e-2, ...method }),
    ];
    errors.push(normsOf(weights, (point) => gz[point] - exact[point]));
    iterations.push(info.iterations ?? 0);
  }
  const errorsIn = (norm: number) => errors.map((norms) => norms[norm]);
  return { errors, iterations, rates: [0, 1, 2].map((norm) => slopeOf(sides, errorsIn(norm))) };
}

const NORMS = ["E₁", "E₂", "E∞"];
const twoPlaces: Format = (value) => value.toFixed(2).replace("-", "−");
const near = (value: number, to: number, by: number, format = twoPlaces) =>
  inRange(value, { least: to - by, most: to + by }, format);

/** A rate without a margin is for information. */
const ratesOf = (
  name: string,
  rates: readonly number[],
  paper: readonly number[],
  margins: readonly number[],
): Finding[] =>
  rates.map((rate, norm) => ({
    quantity: `${name}: rate of ${NORMS[norm]}`,
    paper: twoPlaces(paper[norm]),
    ...(margins[norm] ? near(rate, paper[norm], margins[norm]) : { farfield: twoPlaces(rate) }),
  }));

async function* closedForm(): AsyncIterable<Finding> {
  const { stations, weights } = octantOf(12.5, 4);
  const exact = await exactAt(stations);
  const [first, second] = normsOf(weights, (point) => exact[point]);
  const digits = (count: number) => (value: number) => value.toPrecision(count);
  yield { quantity: "Table 10: ‖g_z‖₁", paper: "268.63595877", ...near(first, 268.63595877, 268e-9, digits(11)) };
  yield { quantity: "… ‖g_z‖₂", paper: "0.034613996", ...near(second, 0.034613996, 0.034e-6, digits(8)) };
  yield {
    quantity: "g_z at the middle of the top face",
    ...near((await exactAt([0, 0, 50]))[0] * TO_PAPER, 3.46648e-5, 1e-10, digits(6)),
  };
}

/** E₁, E₂ and E∞ of the one-point rule for 12, 24 and 48 cells a side, from a plain sum. */
const ONE_POINT = [
  [0.83, 5.13e-4, 3.65e-7],
  [0.194, 1.77e-4, 1.86e-7],
  [0.0458, 6.12e-5, 9.29e-8],
];

async function* summation(sides: readonly number[]): AsyncIterable<Finding> {
  const [one, eight] = [await study({ method: "gauss1" }, sides), await study({ method: "gauss2" }, sides)];
  yield* ratesOf("Table 1, one point", one.rates, [2.08, 1.53, 0.99], [0.05, 0.05, 0.05]);
  const misses = ONE_POINT.flatMap((row, grid) =>
    row.map((error, norm) => Math.abs(one.errors[grid][norm] / error - 1)),
  );
  yield {
    quantity: "… its nine errors on the first three grids, against a plain sum's",
    ...inRange(Math.max(...misses), { most: 0.01 }),
  };
  yield* ratesOf("Table 1, eight points", eight.rates, [2.05, 1.52, 0.99], [0.05, 0.05, 0.05]);
  const last = sides.length - 1;
  yield {
    quantity: "… E₂ of one point ÷ this (a cube's fourth moments give 1.5)",
    paper: "about 2.3",
    ...near(one.errors[last][1] / eight.errors[last][1], 1.5, 0.1),
  };

  const high = await study({ method: "fmm-points", order: 20 }, sides);
  yield* ratesOf("Table 3, point masses at order 20", high.rates, [2.08, 1.53, 0.99], [0.05, 0.05, 0.05]);
  const job = { ...modelOf(sides[last]), stations: octantOf(sides[last], 1).stations };
  const [fast, slow] = [
    await gravity({ ...job, method: "fmm-points", order: 20 }),
    await gravity({ ...job, method: "gauss1" }),
  ];
  yield { quantity: "… against the one-point sum", ...inRange(relativeError(fast.gz, slow.gz), { most: 1e-6 }) };
  for (const [order, paper] of [
    [8, "1.45"],
    [4, "−0.66"],
  ] as const) {
    const { rates } = await study({ method: "fmm-points", order }, sides);
    yield {
      quantity: `… rate of E₁ at order ${order}`,
      paper,
      ...inRange(rates[0], order < 8 ? { most: 1 } : {}, twoPlaces),
    };
  }
  const [prisms, exact] = [await gravity(job), await exactAt(job.stations)];
  yield {
    quantity: "Prisms as elements at 1e-6, against the closed form",
    ...inRange(relativeError(prisms.gz, exact), { most: 1e-6 }),
  };
}

async function* finiteElements(sides: readonly number[], isQuick: boolean): AsyncIterable<Finding> {
  const cases = [
    ["Robin as on a sphere", "radial", [0.68, 0.96, 0.97], 0.1],
    ["Dirichlet", "dirichlet", [0.23, 0.57, 0.97], 0.15],
  ] as const;
  for (const [name, boundary, paper, margin] of cases.slice(0, isQuick ? 1 : 2)) {
    const { rates, iterations } = await study({ method: "fem", boundary, padding: 0 }, sides);
    yield* ratesOf(`Table 2, ${name}`, rates, paper, isQuick ? [0, margin, 0] : [0.05, 0.05, 0.05]);
    const spread = Math.max(...iterations.slice(1)) - Math.min(...iterations.slice(1));
    yield {
      quantity: `… spread of the iterations from 24 cells on (${iterations.join(", ")})`,
      paper: "none",
      ...inRange(spread, { most: 3 }, whole),
    };
  }
  if (isQuick) return;
  const { rates } = await study({ method: "fem", padding: 0 }, sides);
  yield {
    quantity: "Robin with the true normal, the default: rate of E₁",
    ...inRange(rates[0], { least: 0.68 }, twoPlaces),
  };
  yield { quantity: "… of E₂", ...near(rates[1], 0.96, 0.1) };
  for (const ratio of [3, 12]) {
    const { rates } = await study({ method: "fem", padding: 0 }, ratio > 6 ? sides.slice(0, 3) : sides, 100 * ratio);
    yield {
      quantity: `Figure 7, Robin in a domain of ${ratio} cubes: rate of E₂`,
      paper: "unchanged",
      ...near(rates[1], 0.96, 0.1),
    };
  }
}

/** The least of two runs, without the measurement of the error. */
async function secondsOf(options: GravityOptions): Promise<number> {
  const runs = [await gravity(options), await gravity(options)];
  return Math.min(...runs.map(({ info }) => info.seconds - info.timings.check));
}

async function* crossovers(): AsyncIterable<Finding> {
  const [coarse, fine] = [12.5, 6.25].map((h) => {
    const { mesh, densities } = modelOf(h);
    const centres = octantOf(h, 1, 1200).stations.map((x) => x - 300);
    return { mesh, densities: densities.fill(2000), stations: centres };
  });
  const points = { method: "fmm-points", order: 8 } as const;
  const [before, fast] = [await secondsOf({ ...coarse, ...points }), await secondsOf({ ...fine, ...points })];
  yield {
    quantity: "Table 6, every cell filled, order 8: time at 96 cells a side ÷ at 48",
    paper: "9.5",
    ...inRange(fast / before, { most: 12 }, plain),
  };

  const surface = (count: number) =>
    new Float64Array(3 * count).map((_, at) => (at % 3 === 2 ? 300 : 600 * ((at * Math.SQRT2) % 1) - 300));
  const each: Record<string, number> = {};
  for (const [method, count] of [
    ["prism", 200],
    ["gauss2", 400],
    ["gauss1", 1600],
  ] as const)
    each[method] = (await secondsOf({ ...fine, stations: surface(count), method })) / count;
  const [analytic, eight, one] = [each.prism, each.gauss2, each.gauss1].map((seconds) => fast / seconds);
  yield {
    quantity: "Tables 4 and 6: stations from which that FMM beats the prism sum",
    paper: "449",
    ...inRange(analytic, { most: eight }, whole),
  };
  yield { quantity: "… the eight-point sum", paper: "5,962", ...inRange(eight, { least: analytic, most: one }, whole) };
  yield { quantity: "… the one-point sum", paper: "66,842", ...inRange(one, { least: eight, most: 96 ** 3 }, whole) };
  const elements = await secondsOf({ ...fine, method: "fem", padding: 0 });
  yield {
    quantity: "… from which finite elements beat the prism sum",
    ...inRange(elements / each.prism, { most: 150 ** 2 }, whole),
  };
  yield { quantity: "… their time ÷ that FMM's", paper: "below 0.5", farfield: plain(elements / fast) };
  const { info } = await gravity({ ...fine, stations: surface(1000) });
  const quantity = `… from which prisms as elements, with an error of ${small(info.estimatedError)}, beat the prism sum`;
  yield { quantity, ...inRange(info.seconds / each.prism, { most: 449 }, whole) };
}

export const mayKnepley: Experiment = {
  name: "may-knepley",
  authors: "May and Knepley",
  title: "Optimal, scalable forward models for computing gravity anomalies",
  setUp: `A cube of 100 m and 2000 kg/m³ in the middle of a domain of 600 m, with 12, 24, 48 and 96 cells a side, and
G = 6.67428e-11, which the paper's Table 10 implies. Rates are least-squares slopes over the four grids. The norms use the cells'
centres, and for finite elements four Gauss points on each axis of pieces of at most 12.5 m. The paper's Robin condition divides
by a vector; its rates come out if that is read as ∂φ/∂n = −φ/r. It does not say which expansions its order counts, so low orders
differ. Its crossovers are worked out from its times for 96 cells a side, with the FMM evaluated in every cell; they depend on the
machine and the code, so only their order is checked.`,

  async *run(isQuick) {
    const sides = [50, 25, 12.5, 6.25].slice(0, isQuick ? 3 : 4);
    yield* closedForm();
    yield* summation(sides);
    yield* finiteElements(sides, isQuick);
    if (!isQuick) yield* crossovers();
  },
};
