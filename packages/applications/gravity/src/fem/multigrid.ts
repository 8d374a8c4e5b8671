// The V-cycle of May and Knepley ("Optimal, scalable forward models for computing gravity anomalies"): two Jacobi sweeps
// on the way down and up, trilinear transfers, each level discretised afresh, and LU on the coarsest.
import type { Work } from "@farfield/core";
import { LuDecomposition, Matrix } from "ml-matrix";
import { cellBefore } from "../stations.js";
import { coarsened, nodeCount, type Planes } from "./grid.js";
import { type Boundary, Laplacian } from "./laplacian.js";
import { LineMap } from "./line-map.js";

/** The nodes of 6³ cells. */
const [COARSEST, SWEEPS] = [343, 2];

/** One application of a preconditioner. Its result lasts until the next. */
export type Cycle = (load: Float64Array) => Work<Float64Array>;

/** Linear interpolation from the coarse planes to the fine ones, and its transpose. */
function transfersOf(fine: Float64Array, coarse: Float64Array): { up: LineMap; down: LineMap } {
  const entries = Array.from(fine).flatMap((x, node) => {
    const cell = Math.max(0, cellBefore(coarse, x));
    const share = (x - coarse[cell]) / (coarse[cell + 1] - coarse[cell]);
    return [1 - share, share].map((weight, end) => [node, cell + end, weight]);
  });
  const transposed = entries.map(([row, column, weight]) => [column, row, weight]);
  return {
    up: new LineMap(fine.length, coarse.length, entries),
    down: new LineMap(coarse.length, fine.length, transposed),
  };
}

/** Adds the product of a map for each axis with `from` to `into`. */
function transfer(
  maps: readonly LineMap[],
  from: Float64Array,
  into: Float64Array,
  scratch: readonly Float64Array[],
): Float64Array {
  let [values, step] = [from, 1];
  for (const [axis, map] of maps.entries()) {
    const next = axis === 2 ? into : scratch[axis].subarray(0, (values.length / map.columns) * map.rows).fill(0);
    [values, step] = [map.addTo(next, values, step), step * map.rows];
  }
  return into;
}

function directSolver(laplacian: Laplacian): Cycle {
  const { size } = laplacian;
  const isFree = laplacian.constrain(new Float64Array(size).fill(1));
  const columns = Array.from(isFree, (free, node) => {
    const unit = new Float64Array(size).fill(1, node, node + 1);
    return free ? laplacian.apply(unit, new Float64Array(size)) : unit;
  });
  const factors = new LuDecomposition(new Matrix(columns));
  return function* (load) {
    yield;
    return Float64Array.from(factors.solve(Matrix.columnVector([...load])).to1DArray());
  };
}

function* cycleOf(laplacian: Laplacian, boundary: Boundary, scratch: readonly Float64Array[]): Work<Cycle> {
  const { size, planes, diagonal } = laplacian;
  if (size <= COARSEST) return directSolver(laplacian);
  yield;
  const coarse = new Laplacian(coarsened(planes), boundary, scratch);
  const below = yield* cycleOf(coarse, boundary, scratch);
  const transfers = planes.map((own, axis) => transfersOf(own, coarse.planes[axis]));
  const [ups, downs] = [transfers.map(({ up }) => up), transfers.map(({ down }) => down)];
  const [solution, residual, coarseLoad] = [size, size, coarse.size].map((length) => new Float64Array(length));

  const updateResidual = (load: Float64Array) => {
    laplacian.apply(solution, residual);
    for (let node = 0; node < size; node++) residual[node] = load[node] - residual[node];
  };
  const relax = (by: Float64Array) => {
    for (let node = 0; node < size; node++) solution[node] += by[node] / diagonal[node];
  };
  return function* (load) {
    solution.fill(0);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      relax(sweep === 0 ? load : residual);
      updateResidual(load);
      yield;
    }
    const correction = yield* below(coarse.constrain(transfer(downs, residual, coarseLoad.fill(0), scratch)));
    transfer(ups, correction, solution, scratch);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      updateResidual(load);
      relax(residual);
      yield;
    }
    return solution;
  };
}

/** The operator on a grid, and the cycle that nearly inverts it. */
export function* planMultigrid(planes: Planes, boundary: Boundary): Work<{ laplacian: Laplacian; cycle: Cycle }> {
  const scratch = [0, 1, 2].map(() => new Float64Array(nodeCount(planes)));
  const laplacian = new Laplacian(planes, boundary, scratch);
  return { laplacian, cycle: yield* cycleOf(laplacian, boundary, scratch) };
}
