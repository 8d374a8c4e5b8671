import { type Matrix, type PackedMatrix, packMatrix, pseudoInverse } from "@farfield/numerics";
import { kernelMatrix } from "./kernel-matrix.js";
import { cachedOperator } from "./operator-cache.js";

/** The operators of one pass, for a box of half-width 1. */
export interface PassOperators {
  /** Applied in turn, these find the equivalent charges that make given potentials on the check surface. */
  readonly fit: readonly PackedMatrix[];
  /** From equivalent charges to check potentials, between the box and its child on the high side of every axis. */
  readonly link: PackedMatrix;
}

/** The operators of both passes. */
export interface Operators {
  readonly upward: PassOperators;
  readonly downward: PassOperators;
}

/** Directions in which the check potentials are this much weaker than in the strongest hold only rounding errors. */
const CUTOFF = 2e-15;

/** The matrix with one more row and column, which hand an extra entry straight through. */
function bordered({ rows, columns, entries }: Matrix): Matrix {
  const larger = new Float64Array((rows + 1) * (columns + 1));
  for (let column = 0; column < columns; column++) {
    larger.set(entries.subarray(column * rows, (column + 1) * rows), column * (rows + 1));
  }
  larger[larger.length - 1] = 1;
  return { rows: rows + 1, columns: columns + 1, entries: larger };
}

/** Like `bordered`, but the transpose first moves the mean of the check potentials into the extra entry. */
function withoutMean(factor: Matrix): Matrix {
  const matrix = bordered(factor);
  for (let column = 0; column <= factor.columns; column++) {
    const entries = matrix.entries.subarray(column * matrix.rows, (column + 1) * matrix.rows - 1);
    const shift = (column === factor.columns ? 1 : -entries.reduce((sum, entry) => sum + entry)) / factor.rows;
    for (let row = 0; row < factor.rows; row++) entries[row] += shift;
  }
  return matrix;
}

/**
 * Going up, charges on the inner surface are fitted to potentials on the outer one. Going down, the two surfaces
 * swap roles. The kernel is symmetric, so the downward operators are the transposes of the upward ones.
 *
 * A local expansion of a self-similar kernel keeps a constant after its charges. Among charges of one sign the
 * potential is nearly constant across a small box, and fitting that constant would spoil the gradient's last digits.
 */
export const passOperators = cachedOperator<Operators>(
  "passes",
  ({ upward }) => 6 * upward.link.panels.byteLength,
  function* (workspace, unit, surface) {
    const outer = surface.outer(1);
    const own = yield* kernelMatrix(workspace, unit, outer, surface.inner(1));
    const child = yield* kernelMatrix(workspace, unit, outer, surface.inner(0.5, [0.5, 0.5, 0.5]));
    const { first, second } = yield* pseudoInverse(workspace, own, CUTOFF);
    const pack = (transposed: boolean, [link, ...fit]: Matrix[]) => ({
      link: packMatrix(workspace.machine, link, transposed),
      fit: fit.map((factor) => packMatrix(workspace.machine, factor, transposed)),
    });
    const upward = pack(false, [child, first, second]);
    yield;
    const down = unit.kernel.selfSimilar
      ? [bordered(child), withoutMean(second), bordered(first)]
      : [child, second, first];
    return { upward, downward: pack(true, down) };
  },
);
