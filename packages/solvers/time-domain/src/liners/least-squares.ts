// The two small least-squares problems of a fit.
import { dotProducts } from "@farfield/solver-krylov";
import { CholeskyDecomposition, Matrix } from "ml-matrix";

export const productOf = (a: Float64Array, b: Float64Array): number => dotProducts([[a, b]], false)[0];

const solved = (matrix: number[][], rhs: number[]): number[] =>
  new CholeskyDecomposition(matrix).solve(Matrix.columnVector(rhs)).getColumn(0);

/** It keeps columns apart that are the same, as a share of the square of their length. */
const RIDGE = 1e-12;

/** The weights, none of them negative, with which some columns come nearest to a target (Lawson and Hanson's method). */
export function nonNegativeFit(
  columns: readonly Float64Array[],
  target: Float64Array,
): { weights: number[]; errors: Float64Array } {
  const gram = columns.map((a, row) => columns.map((b, at) => productOf(a, b) * (at === row ? 1 + RIDGE : 1)));
  const pulls = columns.map((column) => productOf(column, target));
  const least = RIDGE * Math.sqrt(productOf(target, target));
  let weights = columns.map(() => 0);
  for (let round = 0; round < 3 * columns.length; round++) {
    const gains = gram.map((row, k) =>
      weights[k] > 0 ? 0 : row.reduce((rest, own, at) => rest - own * weights[at], pulls[k]) / Math.sqrt(row[k]),
    );
    const best = gains.indexOf(Math.max(...gains));
    if (!(gains[best] > least)) break;
    // Go towards the best weights of the free columns, and drop the first whose weight reaches 0 on the way.
    for (let free = [...weights.keys()].filter((k) => k === best || weights[k] > 0); free.length > 0; ) {
      const goal = solved(
        free.map((row) => free.map((k) => gram[row][k])),
        free.map((k) => pulls[k]),
      );
      const shares = free.map((k, at) => (goal[at] < 0 ? weights[k] / (weights[k] - goal[at]) : Infinity));
      const share = Math.min(1, ...shares);
      weights = weights.map((own, k) => {
        const at = free.indexOf(k);
        return at < 0 || shares[at] === share ? 0 : Math.max(0, own + share * (goal[at] - own));
      });
      free = share < 1 ? free.filter((k) => weights[k] > 0) : [];
    }
  }
  const errors = target.map((own, row) => columns.reduce((sum, column, k) => sum + weights[k] * column[row], -own));
  return { weights, errors };
}

/** The least and the most of an unknown. */
export type Bounds = readonly [number, number];

/** The step of a difference, the most rounds, and the share of the squared error that a round has to remove. */
const [NUDGE, MOST_ROUNDS, SLOWEST] = [1e-6, 30, 1e-3];

/** A local minimum of the squared errors in a box, by Levenberg and Marquardt's method. The unknowns have a scale of 1. */
export function descended(
  errorsAt: (unknowns: readonly number[]) => Float64Array,
  start: readonly number[],
  bounds: readonly Bounds[],
): { unknowns: readonly number[]; square: number } {
  const trialAt = (unknowns: readonly number[], errors = errorsAt(unknowns)) => ({
    unknowns,
    errors,
    square: productOf(errors, errors),
  });
  let [best, caution] = [trialAt(start), 1];
  for (let round = 0; round < MOST_ROUNDS && start.length > 0 && best.square > 0; round++) {
    const { unknowns, errors, square } = best;
    const slopes = unknowns.map((own, k) => {
      const slope = errorsAt(unknowns.with(k, own + NUDGE)).map((error, row) => (error - errors[row]) / NUDGE);
      // One that is pressed against its bound stays there.
      return own === bounds[k][Number(productOf(slope, errors) < 0)] ? slope.fill(0) : slope;
    });
    const gram = slopes.map((a) => slopes.map((b) => productOf(a, b)));
    const pulls = slopes.map((slope) => -productOf(slope, errors));
    for (; best.square === square && caution < 1e6; caution *= 4) {
      const damped = gram.map((row, k) => row.with(k, row[k] * (1 + RIDGE) + caution * square));
      const step = solved(damped, pulls);
      const trial = trialAt(unknowns.map((own, k) => Math.min(bounds[k][1], Math.max(bounds[k][0], own + step[k]))));
      if (trial.square < square) [best, caution] = [trial, caution / 12];
    }
    if (best.square > (1 - SLOWEST) * square) break;
  }
  return best;
}
