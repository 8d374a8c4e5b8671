import { defineRoutine, MAX_LANES } from "@farfield/codegen";
import { roundUp, type Work, type Workspace } from "@farfield/core";
import { home } from "./home.js";
import type { Matrix } from "./matrix.js";

const TASK_LENGTH = 512;
const SIDE_BY_SIDE = 4;

/** What each step leaves behind, relative to the largest entry. Residuals of that size are noise. */
const ROUNDING = 1e-15;

/** Takes from vector `rank` of `vectors` each earlier one k, times `weights[k * weightStride]`. */
export const eliminateRoutine = defineRoutine(
  {
    name: "eliminate",
    home,
    signature: { vectors: "reals", height: "int", rank: "int", weights: "reals", weightStride: "int" },
  },
  (code, { vectors, height, rank, weights, weightStride }) => {
    const { lanes } = code.machine;
    const first = code.let(code.task.times(TASK_LENGTH));
    code.for(first, height.min(first.plus(TASK_LENGTH)), SIDE_BY_SIDE * lanes, (top) => {
      const own = code.let(vectors.at(rank.times(height).plus(top)));
      const values = Array.from({ length: SIDE_BY_SIDE }, (_, index) => code.let(own.vector(index * lanes)));
      code.for(0, rank, 1, (k) => {
        const [earlier, weight] = [
          code.let(vectors.at(k.times(height).plus(top))),
          code.let(weights.get(k.times(weightStride))),
        ];
        for (const [index, value] of values.entries())
          code.set(value, value.minusProduct(earlier.vector(index * lanes), weight));
      });
      for (const [index, value] of values.entries()) code.store(own.at(index * lanes), value);
    });
  },
);

/** A matrix that is too large to write down, but whose rows and columns can be computed. */
export interface LazyMatrix {
  readonly rows: number;
  readonly columns: number;
  row(index: number, into: Float64Array): Work;
  column(index: number, into: Float64Array): Work;
  /** Rows that between them would show any part of the matrix that has been overlooked. */
  readonly probes: readonly number[];
}

/** The matrix `left · rightᵀ`. */
export interface LowRank {
  readonly left: Matrix;
  readonly right: Matrix;
}

/** The place of the largest magnitude, or of a NaN. */
function largestOf(values: Float64Array, skipped?: Uint8Array): number {
  let [best, size] = [0, -1];
  for (let index = 0; index < values.length; index++) {
    const magnitude = Math.abs(values[index]);
    if (Number.isNaN(magnitude)) return index;
    if (magnitude > size && !skipped?.[index]) {
      best = index;
      size = magnitude;
    }
  }
  return best;
}

/**
 * Approximates a matrix from a few of its rows and columns, until no entry of those that are left exceeds `threshold`
 * (Bebendorf, "Approximation of boundary element matrices"). Gives up beyond `maxRank`, or at an entry that is not finite.
 * The factors lie in the workspace, and take room for `maxRank` there.
 */
export function* crossApproximation(
  workspace: Workspace,
  matrix: LazyMatrix,
  threshold: number,
  maxRank: number,
): Work<LowRank | undefined> {
  const sides = [matrix.rows, matrix.columns].map((length) => {
    const height = roundUp(length, SIDE_BY_SIDE * MAX_LANES);
    const vectors = workspace.reals(height * (maxRank + 1));
    return { length, height, vectors, at: (k: number) => vectors.subarray(k * height, k * height + length) };
  });
  const [left, right] = sides;
  let rank = 0;
  function* residual(own: typeof left, other: typeof left, index: number): Work<Float64Array> {
    yield* own === right ? matrix.row(index, own.at(rank)) : matrix.column(index, own.at(rank));
    const { vectors, height } = own;
    const values = { vectors, height, rank, weights: other.vectors.subarray(index), weightStride: other.height };
    yield workspace.batch(eliminateRoutine, values, { tasks: Math.ceil(height / TASK_LENGTH), cost: height * rank });
    return own.at(rank);
  }

  let largestPivot = 0;
  const used = new Uint8Array(matrix.rows);
  for (let probe = 0, next: number | undefined; next !== undefined || probe < matrix.probes.length; ) {
    let pivotRow = next ?? matrix.probes[probe++];
    let row = yield* residual(right, left, pivotRow);
    const pivotColumn = largestOf(row);
    next = undefined;
    if (Math.abs(row[pivotColumn]) <= Math.max(threshold, largestPivot * ROUNDING * Math.sqrt(rank))) continue;
    if (rank === maxRank || !Number.isFinite(row[pivotColumn])) return undefined;
    const column = yield* residual(left, right, pivotColumn);
    // A pivot far below the largest of its column would magnify rounding errors.
    const largest = largestOf(column);
    if (!Number.isFinite(column[largest])) return undefined;
    if (Math.abs(column[largest]) > 4 * Math.abs(row[pivotColumn])) {
      pivotRow = largest;
      row = yield* residual(right, left, pivotRow);
    }
    const pivot = row[pivotColumn];
    for (let index = 0; index < column.length; index++) column[index] /= pivot;
    largestPivot = Math.max(largestPivot, Math.abs(pivot));
    used[pivotRow] = 1;
    next = largestOf(column, used);
    rank++;
  }

  // Closed up, so that the columns follow each other.
  const [a, b] = sides.map(({ length, height, vectors }) => {
    for (let k = 1; k < rank; k++) vectors.copyWithin(k * length, k * height, k * height + length);
    return { rows: length, columns: rank, entries: vectors.subarray(0, length * rank) };
  });
  return { left: a, right: b };
}
