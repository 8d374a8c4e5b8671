// Every automatic choice for the first try, made by the cost model.
import { singlePowerOf } from "@farfield/codegen";
import { pairRoutine, type Quantity } from "@farfield/core";
import { chebyshevOrderFor } from "@farfield/translation-chebyshev";
import { hermiteError } from "@farfield/translation-hermite";
import { surfaceOrderAt } from "@farfield/translation-surface";
import { cellCost, directSettings, farCost, nearCost, plainSettings, SETUP_COST } from "./costs.js";
import { topHalfWidth } from "./extent.js";
import { usesGpu } from "./graphics.js";
import type { Request } from "./request.js";
import { channelsOf, type Geometry, type Model, models } from "./schemes.js";
import type { Expansion, Far, Precision, Settings, Situation } from "./settings.js";

/** A sample may understate the error, so it has to show this share of the tolerance or less. */
export const MARGIN = 0.5;

/** The most pairs that `evaluate` sums directly because no far field works. They take minutes to hours. */
export const MOST_DIRECT_PAIRS = 1e12;

/** The most densities that share one pass over the pairs. */
export const MOST_DENSITIES = 16;

/** A plan's leaves are this much larger than is best for `apply`. That costs it little, and `applyMany` gains more. */
const PLAN_LEAVES = 1.35;

/** From so many radians in the largest boxes' half-width, leaves are larger: each level of plane waves takes much memory. */
const [MANY_RADIANS, WAVE_LEAVES] = [25, 1.8];

/** A direct sum this cheap is worth doing where rounding keeps the far field from the tolerance. */
export const LAST_RESORT_COST = 2e11;

/** So few pairs are summed sooner than a quicker way is found. */
const FEW_PAIRS = 4e6;

/** A direct sum in a cell brings a rank the sources of whole neighbouring boxes of the grid, so it is for few. */
const MOST_GATHERED = 2e5;

/** A job below this cost is over before a worker has started. */
const THREADED_COST = 2e7;

const THRESHOLDS = [0.3, 0.4, 0.5, 0.6, 0.7];

export type FarSettings = Settings & { readonly far: Far };

const cheapestOf = <Some extends Settings>(all: readonly Some[]): Some | undefined =>
  all.toSorted((a, b) => a.cost - b.cost)[0];

/** Whether a direct sum may be taken because it is cheaper. */
const mayBeDirect = ({ allowDirect, method, cluster, cell, sourceCount }: Request) =>
  allowDirect && !method.isPicked && !(cluster && cell && sourceCount > MOST_GATHERED);

/** Whether each pair's order follows from the strengths. */
export const isControlled = ({ isReused, method }: Request, { model, traversal }: Omit<Expansion, "order">): boolean =>
  Boolean(model.predictsErrors) && traversal === "dual" && !isReused && method.order === undefined;

/**
 * One close pair may carry the whole norm, so single precision has to be good enough for the worst of them.
 * A plan does without: sums in floats are linear to only seven digits, at which a Krylov solver would stall.
 */
function precisionFor(request: Request): Precision {
  const { kernel, inputs, outputs, tolerance, absoluteTolerance, method, isReused } = request;
  if (usesGpu(request)) return "single";
  if (absoluteTolerance !== undefined || method.order !== undefined || request.elementPlugs) return "full";
  const power = isReused ? Infinity : singlePowerOf(pairRoutine(kernel, { inputs, outputs }).formula.results);
  if (tolerance >= 2e-4 * power) return "rough";
  return tolerance >= 3.3e-7 * power ? "single" : tolerance >= 1e-7 ? "reduced" : "full";
}

/** The most derivatives that are taken of the kernel's basis. */
function derivativesOf({ kernel, inputs, outputs }: Request): number {
  const most = (quantities: Quantity[]) =>
    Math.max(0, ...quantities.flatMap(({ terms }) => terms.flat().map(({ axes }) => axes.length)));
  return most(inputs.map((name) => kernel.inputs[name])) + most(outputs.map((name) => kernel.outputs[name]));
}

/** The order at which a typical cloud gets this many digits in a gradient. It may be above the highest. */
export function orderFor({ kernel }: Request, model: Model, geometry: Geometry, digits: number): number {
  let order = 3;
  while (order < 100 && model.digits(order, geometry, kernel.dimension) < digits) order++;
  return order;
}

