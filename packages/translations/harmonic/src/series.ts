import type { Series } from "@farfield/series";
import { denseConvert, denseShift } from "./dense.js";
import { countingBothSigns, degreesOf, flatten, regularHarmonics, singularHarmonics } from "./harmonics.js";
import { rotatedConvert, rotatedShift } from "./rotation.js";

/** The series of factor/r in solid harmonics of the degrees below the order. */
export function harmonicSeries(factor = 1, translations: "rotation" | "dense" = "rotation"): Series {
  const [shift, convert] = translations === "dense" ? [denseShift, denseConvert] : [rotatedShift, rotatedConvert];
  return {
    key: ["harmonic", factor, translations],
    degrees: degreesOf,
    regular: (schedule, point, order) => flatten(regularHarmonics(schedule, point, order)),
    singular: (schedule, point, size, order) =>
      countingBothSigns(
        schedule,
        singularHarmonics(schedule, point, order, schedule.times(factor, schedule.apply("inverse", size))),
      ),
    shift,
    convert: (schedule, moments, pair, order) =>
      convert(
        schedule,
        moments.map((moment) => schedule.times(factor, moment)),
        pair,
        order,
      ),
  };
}
