// Special functions of series: Taylor's theorem where they are smooth, and a rule of their own where they are not.
import { call, type Expression, parameter, partial, type SpecialFunction } from "@farfield/codegen";
import { evaluator } from "../parameters.js";
import { smallHankel, smallK } from "./bessel-series.js";
import {
  BOUNDED,
  CONSTANT,
  compare,
  isUnknown,
  logarithm,
  monomial,
  orderOf,
  plus,
  powerSeries,
  raised,
  recurrence,
  type Series,
  scaled,
  splitLimit,
  times,
  UNKNOWN,
} from "./series.js";

/** Stands for "every power": exp(−1/t) is below t to this, and exp(1/t) is above its inverse. */
const EVERY_POWER = 1e4;
const FLAT: Series = { terms: [], rest: { power: EVERY_POWER, logs: 0 } };
/** Its coefficient is NaN, so that nothing but its size can enter a limit. */
const HUGE: Series = { terms: monomial(Number.NaN, -EVERY_POWER).terms, rest: { power: 1 - EVERY_POWER, logs: 0 } };

/** The terms of a Taylor series that comes from symbolic derivatives. In many variables, half as many. */
const TAYLOR_TERMS = 8;

const isZero = (x: Series) => orderOf(x).power === Infinity;
const signOf = ({ terms }: Series) => Math.sign(terms[0]?.coefficient ?? Number.NaN);

/** ±1 for a function that goes to ±∞ at least like a power, else NaN. */
const escapeOf = (x: Series) => (orderOf(x).power < 0 ? signOf(x) : Number.NaN);

const partials = new Map<Expression, Map<Expression, Expression>>();

function partialOf(expression: Expression, by: number): Expression {
  const symbol = parameter(by);
  const done = partials.get(symbol) ?? new Map<Expression, Expression>();
  partials.set(symbol, done);
  return partial(expression, symbol, done);
}

function taylor(callee: SpecialFunction, inputs: readonly Series[], output: number): Series {
  const splits = inputs.flatMap((input) => [splitLimit(input)].filter((split) => split !== undefined));
  if (splits.length < inputs.length) return UNKNOWN;
  // The sign of a zero picks the side of a branch cut.
  const centre = splits.map(([limit, step]) => limit || (signOf(step) < 0 ? -0 : 0));
  const numberOf = evaluator(centre);
  const expand = (f: Expression, by: number, count: number): Series => {
    if (by === inputs.length) {
      const value = numberOf(f);
      return Number.isFinite(value) ? monomial(value) : UNKNOWN;
    }
    const step = splits[by][1];
    const from = (derivative: Expression, n: number): Series => {
      if (n === count) return BOUNDED;
      const own = expand(derivative, by + 1, count - n);
      return isZero(step) ? own : plus(own, times(scaled(step, 1 / (n + 1)), from(partialOf(derivative, by), n + 1)));
    };
    return from(f, 0);
  };
  const symbols = inputs.map((_, index) => parameter(index));
  const varying = splits.filter(([, step]) => !isZero(step)).length;
  return expand(call(callee, symbols, output), 0, varying > 2 ? TAYLOR_TERMS / 2 : TAYLOR_TERMS);
}

function exponential(x: Series): Series {
  const size = compare(orderOf(x), { power: 0, logs: 1 });
  if (size < 0) return signOf(x) === -1 ? FLAT : signOf(x) === 1 ? HUGE : UNKNOWN;
  // exp(cL) = t^−c.
  const c = size === 0 ? (x.terms[0]?.coefficient ?? 0) : 0;
  const split = splitLimit(plus(x, monomial(-c, 0, 1)));
  if (!split) return compare(orderOf(x), CONSTANT) === 0 ? BOUNDED : UNKNOWN;
  const coefficients = recurrence(Math.exp(split[0]), (before, n) => before / n);
  return times(monomial(1, -c), powerSeries(coefficients, split[1]));
}

function realPower(x: Series, y: Series): Series {
  const split = splitLimit(y);
  return split && isZero(split[1]) ? raised(x, split[0]) : exponential(times(y, logarithm(x)));
}

const vanishes = (x: Series) => splitLimit(x)?.[0] === 0;

/** The coordinates of a point divided by the size of the larger, which does not change its angle. */
function normalised(point: readonly Series[]): Series[] {
  const [{ power, logs }] = point.map(orderOf).sort(compare);
  return point.map((coordinate) => times(coordinate, monomial(1, -power, -logs)));
}

type Rule = (inputs: readonly Series[], output: number, smooth: (inputs: readonly Series[]) => Series) => Series;

/** For a function whose outputs are flat at infinity, and tend to `limits(±1)` there. */
const saturating =
  (limits: (side: number) => number[]): Rule =>
  ([x], output, smooth) =>
    escapeOf(x) ? plus(monomial(limits(escapeOf(x))[output]), FLAT) : splitLimit(x) ? smooth([x]) : BOUNDED;

/** By the names of the special functions. */
const RULES: Readonly<Record<string, Rule | undefined>> = {
  exp: ([x]) => exponential(x),
  log: ([x]) => logarithm(x),
  "normal log": ([x]) => logarithm(x),
  sqrt: ([x], output) => raised(x, output ? -0.5 : 0.5),
  pow: ([x, y]) => realPower(x, y),
  abs: ([x]) => (x.terms.length ? scaled(x, signOf(x)) : x),
  sign: ([x]) => (signOf(x) ? monomial(signOf(x)) : isZero(x) ? x : BOUNDED),
  sincos: ([x], _, smooth) => (splitLimit(x) ? smooth([x]) : BOUNDED),
  sinhcosh: ([x], _, smooth) => (escapeOf(x) ? HUGE : smooth([x])),
  tanhsech: saturating((side) => [side, 0]),
  erf: saturating((side) => [side, 1 - side]),
  atan2(inputs, _, smooth) {
    const angle = smooth(normalised(inputs));
    return isUnknown(angle) ? BOUNDED : angle;
  },
  polar: ([x, y], output, smooth) =>
    output === 0 ? raised(plus(times(x, x), times(y, y)), 0.5) : smooth(normalised([x, y])),
  "real k": ([x], output, smooth) =>
    vanishes(x) ? (smallK(x)[output] ?? UNKNOWN) : escapeOf(x) === 1 ? FLAT : smooth([x]),
  "real hankel"([x], output, smooth) {
    if (!vanishes(x)) return smooth([x]);
    const [side, angle] = [signOf(x), signOf(x) < 0 ? Math.PI : 0];
    return smallHankel([scaled(x, side), monomial(angle), monomial(side), monomial(0)])[output];
  },
  "complex hankel": (polar, output, smooth) => (vanishes(polar[0]) ? smallHankel(polar)[output] : smooth(polar)),
};

/** One value of a special function, for arguments that are series. */
export function seriesOfCall(callee: SpecialFunction, inputs: readonly Series[], output: number): Series {
  const smooth = (at: readonly Series[]) => taylor(callee, at, output);
  return RULES[callee.name]?.(inputs, output, smooth) ?? smooth(inputs);
}
