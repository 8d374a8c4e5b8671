// Acceptance rules that go by geometry alone.
import { type AcceptanceRule, checkWhole, FarfieldError, quote, TOO_NEAR } from "@farfield/core";

/** The options of {@link separatedSpheres} and {@link openingAngle}. */
export interface RuleOptions {
  /** From 0 to 1. A smaller one accepts fewer pairs, whose series converge sooner. */
  readonly threshold: number;
  /** The order of a pair at the threshold. If it is given, farther pairs get the lower orders that are as accurate. */
  readonly order?: number | undefined;
}

/** Derivatives use up the first degrees of a series, so only those after them count for convergence. */
const SPENT_DEGREES = 2;

/** The verdict on a pair whose series converges like the powers of a ratio. */
function byRatio({ threshold, order }: RuleOptions): (ratio: number) => number {
  if (!(threshold > 0 && threshold < 1))
    throw new FarfieldError("INVALID_ARGUMENT", `threshold is ${quote(threshold)}; give a number between 0 and 1.`);
  if (order === undefined) return (ratio) => (ratio < threshold ? Infinity : TOO_NEAR);
  checkWhole("order", order, 1);
  const logError = (order - SPENT_DEGREES) * Math.log(threshold);
  return (ratio) =>
    ratio < threshold ? Math.min(order, SPENT_DEGREES + Math.max(1, Math.ceil(logError / Math.log(ratio)))) : TOO_NEAR;
}

/** For `dualTree`: accepts boxes whose radii add up to less than `threshold` times their distance. */
export function separatedSpheres(options: RuleOptions): AcceptanceRule {
  const verdict = byRatio(options);
  return ({ distance, sourceRadius, targetRadius }) => verdict((sourceRadius + targetRadius) / distance);
}

/** For `treecode`: accepts a source box whose radius is less than `threshold` times its distance from the nearest target. */
export function openingAngle(options: RuleOptions): AcceptanceRule {
  const verdict = byRatio(options);
  return ({ distance, sourceRadius, targetRadius }) => verdict(sourceRadius / Math.max(0, distance - targetRadius));
}

/** The options of {@link variableOrder}. */
export interface VariableOrderOptions {
  /** The highest order. */
  readonly order: number;
  /** No expansion is used between points that may be closer than this, such as those within a smoothed core. */
  readonly nearRadius?: number | undefined;
}

const LOWEST_ORDER = 4;

/**
 * For `treecode`: the rule of Wang ("Variable order revised binary treecode"). A box gets the order j below the highest
 * if the nearest target is 0.75 + 0.2j + 0.05j² diameters from its centre, and never less than 4.
 */
export function variableOrder({ order, nearRadius = 0 }: VariableOrderOptions): AcceptanceRule {
  checkWhole("order", order, 1);
  return ({ distance, sourceRadius, targetRadius }) => {
    const diameters = (distance - targetRadius) / (2 * sourceRadius);
    if (diameters < 0.75 || distance - targetRadius - sourceRadius < nearRadius) return TOO_NEAR;
    const lowered = Math.floor(Math.sqrt(20 * diameters - 11) - 2);
    return Math.max(Math.min(order, LOWEST_ORDER), order - lowered);
  };
}
