// Every automatic choice. Costs count multiplications, with fixed constants, so that a call always chooses the same.
import { isRadial, singlePowerOf } from "@farfield/codegen";
import { type PairRequest, pairRoutine, widthOf } from "@farfield/core";
import { chebyshevOrderFor } from "@farfield/translation-chebyshev";
import { largestSurface, suitsSurfaces, surfaceOrderAt, surfaceSize } from "@farfield/translation-surface";
import { topHalfWidth } from "./extent.js";
import type { Request } from "./request.js";

export type SchemeName = "surface" | "chebyshev";

/** A request, with the doubles in a vector of the backend that it runs on. */
export type Situation = Request & { readonly lanes: number };

/** How a sum is carried out. */
export interface Settings {
  readonly scheme: SchemeName | "direct";
  /** Both are 0 for a direct sum. */
  readonly order: number;
  readonly leafSize: number;
  readonly precision: NonNullable<PairRequest["precision"]>;
  /** False where every pair is summed by itself, as a reference. */
  readonly mutual?: boolean;
  /** Where interpolation cuts off its M2L matrices. It follows the tolerance, also where the kernel needs a higher order. */
  readonly cutoff?: number;
  readonly cost: number;
  /** Why this is a direct sum though a far field would be cheaper, had one worked. */
  readonly fallback?: string;
}

/** A sample may understate the error, so it has to show this share of the tolerance or less. */
export const MARGIN = 0.5;

/** The most pairs that `evaluate` sums directly because no far field works. They take minutes to hours. */
export const MOST_DIRECT_PAIRS = 1e12;

/** The most densities that share one pass over the pairs. */
export const MOST_DENSITIES = 16;

/** Sorting a point and moving its values, listing one M2L pair, and for each lane setting up any far field at all. */
const POINT_COST = 6000;
const LIST_COST = 300;
const SETUP_COST = 2e8;

/** Listing and tabling all pairs of one box, for each lane: vectors speed up the rest, but not this. A plan spreads that over many applies. */
const PLANNING_COST = { 2: 1e5, 3: 3.5e5 };
const PLAN_SHARE = 0.15;

/** A plan's leaves are this much larger than is best for `apply`. That costs it little, and `applyMany` gains more. */
const PLAN_LEAVES = 1.35;

/** A direct sum this cheap is worth doing where rounding keeps the far field from the tolerance. */
const LAST_RESORT_COST = 2e11;

/** So few pairs are summed sooner than a quicker way is found. */
const FEW_PAIRS = 4e6;

/** A job below this cost is over before a worker has started. */
const THREADED_COST = 2e7;

/** What is known of a scheme's accuracy and cost. */
interface Model {
  /** The correct digits of a gradient are about `digitsPerOrder · order − lostDigits`; a potential has `spareDigits` more. */
  readonly digitsPerOrder: Record<2 | 3, number>;
  readonly lostDigits: number;
  readonly spareDigits: number;
  /** Past this, rounding rules. */
  readonly highestOrder: Record<2 | 3, number>;
  /** The least and the largest rise of the order from one try to the next. */
  readonly steps: readonly [number, number];
  /** The points that stand for a box. */
  size(dimension: number, order: number): number;
  /** One M2L pair, and the other translations of a box, for one real field. */
  pairCost(dimension: number, order: number): number;
  boxCost(dimension: number, order: number): number;
  /** P2M and L2P for one point and one proxy. */
  leafCost(request: Request): number;
  operatorCost(request: Request, order: number): number;
}

const pairCost = ({ kernel, inputs, outputs }: Request, change?: Partial<PairRequest>) =>
  pairRoutine(kernel, { inputs, outputs, ...change }).cost;
const basisCost = (request: Request) => pairCost(request, { inputs: "basis", outputs: "basis" });

