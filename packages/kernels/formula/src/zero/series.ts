/** The size of t^power · L^logs as t → 0 from above, where L = −log t. */
export interface Order {
  readonly power: number;
  readonly logs: number;
}

/** A coefficient times an order. */
export interface Term extends Order {
  readonly coefficient: number;
}

/** A function of t near zero: terms from the largest on, and a rest that is at most a multiple of an order. */
export interface Series {
  readonly terms: readonly Term[];
  readonly rest: Order;
}

/** How many terms a series keeps. Each order that cancels, as in (1 − exp(−r))/r, uses one up. */
export const KEPT_TERMS = 14;

/** A coefficient this small beside those that were added to make it is rounding, and stands for zero. */
const CANCELLED = 1e-11;

export const CONSTANT: Order = { power: 0, logs: 0 };
const EXACT: Order = { power: Infinity, logs: 0 };

/** A function that is known only to stay finite. */
export const BOUNDED: Series = { terms: [], rest: CONSTANT };

/** A function of which nothing is known. */
export const UNKNOWN: Series = { terms: [], rest: { power: -Infinity, logs: 0 } };

/** Negative if `a` is the larger near zero. Powers such as 3 × ⅓ are equal up to rounding. */
export function compare(a: Order, b: Order): number {
  const differs = (x: number, y: number) => x !== y && !(Math.abs(x - y) < 1e-12);
  if (differs(a.power, b.power)) return a.power - b.power;
  return differs(a.logs, b.logs) ? b.logs - a.logs : 0;
}

const larger = (a: Order, b: Order) => (compare(a, b) <= 0 ? a : b);
const orderProduct = (a: Order, b: Order): Order => ({ power: a.power + b.power, logs: a.logs + b.logs });

/** A bound on the whole function. */
export const orderOf = ({ terms, rest }: Series): Order => terms[0] ?? rest;

export const isUnknown = ({ rest }: Series): boolean => !(rest.power > -Infinity);

/** Exactly one term. */
export const monomial = (coefficient: number, power = 0, logs = 0): Series => ({
  terms: coefficient === 0 ? [] : [{ coefficient, power, logs }],
  rest: EXACT,
});

function gather(terms: readonly Term[], rest: Order): Series {
  const sorted = terms.filter((term) => compare(term, rest) < 0).sort(compare);
  const kept: Term[] = [];
  for (let index = 0; index < sorted.length; ) {
    const { power, logs } = sorted[index];
    if (kept.length === KEPT_TERMS) return { terms: kept, rest: { power, logs } };
    let [coefficient, size] = [0, 0];
    for (const first = sorted[index]; index < sorted.length && compare(sorted[index], first) === 0; index++) {
      coefficient += sorted[index].coefficient;
      size += Math.abs(sorted[index].coefficient);
    }
    if (size === Infinity || !(Math.abs(coefficient) <= CANCELLED * size)) kept.push({ coefficient, power, logs });
  }
  return { terms: kept, rest };
}

export function plus(...all: Series[]): Series {
  return gather(
    all.flatMap(({ terms }) => terms),
    all.map(({ rest }) => rest).reduce(larger, EXACT),
  );
}

export function times(a: Series, b: Series): Series {
  if (orderOf(a).power === Infinity || orderOf(b).power === Infinity) return monomial(0);
  if (isUnknown(a) || isUnknown(b)) return UNKNOWN;
  const rest = larger(orderProduct(orderOf(a), b.rest), orderProduct(a.rest, orderOf(b)));
  const terms: Term[] = [];
  for (const x of a.terms) {
    for (const y of b.terms) {
      const term = { coefficient: x.coefficient * y.coefficient, power: x.power + y.power, logs: x.logs + y.logs };
      if (compare(term, rest) >= 0) break;
      terms.push(term);
    }
  }
  return gather(terms, rest);
}

export const scaled = (series: Series, factor: number): Series => times(series, monomial(factor));

/** Σ cₙxⁿ for an x that tends to zero, from the first coefficients of a series that goes on. */
export function powerSeries(coefficients: readonly number[], x: Series): Series {
  return coefficients.reduceRight((tail, coefficient) => plus(monomial(coefficient), times(tail, x)), BOUNDED);
}

/** The first coefficients of a power series, each from its index and the one before. */
export function recurrence(first: number, next: (before: number, n: number) => number): number[] {
  const coefficients = [first];
  for (let n = 1; n < KEPT_TERMS; n++) coefficients.push(next(coefficients[n - 1], n));
  return coefficients;
}

/** The u in x = (its first term)·(1 + u). It tends to zero. */
export function relativeRest({ terms: [first, ...others], rest }: Series): Series {
  return times({ terms: others, rest }, monomial(1 / first.coefficient, -first.power, -first.logs));
}

/** Any real power, by the binomial series. */
export function raised(x: Series, exponent: number): Series {
  if (exponent === 1) return x;
  if (x.terms.length === 0) {
    return exponent > 0
      ? { terms: [], rest: { power: x.rest.power * exponent, logs: x.rest.logs * exponent } }
      : UNKNOWN;
  }
  if (Number.isInteger(exponent) && exponent > 1) {
    const half = raised(x, Math.floor(exponent / 2));
    return exponent % 2 ? times(times(half, half), x) : times(half, half);
  }
  const { coefficient, power, logs } = x.terms[0];
  const binomials = recurrence(1, (before, n) => (before * (exponent - n + 1)) / n);
  return times(
    monomial(coefficient ** exponent, power * exponent, logs * exponent),
    powerSeries(binomials, relativeRest(x)),
  );
}

/** The constant term and what remains, if the function has a finite limit. */
export function splitLimit(x: Series): [limit: number, remainder: Series] | undefined {
  const size = compare(orderOf(x), CONSTANT);
  if (size > 0) return [0, x];
  if (size < 0 || !Number.isFinite(x.terms[0]?.coefficient)) return undefined;
  return [x.terms[0].coefficient, { terms: x.terms.slice(1), rest: x.rest }];
}

export function logarithm(x: Series): Series {
  if (!(x.terms[0]?.coefficient > 0)) return UNKNOWN;
  const { coefficient, power, logs } = x.terms[0];
  // log L is below any power of L.
  const logOfLogs = logs === 0 ? monomial(0) : { terms: [], rest: { power: 0, logs: 1e-3 } };
  const tail = powerSeries(
    recurrence(0, (_, n) => (n % 2 ? 1 : -1) / n),
    relativeRest(x),
  );
  return plus(monomial(-power, 0, 1), monomial(Math.log(coefficient)), logOfLogs, tail);
}
