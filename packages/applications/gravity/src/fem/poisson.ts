// −ΔU = 4πρ by finite elements. Gravity is the gradient of the trilinear potential within a station's cell.
import { FarfieldError, inStretches, run, type Work } from "@farfield/core";
import { expect, expectOneOf } from "@farfield/fmm/internal";
import { gmres } from "@farfield/solver-krylov";
import type { Cells } from "../cells.js";
import type { Job } from "../job.js";
import { axesOf, type Fields, isTensor } from "../outputs.js";
import type { Problem } from "../problem.js";
import { cellBefore } from "../stations.js";
import type { FemBoundary } from "../types.js";
import { nodeCount, type Planes, padded } from "./grid.js";
import { eachCell } from "./laplacian.js";
import { planMultigrid } from "./multigrid.js";

/** A node takes up to 400 bytes. */
const MOST_NODES = 2 ** 24;

const [RESIDUAL, RESTART] = [1e-10, 20];

export interface FemOptions {
  readonly boundary: FemBoundary;
  readonly padding: number;
}

export function readFemOptions({ options, outputs, cluster }: Job): FemOptions {
  const { boundary = "robin", padding = 2 } = options;
  expectOneOf("boundary", boundary, ["robin", "radial", "dirichlet"]);
  expect(
    typeof padding === "number" && padding >= 0 && padding <= 100,
    "padding",
    padding,
    "give a number from 0 to 100",
  );
  const lack = outputs.some(isTensor) ? "has no gradient tensor" : cluster && "runs in one process only";
  if (lack) throw new FarfieldError("UNSUPPORTED", `The method "fem" ${lack}; use "fmm".`);
  return { boundary: boundary ?? "robin", padding };
}

/** Masses of either sign count alike, so that the centre lies within the model. */
function centreOf({ bodies: { centres }, masses }: Problem, planes: Planes): number[] {
  const total = masses.reduce((sum, mass) => sum + Math.abs(mass), 0);
  return planes.map((own, axis) =>
    total > 0
      ? masses.reduce((sum, mass, body) => sum + (Math.abs(mass) / total) * centres[3 * body + axis], 0)
      : (own[0] + own[own.length - 1]) / 2,
  );
}

function loadOf(
  planes: Planes,
  before: readonly number[],
  { widths }: Cells,
  densities: ArrayLike<number>,
): Float64Array {
  const [nx, ny, nz] = widths.map(({ length }) => length);
  const load = new Float64Array(nodeCount(planes));
  eachCell(planes, (corners, x, y, z, column, row, layer) => {
    const [i, j, k] = [column - before[0], row - before[1], layer - before[2]];
    if (Math.min(i, j, k) < 0 || i >= nx || j >= ny || k >= nz) return;
    const share = (4 * Math.PI * densities[i + nx * (j + ny * k)] * x * y * z) / 8;
    for (const node of corners) load[node] += share;
  });
  return load;
}

/** The potential, or its derivative along an axis, in the cell above, west and south of each station. */
function* interpolate(
  planes: Planes,
  potential: Float64Array,
  stations: Float64Array,
  by: number | undefined,
): Work<Float64Array> {
  const [values, weights] = [new Float64Array(stations.length / 3), new Float64Array(6)];
  const steps = [1, planes[0].length, planes[0].length * planes[1].length];
  yield* inStretches(values.length, (first, end) => {
    for (let station = first; station < end; station++) {
      let node = 0;
      for (let axis = 0; axis < 3; axis++) {
        const [own, x] = [planes[axis], stations[3 * station + axis]];
        const cell = Math.min(own.length - 2, Math.max(0, cellBefore(own, x)));
        const slope = 1 / (own[cell + 1] - own[cell]);
        weights[2 * axis] = axis === by ? -slope : (own[cell + 1] - x) * slope;
        weights[2 * axis + 1] = axis === by ? slope : (x - own[cell]) * slope;
        node += cell * steps[axis];
      }
      for (let corner = 0; corner < 8; corner++) {
        const [i, j, k] = [corner & 1, (corner >> 1) & 1, corner >> 2];
        values[station] +=
          weights[i] * weights[2 + j] * weights[4 + k] * potential[node + i + j * steps[1] + k * steps[2]];
      }
    }
  });
  return values;
}

export async function solvePoisson(
  request: Problem & FemOptions & { cells: Cells; densities: ArrayLike<number>; signal: AbortSignal | undefined },
  onProgress: (fraction: number) => void,
): Promise<{ fields: Fields; iterations: number }> {
  const { cells, densities, stations, outputs, signal } = request;
  const { planes, before } = padded(cells.planes, stations, request.padding);
  const remedy = `the limit is ${MOST_NODES}, so use "fmm"`;
  expect(
    nodeCount(planes) <= MOST_NODES,
    "The number of nodes, with the padding,",
    nodeCount(planes),
    remedy,
    "LIMIT_EXCEEDED",
  );
  const boundary =
    request.boundary === "dirichlet"
      ? undefined
      : { centre: centreOf(request, planes), isRadial: request.boundary === "radial" };
  const { laplacian, cycle } = await run(planMultigrid(planes, boundary), { signal });
  const product = new Float64Array(laplacian.size);
  const { solution, iterations } = await gmres({
    operator: (x) => laplacian.apply(x, product),
    preconditioner: (load) => run(cycle(load), { signal }),
    rhs: laplacian.constrain(loadOf(planes, before, cells, densities)),
    ...{ tolerance: RESIDUAL, restart: RESTART, flexible: true, signal },
    onProgress: ({ fraction }) => onProgress(fraction),
  });
  const fields: Fields = {};
  for (const name of outputs)
    fields[name] = await run(interpolate(planes, solution, stations, axesOf(name)[0]), { signal });
  return { fields, iterations };
}
