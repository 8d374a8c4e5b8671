// Gaussian elimination with partial pivoting, in blocks, so that nearly all of its work is matrix products.
import { FarfieldError, type Work, type Workspace } from "@farfield/core";
import { Links, Multiplier, packMatrix } from "@farfield/numerics";
import type { Dense } from "./dense.js";

const BLOCK = 64;

/** Some columns of numbers in a workspace. */
interface Columns {
  readonly entries: Float64Array;
  readonly stride: number;
  readonly from: number;
  readonly to: number;
}

const counting = (length: number) => [new Int32Array(length).map((_, index) => index)];

/** In each of some columns, subtracts `factor` times the block that starts at `source` from the rows that start at `target`. */
function update(
  workspace: Workspace,
  factor: Columns,
  height: number,
  source: number,
  target: number,
  all: readonly Columns[],
): Work {
  return workspace.briefly(function* (scratch) {
    const columns = factor.to - factor.from;
    if (height === 0) return;
    const entries = new Float64Array(height * columns);
    for (let column = 0; column < columns; column++) {
      const start = (factor.from + column) * factor.stride + target;
      entries.set(factor.entries.subarray(start, start + height), column * height);
    }
    const [factors, multiplier] = [[packMatrix(scratch, { rows: height, columns, entries })], new Multiplier(scratch)];
    for (const { entries, stride, from, to } of all) {
      const links = new Links();
      for (let column = from; column < to; column++) links.add(column * stride + source, column * stride + target);
      const [input, output] = [columns, height].map((length) => ({ copies: [entries], orders: counting(length) }));
      yield* multiplier.batches({ factors, links, input, output, scale: -1, mode: "add" });
    }
  });
}

function subtract(
  into: Float64Array,
  to: number,
  entries: Float64Array,
  from: number,
  count: number,
  factor: number,
): void {
  if (factor !== 0) for (let at = 0; at < count; at++) into[to + at] -= factor * entries[from + at];
}

/** Factors a block of columns from its diagonal down, and returns the row that each of its rows was swapped with. */
function factorPanel({ entries, stride, from, to }: Columns, size: number): number[] {
  const pivots: number[] = [];
  for (let k = from; k < to; k++) {
    const own = k * stride;
    let pivot = k;
    for (let row = k + 1; row < size; row++)
      if (Math.abs(entries[own + row]) > Math.abs(entries[own + pivot])) pivot = row;
    if (!(Math.abs(entries[own + pivot]) > 0))
      throw new FarfieldError("NOT_CONVERGED", "The matrix is singular; check the mesh for surfaces that coincide.");
    pivots.push(pivot);
    swapRows({ entries, stride, from, to }, k, [pivot]);
    for (let row = k + 1; row < size; row++) entries[own + row] /= entries[own + k];
    for (let column = k + 1; column < to; column++)
      subtract(entries, column * stride + k + 1, entries, own + k + 1, size - k - 1, entries[column * stride + k]);
  }
  return pivots;
}

function swapRows({ entries, stride, from, to }: Columns, first: number, pivots: readonly number[]): void {
  for (let start = from * stride; start < to * stride; start += stride) {
    for (let k = 0; k < pivots.length; k++) {
      const held = entries[start + first + k];
      entries[start + first + k] = entries[start + pivots[k]];
      entries[start + pivots[k]] = held;
    }
  }
}

/** Divides the rows of a panel's diagonal block by its lower triangle, which has ones on the diagonal, or by its upper one. */
function divide(panel: Columns, isUpper: boolean, { entries, stride, from, to }: Columns): void {
  for (let start = from * stride; start < to * stride; start += stride) {
    for (let step = 0; step < panel.to - panel.from; step++) {
      const k = isUpper ? panel.to - 1 - step : panel.from + step;
      if (isUpper) entries[start + k] /= panel.entries[k * panel.stride + k];
      const [row, count] = isUpper ? [panel.from, k - panel.from] : [k + 1, panel.to - k - 1];
      subtract(entries, start + row, panel.entries, k * panel.stride + row, count, entries[start + k]);
    }
  }
}

/** Solves Aᵀx = b for each b. It destroys A, whose rows it takes for columns. */
export function solveTransposed(
  { workspace, entries, stride, rows: size }: Dense,
  sides: readonly Float64Array[],
): Work<Float64Array[]> {
  return workspace.briefly(function* (scratch) {
    const right = { entries: scratch.reals(size * sides.length), stride: size, from: 0, to: sides.length };
    for (const [index, side] of sides.entries()) right.entries.set(side, index * size);
    const panels = Array.from({ length: Math.ceil(size / BLOCK) }, (_, block) => ({
      ...{ entries, stride },
      ...{ from: block * BLOCK, to: Math.min(size, (block + 1) * BLOCK) },
    }));
    for (const panel of panels) {
      const done = 1 - (1 - panel.from / size) ** 3;
      yield { stage: "elimination", from: done, to: done };
      const [pivots, rest] = [factorPanel(panel, size), [{ entries, stride, from: panel.to, to: size }, right]];
      for (const columns of rest) {
        swapRows(columns, panel.from, pivots);
        divide(panel, false, columns);
      }
      yield* update(workspace, panel, size - panel.to, panel.from, panel.to, rest);
    }
    for (const panel of panels.toReversed()) {
      divide(panel, true, right);
      yield* update(workspace, panel, panel.from, panel.from, 0, [right]);
    }
    return sides.map((_, index) => right.entries.slice(index * size, (index + 1) * size));
  });
}
