// The parts of Gumerov, Pityuk, Abramova and Akhatov's method, each by itself: the sum, the filter, and one solve.
import { Exterior, Motion, readSettings } from "@farfield/bubbles/internal";
import { direct, evaluate, laplace3d } from "@farfield/fmm";
import { clouds, relativeError, seededRandom } from "@farfield/testing";
import { type Finding, inRange, percent } from "../experiment.js";
import { largestOf, sampler } from "../measure.js";

/** The paper's p, which counts the degrees from 0 to p − 1, and its error. */
const TABLE_1 = [
  [4, 7e-4],
  [8, 1e-5],
  [12, 4e-7],
  [16, 3e-8],
  [20, 4e-9],
];

export async function* sumFindings(count: number, rows: number): AsyncGenerator<Finding> {
  const random = seededRandom(1);
  const [sources, sample] = [clouds.cube(count, random), sampler(count, 1000)];
  const problem = { kernel: laplace3d(), sources, charges: new Float64Array(count).map(random) };
  const exact = await direct({ ...problem, targets: sample(sources) });
  for (const [p, paper] of TABLE_1.slice(0, rows)) {
    const { potential } = await evaluate({ ...problem, scheme: "harmonic", order: p - 1, separation: 1, leafSize: 64 });
    const error = relativeError(sample(potential), exact.potential);
    yield {
      quantity: `Error of the sum, p = ${p}`,
      paper: paper.toExponential(),
      ...inRange(error, { most: 5 * paper }),
    };
  }
}

export function* filterFindings(shape: "sphere" | "torus", subdivisions: number): Generator<Finding> {
  const bubbles = [{ radius: 1, ...(shape === "torus" && { ringRadius: 1.5 }) }];
  const [{ filter, count }] = new Motion(readSettings({ bubbles, duration: 1, subdivisions })).layout.parts;
  // A filter takes four fields at once, of which these are the first.
  function filtered(field: Float64Array): Float64Array {
    const [values, coefficients] = [new Float64Array(4 * count), new Float64Array(4 * filter.size)];
    for (const [vertex, value] of field.entries()) values[4 * vertex] = value;
    filter.analyse(values, coefficients);
    filter.synthesise(coefficients, values);
    return values.filter((_, at) => at % 4 === 0);
  }
  const columns = Array.from({ length: count }, (_, vertex) =>
    filtered(new Float64Array(count).fill(1, vertex, vertex + 1)),
  );
  const gaps = columns.flatMap((column, j) =>
    Array.from(filtered(column), (twice, i) =>
      Math.max(Math.abs(twice - column[i]), Math.abs(column[i] - columns[i][j])),
    ),
  );
  yield { quantity: `Filter of a ${shape}: F² − F and F − Fᵀ`, ...inRange(largestOf(gaps), { most: 1e-10 }) };
  const [trace, rank] = [columns.reduce((sum, column, j) => sum + column[j], 0), shape === "torus" ? 49 : 36];
  yield { quantity: `Its trace, less ${rank}`, ...inRange(Math.abs(trace - rank), { most: 1e-10 }) };
}

export async function* sphereFindings(geometry: "series" | "triangles"): AsyncGenerator<Finding> {
  const radius = 1e-5;
  const settings = readSettings({ bubbles: [{ radius }], duration: 1e-6, geometry, tolerance: 1e-7 });
  const motion = new Motion(settings);
  const [exterior, atRest] = [new Exterior(settings, motion.layout), motion.surfaceOf(motion.start.coefficients)];
  const surface = { ...atRest, potential: atRest.potential.map(() => 1) };
  const [diagonals, effort] = [
    await exterior.diagonals(surface, {}),
    { iterations: 0, sumSeconds: 0, backend: "", scheme: "" },
  ];
  const flux = await exterior.solve(surface, diagonals, atRest.potential, effort, {});
  const errorOf = (values: Float64Array, exact: number) =>
    largestOf(Array.from(values, (value) => Math.abs(value / exact - 1)));
  yield {
    quantity: `A sphere with φ = 1, from its ${geometry}: worst error of q = −1/a`,
    ...inRange(errorOf(flux, -1 / radius), { most: 0.02 }, percent),
  };
  yield {
    quantity: "Worst error of its curvature",
    paper: geometry === "triangles" ? "1%" : undefined,
    ...inRange(errorOf(surface.curvature, 1 / radius), { most: 0.01 }),
  };
}
