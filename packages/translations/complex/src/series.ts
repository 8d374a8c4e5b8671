// With points as complex numbers, log|x − y| = log|x| − Σₖ Re (y/x)ᵏ/k. The regular functions are 1, Re yᵏ and Im yᵏ.
import { binomial } from "@farfield/numerics";
import {
  type ComplexSlot,
  complexPowers,
  complexSum,
  conjugate,
  fromParts,
  ONE,
  type Schedule,
  type Series,
  type Slot,
  toParts,
  ZERO,
} from "@farfield/series";

/** The series of factor·log r + constant. */
export function complexSeries(factor = 1, constant = 0): Series {
  /** The kernel at the distance size·|point|. */
  function kernelAt(schedule: Schedule, point: readonly Slot[], size: Slot): Slot {
    const logOf = (x: Slot) => (x === ONE ? ZERO : schedule.apply("log", x));
    return schedule.sum([
      [factor / 2, logOf(schedule.dot(point, point))],
      [factor, logOf(size)],
      [constant, ONE],
    ]);
  }

  /** The powers of scale/z. */
  function inversePowers(schedule: Schedule, [x, y]: readonly Slot[], scale: Slot, order: number): ComplexSlot[] {
    const perSquare = schedule.times(1, scale, schedule.apply("inverse", schedule.dot([x, y], [x, y])));
    return complexPowers(schedule, [schedule.times(1, x, perSquare), schedule.times(-1, y, perSquare)], order);
  }

  return {
    key: ["complex", factor, constant],
    degrees: (order) => Array.from({ length: 2 * order + 1 }, (_, index) => Math.ceil(index / 2)),
    regular: (schedule, [x, y], order) => toParts(complexPowers(schedule, [x, y], order)),

    singular: (schedule, point, size, order) =>
      toParts(
        inversePowers(schedule, point, ONE, order).map((power, k) =>
          k ? conjugate(schedule, power, -factor / k) : [kernelAt(schedule, point, size), ZERO],
        ),
      ),

    shift(schedule, moments, [x, y], order) {
      const [before, powers] = [fromParts(moments), complexPowers(schedule, [x, y], order)];
      const shifted = (n: number) =>
        complexSum(
          schedule,
          before.slice(0, n + 1).map((moment, k) => [binomial(n, k), moment, powers[n - k]]),
        );
      return toParts(before.map((_, n) => shifted(n)));
    },

    // log(t + u − y) = log t − Σ C(n + k, k)/(n + k) · (−u/t)ⁿ (y/t)ᵏ: one real matrix between two diagonal ones.
    convert(schedule, moments, { offset, sourceSize, targetSize }, order) {
      const inward = inversePowers(schedule, offset, sourceSize, order);
      const outward = inversePowers(schedule, offset, schedule.times(-1, targetSize), order);
      const scaled = fromParts(moments).map((moment, k) => complexSum(schedule, [[1, moment, inward[k]]]));
      const logarithm = kernelAt(schedule, offset, ONE);
      const local = (power: ComplexSlot, n: number) => {
        const weights = scaled.map((_, k) => (n + k ? (-factor * binomial(n + k, k)) / (n + k) : 0));
        const [re, im] = [0, 1].map((part) =>
          schedule.sum([
            ...scaled.map((term, k) => [weights[k], term[part]] as const),
            [n + part ? 0 : 1, logarithm, moments[0]],
          ]),
        );
        return conjugate(schedule, complexSum(schedule, [[1, [re, im], power]]));
      };
      return toParts(outward.map(local));
    },
  };
}
