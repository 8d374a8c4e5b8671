// Coefficients are derived with + − × ÷ and √ alone. Those round alike in every JavaScript engine, unlike `Math.exp`
// or `**`, so generated code is the same everywhere and finds its shipped binary.
import { type Code, type Vector, vector } from "@farfield/codegen";

/** The coefficients of a polynomial, from the constant up. */
export type Polynomial = readonly number[];

/** `count` numbers from `first` on. Number k is number k − 1 times `ratio(k)`. */
export function progression(count: number, first: number, ratio: (k: number) => number): number[] {
  const terms = [first];
  for (let k = 1; k < count; k++) terms.push(terms[k - 1] * ratio(k));
  return terms;
}

/** The value at a number. */
export function horner(polynomial: Polynomial, x: number): number {
  let total = 0;
  for (let k = polynomial.length - 1; k >= 0; k--) total = total * x + polynomial[k];
  return total;
}

/** The value on each lane, as one chain of products. */
export const hornerOf = (polynomial: Polynomial, x: Vector): Vector =>
  polynomial.map((c) => vector(c)).reduceRight((total, c) => c.plusProduct(total, x));

/** The Chebyshev polynomials of an interval, up to a degree. */
export function chebyshev(degree: number, low: number, high: number): Polynomial[] {
  const [shift, slope] = [(low + high) / (low - high), 2 / (high - low)];
  const all = [[1], [shift, slope]];
  for (let n = 1; n < degree; n++) {
    const [before, last] = [all[n - 1], all[n]];
    all.push([...last, 0].map((c, k) => 2 * (shift * c + slope * (last[k - 1] ?? 0)) - (before[k] ?? 0)));
  }
  return all;
}

/** Shortens a power series on an interval, by taking away Chebyshev polynomials of at most `error` in all. */
export function economise(series: Polynomial, low: number, high: number, error: number): Polynomial {
  const basis = chebyshev(series.length - 1, low, high);
  let [kept, spent] = [series, 0];
  for (let degree = series.length - 1; degree > 0; degree--) {
    const multiple = kept[degree] / basis[degree][degree];
    spent += Math.abs(multiple);
    if (spent > error) break;
    kept = kept.slice(0, degree).map((c, k) => c - multiple * basis[degree][k]);
  }
  return kept;
}

const NODES = 40;
const sineSeries = progression(13, 1, (k) => -1 / (2 * k * (2 * k + 1)));

/** cos(π·step/(2·NODES)). */
function cosineOf(step: number): number {
  const angle = (Math.PI * (Math.abs((step % (4 * NODES)) - 2 * NODES) - NODES)) / (2 * NODES);
  return angle * horner(sineSeries, angle * angle);
}

/** Interpolates a smooth function on [−1, 1] in Chebyshev's nodes, with the least degree for an absolute error. */
export function interpolate(f: (t: number) => number, error: number): Polynomial {
  // The sums round less without the function's mean.
  const middle = f(0);
  const samples = Array.from({ length: NODES }, (_, node) => f(cosineOf(2 * node + 1)) - middle);
  const weights = samples.map(
    (_, n) =>
      (samples.reduce((sum, value, node) => sum + value * cosineOf(n * (2 * node + 1)), 0) * (n ? 2 : 1)) / NODES,
  );
  // Below this, the weights are the rounding errors of the samples.
  const negligible = Math.max(error, Number.EPSILON * Math.abs(middle)) / 2;
  const length = weights.findIndex((w, n) => n > 0 && Math.abs(w) + Math.abs(weights[n + 1]) < negligible);
  if (length < 0) throw new RangeError(`${NODES} nodes do not resolve the function.`);
  const basis = chebyshev(length, -1, 1).slice(0, length);
  return basis.map((_, k) => basis.reduceRight((sum, t, n) => sum + weights[n] * (t[k] ?? 0), 0) + (k ? 0 : middle));
}

/** The value on each lane. Even and odd powers of a long polynomial are two chains, which the processor overlaps. */
export function evaluate(code: Code, polynomial: Polynomial, x: Vector): Vector {
  if (polynomial.length < 8) return code.let(hornerOf(polynomial, x));
  const square = code.let(x.times(x));
  const [odd, even] = [1, 0].map((parity) => polynomial.filter((_, k) => k > 0 && k % 2 === parity));
  return code.let(vector(polynomial[0]).plusProduct(hornerOf(odd, square).plusProduct(hornerOf(even, square), x), x));
}

/** A power series within a routine, shortened for x from 0 to `high`. @internal */
export const emitSeries = (code: Code, series: Polynomial, high: number, x: Vector, error: number): Vector =>
  evaluate(code, economise(series, 0, high, error), x);
