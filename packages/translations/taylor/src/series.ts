// K(x − y) = Σ (−1)^|α| ∂^α K(x) · y^α/α!, for K = factor·r^−ν or factor·log r.
import {
  type BoxPair,
  Monomials,
  ONE,
  type Schedule,
  type Series,
  type Slot,
  scaledByDegree,
  stepped,
  ZERO,
} from "@farfield/series";

/** The argument of {@link taylorSeries}. */
export interface TaylorSeriesOptions {
  readonly dimension: number;
  /** ν. Zero stands for log r. */
  readonly exponent: number;
  readonly factor: number;
  /**
   * For 1/r in space, whose derivatives have no trace. Only the 2n + 1 entries of a rank with at most one z are computed
   * and stored, and the moments are folded onto those.
   */
  readonly traceless: boolean;
}

/** A {@link Series} whose M2L can take the derivative tensors from elsewhere. */
export interface TaylorSeries extends Series {
  /** ∂^α r^−ν at a point, for all α up to a rank. */
  derivatives(schedule: Schedule, point: readonly Slot[], rank: number): Slot[];
  /** `convert`, given the derivatives at the offset in units of the sum of the two sizes. */
  contract(
    schedule: Schedule,
    moments: readonly Slot[],
    pair: BoxPair,
    order: number,
    derivatives: readonly Slot[],
  ): Slot[];
}

/** The Taylor series of a power of the distance, or of its logarithm. M2L keeps the terms whose two ranks add up to at most the order. */
export function taylorSeries({ dimension, exponent, factor, traceless }: TaylorSeriesOptions): TaylorSeries {
  const isLog = exponent === 0;
  const isKept = (index: readonly number[]) => !traceless || index[2] <= 1;
  const kept = <Entry>({ indices }: Monomials, all: readonly Entry[]) =>
    all.filter((_, place) => isKept(indices[place]));
  const degrees = (order: number) => {
    const monomials = new Monomials(dimension, order);
    return kept(monomials, monomials.degrees);
  };

  /** square^(−ν/2) */
  const powerOf = (schedule: Schedule, square: Slot) =>
    Number.isInteger(exponent) && exponent >= 0
      ? schedule.powers(schedule.apply("inverseRoot", square), exponent)[exponent]
      : schedule.apply("exp", schedule.times(-exponent / 2, schedule.apply("log", square)));

  /** Since ∂zz = −∂xx − ∂yy, a moment with two or more z acts like minus the two with x² and y² in place of z². */
  function fold(schedule: Schedule, monomials: Monomials, moments: readonly Slot[]): Slot[] {
    const folded = [...moments];
    for (let place = folded.length - 1; traceless && place >= 0; place--) {
      const above = (axis: number) =>
        monomials.entry(folded, stepped(stepped(monomials.indices[place], axis, -2), 2, 2));
      folded[place] = schedule.sum([
        [1, moments[place]],
        [-1, above(0)],
        [-1, above(1)],
      ]);
    }
    return kept(monomials, folded);
  }

  // n·r²·D_α = −Σₐ (2n + ν − 2)·αₐ·xₐ·D_{α−a} − Σₐ (n + ν − 2)·αₐ(αₐ − 1)·D_{α−2a}, for the rank n = |α|.
  function derivatives(schedule: Schedule, point: readonly Slot[], rank: number, scale = ONE): Slot[] {
    const monomials = new Monomials(dimension, rank);
    const square = schedule.dot(point, point);
    const perSquare = schedule.apply("inverse", square);
    const scaled = point.map((x) => schedule.times(1, x, perSquare));
    // log r is the limit of (1 − r^−ν)/ν. So the recurrence starts from −scale, without its factor ν.
    const tensors = [schedule.times(isLog ? -1 : 1, scale, powerOf(schedule, square))];
    const nu = (isFromStart: boolean) => (isLog && isFromStart ? 1 : exponent);
    for (let place = 1; place < monomials.indices.length; place++) {
      const [index, n] = [monomials.indices[place], monomials.degrees[place]];
      const below = (axis: number, steps: number) => monomials.entry(tensors, stepped(index, axis, -steps));
      const products = index.flatMap((count, axis) => [
        [(-(2 * n + nu(n === 1) - 2) * count) / n, scaled[axis], below(axis, 1)] as const,
        [(-(n + nu(n === 2) - 2) * count * (count - 1)) / n, perSquare, below(axis, 2)] as const,
      ]);
      tensors.push(schedule.sum(products));
    }
    return isLog ? tensors.with(0, schedule.times(0.5, scale, schedule.apply("log", square))) : tensors;
  }

  /** What a box's size adds to the first coefficient of a logarithm, for this total charge. */
  const withSize = (schedule: Schedule, all: Slot[], size: Slot, charge: Slot) =>
    isLog
      ? all.with(
          0,
          schedule.sum([
            [1, all[0]],
            [factor, charge, schedule.apply("log", size)],
          ]),
        )
      : all;

  const perSize = (schedule: Schedule, { sourceSize, targetSize }: BoxPair) =>
    schedule.apply("inverse", schedule.dot([sourceSize, targetSize], [ONE, ONE]));

  // L_β = Σ_α (−1)^|α| M_α D_{α+β}
  const contract: TaylorSeries["contract"] = (schedule, moments, pair, order, tensors) => {
    const monomials = new Monomials(dimension, order);
    const [indices, ranks] = [kept(monomials, monomials.indices), degrees(order)];
    const per = perSize(schedule, pair);
    const scaled = scaledByDegree(schedule, moments, ranks, schedule.times(-1, pair.sourceSize, per));
    const local = indices.map((beta, place) =>
      schedule.sum(
        indices.slice(0, ranks.lastIndexOf(order - ranks[place]) + 1).map((alpha, other) => [
          factor,
          scaled[other],
          monomials.entry(
            tensors,
            alpha.map((count, axis) => count + beta[axis]),
          ),
        ]),
      ),
    );
    const size = schedule.dot([pair.sourceSize, pair.targetSize], [ONE, ONE]);
    return scaledByDegree(
      schedule,
      withSize(schedule, local, size, moments[0]),
      ranks,
      schedule.times(1, pair.targetSize, per),
      powerOf(schedule, schedule.times(1, size, size)),
    );
  };

  return {
    key: ["taylor", exponent, factor, traceless],
    degrees,
    derivatives,
    contract,
    regular(schedule, point, order) {
      const monomials = new Monomials(dimension, order);
      return fold(schedule, monomials, monomials.at(schedule, point));
    },
    singular(schedule, point, size, order) {
      const scale = schedule.times(factor, powerOf(schedule, schedule.times(1, size, size)));
      // The kernel is even, so the signs (−1)^|α| come from the opposite point.
      const opposite = point.map((x) => schedule.times(-1, x));
      const tensors = derivatives(schedule, opposite, order, scale);
      return withSize(schedule, kept(new Monomials(dimension, order), tensors), size, ONE);
    },
    shift(schedule, moments, by, order) {
      const [monomials, given] = [new Monomials(dimension, order), moments.values()];
      const all = monomials.indices.map((index) => (isKept(index) ? (given.next().value ?? ZERO) : ZERO));
      return fold(schedule, monomials, monomials.shift(schedule, all, by));
    },
    convert(schedule, moments, pair, order) {
      const per = perSize(schedule, pair);
      const point = pair.offset.map((x) => schedule.times(1, x, per));
      return contract(schedule, moments, pair, order, derivatives(schedule, point, order));
    },
  };
}
