// The potential of some charges on a plane through them, beside what a direct sum costs and gives.
import { defineKernel, direct, evaluate, type RunOptions } from "@farfield/fmm";
import { type Grid, gridPoints } from "@farfield/plot";
import { pickRows, relativeError, sampleIndices, seededRandom } from "@farfield/samples";
import type { Charges } from "./charges.js";

const [COLUMNS, ROWS] = [360, 240];

/** The direct sum gets about this many pairs, and its time is scaled to all. */
const TIMED_PAIRS = 1e8;

/** A rectangle around all charges, with square cells, and the median of their heights. */
function planeOf({ positions }: Charges): { grid: Grid; height: number } {
  const [x, y, z] = [0, 1, 2].map((axis) => positions.filter((_, at) => at % 3 === axis).sort());
  const [across, up] = [x, y].map((all) => ({
    middle: (all[0] + all[all.length - 1]) / 2,
    span: all[all.length - 1] - all[0],
  }));
  const cell = 1.35 * Math.max(across.span / COLUMNS, up.span / ROWS) || 4 / ROWS;
  const around = (middle: number, cells: number) => [middle - (cell * cells) / 2, middle + (cell * cells) / 2] as const;
  const grid = { x: around(across.middle, COLUMNS), y: around(up.middle, ROWS), columns: COLUMNS, rows: ROWS };
  return { grid, height: z[z.length >> 1] };
}

export async function sliceOf(given: Charges, formula: string, tolerance: number, options: RunOptions) {
  const kernel = defineKernel({ dimension: 3, formula });
  const width = kernel.inputs.charges.components.length;
  const charges = new Float64Array(width * given.charges.length).map((_, at) =>
    at % width ? 0 : given.charges[at / width],
  );
  const { grid, height } = planeOf(given);
  const targets = gridPoints(grid, (x, y) => [x, y, height]);
  const problem = { kernel, sources: given.positions, charges, backend: "wasm", signal: options.signal } as const;
  const { potential, info } = await evaluate({ ...problem, ...options, targets, tolerance });

  const cells = COLUMNS * ROWS;
  const checked = Math.min(cells, Math.max(200, Math.round(TIMED_PAIRS / given.charges.length)));
  const sample = sampleIndices(cells, checked, seededRandom(1));
  // The first call compiles its loop, which must not be scaled up.
  await direct({ ...problem, targets: targets.subarray(0, 3) });
  const exact = await direct({ ...problem, targets: pickRows(targets, sample, 3) });
  return {
    ...{ grid, height, info, checked, isComplex: width > 1 },
    values: potential.filter((_, at) => at % width === 0),
    error: relativeError(pickRows(potential, sample, width), exact.potential),
    directSeconds: ((exact.info.timings.P2P ?? 0) * cells) / checked,
  };
}
