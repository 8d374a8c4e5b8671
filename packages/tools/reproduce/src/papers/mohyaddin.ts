import { run } from "@farfield/core";
import { measureTriangles } from "@farfield/mesh";
import { pointAt } from "@farfield/mesh/internal";
import { boundaryOperator, identityOperator } from "@farfield/solver-bem";
import { type GridMap, solvePoisson, type TetrahedralGrid, volumeToBoundary } from "@farfield/solver-tetrahedra";
import {
  boundaryEnd,
  cellSources,
  planMap,
  projectOnVertices,
  readSumSettings,
  testedWith,
} from "@farfield/solver-tetrahedra/internal";
import { dot, relativeError } from "@farfield/testing";
import { type Experiment, type Finding, inRange, plain, small } from "../experiment.js";
import { largestOf } from "../measure.js";
import { atNodes, gridAt, partFindings, TETRAHEDRON, VARIABLE } from "./mohyaddin-parts.js";

const u = (point: readonly number[]) => Math.exp(-dot(point, point));
const f = (point: readonly number[]) => (6 - 4 * dot(point, point)) * u(point);

async function productOf(planned: Promise<Pick<GridMap, "apply" | "dispose">>, x: Float64Array): Promise<Float64Array> {
  const map = await planned;
  return map.apply(x).finally(map.dispose);
}

/** The L2 norm of the means over the triangles of u/2 + Du − S ∂u/∂n − Nf. */
async function greenResidual(grid: TetrahedralGrid, tolerance: number): Promise<number> {
  const [mesh, { areas, normals }] = [grid.boundary, measureTriangles(grid.boundary)];
  const values = await projectOnVertices(mesh, u, {});
  const slopes = testedWith(mesh, "P0", (point, at) => (-2 * dot(point, pointAt(normals, at)) * u(point)) / areas[at]);
  const own = await identityOperator({ mesh, space: "P1", test: "P0" }).apply(values);
  const double = await productOf(
    boundaryOperator({ mesh, operator: "double", space: "P1", test: "P0", tolerance }),
    values,
  );
  const single = await productOf(boundaryOperator({ mesh, operator: "single", space: "P0", tolerance }), slopes);
  const volume = await productOf(volumeToBoundary({ grid, expansions: VARIABLE, tolerance }), atNodes(grid, f));
  return Math.sqrt(
    areas.reduce((sum, area, at) => sum + (own[at] / 2 + double[at] - single[at] - volume[at]) ** 2 / area, 0),
  );
}

async function* greenFindings(isQuick: boolean): AsyncGenerator<Finding> {
  let before: number | undefined;
  for (const [index, ratio] of (isQuick ? ["", "3.7 or 15"] : ["", "3.7 or 15", "3.9 or 16", "4.6 or 15"]).entries()) {
    const residual = await greenResidual(await gridAt(index + 2), isQuick ? 1e-4 : 1e-6);
    yield { quantity: `Residual of Green's identity at L = ${index + 2}`, farfield: small(residual) };
    if (before)
      yield { quantity: "The one before ÷ that", paper: ratio, ...inRange(before / residual, { least: 3 }, plain) };
    before = residual;
  }
}

async function* orderFindings(levels: number): AsyncGenerator<Finding> {
  const grid = await gridAt(levels);
  const [settings, sources] = [readSumSettings({}), atNodes(grid, f)];
  const allNear = { ...settings, method: { ...settings.method, separation: 0 } };
  const direct = await productOf(run(planMap(cellSources(grid), boundaryEnd({ grid }, false), allNear)), sources);
  const errorOf = async (growth: number) =>
    relativeError(await productOf(volumeToBoundary({ grid, expansions: { ...VARIABLE, growth } }), sources), direct);
  const [fixed, variable] = [await errorOf(0), await errorOf(1)];
  yield {
    quantity: `Volume to boundary at L = ${levels}, with p = 2: error against the direct sum`,
    farfield: small(fixed),
  };
  yield { quantity: "With p = 2 + (L − ℓ)", farfield: small(variable) };
  yield {
    quantity: "The second ÷ the first",
    paper: "0.74, in the residual",
    ...inRange(variable / fixed, { most: 0.99 }, plain),
  };
}

async function* solveFindings(levels: number): AsyncGenerator<Finding> {
  const points = [
    [0, 0, 0],
    [0.5, 0.4, 0.3],
    [0.2, -0.3, 0.1],
    [-0.6, 0.6, -0.6],
  ];
  for (const formulation of ["direct", "indirect"] as const) {
    const errors: number[] = [];
    for (const own of [levels - 1, levels]) {
      const { evaluate } = await solvePoisson({
        ...{ mesh: TETRAHEDRON, levels: own, separation: 0.5, formulation, tolerance: 1e-5 },
        source: (x, y, z) => f([x, y, z]),
        boundaryValues: (...point) => u(point),
      });
      errors.push(largestOf(Array.from(await evaluate(points.flat()), (value, at) => Math.abs(value - u(points[at])))));
    }
    yield {
      quantity: `The ${formulation} solve at L = ${levels}: largest error at four points`,
      farfield: small(errors[1]),
    };
    yield { quantity: `That at L = ${levels - 1} ÷ that`, ...inRange(errors[0] / errors[1], { least: 3 }, plain) };
  }
}

export const mohyaddin: Experiment = {
  name: "mohyaddin",
  authors: "Mohyaddin",
  title: "A fast method for computing volume potentials in the Galerkin boundary element method in 3D geometries",
  setUp: `The solid is a regular tetrahedron of volume 8/3, which fits the thesis's tables although its text says a cube. It is refined
L times with η₀ = 0.5, and u = exp(−r²). The residual is the L2 norm of the triangles' means of u/2 + Du − S ∂u/∂n − Nf, with the
order 2 + (L − ℓ) on level ℓ. The thesis states no norm, and its direct and fast runs fall at different rates, so only ratios are compared.
The triangle-triangle maps are those of Sauter and Schwab, since two of the printed ones do not integrate polynomials.`,
  async *run(isQuick) {
    yield* partFindings(isQuick);
    yield* greenFindings(isQuick);
    yield* orderFindings(isQuick ? 3 : 5);
    if (!isQuick) yield* solveFindings(5);
  },
};