const models: Record<SchemeName, Model> = {
  surface: {
    digitsPerOrder: { 2: 0.88, 3: 0.83 },
    lostDigits: 0.25,
    spareDigits: 0.65,
    highestOrder: { 2: 17, 3: 17 },
    steps: [1, Infinity],
    size: surfaceSize,
    pairCost: (dimension, order) => (dimension === 3 ? 5.5 * order * (2 * order - 1) ** 2 : 1.5 * (4 * order + 4) ** 2),
    boxCost: (dimension, order) => 6 * surfaceSize(dimension, order) ** 2,
    leafCost: (request) => pairCost(request, { inputs: "fields" }) + pairCost(request, { outputs: "fields" }),
    operatorCost(request, order) {
      const { kernel } = request;
      const top = kernel.wavenumber?.re ? surfaceOrderAt(kernel, order, topHalfWidth(request)) : order;
      const size = kernel.basis.length * surfaceSize(kernel.dimension, top);
      return (kernel.scaling?.selfSimilar ? 1 : 3) * (size ** 3 / 10 + 3000 * size ** 2);
    },
  },
  chebyshev: {
    digitsPerOrder: { 2: 0.75, 3: 0.75 },
    lostDigits: 0.5,
    spareDigits: 1.3,
    highestOrder: { 2: 24, 3: 19 },
    steps: [2, 4],
    size: (dimension, order) => order ** dimension,
    pairCost: (dimension, order) => order ** dimension * (20 + (dimension === 3 ? 0.7 * order ** 2 : 3 * order)),
    boxCost: (dimension, order) => 100 * order ** (dimension + 1),
    leafCost: ({ kernel }) => 6 * kernel.channels * kernel.basis.length,
    operatorCost(request, order) {
      const { basis, dimension } = request.kernel;
      const offsets = basis.flat().every(isRadial) ? 9 * dimension - 11 : (7 ** dimension - 3 ** dimension) / 2;
      const rank = (basis.length * order ** (dimension - 1)) / 2;
      return 3 * offsets * (rank + 12) * (order ** dimension * (8 * rank + 4 * basisCost(request) + 1500) + 1e6);
    },
  },
};

/**
 * One close pair may carry the whole norm, so single precision has to be good enough for the worst of them.
 * A plan does without: sums in floats are linear to only seven digits, at which a Krylov solver would stall.
 */
function precisionFor({ kernel, inputs, outputs, tolerance, isReused }: Request): Settings["precision"] {
  const power = isReused ? Infinity : singlePowerOf(pairRoutine(kernel, { inputs, outputs }).formula.results);
  if (tolerance >= 2e-4 * power) return "rough";
  return tolerance >= 3.3e-7 * power ? "single" : tolerance >= 1e-7 ? "reduced" : "full";
}

/** The cost of one near pair. */
const nearCost = (request: Request, precision: Settings["precision"]) =>
  pairCost(request, { precision, sharing: request.targets ? undefined : "mutual" });

function directSettings(request: Request, precision: Settings["precision"] = "full"): Settings {
  const cost = request.sourceCount * request.targetCount * nearCost(request, precision);
  // Unsorted points lie too far from the others of their block for the rough loop.
  return { scheme: "direct", order: 0, leafSize: 0, precision: precision === "rough" ? "single" : precision, cost };
}

/** Every pair by itself, at full precision. */
export const plainSettings = (request: Request): Settings => ({
  ...{ scheme: "direct", order: 0, leafSize: 0, precision: "full", mutual: false },
  cost: request.sourceCount * request.targetCount * pairCost(request),
});

function hasDerivatives({ kernel, inputs, outputs }: Request): boolean {
  const quantities = [...inputs.map((name) => kernel.inputs[name]), ...outputs.map((name) => kernel.outputs[name])];
  return quantities.some(({ terms }) => terms.flat().some(({ axes }) => axes.length > 0));
}

/** The order at which a typical cloud meets the tolerance with the margin to spare. */
function orderFor(request: Request, model: Model): number {
  const { kernel, tolerance } = request;
  const digits = -Math.log10(MARGIN * tolerance) + model.lostDigits - (hasDerivatives(request) ? 0 : model.spareDigits);
  return Math.max(3, Math.ceil(digits / model.digitsPerOrder[kernel.dimension]));
}

