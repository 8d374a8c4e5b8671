import { checkWhole, FarfieldError, type RunOptions } from "@farfield/core";
import {
  expect,
  type PlaceOptions,
  RUN_OPTIONS,
  readObject,
  readProcessorPlace,
  readRunOptions,
  readTolerance,
} from "@farfield/fmm/internal";
import { HIGHEST_RULE_ORDER, polynomialCount } from "@farfield/numerics/internal";
import { finestChartTolerance, HIGHEST_SOURCE_ORDER, MOST_POINTS, SHARPNESS, SOURCE_ORDER } from "./heuristics.js";
import type { SmoothOptions } from "./types.js";

/** A caller's options, checked and with their defaults. */
export interface Settings {
  readonly order: number;
  readonly width: "local" | "global" | number;
  readonly sharpness: number;
  readonly splitMesh: number;
  readonly splitCharts: number;
  readonly chartTolerance: number;
  readonly maxTriangles: number | undefined;
  readonly sourceOrder: number;
  readonly tolerance: number;
  readonly place: PlaceOptions;
  readonly run: RunOptions;
}

const OPTIONS = [
  ...["order", "width", "sharpness", "splitMesh", "splitCharts", "chartTolerance", "maxTriangles", "sourceOrder"],
  ...["tolerance", "backend", "threads", ...RUN_OPTIONS],
];

const isBetween = (value: unknown, least: number, most: number) =>
  typeof value === "number" && value >= least && value <= most;

export function readSettings(options: SmoothOptions): Settings {
  const given = readObject("options", options, OPTIONS);
  const { order = 4, width = "local", sharpness = SHARPNESS.usual, splitMesh = 0, splitCharts = 0 } = options;
  const { chartTolerance = Infinity, maxTriangles, sourceOrder = SOURCE_ORDER, tolerance = 1e-11 } = options;
  checkWhole("order", order, 1, HIGHEST_RULE_ORDER);
  checkWhole("sourceOrder", sourceOrder, 1, HIGHEST_SOURCE_ORDER);
  for (const [name, count] of Object.entries({ splitMesh, splitCharts, maxTriangles }))
    if (count !== undefined) checkWhole(name, count, 0);
  const isWidth = width === "local" || width === "global" || isBetween(width, Number.MIN_VALUE, Number.MAX_VALUE);
  expect(isWidth, "width", width, 'give "local", "global" or a positive length');
  const { least, most } = SHARPNESS;
  expect(isBetween(sharpness, least, most), "sharpness", sharpness, `give a number from ${least} to ${most}`);
  const isUsed = typeof width !== "number" || options.sharpness === undefined;
  expect(isUsed, "sharpness", sharpness, "a width that is a number needs none, so leave it out", "UNSUPPORTED");
  const finest = finestChartTolerance(readTolerance({ tolerance }));
  const remedy = `give an angle of at least ${finest}, which is 100 times the tolerance`;
  expect(isBetween(chartTolerance, finest, Infinity), "chartTolerance", chartTolerance, remedy);
  return {
    ...{ order, width, sharpness, splitMesh, splitCharts, chartTolerance, maxTriangles, sourceOrder },
    tolerance,
    place: readProcessorPlace(given, "surfaces are smoothed"),
    run: readRunOptions(given),
  };
}

/** The most charts that the limit on points leaves room for. */
export const mostChartsOf = ({ order }: Settings): number => Math.floor(MOST_POINTS / polynomialCount(order));

export function checkChartCount(charts: number, settings: Settings): void {
  if (charts <= mostChartsOf(settings)) return;
  throw new FarfieldError(
    "LIMIT_EXCEEDED",
    `The charts of order ${settings.order} would have more than the limit of ${MOST_POINTS} points; lower the order, split less, or coarsen the mesh.`,
  );
}
