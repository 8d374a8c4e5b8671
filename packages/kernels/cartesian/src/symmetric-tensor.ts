import { checkWhole, FarfieldError, quote } from "@farfield/core";
import { binomial, factorial, multiIndices, placeInRank } from "@farfield/numerics";

/** How many indices of an entry are x, y and z. */
export type Counts = readonly number[];

const HIGHEST_RANK = 60;

const sumOver = (rank: number, term: (counts: Counts) => number) =>
  multiIndices(3, rank).reduce((all, counts) => all + term(counts), 0);
const productOf = (counts: Counts, factor: (count: number, axis: number) => number) =>
  counts.reduce((all, count, axis) => all * factor(count, axis), 1);
const plus = (a: Counts, b: Counts, times = 1) => a.map((count, axis) => count + times * b[axis]);

/** In how many ways k pairs can be chosen from n indices. */
const pairings = (n: number, k: number) =>
  2 * k > n ? 0 : factorial(n) / (2 ** k * factorial(k) * factorial(n - 2 * k));

/** ν(ν + 2)… with `count` factors, which for ν = 1 is (2·count − 1)!!. */
const rising = (start: number, count: number): number => (count > 0 ? start * rising(start + 2, count - 1) : 1);

function checkVector(name: string, vector: ArrayLike<number>): void {
  if (vector?.length !== 3 || !Array.from(vector).every(Number.isFinite))
    throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(vector)}; give three finite numbers.`);
}

/** A tensor in space that no exchange of indices changes. Of its 3ⁿ entries it stores the (n + 1)(n + 2)/2 that differ. */
export class SymmetricTensor {
  readonly rank: number;
  /** For rank 2 in the order xx, xy, yy, xz, yz, zz: the count of z rises slowest, and then that of y. */
  readonly entries: Float64Array;

  /** `entryOf` gets how many of an entry's indices are x, y and z. */
  constructor(rank: number, entryOf: (counts: Counts) => number) {
    checkWhole("rank", rank, 0, HIGHEST_RANK);
    this.rank = rank;
    this.entries = Float64Array.from(multiIndices(3, rank), entryOf);
  }

  /** v ⊗ v ⊗ … ⊗ v. */
  static power(vector: ArrayLike<number>, rank: number): SymmetricTensor {
    checkVector("vector", vector);
    return new SymmetricTensor(rank, (counts) => productOf(counts, (count, axis) => vector[axis] ** count));
  }

  /** The entry with this many indices x, y and z. */
  at(counts: Counts): number {
    const isWhole = counts.length === 3 && counts.every((count) => Number.isInteger(count) && count >= 0);
    if (isWhole && counts[0] + counts[1] + counts[2] === this.rank) return this.entries[placeInRank(counts)];
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `counts is [${counts}]; give three whole numbers that add up to ${this.rank}.`,
    );
  }

  /** This plus `factor` times a tensor of the same rank. */
  plus(other: SymmetricTensor, factor = 1): SymmetricTensor {
    checkWhole("The other tensor's rank", other.rank, this.rank, this.rank);
    return new SymmetricTensor(this.rank, (counts) => this.at(counts) + factor * other.at(counts));
  }

  /** The outer product, averaged over all orders of its indices. */
  times(other: SymmetricTensor): SymmetricTensor {
    const rank = this.rank + other.rank;
    const share = (counts: Counts, own: Counts) =>
      own.some((count, axis) => count > counts[axis])
        ? 0
        : productOf(own, (count, axis) => binomial(counts[axis], count)) *
          this.at(own) *
          other.at(plus(counts, own, -1));
    return new SymmetricTensor(
      rank,
      (counts) => sumOver(this.rank, (own) => share(counts, own)) / binomial(rank, this.rank),
    );
  }

  /** Sums over all indices of a tensor of at most this rank. Each stored entry counts as often as it occurs. */
  contract(other: SymmetricTensor): SymmetricTensor {
    checkWhole("The other tensor's rank", other.rank, 0, this.rank);
    const occurrences = (counts: Counts) => factorial(other.rank) / productOf(counts, factorial);
    return new SymmetricTensor(this.rank - other.rank, (free) =>
      sumOver(other.rank, (summed) => occurrences(summed) * other.at(summed) * this.at(plus(free, summed))),
    );
  }

  /** The sum over one pair of indices. */
  trace(): SymmetricTensor {
    checkWhole("The rank of a tensor with a trace", this.rank, 2);
    return new SymmetricTensor(this.rank - 2, (free) => sumOver(1, (axis) => this.at(plus(free, axis, 2))));
  }

  /** The part without a trace. It is Applequist's detracer divided by (2n − 1)!!, and so leaves a traceless tensor as it is. */
  traceless(): SymmetricTensor {
    const traces: SymmetricTensor[] = [this];
    while (traces[traces.length - 1].rank >= 2) traces.push(traces[traces.length - 1].trace());
    return withDeltas(
      this.rank,
      (m, rest) => ((-1) ** m * rising(1, this.rank - m) * traces[m].at(rest)) / rising(1, this.rank),
    );
  }
}

/** Σ over all ways to turn m pairs of equal indices into Kronecker deltas, of a term in m and the other indices. */
function withDeltas(rank: number, term: (pairs: number, rest: Counts) => number): SymmetricTensor {
  return new SymmetricTensor(rank, (counts) => {
    let total = 0;
    for (let m = 0; 2 * m <= rank; m++) {
      total += sumOver(m, (pairs) => {
        const ways = productOf(pairs, (count, axis) => pairings(counts[axis], count));
        return ways && ways * term(m, plus(counts, pairs, -2));
      });
    }
    return total;
  });
}

/** ∇ⁿ r^−ν at a point, in closed form. */
export function derivativeTensor(exponent: number, rank: number, point: ArrayLike<number>): SymmetricTensor {
  checkVector("point", point);
  const r = Math.hypot(point[0], point[1], point[2]);
  if (r === 0)
    throw new FarfieldError("INVALID_ARGUMENT", "point is the origin, where r^−ν has no derivatives; give another.");
  if (!Number.isFinite(exponent))
    throw new FarfieldError("INVALID_ARGUMENT", `exponent is ${quote(exponent)}; give a finite number.`);
  const direction = (rest: Counts) => productOf(rest, (count, axis) => (point[axis] / r) ** count);
  return withDeltas(
    rank,
    (m, rest) => (-1) ** (rank - m) * rising(exponent, rank - m) * direction(rest) * r ** (-exponent - rank),
  );
}