/** The order that a kernel's own smoothness asks for, on the levels of an even cloud. A narrow Gaussian needs more than 1/r. */
function probedOrder(request: Request, { order, leafSize }: Far): number {
  const { kernel, sourceCount, targetCount } = request;
  const depth = Math.ceil(Math.log2(Math.max(sourceCount, targetCount) / leafSize) / kernel.dimension);
  const top = topHalfWidth(request);
  // In half steps, since the root may be stretched.
  const halfWidths = Array.from({ length: 2 * Math.max(1, depth - 1) }, (_, step) => top * 2 ** ((1 - step) / 2));
  const digits = -Math.log10(MARGIN * request.tolerance) + (derivativesOf(request) ? 1.4 : 0.5);
  const probed = top > 0 ? chebyshevOrderFor(kernel, halfWidths, digits) : order;
  // The probe is a little pessimistic about the kernels that the usual order was measured on.
  return probed > order + 1 ? probed : order;
}

/** The tree that a far field gets. */
export const treeFor = ({ method }: Request, { traversal, model }: Expansion) =>
  method.tree ?? (traversal === "lists" || model === models.hermite ? "cube" : "kd");

export function farSettings(request: Situation, wanted: Expansion, precision: Precision): FarSettings {
  const { kernel, sourceCount, targetCount, method } = request;
  const highest = wanted.model.highestOrder(kernel.dimension, wanted);
  const expansion = { ...wanted, order: method.order ?? Math.min(highest, wanted.order) };
  const { best, cost } = farCost(request, { ...expansion, order: Math.min(expansion.order, 100) }, precision);
  // A leaf holds from the limit down to a child's share of it.
  const spread = ["kd", "median"].includes(treeFor(request, expansion)) ? Math.SQRT2 : 2 ** (kernel.dimension / 2);
  const largest = mayBeDirect(request) ? Infinity : Math.max(1, Math.max(sourceCount, targetCount) / 200);
  const hasManyWaves =
    wanted.model.perLevel && Math.abs(kernel.wavenumber?.re ?? 0) * topHalfWidth(request) > MANY_RADIANS;
  const factor = hasManyWaves ? WAVE_LEAVES : request.isReused ? PLAN_LEAVES : 1;
  const leafSize = method.leafSize ?? Math.ceil(Math.min(best * spread * factor, largest));
  const far = { ...expansion, leafSize };
  const inCell = request.cell && cellCost(request, request.cell, far, precision, best, !mayBeDirect(request));
  return { far, precision, cost, ...inCell };
}

export function geometriesOf({ method, tolerance }: Request, model: Model): Geometry[] {
  const usual = tolerance < (model.tightestOnLists ?? 0) ? "dual" : model.traversals[0];
  const { traversal = usual, separation, acceptance } = method;
  if (traversal === "lists")
    return (separation ? [separation] : model.separations).map((separation) => ({
      traversal,
      separation,
      threshold: 0.5,
    }));
  const isOpen = acceptance === undefined && method.order === undefined && model !== models.hermite;
  const thresholds = isOpen ? THRESHOLDS : [typeof acceptance === "number" ? acceptance : 0.5];
  return thresholds.map((threshold) => ({ traversal, separation: 1, threshold }));
}

/** A scheme's cheapest settings that should keep `extra` more digits than the tolerance asks for. */
function settingsOf(
  request: Situation,
  scheme: string,
  model: Model,
  precision: Precision,
  extra = 0,
): FarSettings & { reaches: boolean } {
  const { kernel, tolerance, method } = request;
  const [derivatives, geometries] = [derivativesOf(request), geometriesOf(request, model)];
  const digits = extra - Math.log10(MARGIN * tolerance) - (derivatives ? 0 : model.spareDigits);
  const attempt = (geometry: Geometry, order: number, cutoff?: number) => ({
    ...farSettings(request, { ...geometry, scheme, model, order, cutoff }, precision),
    reaches: method.order !== undefined || order <= model.highestOrder(kernel.dimension, geometry),
  });
  let all: ReturnType<typeof attempt>[];
  if (model === models.hermite) {
    const cutoff = method.order ? Math.min(0.1, hermiteError(method.order, 0.5)) : 10 ** -(digits + 0.7 * derivatives);
    all = [8, 10, 12, 14, 16, 20, 24, 32].map((order) => attempt(geometries[0], order, Math.max(1e-18, cutoff)));
  } else if (method.order) {
    all = [attempt(geometries[0], method.order)];
  } else {
    all = geometries.map((geometry) => {
      const order = orderFor(request, model, geometry, digits);
      return isControlled(request, { ...geometry, scheme, model })
        ? attempt(geometry, order + 1, 10 ** -extra)
        : attempt(geometry, order);
    });
  }
  const usual =
    cheapestOf(all.filter(({ reaches }) => reaches)) ?? all[geometries[0].traversal === "lists" ? all.length - 1 : 0];
  if (
    model !== models.chebyshev ||
    method.order ||
    (mayBeDirect(request) && usual.cost >= directSettings(request, precision).cost)
  )
    return { ...usual, reaches: usual.reaches || model === models.chebyshev };
  const order = probedOrder(request, usual.far);
  const reaches = order <= model.highestOrder(kernel.dimension, usual.far) + 2;
  // Each further derivative magnifies what a truncated M2L leaves out.
  const cutoff = 10 ** (-0.8 * usual.far.order - Math.max(0, derivatives - 1));
  return { ...attempt(usual.far, order, Math.max(1e-16, cutoff)), reaches };
}

