import { Monomials, Schedule } from "@farfield/series";
import type { TaylorSeries } from "./series.js";

/**
 * The derivative tensors at offsets on a grid. Only those with 0 ≤ x ≤ y ≤ z are computed, which in space are 16 for the
 * 316 offsets of a V list; the others follow by exchanging and mirroring axes.
 */
export class CanonicalTensors {
  private readonly known = new Map<string, number[]>();
  private readonly monomials: Monomials;
  private readonly compute: (point: readonly number[]) => number[];

  constructor(series: TaylorSeries, dimension: number, rank: number) {
    const schedule = new Schedule();
    const tensors = series.derivatives(schedule, schedule.given(dimension), rank);
    this.monomials = new Monomials(dimension, rank);
    this.compute = (point) => schedule.values(point, tensors);
  }

  /** How many tensors have been computed. */
  get count(): number {
    return this.known.size;
  }

  /** ∂^α r^−ν for all α up to the rank. */
  at(offset: readonly number[]): number[] {
    const axes = [...offset.keys()].sort((a, b) => Math.abs(offset[a]) - Math.abs(offset[b]));
    const canonical = axes.map((axis) => Math.abs(offset[axis]));
    const tensors = this.known.get(`${canonical}`) ?? this.compute(canonical);
    this.known.set(`${canonical}`, tensors);
    return this.monomials.indices.map((index) => {
      const mirrorings = index.reduce((all, count, axis) => all + (offset[axis] < 0 ? count : 0), 0);
      return (
        (-1) ** mirrorings *
        this.monomials.entry(
          tensors,
          axes.map((axis) => index[axis]),
        )
      );
    });
  }
}
