// A Taylor series for softened gravity in a thin disc: K = c/ρ, with ρ² = r² + a².
import type { Scheme } from "@farfield/core";
import { defineKernel } from "@farfield/fmm";
import {
  Monomials,
  ONE,
  type Schedule,
  type Series,
  type Slot,
  scaledByDegree,
  seriesScheme,
  stepped,
} from "@farfield/series";

export const kernel = defineKernel({ dimension: 2, formula: "1 / sqrt(r^2 + a^2)", parameters: { a: 0.01 } });

function softenedSeries(c: number, a: number): Series {
  /** Each ∂^α K, by n·ρ²·D_α = −Σᵢ (2n − 1)·αᵢ·xᵢ·D_{α−i} − Σᵢ (n − 1)·αᵢ(αᵢ − 1)·D_{α−2i}, for n = |α|. */
  function derivatives(schedule: Schedule, x: readonly Slot[], monomials: Monomials): Slot[] {
    const square = schedule.sum([
      [1, schedule.dot(x, x)],
      [a * a, ONE],
    ]);
    const perSquare = schedule.apply("inverse", square);
    const all = [schedule.times(c, schedule.apply("inverseRoot", square))];
    for (const alpha of monomials.indices.slice(1)) {
      const n = alpha[0] + alpha[1];
      const below = (axis: number, steps: number) => monomials.entry(all, stepped(alpha, axis, -steps));
      const terms = alpha.flatMap((count, axis) => [
        [(2 * n - 1) * count, x[axis], below(axis, 1)] as const,
        [(n - 1) * count * (count - 1), below(axis, 2)] as const,
      ]);
      all.push(schedule.times(-1 / n, perSquare, schedule.sum(terms)));
    }
    return all;
  }

  // K(h·(x − y)) = Σ (−h)^|α| ∂^α K(h·x) · y^α/α!
  return {
    key: ["softened", c, a],
    degrees: (order) => new Monomials(2, order).degrees,
    regular: (schedule, y, order) => new Monomials(2, order).at(schedule, y),
    shift: (schedule, moments, by, order) => new Monomials(2, order).shift(schedule, moments, by),

    singular(schedule, x, size, order) {
      const monomials = new Monomials(2, order);
      const scaled = x.map((part) => schedule.times(1, part, size));
      return scaledByDegree(
        schedule,
        derivatives(schedule, scaled, monomials),
        monomials.degrees,
        schedule.times(-1, size),
      );
    },

    // L_β = h′^|β| Σ_α (−h)^|α| M_α D_{α+β}. `entry` is zero beyond the order.
    convert(schedule, moments, { offset, sourceSize, targetSize }, order) {
      const monomials = new Monomials(2, order);
      const { indices, degrees } = monomials;
      const all = derivatives(schedule, offset, monomials);
      const scaled = scaledByDegree(schedule, moments, degrees, schedule.times(-1, sourceSize));
      const shiftedBy = ([i, j]: readonly number[]) => indices.map(([k, l]) => monomials.entry(all, [i + k, j + l]));
      const local = indices.map((beta) => schedule.dot(scaled, shiftedBy(beta)));
      return scaledByDegree(schedule, local, degrees, targetSize);
    },
  };
}

export const softenedScheme = (order: number): Scheme =>
  seriesScheme({
    name: "softened",
    order,
    highestOrder: 24,
    suits: (given) => given.basis[0][0] === kernel.basis[0][0] && given.dimension === 2,
    isFor: "softened gravity in a plane",
    // A sum has its own unit of length, so c and a are read from two values: 1/K² = (r² + a²)/c².
    series(basisAt) {
      const c = 1 / Math.sqrt(basisAt(1) ** -2 - basisAt(0) ** -2);
      return softenedSeries(c, c / basisAt(0));
    },
  });
