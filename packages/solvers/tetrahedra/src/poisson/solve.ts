// −Δu = f with u = g on the boundary. S and D are the single and the double layer, and N is the potential of the volume.
//
//   direct:    u = S q − D g + N f,   so on the boundary   S q = g/2 + D g − N f
//   indirect:  u = S q + N f,         so on the boundary   S q = g − N f
//
// Both are tested with a constant on each triangle.
import { checkFinite, countPoints, FarfieldError, type RunOptions, run, type Work } from "@farfield/core";
import { expect, expectOneOf, RUN_OPTIONS, readObject, readRunOptions, stepOf } from "@farfield/fmm/internal";
import { type CheckedMesh, measureTriangles } from "@farfield/mesh";
import { type Point, placeOf, pointAt } from "@farfield/mesh/internal";
import { type AssemblyOptions, boundaryOperator, identityOperator, layerPotential } from "@farfield/solver-bem";
import { gmres } from "@farfield/solver-krylov";
import { GRID_OPTIONS, growGrid, readSolid } from "../grid/grid.js";
import { volumeToBoundary, volumeToVolume } from "../maps.js";
import { readSumSettings, SUM_OPTIONS } from "../settings.js";
import type { GridMap, PoissonOptions, PoissonSolution, SolutionOptions } from "../types.js";
import { type Given, projectOnVertices, readFunction, testedWith } from "./boundary-data.js";
import { type Location, locatorOf } from "./locate.js";

type Linear = Pick<GridMap, "apply" | "dispose"> & { readonly info: object };

/** Adds factor·Ax to y, for an A that is made for this one product. Returns its warnings. */
async function addOnce(
  y: Float64Array,
  factor: number,
  make: (running: RunOptions) => Promise<Linear>,
  x: Float64Array,
  running: RunOptions,
): Promise<readonly string[]> {
  if (x.every((value) => value === 0)) return [];
  const operator = await make(stepOf(running, 0, 0.5));
  try {
    for (const [at, value] of (await operator.apply(x, stepOf(running, 0.5, 1))).entries()) y[at] += factor * value;
    return "warnings" in operator.info ? (operator.info.warnings as string[]) : [];
  } finally {
    operator.dispose();
  }
}

/** The equation is of the first kind and magnifies its residual, so that gets a small share of the tolerance. */
async function solveSingleLayer(
  mesh: CheckedMesh,
  rhs: Float64Array,
  options: AssemblyOptions & { tolerance: number },
) {
  const { signal, onProgress } = stepOf(options, 0.5, 1);
  const operator = await boundaryOperator({
    mesh,
    operator: "single",
    space: "P0",
    ...options,
    ...stepOf(options, 0, 0.5, "single layer"),
  });
  try {
    const { areas } = measureTriangles(mesh);
    const solved = await gmres({
      ...{ operator, rhs, signal, tolerance: options.tolerance / 100 },
      preconditioner: (x) => x.map((value, triangle) => value / areas[triangle] ** 1.5),
      onProgress: ({ fraction }) => onProgress?.({ stage: "solve", fraction }),
    });
    return { ...solved, warnings: [...operator.info.warnings, ...solved.warnings] };
  } finally {
    operator.dispose();
  }
}

/** The values of the points that are not inside, and the numbers of those that are. */
function* sortOut(points: ArrayLike<number>, locate: (point: Point) => Location, g: Given, outside?: number) {
  const [values, inside] = [new Float64Array(countPoints("points", points, 3)), [] as number[]];
  yield* checkFinite("points", points);
  for (let index = 0; index < values.length; index++) {
    if (index % 1024 === 0) yield;
    const point = pointAt(points, index);
    const location = locate(point);
    if (location === "inside") inside.push(index);
    else if (location === "boundary") values[index] = g(point);
    else if (outside !== undefined) values[index] = outside;
    else {
      const problem = `Point ${index}, at ${placeOf(point)}, lies outside the mesh`;
      throw new FarfieldError(
        "INVALID_ARGUMENT",
        `${problem}; leave it out, or give such points a value with { outside: NaN }.`,
      );
    }
  }
  return { values, inside };
}

function* sample(nodes: Float64Array, origins: Int32Array, f: Given): Work<Float64Array> {
  const values = new Float64Array(nodes.length / 3);
  for (let node = 0; node < values.length; node++) {
    if (node % 4096 === 0) yield;
    values[node] = f(pointAt(nodes, node), origins[node >> 2]);
  }
  return values;
}

