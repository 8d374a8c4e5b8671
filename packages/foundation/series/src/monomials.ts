import { multiIndices, placeInRank } from "@farfield/numerics";
import { ONE, type Schedule, type Slot, ZERO } from "./schedule/schedule.js";

/** A multi-index with one entry changed by some steps. */
export const stepped = (index: readonly number[], axis: number, steps: number): number[] =>
  index.with(axis, index[axis] + steps);

/** The polynomials y^α/α! up to a rank, which are the regular functions of every Cartesian series. */
export class Monomials {
  /** The multi-indices α, by rising rank. */
  readonly indices: readonly (readonly number[])[];
  readonly degrees: number[];
  private readonly starts: number[] = [];

  constructor(dimension: number, highest: number) {
    const ranks = Array.from({ length: highest + 1 }, (_, rank) => multiIndices(dimension, rank));
    this.indices = ranks.flat();
    this.degrees = ranks.flatMap((indices, rank) => indices.map(() => rank));
    for (const [place, rank] of this.degrees.entries()) this.starts[rank] ??= place;
  }

  /** The entry of a list, in the order of `indices`, for a multi-index; zero for one that is negative or too high. */
  entry(list: readonly Slot[], index: readonly number[]): Slot {
    const [x, y = 0, z = 0] = index;
    return x < 0 || y < 0 || z < 0 ? ZERO : (list[this.starts[x + y + z] + placeInRank(index)] ?? ZERO);
  }

  /** Their values at a point. */
  at(schedule: Schedule, point: readonly Slot[]): Slot[] {
    const values = [ONE];
    for (const index of this.indices.slice(1)) {
      const axis = index.findIndex((count) => count > 0);
      values.push(schedule.times(1 / index[axis], this.entry(values, stepped(index, axis, -1)), point[axis]));
    }
    return values;
  }

  /** The moments of points that have moved, by the binomial theorem along one axis after another. */
  shift(schedule: Schedule, moments: readonly Slot[], by: readonly Slot[]): Slot[] {
    return by.reduce(
      (before, step, axis) => {
        const powers = [ONE];
        for (let n = 1; n < this.starts.length; n++) powers.push(schedule.times(1 / n, powers[n - 1], step));
        return this.indices.map((index) =>
          schedule.sum(
            powers
              .slice(0, index[axis] + 1)
              .map((power, n) => [1, power, this.entry(before, stepped(index, axis, -n))]),
          ),
        );
      },
      [...moments],
    );
  }
}
