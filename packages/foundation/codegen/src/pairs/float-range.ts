// The distances at which a formula can be trusted in floats.
import { distance, type Expression, factorsOf } from "../expression/expression.js";
import { fold } from "../expression/inspect.js";
import type { PairFormula } from "./formula.js";

const ROUNDING = 2 ** -24;

/** A bound on one pair's error, as a share of the kernel's size from there on. No sound formula comes near it. */
const CANCELLED = 1e-4;

/** Two pairs in no special direction. */
const DIRECTIONS = [
  [0.36, -0.48, 0.8],
  [-0.8, 0.576, 0.168],
];

/** A value, and a bound to first order on its error in floats. */
type Rounded = readonly [value: number, error: number];

function roundedAt(offsets: readonly number[], parameters: readonly number[], seed: number) {
  const rounded = (value: number, error = 0): Rounded => [value, error + ROUNDING * Math.abs(value)];
  return fold<Rounded>((part, parts) => {
    const values = parts.map(([value]) => value);
    switch (part.kind) {
      case "sum":
        return rounded(
          values.reduce((sum, value) => sum + value),
          parts.reduce((sum, [, error]) => sum + error, 0),
        );
      case "product": {
        const value = values.reduce((all, base, index) => all * base ** part.powers[index].exponent, part.coefficient);
        const share = parts.reduce(
          (sum, [base, error], index) => sum + Math.abs((part.powers[index].exponent * error) / base),
          0,
        );
        return rounded(value, value && share * Math.abs(value));
      }
      case "call": {
        const at = (inputs: readonly number[]) => part.callee.values(inputs)[part.output];
        const value = at(values);
        const changes = parts.map(([input, error], index) => Math.abs(at(values.with(index, input + error)) - value));
        return rounded(
          value,
          changes.reduce((sum, change) => sum + (change || 0), 0),
        );
      }
      case "constant":
        return rounded(part.value);
      case "distance":
        return rounded(Math.hypot(...offsets));
      case "strength":
        return rounded(Math.sin(seed + 2.4 * part.index) + 0.1);
      default:
        return rounded((part.kind === "offset" ? offsets : parameters)[part.index]);
    }
  });
}

/** The highest power of a length in any one product. */
const powerIn = fold<number>((part, parts) => {
  const lengths = factorsOf(part).powers.filter(({ base }) => base === distance || base.kind === "offset");
  return Math.max(0, ...parts, ...lengths.map(({ exponent }) => Math.abs(exponent)));
}, new WeakMap());

/** Whether an expression has a `position` in it. */
const isPlaced = fold<boolean>((part, parts) => part.kind === "position" || parts.includes(true), new WeakMap());

/** Where the terms of some results start to cancel as the distance falls from `farthest`, or else `nearest`. */
function cancellingBelow(
  results: readonly Expression[],
  dimension: number,
  parameters: readonly number[],
  [nearest, farthest]: readonly number[],
): number {
  const sizes = results.map(() => 0);
  for (let r = farthest; r > nearest; r /= 2) {
    const pairs = DIRECTIONS.map((direction, seed) =>
      roundedAt(
        direction.slice(0, dimension).map((x) => x * r),
        parameters,
        seed,
      ),
    );
    for (const [index, result] of results.entries()) {
      const [a, b] = pairs.map((pair) => pair(result));
      sizes[index] = Math.max(sizes[index], Math.abs(a[0]) + Math.abs(b[0]) || 0);
      // The first few distances only show the kernel's size, which may vanish by chance at one.
      if (r < farthest / 4 && a[1] + b[1] > CANCELLED * sizes[index]) return 2 * r;
    }
  }
  return nearest;
}

/**
 * The least and the greatest distance at which a pair shader is right: where no power of it leaves 2^±72, and its terms
 * do not cancel. Nothing if there is none, or if the formula has factors of the position, whose terms always do.
 *
 * @internal
 */
export function floatRange(
  { results, dimension }: PairFormula,
  parameters: readonly number[],
  diameter: number,
): [number, number] | undefined {
  if (results.some(isPlaced)) return undefined;
  const limit = 2 ** (72 / Math.max(2, ...results.map(powerIn)));
  const farthest = Math.min(limit, 2 * diameter);
  const nearest = cancellingBelow(results, dimension, parameters, [1 / limit, farthest]);
  return nearest < farthest / 8 ? [nearest, limit] : undefined;
}
