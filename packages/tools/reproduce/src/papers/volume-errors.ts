import type { VolumeField } from "@farfield/solver-volume";
import { maximumError, pointsIn, seededRandom, tabulated, UNIT_BOX } from "@farfield/testing";

const random = seededRandom(12);

/** As many points in the middle 30% of the cube, where the solutions peak, as all over it. */
const POINTS = Float64Array.from([
  ...pointsIn(UNIT_BOX, 15_000, random),
  ...pointsIn(UNIT_BOX, 15_000, random).map((x) => 0.3 * x),
]);

export const valuesOf = (field: VolumeField): Float64Array => field.at(POINTS);

/** The papers' relative L∞ error. */
export const errorOf = (field: VolumeField, exact: Parameters<typeof tabulated>[0]): number =>
  maximumError(valuesOf(field), tabulated(exact, POINTS));
