import { defineRoutine, real } from "@farfield/codegen";

/** How many points one task moves. */
export const GATHER_POINTS = 2 ** 14;

/**
 * Moves one of `width` interleaved components out of the sorted order, times `a` and then `b`.
 * Each task adds NaN to its entry in `checks` if a value is not finite, and zero otherwise.
 */
export const gatherRoutine = /* @__PURE__ */ defineRoutine(
  {
    name: "gather",
    signature: {
      places: "ints",
      count: "int",
      sorted: "reals",
      values: "reals",
      width: "int",
      a: "real",
      b: "real",
      checks: "reals",
    },
  },
  (code, { places, count, sorted, values, width, a, b, checks }) => {
    const first = code.let(code.task.times(GATHER_POINTS));
    const check = code.let(real(0));
    code.for(first, count.min(first.plus(GATHER_POINTS)), 1, (point) => {
      const value = code.let(sorted.get(places.get(point)).times(a).times(b));
      code.store(values.at(point.times(width)), value);
      code.set(check, check.plus(value.times(0)));
    });
    code.store(checks.at(code.task), checks.get(code.task).plus(check));
  },
);
