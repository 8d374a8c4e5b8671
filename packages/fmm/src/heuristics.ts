// Every automatic choice. Costs count multiplications, with fixed constants, so that a call always chooses the same.
import { pairRoutine, widthOf } from "@farfield/core";
import { surfaceSize } from "@farfield/translation-surface";
import type { Request } from "./request.js";

/** How a sum is carried out. The order of a direct sum is 0. */
export interface Settings {
  readonly order: number;
  readonly leafSize: number;
  readonly precision: "full" | "reduced";
  readonly cost: number;
}

/** A sample may understate the error, so it has to show this share of the tolerance or less. */
export const MARGIN = 0.5;

/** The correct digits of a gradient grow by about this much with each order. Past the highest, rounding rules. */
const DIGITS_PER_ORDER = { 2: 0.88, 3: 0.83 };
const HIGHEST_ORDER = 17;

/** Sorting a point and moving its values, listing one M2L pair, and setting up any far field at all. */
const POINT_COST = 6000;
const LIST_COST = 300;
const SETUP_COST = 1e8;

/** A direct sum this cheap is worth doing where the far field cannot reach the tolerance. */
const LAST_RESORT_COST = 2e11;

/** A job below this cost is over before a worker has started. */
const THREADED_COST = 2e7;

const pairCost = (request: Request) => pairRoutine(request.kernel, request).cost;
const precisionFor = (tolerance: number) => (tolerance >= 1e-7 ? "reduced" : "full");

export function directSettings(request: Request, precision: Settings["precision"] = "full"): Settings {
  return { order: 0, leafSize: 0, precision, cost: request.sourceCount * request.targetCount * pairCost(request) };
}

/** The order at which a typical cloud meets the tolerance with the margin to spare. */
function orderFor({ kernel, inputs, outputs }: Request, tolerance: number): number {
  const derivatives = Math.max(
    ...outputs.map((name) => kernel.outputs[name].derivatives),
    ...inputs.map((name) => kernel.inputs[name].derivatives),
  );
  const digits = -Math.log10(MARGIN * tolerance) + (derivatives > 0 ? 0.25 : -0.4);
  return Math.max(3, Math.ceil(digits / DIGITS_PER_ORDER[kernel.dimension]));
}

/** The translations of one box in a full tree. */
function boxCost(dimension: number, order: number): number {
  const size = surfaceSize(dimension, order);
  const pair = dimension === 3 ? 5.5 * order * (2 * order - 1) ** 2 : 1.5 * (size + 8) ** 2;
  return (6 ** dimension - 3 ** dimension) * (pair + LIST_COST) + 6 * size ** 2;
}

function farSettings(request: Request, wanted: number, precision: Settings["precision"]): Settings {
  const { kernel, sourceCount, targetCount, allowDirect } = request;
  const { dimension } = kernel;
  const order = Math.min(HIGHEST_ORDER, wanted);
  const size = surfaceSize(dimension, order);
  // With m points in each leaf, a point costs 3^d·m pairs and 1/m of a box. The two are equal at the best m.
  const near = 3 ** dimension * pairCost(request);
  const best = Math.sqrt(boxCost(dimension, order) / near);
  const largest = Math.max(sourceCount, targetCount);
  const leafSize = Math.ceil(
    Math.min(best * 2 ** (dimension / 2), allowDirect ? Infinity : Math.max(1, largest / 200)),
  );
  const cost =
    SETUP_COST +
    size ** 3 +
    (sourceCount + targetCount) * (POINT_COST / 2 + size * pairCost(request)) +
    2 * near * best * Math.sqrt(sourceCount * targetCount);
  return { order, leafSize, precision, cost };
}

function cheapest(request: Request, order: number, precision: Settings["precision"]): Settings {
  const [far, direct] = [farSettings(request, order, precision), directSettings(request, precision)];
  return request.allowDirect && direct.cost <= far.cost ? direct : far;
}

/** The first try. */
export const firstSettings = (request: Request): Settings =>
  cheapest(request, orderFor(request, request.tolerance), precisionFor(request.tolerance));

/** What to try after a measured error above the margin; nothing if more work would not help. */
export function nextSettings(
  request: Request,
  last: Settings,
  error: number,
  errorBefore: number,
): Settings | undefined {
  if (last.order === 0) return last.precision === "full" ? undefined : directSettings(request);
  if (last.order < HIGHEST_ORDER && (error < errorBefore / 2 || error > 1e-9)) {
    const missing = Math.log10(error / (MARGIN * request.tolerance)) + 0.2;
    return cheapest(request, last.order + Math.ceil(missing / DIGITS_PER_ORDER[request.kernel.dimension]), "full");
  }
  const direct = directSettings(request);
  const worthIt = error > request.tolerance && direct.cost < Math.max(LAST_RESORT_COST, 4 * last.cost);
  return request.allowDirect && worthIt ? direct : undefined;
}

export const threadsFor = ({ threads }: Request, { cost }: Settings): number => (cost < THREADED_COST ? 1 : threads);

/** A W or X pair whose smaller box has no more points than a surface is cheaper summed directly. */
export const directBelow = ({ kernel }: Request, { order, leafSize }: Settings): number =>
  Math.min(surfaceSize(kernel.dimension, order), 2 * leafSize);

/** The bytes that a sum's workspace needs for an even cloud. */
export function bytesFor(request: Request, { order, leafSize }: Settings): number {
  const { kernel, inputs, outputs, sourceCount, targetCount } = request;
  const { dimension } = kernel;
  const perSource = dimension + widthOf(kernel.inputs, inputs);
  const perTarget = (request.targets ? dimension : 0) + widthOf(kernel.outputs, outputs);
  const expansion = surfaceSize(dimension, order) + (dimension === 3 ? 2 * (2 * order - 1) ** 2 : 0);
  const perPoint = order ? (expansion * 2 ** (dimension / 2)) / leafSize : 0;
  return 8 * (sourceCount * (perSource + perPoint) + targetCount * (perTarget + perPoint));
}
