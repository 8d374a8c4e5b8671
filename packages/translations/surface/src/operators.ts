// Going up, charges on the inner surface are fitted to potentials on the outer one. Going down, the two surfaces swap
// roles. The kernel is symmetric, so the downward operators are the transposes of the upward ones.
//
// A local expansion of a self-similar kernel keeps a constant after its charges. Among charges of one sign the
// potential is nearly constant across a small box, and fitting that constant would spoil the gradient's last digits.
import type { Work, Workspace } from "@farfield/core";
import { type Matrix, type PackedMatrix, packMatrix } from "@farfield/numerics";
import { cachedOperator, kernelMatrix, type LevelKernel } from "@farfield/proxy";
import { fitOf } from "./fit.js";
import type { Surface } from "./surface.js";

/** An operator of each pass, as factors that are applied in turn. */
export interface Operator {
  readonly upward: readonly PackedMatrix[];
  readonly downward: readonly PackedMatrix[];
}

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

/** The transpose of a complex matrix's real form is its conjugate transpose; negating imaginary parts undoes that. */
function conjugate({ rows, columns, entries }: Matrix, side: "rows" | "columns"): void {
  for (let column = side === "columns" ? columns / 2 : 0; column < columns; column++) {
    for (let row = side === "rows" ? rows / 2 : 0; row < rows; row++) entries[column * rows + row] *= -1;
  }
}

function* bothWays(workspace: Workspace, { kernel }: LevelKernel, factors: Matrix[]): Work<Operator> {
  const upward = factors.map((factor) => packMatrix(workspace, factor));
  yield;
  let reversed = factors.toReversed();
  if (kernel.basis.length === 2) {
    conjugate(factors[0], "columns");
    conjugate(reversed[0], "rows");
  } else if (kernel.scaling?.selfSimilar) {
    reversed = reversed.map((factor, index) => (index + 1 < factors.length ? withoutMean(factor) : bordered(factor)));
  }
  return { upward, downward: reversed.map((factor) => packMatrix(workspace, factor, true)) };
}

/** From the potentials on a check surface to the equivalent charges that make them. */
export const fitOperator = (workspace: Workspace, level: LevelKernel, surface: Surface): Work<Operator> =>
  cachedOperator(workspace, level, ["fit", surface.shape, level.kernel.scaling?.selfSimilar], function* (scratch) {
    const { first, second } = yield* fitOf(scratch, level, surface);
    return yield* bothWays(scratch, level, [first, second]);
  });

/** From equivalent charges to check potentials, between a box and its child on the high side of every axis. */
export const linkOperator = (
  workspace: Workspace,
  level: LevelKernel,
  parent: Surface,
  child: Surface,
  aspects: readonly number[],
): Work<Operator> =>
  cachedOperator(
    workspace,
    level,
    ["link", parent.shape, child.shape, aspects, level.kernel.scaling?.selfSimilar],
    function* (scratch) {
      const half = level.halfWidth / 2;
      const matrix = yield* kernelMatrix(
        scratch,
        level,
        parent.outer(level.halfWidth),
        child.inner(
          half,
          aspects.map((aspect) => aspect * half),
        ),
      );
      return yield* bothWays(scratch, level, [matrix]);
    },
  );

/** M2L in the plane, where surfaces are short and a dense matrix is quickest. */
export const planarOperator = (
  workspace: Workspace,
  level: LevelKernel,
  surface: Surface,
  offset: readonly number[],
): Work<PackedMatrix[]> =>
  cachedOperator(workspace, level, ["planar", surface.shape, offset], function* (scratch) {
    const targets = surface.inner(
      level.halfWidth,
      offset.map((boxes) => 2 * boxes * level.halfWidth),
    );
    return [packMatrix(scratch, yield* kernelMatrix(scratch, level, targets, surface.inner(level.halfWidth)))];
  });