/** The order that a kernel's own smoothness asks for, on the levels of an even cloud. A narrow Gaussian needs more than 1/r. */
function probedOrder(request: Request, { order, leafSize }: Settings): number {
  const { kernel, sourceCount, targetCount } = request;
  const depth = Math.ceil(Math.log2(Math.max(sourceCount, targetCount) / leafSize) / kernel.dimension);
  const top = topHalfWidth(request);
  // In half steps, since the root may be stretched.
  const halfWidths = Array.from({ length: 2 * Math.max(1, depth - 1) }, (_, step) => top * 2 ** ((1 - step) / 2));
  const digits = -Math.log10(MARGIN * request.tolerance) + (hasDerivatives(request) ? 1.4 : 0.5);
  const probed = top > 0 ? chebyshevOrderFor(kernel, halfWidths, digits) : order;
  // The probe is a little pessimistic about the kernels that the usual order was measured on.
  return probed > order + 1 ? probed : order;
}

function farSettings(
  request: Situation,
  scheme: SchemeName,
  wanted: number,
  precision: Settings["precision"],
): Settings {
  const { kernel, sourceCount, targetCount, allowDirect } = request;
  const { dimension, channels, basis } = kernel;
  const model = models[scheme];
  const order = Math.min(model.highestOrder[dimension], wanted);
  const fields = channels * basis.length * (scheme === "surface" ? 1 : basis[0].length);
  const translations = (6 ** dimension - 3 ** dimension) * (fields * model.pairCost(dimension, order) + LIST_COST);
  // With m points in each leaf, a point costs 3^d·m pairs and 1/m of a box. The two are equal at the best m.
  const near = 3 ** dimension * nearCost(request, precision);
  const planning = PLANNING_COST[dimension] * request.lanes * (request.isReused ? PLAN_SHARE : 1);
  const best = Math.sqrt((translations + fields * basis.length * model.boxCost(dimension, order) + planning) / near);
  const largest = Math.max(sourceCount, targetCount);
  const leafSize = Math.ceil(
    Math.min(
      best * 2 ** (dimension / 2) * (request.isReused ? PLAN_LEAVES : 1),
      allowDirect ? Infinity : Math.max(1, largest / 200),
    ),
  );
  const cost =
    SETUP_COST * request.lanes +
    model.operatorCost(request, order) +
    ((sourceCount + targetCount) / 2) * (POINT_COST + model.size(dimension, order) * model.leafCost(request)) +
    2 * near * best * Math.sqrt(sourceCount * targetCount);
  return { scheme, order, leafSize, precision, cost };
}

function cheapest(request: Situation, scheme: SchemeName, order: number, precision: Settings["precision"]): Settings {
  const [far, direct] = [farSettings(request, scheme, order, precision), directSettings(request, precision)];
  if (!request.allowDirect) return far;
  const { kernel } = request;
  const outgrown =
    scheme === "surface" && kernel.wavenumber?.re && topHalfWidth(request) > largestSurface(kernel, far.order);
  if (outgrown && direct.cost > LAST_RESORT_COST)
    return { ...direct, fallback: "The points span too many wavelengths for a far field" };
  return outgrown || direct.cost <= far.cost ? direct : far;
}

/** The first try. Surfaces are much the cheaper scheme, where they are right. */
export function firstSettings(request: Situation): Settings {
  const few = request.allowDirect && request.sourceCount * request.targetCount <= FEW_PAIRS;
  if (few) return plainSettings(request);
  const scheme = request.scheme === "auto" ? (suitsSurfaces(request.kernel) ? "surface" : "chebyshev") : request.scheme;
  const usual = cheapest(request, scheme, orderFor(request, models[scheme]), precisionFor(request));
  if (usual.scheme !== "chebyshev") return usual;
  const order = probedOrder(request, usual);
  const isHopeless = order > models.chebyshev.highestOrder[request.kernel.dimension] + 2;
  return isHopeless && request.allowDirect
    ? fallbackSettings(request)
    : { ...cheapest(request, scheme, order, usual.precision), cutoff: 10 ** (-0.8 * usual.order) };
}

