// Every tuning rule of a system of charges.

export const [LOWEST_ORDER, HIGHEST_ORDER] = [3, 30];

/** The order at which charges of both signs, spread evenly, seldom need a threshold below the widest. */
export const orderFor = (tolerance: number): number => Math.round(4 - 1.85 * Math.log10(tolerance));

/** Leaves hold from an eighth of this up to all of it. The time of a move changes little over that range. */
export const leafSizeFor = (order: number): number => 128 + 2 * order ** 2;

/**
 * A box is far if its radius is below this share of its distance. The widest leaves 27 boxes of a level near, on average,
 * as the lists of a uniform tree do. It falls where the error asks for that.
 */
export const [WIDEST_THRESHOLD, NARROWEST_THRESHOLD] = [0.465, 0.125];

/** The threshold after an accepted proposal. These steps settle where one in twenty has to be done again. */
export const nextThreshold = (threshold: number, hasMissed: boolean): number =>
  Math.max(NARROWEST_THRESHOLD, Math.min(WIDEST_THRESHOLD, threshold * (hasMissed ? 0.98 : 1.001)));

/** The threshold for another try, after an error of `excess` times the allowed one. */
export const narrowedThreshold = (threshold: number, excess: number, order: number): number =>
  Math.max(NARROWEST_THRESHOLD, 0.95 * threshold * excess ** (-1 / order));

/**
 * What a series leaves out, as a share of its two highest degrees. If each degree is θ times the last, that is
 * θ²/(1 − θ²), whether their signs agree or alternate.
 */
export const remainderShare = (threshold: number): number => threshold ** 2 / (1 - threshold ** 2);

/** The rounding error of a sum, as a share of its size. */
export const ROUNDING = 2 * Number.EPSILON;

/** A box's moments are summed afresh once this many times its charge has passed through them. */
export const MOST_TURNOVER = 64;

/** The share of the tolerance that a recomputed energy may use up. The rest is for drift. */
export const FRESH_SHARE = 1 / 8;

/** Recomputations should be this many changes apart, so that they cost each change O(1). */
export const leastInterval = (count: number): number => count / 4;

/** Moves get at most this much more accurate for the sake of that interval. */
export const STRICTEST = 1e-4;
