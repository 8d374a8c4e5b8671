// Translations straight from the addition theorems, in O(order⁴).
import {
  type BoxPair,
  type ComplexProduct,
  complexSum,
  conjugate,
  type Schedule,
  type Slot,
  scaledByDegree,
} from "@farfield/series";
import {
  countingBothSigns,
  degreesOf,
  flatten,
  regularHarmonics,
  singularHarmonics,
  triangle,
  unflatten,
  withNegativeOrders,
} from "./harmonics.js";

/** Rₙᵐ(y + t) = Σ Rₖˡ(y)·Rₙ₋ₖᵐ⁻ˡ(t) */
export function denseShift(schedule: Schedule, moments: readonly Slot[], by: readonly Slot[], order: number): Slot[] {
  const moment = withNegativeOrders(schedule, unflatten(moments, order));
  const step = withNegativeOrders(schedule, regularHarmonics(schedule, by, order));
  return flatten(
    triangle(order, (n, m) => {
      const products: ComplexProduct[] = [];
      for (let k = 0; k <= n; k++) {
        for (let l = Math.max(-k, m - n + k); l <= Math.min(k, m + n - k); l++)
          products.push([1, moment(k, l), step(n - k, m - l)]);
      }
      return complexSum(schedule, products);
    }),
  );
}

/** 1/|t + u − y| = Σ (−1)ⁿ conj(Rₙᵐ(u))·conj(Rₖˡ(y))·Sₙ₊ₖᵐ⁺ˡ(t), in units of |t|. */
export function denseConvert(schedule: Schedule, moments: readonly Slot[], pair: BoxPair, order: number): Slot[] {
  const degrees = degreesOf(order);
  const inverse = schedule.apply("inverseRoot", schedule.dot(pair.offset, pair.offset));
  const inUnits = (length: Slot) => schedule.times(1, length, inverse);
  const scaled = unflatten(scaledByDegree(schedule, moments, degrees, inUnits(pair.sourceSize)), order);
  const moment = withNegativeOrders(
    schedule,
    triangle(order, (k, l) => conjugate(schedule, scaled[k][l])),
  );
  const far = withNegativeOrders(
    schedule,
    singularHarmonics(schedule, pair.offset.map(inUnits), 2 * order - 1, inverse),
  );
  const local = triangle(order, (n, m) => {
    const products: ComplexProduct[] = [];
    for (let k = 0; k < order; k++) {
      for (let l = -k; l <= k; l++) products.push([(-1) ** n, moment(k, l), far(n + k, m + l)]);
    }
    return complexSum(schedule, products);
  });
  return scaledByDegree(schedule, countingBothSigns(schedule, local), degrees, inUnits(pair.targetSize));
}
