import { isRadial, valueAt } from "@farfield/codegen";
import {
  type CubeTree,
  copyReals,
  type Kernel,
  PairTable,
  type PointSet,
  pairRoutine,
  type Setting,
  type Work,
  type Workspace,
} from "@farfield/core";
import type { Matrix } from "@farfield/numerics";
import { symmetryCount, turned } from "./grid.js";

/** Coordinates, point by point. */
export type Points = readonly (readonly number[])[];

/** The kernel in the form that a level's operators are made for: in a box of half-width 1, if it is self-similar. */
export interface LevelKernel {
  readonly kernel: Kernel;
  readonly parameters: readonly number[];
  readonly halfWidth: number;
  /** Turns its potentials into those of the level. */
  readonly scale: number;
}

/** The kernel of one level. */
export function levelKernel({ kernel, parameters, tree, unit }: Setting<CubeTree>, level: number): LevelKernel {
  const [{ scaling }, halfWidth] = [kernel, tree.halfWidths[level]];
  if (!scaling?.selfSimilar) return { kernel, parameters, halfWidth, scale: 1 };
  return {
    kernel,
    parameters: scaling.parametersAt(unit * halfWidth),
    halfWidth: 1,
    scale: halfWidth ** scaling.degree,
  };
}

/** The symmetries of the cube that leave the basis unchanged: all for a radial one, else those that do at a few far offsets. */
export function symmetriesOf({ kernel: { basis, dimension }, parameters, halfWidth }: LevelKernel): number[] {
  const offsets = [
    [2.13, 0.37, -0.91],
    [-0.53, 2.71, 1.19],
    [1.27, -1.73, 3.11],
    [5.31, 4.07, 2.89],
  ].map((offset) => offset.slice(0, dimension).map((x) => x * halfWidth));
  const keeps = (symmetry: number) =>
    basis.flat().every((entry) => {
      if (isRadial(entry)) return true;
      const pairs = offsets.map((offset) =>
        [offset, turned(offset, symmetry)].map((at) => valueAt(entry, at, parameters)),
      );
      return pairs.some(([a]) => a !== 0) && pairs.every(([a, b]) => Math.abs(a - b) <= 1e-13 * Math.abs(a));
    });
  return [...Array(symmetryCount(dimension)).keys()].filter((symmetry) => symmetry === 0 || keeps(symmetry));
}

/** Points in the form that pair loops read. */
export function pointSet(workspace: Workspace, points: Points): PointSet {
  const count = points.length;
  const coordinates = workspace.reals(points[0].length * count);
  for (let axis = 0; axis < points[0].length; axis++) {
    for (let place = 0; place < count; place++) coordinates[axis * count + place] = points[place][axis];
  }
  return { count, stride: count, coordinates };
}

/** The basis between points, as batches that add it to `matrix`. Rows and columns run through all points, part by part. */
export function planKernelMatrix(
  workspace: Workspace,
  { kernel, parameters, halfWidth }: LevelKernel,
  targets: PointSet,
  sources: PointSet,
  columnParts = kernel.basis[0].length,
) {
  const parts = kernel.basis[0].length;
  const [rows, columns] = [kernel.basis.length * targets.count, columnParts * sources.count];
  const matrix: Matrix = { rows, columns, entries: workspace.reals(rows * columns) };
  const table = new PairTable();
  for (let column = 0; column < columns; column++) {
    table.addSources(column % sources.count, 1, 1, parts * Math.floor(column / sources.count));
    table.endRow(0, targets.count, targets.count, column * rows);
  }
  const identity = Array.from({ length: parts * parts }, (_, index) => Number(index % (parts + 1) === 0));
  const data = { targets, sources, strengths: copyReals(workspace, identity), results: matrix.entries, parameters };
  const routine = pairRoutine(kernel, { inputs: "basis", outputs: "basis" });
  return { matrix, batches: table.batches(workspace, routine, { ...data, diameter: 20 * halfWidth }) };
}

/** The basis between points within a few half-widths of the origin, in the workspace: all its columns, or the first few. */
export function* kernelMatrix(
  workspace: Workspace,
  level: LevelKernel,
  targets: Points,
  sources: Points,
  columnParts?: number,
): Work<Matrix> {
  const { matrix, batches } = planKernelMatrix(
    workspace,
    level,
    pointSet(workspace, targets),
    pointSet(workspace, sources),
    columnParts,
  );
  yield* batches;
  return matrix;
}
