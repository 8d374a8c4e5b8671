// With lengths in bandwidths, exp(−|x − y|²) = Σ h_α(x)·y^α/α!, where h_α is the product over the axes of the Hermite
// functions hₙ(t) = (−d/dt)ⁿ exp(−t²). Terms are kept by their total degree, so the error does not depend on direction.
import { Monomials, ONE, type Schedule, type Series, type Slot, scaledByDegree, ZERO } from "@farfield/series";

/** h₀ up to h_highest, by hₙ₊₁ = 2t·hₙ − 2n·hₙ₋₁. */
function hermiteFunctions(schedule: Schedule, t: Slot, highest: number): Slot[] {
  const functions = [schedule.apply("exp", schedule.times(-1, t, t))];
  for (let n = 0; n < highest; n++) {
    functions.push(
      schedule.sum([
        [2, t, functions[n]],
        [-2 * n, functions[n - 1] ?? ZERO],
      ]),
    );
  }
  return functions;
}

/** The series of factor·exp(−r²/bandwidth²), with the degrees below the order. */
export function hermiteSeries(dimension: number, bandwidth = 1, factor = 1): Series {
  const monomialsOf = (order: number) => new Monomials(dimension, order - 1);
  return {
    key: ["hermite", bandwidth, factor],
    degrees: (order) => monomialsOf(order).degrees,
    regular: (schedule, point, order) => monomialsOf(order).at(schedule, point),
    shift: (schedule, moments, by, order) => monomialsOf(order).shift(schedule, moments, by),

    singular(schedule, point, size, order) {
      const { indices, degrees } = monomialsOf(order);
      const ratio = schedule.times(1 / bandwidth, size);
      const axes = point.map((x) => hermiteFunctions(schedule, schedule.times(1, x, ratio), order - 1));
      const products = indices.map((index) =>
        index.reduce((all, n, axis) => schedule.times(1, all, axes[axis][n]), ONE),
      );
      return scaledByDegree(schedule, products, degrees, ratio, schedule.times(factor, ONE));
    },

    // L_β = (−1)^|β| Σ_α M_α·h_{α+β}(offset), summed over one axis of α after another.
    convert(schedule, moments, { offset, sourceSize, targetSize }, order) {
      const { indices, degrees } = monomialsOf(order);
      const keyOf = (index: readonly number[]) => index.reduce((key, n) => key * order + n);
      const scaled = scaledByDegree(schedule, moments, degrees, schedule.times(1 / bandwidth, sourceSize));
      let terms = indices.map((index, place) => ({ index, slot: scaled[place] }));
      for (const [axis, x] of offset.entries()) {
        const functions = hermiteFunctions(schedule, schedule.times(1 / bandwidth, x), 2 * order - 2);
        const lines = new Map<number, typeof terms>();
        for (const term of terms) {
          const key = keyOf(term.index.with(axis, 0));
          lines.set(key, [...(lines.get(key) ?? []), term]);
        }
        terms = [...lines.values()].flatMap((line) => {
          const spent = line[0].index.slice(0, axis).reduce((all, n) => all + n, 0);
          return Array.from({ length: order - spent }, (_, beta) => ({
            index: line[0].index.with(axis, beta),
            slot: schedule.sum(line.map(({ index, slot }) => [1, slot, functions[index[axis] + beta]])),
          }));
        });
      }
      const sums = new Map(terms.map(({ index, slot }) => [keyOf(index), slot]));
      const local = indices.map((index) => sums.get(keyOf(index)) ?? ZERO);
      return scaledByDegree(
        schedule,
        local,
        degrees,
        schedule.times(-1 / bandwidth, targetSize),
        schedule.times(factor, ONE),
      );
    },
  };
}
