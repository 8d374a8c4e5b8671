import { ONE, type Reading, type Schedule, type Series, type Slot, scaledByDegree, ZERO } from "@farfield/series";
import { harmonicSeries } from "../series.js";
import { acted, slopes, turns, unit } from "./ladders.js";
import { joined, jointDegrees, outerPotentials, type Pair, split, weighted } from "./potentials.js";
import { dense, rotated } from "./translations.js";

/** The ways to carry out the operators of a Lamb-Helmholtz series. They agree to rounding. */
export interface Routes {
  /** `"rotation"`, the default, converts the potentials while the offset lies along z. `"dense"` does so for any offset. */
  readonly translations?: "rotation" | "dense" | undefined;
  /**
   * How a point meets its own box. `"dipoles"`, the default, differentiates the harmonics there. `"monopoles"` combines
   * their values, as elements and the velocity's gradient always do.
   */
  readonly points?: "dipoles" | "monopoles" | undefined;
}

/** ∇φ + ∇χ × point */
function byDipoles(schedule: Schedule, potentials: Pair, { functions, point }: Reading): Slot[] {
  const [phi, chi] = potentials.map((own) => schedule.gradient([schedule.dot(own, functions)], [ONE], point));
  return phi.map((slope, i) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    return schedule.sum([
      [1, slope],
      [1, chi[j], point[k]],
      [-1, chi[k], point[j]],
    ]);
  });
}

/** Each component of ∇φ − Jχ is a sum of regular harmonics. */
function byMonopoles(schedule: Schedule, [phi, chi]: Pair, { functions }: Reading): Slot[] {
  const [none, opposite] = [chi.map(() => ZERO), weighted(schedule, chi, () => -1)];
  return [0, 1, 2].map((axis) =>
    schedule.dot(
      acted(schedule, "coefficients", none, [slopes, unit(axis), phi], [turns, unit(axis), opposite]),
      functions,
    ),
  );
}

/** Order 1 would hold nothing. */
const atLeastTwo = (order: number) => Math.max(2, order);

/**
 * The series of a flow in two potentials, where `factor`/r is the potential of a source. It reads four fields from an
 * expansion: three for a vortex or the velocity, and one for a source.
 * @internal
 */
export function lambHelmholtzSeries(
  factor: number,
  { translations = "rotation", points = "dipoles" }: Routes = {},
): Series {
  const [scalar, { shift, convert }] = [harmonicSeries(factor), translations === "dense" ? dense : rotated];
  return {
    key: ["lamb-helmholtz", factor, translations, points],
    degrees: (order) => jointDegrees(atLeastTwo(order)),
    regular: (schedule, point, order) => scalar.regular(schedule, point, atLeastTwo(order)),
    singular: (schedule, point, size, order) => scalar.singular(schedule, point, size, atLeastTwo(order)),
    shift: (schedule, moments, by, order) => joined(shift(schedule, split(moments, atLeastTwo(order)), by)),
    convert(schedule, moments, { offset, sourceSize, targetSize }, given) {
      const order = atLeastTwo(given);
      const degrees = jointDegrees(order);
      const inverse = schedule.apply("inverseRoot", schedule.dot(offset, offset));
      const inUnits = (length: Slot) => schedule.times(1, length, inverse);
      const scaled = split(scaledByDegree(schedule, moments, degrees, inUnits(sourceSize)), order);
      const local = joined(convert(schedule, scaled, offset.map(inUnits)));
      return scaledByDegree(schedule, local, degrees, inUnits(targetSize), schedule.times(factor, inverse, inverse));
    },
    joint: {
      termsOf: (_, terms) => terms,
      fields(schedule, reading) {
        const { basis, coefficients, functions, size, isPlain } = reading;
        const pair = split(coefficients, atLeastTwo(reading.order));
        if (basis === "regular") {
          const route = isPlain && points === "dipoles" ? byDipoles : byMonopoles;
          const ofSource = weighted(schedule, pair[1], (n) => n + 1);
          return [...route(schedule, pair, reading), schedule.dot(ofSource, functions)];
        }
        const perSize = schedule.apply("inverse", size);
        const ofSource = schedule.times(-1, schedule.dot(pair[0], functions));
        const fields = [...byDipoles(schedule, outerPotentials(schedule, pair), reading), ofSource];
        return fields.map((field) => schedule.times(1, field, perSize));
      },
    },
  };
}