/** The direct sum for a kernel whose far field does not work. */
export const fallbackSettings = (request: Request): Settings => ({
  ...directSettings(request, precisionFor(request)),
  fallback: "The kernel cannot be compressed to the tolerance",
});

/** An error above this, that a higher order does not reduce, comes from the kernel and not from rounding. */
export const isRough = ({ scheme }: Settings, error: number): boolean => scheme === "chebyshev" && error > 1e-9;

/** What to try after a measured error above the margin; nothing if more work would not help. */
export function nextSettings(
  request: Situation,
  last: Settings,
  error: number,
  errorBefore: number,
): Settings | undefined {
  if (last.scheme === "direct") return last.precision === "full" ? undefined : { ...last, precision: "full" };
  if (error === Infinity && last.precision !== "full") return { ...last, precision: "full" };
  const [model, { dimension }] = [models[last.scheme], request.kernel];
  const stalled = error > errorBefore / 2 && (last.scheme === "chebyshev" || error < 1e-9);
  if (last.order < model.highestOrder[dimension] && !stalled) {
    const missing = Math.log10(error / (MARGIN * request.tolerance)) + 0.2;
    const step = Math.max(
      model.steps[0],
      Math.min(model.steps[1], Math.ceil(missing / model.digitsPerOrder[dimension])),
    );
    const next = cheapest(request, last.scheme, last.order + step, "full");
    return next.scheme === "direct" && isRough(last, error) && error > Math.max(1e-4, 100 * request.tolerance)
      ? fallbackSettings(request)
      : { ...next, cutoff: (last.cutoff ?? 1) / 10 ** Math.min(1.5, missing) };
  }
  if (!request.allowDirect || error <= request.tolerance) return undefined;
  if (isRough(last, error)) return fallbackSettings(request);
  const direct = directSettings(request);
  return direct.cost < Math.max(LAST_RESORT_COST, 4 * last.cost) ? direct : undefined;
}

export const threadsFor = ({ threads }: Request, { cost }: Settings): number => (cost < THREADED_COST ? 1 : threads);

/** The options of the tree and of its lists. */
export function layoutFor(request: Request, scheme: SchemeName, { order, leafSize, precision }: Settings) {
  const { kernel, allowDirect } = request;
  const size = models[scheme].size(kernel.dimension, order);
  const asProxies = (size * models.surface.leafCost(request)) / (2 * nearCost(request, precision));
  const isWave = scheme === "surface" && Boolean(kernel.wavenumber?.re);
  return {
    leafSize,
    // Larger boxes hold more waves, and need a higher order.
    stretch: !isWave || surfaceOrderAt(kernel, order, topHalfWidth(request)) <= order + 2,
    // A W or X pair whose smaller box has few points is cheaper summed directly than through its proxies.
    directBelow: allowDirect ? asProxies : Math.min(size, 2 * leafSize),
    largestFar: isWave ? largestSurface(kernel, order) : Infinity,
  };
}

/** The bytes that a sum's workspace needs for an even cloud. */
export function bytesFor(request: Request, { scheme, order, leafSize }: Settings, densities: number): number {
  const { kernel, inputs, outputs, sourceCount, targetCount } = request;
  const { dimension, channels, basis } = kernel;
  const perSource = dimension + densities * widthOf(kernel.inputs, inputs);
  const perTarget = (request.targets ? dimension : 0) + densities * widthOf(kernel.outputs, outputs);
  const spectrum = scheme === "surface" && dimension === 3 ? 2 * (2 * order - 1) ** 2 : 0;
  const perBox =
    scheme === "direct" ? 0 : densities * channels * basis.length * models[scheme].size(dimension, order) + spectrum;
  const perPoint = perBox && (perBox * 2 ** (dimension / 2)) / leafSize;
  return 8 * (sourceCount * (perSource + perPoint) + targetCount * (perTarget + perPoint));
}
