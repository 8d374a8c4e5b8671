import { type Kernel, PairTable, pairRoutine, plainForm, type Work, type Workspace } from "@farfield/core";
import type { Matrix } from "@farfield/numerics";
import { pointSet } from "./surface.js";

/** A kernel with the parameters that it has in a box of half-width 1. */
export interface UnitKernel {
  readonly kernel: Kernel;
  readonly parameters: readonly number[];
}

type Points = readonly (readonly number[])[];

/** K(targetᵢ − sourceⱼ), in the workspace, for points within a few half-widths of the origin. */
export function* kernelMatrix(workspace: Workspace, unit: UnitKernel, targets: Points, sources: Points): Work<Matrix> {
  const [rows, columns] = [targets.length, sources.length];
  const entries = workspace.reals(rows * columns);
  const table = new PairTable();
  for (let column = 0; column < columns; column++) {
    table.addSources(column, 1, 0);
    table.endRow(0, rows, column * rows);
  }
  yield* table.batches(workspace, pairRoutine(unit.kernel, plainForm(unit.kernel)), {
    targets: pointSet(workspace, targets),
    sources: pointSet(workspace, sources),
    strengths: { stride: 0, values: workspace.reals(1).fill(1) },
    results: { stride: 0, values: entries },
    parameters: unit.parameters,
    diameter: 100,
  });
  return { rows, columns, entries };
}
