// Every tuning rule of the sums. `pnpm sweep` checks them.
import { type AcceptanceRule, TOO_NEAR } from "@farfield/core";
import { type CubeTreeOptions, separatedSpheres } from "@farfield/tree";
import type { NearRule } from "./near/near-field.js";

/** A far field in solid harmonics. */
export interface Far {
  readonly order: number;
  readonly leaves: CubeTreeOptions;
  readonly accept: AcceptanceRule;
  /** For an error that is smaller by the reference's margin, at the same order. */
  readonly acceptStrictly: AcceptanceRule;
}

/** How a sum is carried out. Without a far field, every pair is near. */
export interface Settings {
  /** Whether a cell is its own extent, or a point mass. */
  readonly hasExtent: boolean;
  readonly near: NearRule;
  readonly far?: Far | undefined;
}

/** Rounding leaves nothing to gain below this. */
export const FINEST = 1e-15;

/** The stations that an error is measured at, and the share of the tolerance that it may take there. */
export const [SAMPLE_SIZE, SAFETY] = [128, 0.5];

/** The sum at those stations aims at an error this much smaller. */
export const REFERENCE_MARGIN = 30;

/** A Gauss rule everywhere. */
export const gaussRule = (nodes: number): NearRule => ({ nodes, clearance: 0, cancellation: 0 });

/**
 * The closed form loses distance³/volume roundings. From where that matters, a Gauss rule takes over: its error in a second
 * derivative is about 0.7·(half-width/distance)⁶ with three nodes, and 0.1·(half-width/distance)¹⁰ with five.
 */
export function exactRule(accuracy: number): NearRule {
  const allowed = accuracy / 10;
  const cancellation = allowed / (4 * Number.EPSILON);
  return accuracy >= 1e-9
    ? { nodes: 3, clearance: (0.7 / allowed) ** (1 / 6), cancellation }
    : { nodes: 5, clearance: (0.1 / Math.max(allowed, 1e-13)) ** (1 / 10), cancellation };
}

export const isCheapDirectly = (cells: number, sample: number): boolean => cells * sample < 4e6;

/** Whether a sum should check itself with its own multipole expansions, which would hide their rounding errors. */
export const canRecheck = (cells: number, sample: number, accuracy: number): boolean =>
  !isCheapDirectly(cells, sample) && accuracy >= 1e-9;

/** Derivatives use up the first degrees of a series. */
const SPENT_DEGREES = 2;

/**
 * Two boxes are far where their radii add up to less than `threshold` times their distance, and farther pairs get lower
 * orders. Beyond `reach`, the fields of a pair are larger than their sum in proportion to the distance, and need more.
 */
function acceptance(threshold: number, order: number, reach: number): AcceptanceRule {
  const logError = Math.max(1, order - SPENT_DEGREES) * Math.log(threshold);
  return ({ distance, sourceRadius, targetRadius }) => {
    const ratio = (sourceRadius + targetRadius) / distance;
    if (!(ratio < threshold)) return TOO_NEAR;
    const wanted = distance > reach ? logError - Math.log(distance / reach) : logError;
    const degrees = Math.max(1, Math.ceil(wanted / Math.log(ratio)));
    const spare = Math.max(1, order - SPENT_DEGREES) - degrees;
    // Each order in use has its formulas written out first, so every other one is left out.
    return spare < 0 ? TOO_NEAR : order - (spare & ~1);
  };
}

/** What the choice of a far field looks at. */
export interface Situation {
  readonly accuracy: number;
  readonly derivatives: number;
  readonly cells: number;
  /** The side of the cells, if all are alike and nearly cubes. */
  readonly cube: number | undefined;
  /** Where so few stations meet the cells that only the cells' own expansions take time. */
  readonly isSample: boolean;
  readonly isFlat: boolean;
  readonly reach: number;
  readonly order: number | undefined;
  /** Whether the adjoint has to be the exact transpose. Pairs then have one order: a block of them runs at its highest. */
  readonly isTransposed: boolean;
}

/** The options of the octree. Equal cubes fill each leaf alike: two a side, or three at a high order. */
function leavesFor({ cells, cube, isSample, isFlat, isTransposed }: Situation, order: number): CubeTreeOptions {
  if (isSample) return { leafSize: 128 };
  // A station on every cell of a large grid makes the expansions most of the memory.
  if (isFlat) return { leafSize: Math.ceil(Math.max(48, 0.6 * order ** 2) * (cells > 2e6 ? 1.5 : 1)) };
  const across = order > 16 ? 3 : 2;
  if (cube) return { leafSize: (across + 1) ** 3, boxWidth: across * cube, remoteLeafSize: 4096 };
  // A stretched root is fitted to the sources, and the adjoint's would differ.
  return { leafSize: Math.max(40, 3 * order), stretch: !isTransposed };
}

/**
 * On random densities, each order gains −log₁₀(0.77·threshold) digits, from two for the potential and 0.7 fewer for each
 * derivative. Cubes have 0.7 more. High accuracy comes cheaper from a lower threshold, and rectangles, whose near field is
 * the larger part of their time, do better with a higher one.
 */
export function farFor(situation: Situation): Far {
  const { accuracy, derivatives, cube, isSample, isFlat, reach, isTransposed, order: fixed } = situation;
  const digits = -Math.log10(SAFETY * accuracy);
  const usual = (isFlat ? 0.68 : cube ? 0.56 : 0.53) - (fixed ? 0 : 0.03 * Math.max(0, digits - 7));
  const threshold = isSample ? 0.55 * usual : usual;
  const free = 2 - 0.7 * derivatives + (cube ? 0.7 : 0);
  const order = fixed ?? Math.max(3 + derivatives, Math.ceil((digits - free) / -Math.log10(0.77 * threshold)));
  const stricter = threshold * REFERENCE_MARGIN ** (-1 / Math.max(3, order - derivatives));
  return {
    order,
    leaves: leavesFor(situation, order),
    accept: isTransposed ? separatedSpheres({ threshold }) : acceptance(threshold, order, reach),
    acceptStrictly: acceptance(stricter, order, reach),
  };
}
