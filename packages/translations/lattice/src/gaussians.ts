// The field of the distant images, as a short sum of products of one function for each axis.
//
// The fundamental solution of λ² − Δ in d dimensions is the integral over all times t of the heat kernel
// (4πt)^(−d/2) exp(−λ²t − r²/4t). A Gaussian is a product over the axes, and so is its sum over a block of images: over
// the whole lattice, or over the neighbours of a box. The distant images are the first less the second. Gaussians too
// narrow to reach past the neighbours cancel, and the rest need only the trapezoidal rule in log t.
import { besselK, gaussRuleFor } from "@farfield/numerics";

/** `weight` times the product over the axes of exp(−decay·r²), summed along each periodic one as `images` says. */
export interface Term {
  readonly weight: number;
  readonly decay: number;
  /** Those in neighbouring boxes; all; or so many that they blur to the constant 1. */
  readonly images: "near" | "all" | "blurred";
  /** An axis whose factor is r² instead. */
  readonly squared?: number;
}

/** What the terms depend on, in the tree's units. */
export interface Geometry {
  /** For each axis, with 0 for an open one. */
  readonly periods: readonly number[];
  /** Of one box of the grid. */
  readonly sides: readonly number[];
  /** A bound on the distance of a target from a source across the open axes. */
  readonly openReach: number;
  readonly screening: number;
}

/** The fundamental solution of λ² − Δ in 0 to 3 dimensions. Without screening, that in none is 0: the mean is left out. */
function fundamental(dimension: number, screening: number, r: number): number {
  const decayed = Math.exp(-screening * r);
  if (dimension === 3) return decayed / (4 * Math.PI * r);
  if (dimension === 2) return (screening ? besselK(0, screening * r).re : -Math.log(r)) / (2 * Math.PI);
  if (dimension === 1) return screening ? decayed / (2 * screening) : -r / 2;
  return screening ? screening ** -2 : 0;
}

/** Past this exponent a term is nothing, even beside a sum that has itself decayed. */
const UNDERFLOW = 700;

/** The trapezoidal rule in log t, from the first time at which a Gaussian reaches across a gap. */
class Times {
  /** The logarithm of one over the error allowed. */
  readonly exponent: number;
  private readonly step: number;
  private readonly first: number;
  private readonly screening: number;

  constructor(gap: number, screening: number, digits: number) {
    this.exponent = digits * Math.LN10;
    this.screening = screening;
    // Screening narrows the integrand to a peak.
    this.step = Math.PI / Math.sqrt((this.exponent / Math.PI) ** 2 + (screening * gap * this.exponent) / 2);
    this.first = gap ** 2 / (4 * (this.exponent + screening * gap));
  }

  /** The number of the first node from a time on. */
  countBefore(time: number): number {
    return Math.max(0, Math.ceil(Math.log(time / this.first) / this.step));
  }

  /** The heat kernel of a dimension at some nodes. */
  terms(dimension: number, from: number, to: number): { weight: number; decay: number }[] {
    return Array.from({ length: to - from }, (_, index) => {
      const time = this.first * Math.exp((from + index) * this.step);
      const weight = this.step * time * Math.exp(-(this.screening ** 2) * time);
      return { weight: weight / (4 * Math.PI * time) ** (dimension / 2), decay: 1 / (4 * time) };
    });
  }

  /**
   * A few terms for all nodes from `start` on, whose Gaussians are wider than any distance in question. They are a
   * Gauss-Radau rule in the decay. Its node at zero is a constant, which makes all terms add up to `value` at `r`. That
   * also takes away the infinite constant of a sum in fewer than three dimensions.
   */
  tail(dimension: number, start: number, r: number, value: number): { weight: number; decay: number }[] {
    const many = Math.ceil(80 / this.step);
    const late = dimension ? this.terms(dimension, start, start + many) : [];
    const rule = gaussRuleFor(
      { nodes: late.map(({ decay }) => decay), weights: late.map(({ weight, decay }) => weight * decay) },
      Math.ceil(this.exponent / 6.5),
    );
    const few = rule.nodes.map((decay, node) => ({ weight: rule.weights[node] / decay, decay }));
    const all = [...this.terms(dimension, -many, start), ...few];
    const reached = all.reduce((sum, { weight, decay }) => sum + weight * Math.exp(dimension ? -decay * r * r : 0), 0);
    return [...few, { weight: value - reached, decay: 0 }];
  }
}

/**
 * The terms of the periodic kernel, less the kernel's own sum over the neighbours. `basisAt` is a multiple of the
 * fundamental solution, plus a constant. With `inRows`, a lattice in the plane is summed row by row along x.
 */
export function distantTerms(
  { periods, sides, openReach, screening }: Geometry,
  basisAt: (distance: number) => number,
  digits: number,
  inRows = false,
): Term[] {
  const [dimension, gap, nearReach] = [sides.length, Math.min(...sides), 2 * Math.hypot(...sides)];
  if (screening * gap > UNDERFLOW) return [];
  const change = (of: (distance: number) => number) => of(gap) - of(2 * gap);
  const amplitude = change(basisAt) / change((r) => fundamental(dimension, screening, r));
  if (!amplitude) return [];
  const times = new Times(gap, screening, digits);
  const closed = periods.filter(Boolean);
  const [open, volume] = [dimension - closed.length, closed.reduce((all, period) => all * period)];
  // By this time heat has spread evenly along every periodic axis.
  const blurredAt = (times.exponent + 2) * (Math.max(...periods) / (2 * Math.PI)) ** 2;
  const [nearEnd, allEnd] = [nearReach ** 2 / 4, Math.max(blurredAt, openReach ** 2 / 4)].map((time) =>
    times.countBefore(time),
  );
  const groups = [
    ["near", -1, times.terms(dimension, 0, nearEnd)],
    ["near", -1, times.tail(dimension, nearEnd, gap, basisAt(gap) / amplitude)],
    ["all", 1, times.terms(dimension, 0, allEnd)],
    ["blurred", 1 / volume, times.tail(open, allEnd, gap, fundamental(open, screening, gap))],
  ] as const;
  const terms: Term[] = groups.flatMap(([images, factor, own]) =>
    own.map(({ weight, decay }) => ({ weight: amplitude * factor * weight, decay, images })),
  );
  // Summing rows first leaves a sheet of charge along each, in place of the even background.
  if (inRows) terms.push({ weight: -amplitude / (2 * volume), decay: 0, images: "blurred", squared: 1 });
  const farthest = Math.hypot(openReach, ...periods);
  const least = Math.abs(amplitude / gap ** (dimension - 2)) * Math.exp(-screening * farthest - times.exponent - 7);
  return terms.filter(({ weight }) => Math.abs(weight) > least);
}