/** A far field, or the direct sum if that is allowed and better. */
export function orDirect(request: Situation, settings: FarSettings): Settings {
  const [{ kernel }, { far }] = [request, settings];
  const direct = directSettings(request, settings.precision);
  const outgrown =
    kernel.wavenumber?.re && topHalfWidth(request) > (far.model.largestBox?.(kernel, far.order) ?? Infinity);
  if (outgrown && request.allowDirect)
    return direct.cost > LAST_RESORT_COST
      ? { ...direct, fallback: "The points span too many wavelengths for a far field" }
      : direct;
  return mayBeDirect(request) && direct.cost <= settings.cost ? direct : settings;
}

/** The cheapest of the schemes that fit, other than those that were tried. One that should reach the tolerance comes first. */
export function chooseScheme(request: Situation, precision: Precision, tried: readonly string[] = []) {
  const candidates = request.method.candidates();
  // Where surfaces are right, interpolation is never the cheaper, and never the more accurate.
  const skipped = candidates.some(({ model }) => model.hasSurfaces) ? [...tried, "chebyshev"] : [...tried];
  // The wideband scheme is surfaces until plane waves are the cheaper.
  if (!tried.includes("wideband") && candidates.some(({ model }) => model === models.wideband)) skipped.push("surface");
  const all = candidates
    .filter(({ name }) => !skipped.includes(name))
    .map(({ name, model }) => settingsOf(request, name, model, precision));
  return cheapestOf(all.filter(({ reaches }) => reaches)) ?? cheapestOf(all);
}

/** The first try. */
export function firstSettings(request: Situation): Settings {
  const isFew = !request.cell && !usesGpu(request) && request.sourceCount * request.targetCount <= FEW_PAIRS;
  if (mayBeDirect(request) && isFew) return plainSettings(request);
  const precision = precisionFor(request);
  const direct = directSettings(request, precision);
  if (mayBeDirect(request) && direct.cost <= SETUP_COST * request.lanes) return direct;
  const chosen = chooseScheme(request, precision);
  const isHopeless = !chosen || (!chosen.reaches && chosen.far.model === models.chebyshev && request.allowDirect);
  return isHopeless ? fallbackSettings(request) : orDirect(request, chosen);
}

/** The direct sum for a kernel whose far field does not work. */
export const fallbackSettings = (request: Request): Settings => ({
  ...directSettings(request, precisionFor(request)),
  fallback: "The kernel cannot be compressed to the tolerance",
});

export const threadsFor = ({ threads }: Request, { cost }: Settings): number => (cost < THREADED_COST ? 1 : threads);

/** The options of a tree of cubes and of its lists. */
export function layoutFor(request: Request, { model, order, leafSize, separation }: Far, precision: Precision) {
  const { kernel } = request;
  const size = model.size(kernel, order);
  const perNumber = (model === models.chebyshev ? models.surface : model).leafCost(request);
  const isWave = model.hasSurfaces && Boolean(kernel.wavenumber?.re);
  return {
    leafSize,
    separation,
    // Larger boxes hold more waves, and need a higher order.
    stretch: !isWave || surfaceOrderAt(kernel, order, topHalfWidth(request)) <= order + 2,
    // A W or X pair whose smaller box has few points is cheaper summed directly than through its expansion.
    directBelow:
      mayBeDirect(request) || leafSize > size
        ? (size * perNumber) / (2 * nearCost(request, precision))
        : Math.min(size, 2 * leafSize),
    largestFar: model.largestBox?.(kernel, order) ?? Infinity,
    // Small leaves were asked for, to have a far field.
    perLevel: model.perLevel?.({ kernel, order, mostDirect: mayBeDirect(request) ? Infinity : leafSize ** 2 / 32 }),
  };
}

/** Below how many pairs of points two boxes are summed directly, in place of an interaction of this order. */
export function breakEven(
  request: Request,
  { model, leafSize, traversal }: Far,
  precision: Precision,
  order: number,
): number {
  const { kernel } = request;
  const cost =
    traversal === "dual"
      ? channelsOf(model, kernel) * model.pairCost(kernel, order)
      : (leafSize * model.size(kernel, order) * model.leafCost(request)) / 4;
  // Small leaves were asked for, to have a far field.
  return Math.min(cost / (2 * nearCost(request, precision)), leafSize ** 2 / 32);
}