/**
 * Solves −Δu = `source` in a solid, with u = `boundaryValues` on its surface, by boundary elements and a volume potential.
 *
 * @example
 * ```ts
 * const solution = await solvePoisson({ mesh: tetrahedralBox(), levels: 3, source: 1, boundaryValues: 0 });
 * const [atCentre] = await solution.evaluate([0, 0, 0]);
 * ```
 */
export async function solvePoisson(options: PoissonOptions): Promise<PoissonSolution> {
  const start = performance.now();
  readObject("options", options, ["source", "boundaryValues", "formulation", ...GRID_OPTIONS, ...SUM_OPTIONS]);
  const [f, g] = [readFunction("source", options.source), readFunction("boundaryValues", options.boundaryValues)];
  const { formulation = "direct" } = options;
  expectOneOf("formulation", formulation, ["direct", "indirect"]);
  const { tolerance, backend, threads } = readSumSettings(options);
  const [common, expansions] = [
    { tolerance, backend: backend as AssemblyOptions["backend"], threads },
    options.expansions && { ...options.expansions },
  ];
  const solid = readSolid(options.mesh);
  const grid = await run(growGrid({ ...options, mesh: solid }), stepOf(options, 0, 0.05));
  const [mesh, sources] = [grid.boundary, await run(sample(grid.nodes, grid.origins, f), { signal: options.signal })];

  // A constant has no flux, so taking it out keeps the quadrature's error in proportion to how much g varies.
  const isDirect = formulation === "direct";
  const level = isDirect ? g(pointAt(mesh.vertices, 0)) : 0;
  const rim = isDirect ? await projectOnVertices(mesh, (point) => g(point) - level, options) : new Float64Array(0);
  const rhs = isDirect
    ? await identityOperator({ mesh, space: "P1", test: "P0" }).apply(rim.map((value) => value / 2))
    : testedWith(mesh, "P0", (point) => g(point));
  const newton = (running: RunOptions) => volumeToBoundary({ grid, expansions, ...common, ...running });
  await addOnce(rhs, -1, newton, sources, stepOf(options, 0.05, 0.25, "volume potential"));
  const double = (running: RunOptions) =>
    boundaryOperator({ mesh, operator: "double", space: "P1", test: "P0", ...common, ...running });
  const doubts = await addOnce(rhs, 1, double, rim, stepOf(options, 0.25, 0.5, "double layer"));
  const solved = await solveSingleLayer(mesh, rhs, { ...common, ...stepOf(options, 0.5, 1) });
  const { solution: density, iterations, residual } = solved;
  const warnings = [...doubts, ...solved.warnings];

  let locate: ReturnType<typeof locatorOf> | undefined;
  async function evaluate(points: ArrayLike<number>, given: SolutionOptions = {}): Promise<Float64Array> {
    const [running, { outside }] = [readRunOptions(readObject("options", given, ["outside", ...RUN_OPTIONS])), given];
    expect(outside === undefined || typeof outside === "number", "outside", outside, "give a number, such as NaN");
    locate ??= locatorOf(solid);
    const { values, inside } = await run(sortOut(points, locate, g, outside), running);
    if (inside.length > 0) {
      const [targets, sums] = [inside.flatMap((index) => pointAt(points, index)), new Float64Array(inside.length)];
      const layer = (layer: "single" | "double", space: "P0" | "P1") => (own: RunOptions) =>
        layerPotential({ mesh, layer, space, targets, ...common, ...own });
      const volume = (own: RunOptions) => volumeToVolume({ grid, targets, expansions, ...common, ...own });
      await addOnce(sums, 1, volume, sources, stepOf(running, 0, 0.4, "volume potential"));
      warnings.push(
        ...(await addOnce(sums, 1, layer("single", "P0"), density, stepOf(running, 0.4, 0.7, "single layer"))),
        ...(await addOnce(sums, -1, layer("double", "P1"), rim, stepOf(running, 0.7, 1, "double layer"))),
      );
      for (const [place, index] of inside.entries()) values[index] = level + sums[place];
    }
    running.onProgress?.({ stage: "output", fraction: 1 });
    return values;
  }

  const seconds = (performance.now() - start) / 1000;
  return { grid, density: density.slice(), info: { iterations, residual, seconds, warnings }, evaluate };
}
