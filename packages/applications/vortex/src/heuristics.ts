// Every tuning rule of the sums. Costs are in near pairs of singular particles. `pnpm sweep` checks the accuracies.
import type { Elements } from "./elements/elements.js";
import type { VelocityInfo } from "./types.js";

/** A far field. */
export interface Far {
  readonly method: "fmm" | "treecode";
  /** The highest that a pair gets. */
  readonly order: number;
  readonly leafSize: number;
  readonly threshold: number;
}

export const HIGHEST_ORDER = 40;

/** The targets that an error is measured at, and the share of the tolerance that it may take there. */
export const [SAMPLE_SIZE, SAFETY] = [128, 0.5];

/**
 * The share of the tolerance that one interaction may add. At low orders, predictions are nearer to the truth. An absolute
 * tolerance is for the worst target.
 */
export const firstShare = (tolerance: number, isAbsolute: boolean): number =>
  isAbsolute ? 0.2 : Math.min(1, 0.3 * (1e-2 / tolerance) ** 0.1);

/** The share of the tolerance that a core may lack where an expansion takes over. */
export const CORE_SHARE = 0.1;

/** A near pair of each kind of element, and the multiplications of the first. */
export const [COSTS, POINT_COST] = [[1, 2, 2, 3, 4, 12, 30], 30];

/** A direct sum of this cost is worth doing where rounding keeps the far field from the tolerance. */
export const LAST_RESORT_COST = 1e10;

export const totalCost = ({ kinds }: Elements): number => kinds.reduce((all, kind) => all + COSTS[kind], 0);

const translationCost = (order: number) => 600 + 0.4 * order ** 3 + 8 * order ** 2;

/**
 * The closed forms of a triangle and a tetrahedron lose the first and the second power of distance over size in
 * roundings. From `clearance` radii on, a rule with `nodes` along each axis errs less.
 */
export const farRule = (accuracy: number): { nodes: number; clearance: number } =>
  accuracy >= 1e-9 ? { nodes: 3, clearance: 60 } : { nodes: 4, clearance: 40 };

/** Below how many pairs of points two boxes are summed directly. Small leaves were asked for, to have a far field. */
export const breakEven = (elements: Elements, order: number, leafSize: number): number =>
  (Math.min(translationCost(0.7 * order), leafSize ** 2 / 8) * elements.count) / (2 * totalCost(elements));

/** What the caller has fixed. */
export interface Picks {
  readonly order?: number | undefined;
  readonly leafSize?: number | undefined;
  readonly acceptance?: number | undefined;
}

/**
 * On random strengths, each order gains 0.07 digits more than the threshold alone would give. A leaf is as large as makes
 * its pairs cost as much as a translation (Anderson, Nelson and Ning). The treecode follows Wang's table of errors.
 */
export function farFor(method: Far["method"], accuracy: number, picks: Picks, largestLeaf: number): Far {
  const digits = -Math.log10(SAFETY * accuracy);
  const threshold = picks.acceptance ?? (digits > 9.5 ? 0.55 : 0.65);
  const needed = method === "treecode" ? (digits - 2) / 0.25 : (digits - 0.7) / (0.07 - Math.log10(threshold));
  const order = picks.order ?? Math.min(HIGHEST_ORDER, Math.max(4, Math.ceil(needed)));
  const best = method === "treecode" ? 300 + 8 * order ** 2 : 1.5 * Math.sqrt(translationCost(0.7 * order));
  return { method, order, threshold, leafSize: picks.leafSize ?? Math.ceil(Math.min(best, largestLeaf)) };
}

/** Whether all pairs take less than a far field and its check would. */
export function isCheaperDirectly(elements: Elements, targets: number, { leafSize }: Far): boolean {
  const all = totalCost(elements);
  const perPoint = 2000 + 40 * leafSize * Math.sqrt(all / elements.count);
  return all * (targets - SAMPLE_SIZE) <= 5e6 + (perPoint * (elements.count + targets)) / 2;
}

/** The cost of a finished sum, from the interactions that it had. */
export function costOfRun(
  meanCost: number,
  { interactions: { m2l, m2p, p2p }, orders, order, leafSize }: VelocityInfo,
): number {
  const costAt = (p: number) => (m2p ? 3 * leafSize * p ** 2 : translationCost(p));
  return (
    meanCost * p2p + (orders?.reduce((all, pairs, p) => all + pairs * costAt(p), 0) ?? (m2l + m2p) * costAt(order))
  );
}

/** The bytes of a sum. */
export const bytesFor = (elements: number, dimension: number, targets: number): number =>
  elements * (300 + 100 * dimension) + targets * 300;

/** In the plane, where series converge at least like the threshold's powers. `reach` is in core radii. */
export const planeFarFor = (tolerance: number) => ({
  ...{ threshold: 0.5, leafSize: 48, order: Math.ceil(-Math.log2(tolerance)) + 1 },
  reach: Math.sqrt(-Math.log(CORE_SHARE * tolerance)),
});

/** In panel lengths: how far from the wall a vortex is shed. A core of the default radius then just clears it. */
export const SHEDDING_OFFSET = 1;

/**
 * Two vortices merge if Γ₁Γ₂·d/(Γ₁ + Γ₂) is at most `MERGING_BOUND`·U·ℓ², and they are at most `MERGING_REACH`·ℓ apart.
 * The length ℓ is a panel's, and grows by as much with each body size of distance from the bodies.
 */
export const [MERGING_BOUND, MERGING_REACH] = [1, 2];
