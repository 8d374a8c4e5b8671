import { Schedule, type Slot } from "./schedule/schedule.js";
import type { Series } from "./series.js";

/** The four formulas of a {@link Series} at one order, on plain numbers. */
export interface SeriesValues {
  regular(point: readonly number[]): number[];
  singular(point: readonly number[], size: number): number[];
  shift(moments: readonly number[], by: readonly number[]): number[];
  convert(moments: readonly number[], offset: readonly number[], sourceSize: number, targetSize: number): number[];
}

/** Runs a formula on lists of numbers. Its schedule is written in the first call, and kept. */
function numeric(
  formula: (schedule: Schedule, ...lists: Slot[][]) => Slot[],
): (...lists: (readonly number[])[]) => number[] {
  const schedule = new Schedule();
  let results: Slot[] | undefined;
  return (...lists) => {
    results ??= formula(schedule, ...lists.map(({ length }) => schedule.given(length)));
    return schedule.values(lists.flat(), results);
  };
}

/** A series in plain JavaScript, with no tree and no backend: for trying its formulas while you write them. */
export function seriesValues(series: Series, order: number): SeriesValues {
  const singular = numeric((schedule, point, [size]) => series.singular(schedule, point, size, order));
  const convert = numeric((schedule, moments, offset, [sourceSize, targetSize]) =>
    series.convert(schedule, moments, { offset, sourceSize, targetSize }, order),
  );
  return {
    regular: numeric((schedule, point) => series.regular(schedule, point, order)),
    singular: (point, size) => singular(point, [size]),
    shift: numeric((schedule, moments, by) => series.shift(schedule, moments, by, order)),
    convert: (moments, offset, sourceSize, targetSize) => convert(moments, offset, [sourceSize, targetSize]),
  };
}
