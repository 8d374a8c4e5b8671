import { valueAt } from "@farfield/codegen";
import { type CubeTree, FarfieldError, quote, type Setting, type Work, type Workspace } from "@farfield/core";
import { crossApproximation, type LazyMatrix, type PackedMatrix, packMatrix } from "@farfield/numerics";
import {
  cachedOperator,
  gridNodes,
  type LevelKernel,
  type Points,
  planKernelMatrix,
  pointSet,
  REACH,
} from "@farfield/proxy";

/** The most bytes of M2L factors in one sum. */
export const MOST_BYTES = 1.5e9;

export const incompressible = ({ name }: { name: string }): FarfieldError =>
  new FarfieldError(
    "UNSUPPORTED",
    `The kernel ${quote(name)} is too rough, or oscillates too much, for its far field to be compressed; allow a direct sum.`,
  );

/** The root mean square of the basis over the distances of a level's M2L pairs. */
function sizeOn({ kernel, parameters, tree }: Setting<CubeTree>, level: number): number {
  const nodes = gridNodes(tree.dimension, 3)
    .map((node) => node.map((i) => i - 1))
    .filter((node) => node.some(Boolean));
  const offsets = [2, 4, 2 * REACH].flatMap((reach) =>
    nodes.map((node) => node.map((i) => i * reach * tree.halfWidths[level])),
  );
  const values = offsets.flatMap((offset) => kernel.basis.flat().map((entry) => valueAt(entry, offset, parameters)));
  return Math.hypot(...values) / Math.sqrt(offsets.length);
}

/**
 * For each level, the size of the entries that its M2L matrices may lose. That is a share of the kernel's size there,
 * or of what a finer level's fewer sources add up to, so that a kernel which has decayed costs nothing.
 */
export function thresholdsOf(setting: Setting<CubeTree>, cutoff: number, used: readonly boolean[]): number[] {
  const share = Math.max(1e-15, cutoff);
  const thresholds: number[] = [];
  for (let level = used.length - 1, size = 0; level >= 0; level--) {
    size = Math.max(size / 2 ** setting.tree.dimension, used[level] ? sizeOn(setting, level) : 0);
    thresholds[level] = share * size;
  }
  return thresholds;
}

/** The basis from the nodes of a box to those of one at an offset. Mirroring through the centre reverses the nodes. */
function lazyMatrix(workspace: Workspace, level: LevelKernel, nodes: Points, offset: readonly number[]): LazyMatrix {
  const { basis, dimension } = level.kernel;
  const count = nodes.length;
  const source = pointSet(workspace, [offset]);
  const { matrix, batches } = planKernelMatrix(workspace, level, pointSet(workspace, nodes), source);
  function* fieldOf(node: number): Work {
    source.coordinates.set(nodes[node].map((x, axis) => x - 2 * offset[axis] * level.halfWidth));
    matrix.entries.fill(0);
    yield* batches;
  }
  const side = Math.round(count ** (1 / dimension));
  const corners = gridNodes(dimension, 2).map((corner) =>
    corner.reduce((index, end) => index * side + end * (side - 1), 0),
  );
  const scattered = [1, 2, 3, 4].map((step) => Math.floor(((step * Math.SQRT2) % 1) * count));
  return {
    rows: basis.length * count,
    columns: basis[0].length * count,
    probes: basis.flatMap((_, part) => [...corners, ...scattered].map((node) => part * count + node)),
    *column(index, into) {
      yield* fieldOf(index % count);
      const start = Math.floor(index / count) * matrix.rows;
      into.set(matrix.entries.subarray(start, start + matrix.rows));
    },
    // K(xᵢ − yⱼ) = K(−yⱼ − (−xᵢ)): a row is the column of the opposite node, backwards.
    *row(index, into) {
      yield* fieldOf(count - 1 - (index % count));
      for (let part = 0; part < basis[0].length; part++) {
        const start = part * matrix.rows + index - (index % count);
        into.set(matrix.entries.subarray(start, start + count).reverse(), part * count);
      }
    },
  };
}

/** The M2L matrix of one offset as two thin factors, or as none if all its entries are below the threshold. */
export function compressedOperator(
  workspace: Workspace,
  level: LevelKernel,
  { nodes, order, threshold }: { nodes: Points; order: number; threshold: number },
  offset: readonly number[],
): Work<PackedMatrix[]> {
  // Rounded, so that similar sums find each other's operators.
  const least = 2 ** Math.floor(Math.log2(threshold / level.scale) + 1e-6);
  return cachedOperator(workspace, level, ["chebyshev", order, least, offset], function* (scratch) {
    const matrix = lazyMatrix(scratch, level, nodes, offset);
    const parts = Math.max(matrix.rows, matrix.columns) / nodes.length;
    const maxRank = Math.min(matrix.rows, matrix.columns, parts * (40 + 4 * order ** 2));
    const factors = yield* crossApproximation(scratch, matrix, least, maxRank);
    if (!factors) throw incompressible(level.kernel);
    return factors.left.columns ? [packMatrix(scratch, factors.right, true), packMatrix(scratch, factors.left)] : [];
  });
}
