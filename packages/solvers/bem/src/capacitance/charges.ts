// Galerkin's method with a constant charge on each triangle, and where its error lies.
import { run } from "@farfield/core";
import { stepOf } from "@farfield/fmm/internal";
import type { CheckedMesh } from "@farfield/mesh";
import { minres } from "@farfield/solver-krylov";
import { assemble, assembleDiagonal } from "../assemble.js";
import { product } from "../matrix.js";
import type { Settings } from "../settings.js";
import { panelsOf, pointsAt } from "../sites.js";
import { constantLayer, type System } from "../system.js";

/** Conductors on one mesh, at a permittivity of 1. */
export interface Charges {
  /** With each conductor in turn at the potential 1, and the others at 0: the density on each triangle. */
  readonly densities: readonly Float64Array[];
  readonly matrix: Float64Array;
  /** Each triangle's share of the capacitances' relative errors, and the largest such error. */
  readonly errors: Float64Array;
  readonly error: number;
  /** How many times an error in the integrals shows in a capacitance. Across a narrow gap, opposite charges all but cancel. */
  readonly sensitivity: number;
  readonly iterations: number;
  readonly warnings: readonly string[];
}

/**
 * The capacitance that is lacking is the energy of the error. That is about this factor times Σ area·residual²/radius,
 * with the potential's residual at the corners. The factor fits plates and discs, and is nearly twice that of a cube.
 */
const ENERGY_FACTOR = 2.2;

const MOST_ITERATIONS = 5000;

export async function chargesOn(
  mesh: CheckedMesh & { groups: Int32Array },
  count: number,
  settings: Settings,
): Promise<Charges> {
  const [panels, vertices, { groups, triangles }] = [panelsOf(mesh), pointsAt(mesh.vertices), mesh];
  const { areas, radii, count: size } = panels;
  const layer = { value: constantLayer(size) };
  const single: System = {
    rows: size,
    columns: size,
    tests: panels,
    trials: panels,
    fields: [{ test: layer, trial: layer }],
    isSymmetric: true,
  };
  const { signal } = settings;
  const scales = (await run(assembleDiagonal(single, settings), { signal })).map((entry) => 1 / Math.sqrt(entry));
  const scaled = (x: Float64Array) => x.map((value, at) => value * scales[at]);

  const [densities, matrix] = [[] as Float64Array[], new Float64Array(count * count)];
  let iterations = 0;
  const operator = await run(assemble(single, settings), stepOf(settings, 0, 0.4));
  try {
    for (let conductor = 0; conductor < count; conductor++) {
      const { onProgress } = stepOf(settings, 0.4 + (0.5 * conductor) / count, 0.4 + (0.5 * (conductor + 1)) / count);
      const load = areas.map((area, triangle) => (groups[triangle] === conductor ? area : 0));
      const found = await minres({
        operator: async (x) => scaled(await run(product(operator, false, scaled(x), size), { signal })),
        onProgress: ({ fraction }) => onProgress?.({ stage: "solving", fraction }),
        ...{ rhs: scaled(load), tolerance: settings.tolerance / 3, maxIterations: MOST_ITERATIONS, signal },
      });
      densities.push(scaled(found.solution));
      iterations += found.iterations;
    }
  } finally {
    operator.dispose();
  }
  for (const [column, density] of densities.entries()) {
    for (const [triangle, row] of groups.entries()) {
      matrix[row * count + column] += (areas[triangle] * density[triangle]) / 2;
      matrix[column * count + row] += (areas[triangle] * density[triangle]) / 2;
    }
  }

  const ownEnergyOf = (density: Float64Array) => density.reduce((sum, value, at) => sum + (value / scales[at]) ** 2, 0);
  const sensitivity = Math.max(
    ...densities.map((density, own) => ownEnergyOf(density) / Math.abs(2 * matrix[own * (count + 1)])),
  );

  const atVertices = { ...single, rows: vertices.count, tests: vertices, isSymmetric: false };
  const fields = [{ test: { value: constantLayer(vertices.count) }, trial: layer }];
  const potentials = await run(assemble({ ...atVertices, fields }, settings), stepOf(settings, 0.9, 1));
  const errors = new Float64Array(size);
  let error = 0;
  try {
    for (const [conductor, density] of densities.entries()) {
      const potential = await run(product(potentials, false, density, vertices.count), { signal });
      let total = 0;
      for (const [corner, vertex] of triangles.entries()) {
        const triangle = Math.floor(corner / 3);
        const residual = potential[vertex] - Number(groups[triangle] === conductor);
        const share =
          (ENERGY_FACTOR * areas[triangle] * residual ** 2) / (3 * radii[triangle] * matrix[conductor * (count + 1)]);
        errors[triangle] += share;
        total += share;
      }
      error = Math.max(error, total);
    }
  } finally {
    potentials.dispose();
  }
  return {
    densities,
    matrix,
    errors,
    error,
    sensitivity,
    iterations,
    warnings: [...operator.info.warnings, ...potentials.info.warnings],
  };
}
