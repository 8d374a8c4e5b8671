// The cost model. Costs count multiplications, with fixed constants, so that a call always chooses the same.
import { type Costs, widthOf } from "@farfield/core";
import { bandwidthOf, hermiteError } from "@farfield/translation-hermite";
import type { Cell } from "./boundary/cell.js";
import { chooseGrid, type Demand } from "./boundary/grid.js";
import { topHalfWidth } from "./extent.js";
import type { Request } from "./request.js";
import { channelsOf, type Geometry, models, pointPairCost } from "./schemes.js";
import type { Expansion, Far, Precision, Settings, Situation } from "./settings.js";
import type { Info } from "./types.js";

/** Sorting a point and moving its values, listing one M2L pair, and for each lane setting up any far field at all. */
const POINT_COST = 6000;
const LIST_COST = 300;
export const SETUP_COST = 2e8;

/** Asking a rule about one pair of boxes, with the meetings above it. */
const MEETING_COST = 5000;

/** Listing and tabling all pairs of one box, for each lane: vectors speed up the rest, but not this. A plan spreads that over many applies. */
const PLANNING_COST = { 1: 3e4, 2: 1e5, 3: 3.5e5 };
const PLAN_SHARE = 0.15;

/** The cost of one near pair. */
export const nearCost = (request: Request, precision: Precision): number =>
  pointPairCost(request, { precision, sharing: request.targets || request.cell?.walls.length ? undefined : "mutual" });

const sortCost = ({ sourceCount, targetCount }: Request) => (POINT_COST * (sourceCount + targetCount)) / 2;

/** The cost of a direct sum; in a cell, that of the near images and the lattice, with the grid between them. */
const allPairsCost = (request: Request, demand: Omit<Demand, "sortCost">): Pick<Settings, "cost" | "grid"> =>
  request.cell
    ? chooseGrid(request, request.cell, { ...demand, sortCost: sortCost(request) })
    : { cost: request.sourceCount * request.targetCount * demand.pairCost };

export function directSettings(request: Request, precision: Precision = "full"): Settings {
  const cost = allPairsCost(request, {
    pairCost: nearCost(request, precision),
    digits: 1 - Math.log10(request.tolerance),
  });
  // Unsorted points lie too far from the others of their block for the rough loop.
  return { precision: precision === "rough" ? "single" : precision, ...cost };
}

/** Every pair by itself, at full precision. */
export const plainSettings = (request: Request): Settings => ({
  precision: "full",
  mutual: false,
  ...allPairsCost(request, { pairCost: pointPairCost(request), digits: 16 }),
});

const ballVolume = (dimension: number, radius: number) =>
  [2, Math.PI, (4 * Math.PI) / 3][dimension - 1] * radius ** dimension;

/** In an even cloud, how many boxes are near a leaf, and how many far pairs there are for each leaf. */
function neighboursOf({ traversal, separation, threshold }: Geometry, dimension: number) {
  const radius = 0.46 * Math.sqrt(dimension);
  const reach = traversal === "dual" ? (2 * radius) / threshold : radius + radius / threshold;
  const near = traversal === "lists" ? (2 * separation + 1) ** dimension : ballVolume(dimension, reach);
  return { near, far: near * (traversal === "lists" ? 2 ** dimension - 1 : traversal === "dual" ? 4 : 1) };
}

const fieldsOf = ({ kernel }: Request, { model }: Expansion) =>
  channelsOf(model, kernel) * kernel.basis.length * (model.hasSurfaces ? 1 : kernel.basis[0].length);

function fixedCost(request: Situation, { model, order, traversal }: Expansion): number {
  const { kernel, sourceCount, targetCount } = request;
  const perPoint = POINT_COST + model.size(kernel, order) * model.leafCost(request);
  // With an order for each pair, all the lower ones are prepared too.
  const operators = model.operatorCost(request, order) * (traversal === "lists" ? 1 : 1 + order / 8);
  return SETUP_COST * request.lanes + operators + ((sourceCount + targetCount) / 2) * perPoint;
}

/** The points in a leaf at which a sum over an even cloud is cheapest, and that cost. */
export function farCost(
  request: Situation,
  expansion: Expansion,
  precision: Precision,
): { best: number; cost: number } {
  if (expansion.model === models.hermite) return gaussCost(request, expansion, precision);
  const { kernel, sourceCount, targetCount } = request;
  const { model, order, traversal } = expansion;
  const [boxes, fields] = [neighboursOf(expansion, kernel.dimension), fieldsOf(request, expansion)];
  const near = boxes.near * nearCost(request, precision);
  const share = request.isReused ? PLAN_SHARE : 1;
  const fixed = fixedCost(request, expansion);
  if (traversal === "treecode") {
    // Halving the leaves halves the near pairs, and adds one round of M2P.
    const round = (boxes.far * model.size(kernel, Math.ceil(0.7 * order)) * model.leafCost(request)) / 2;
    const best = Math.max(32, (3 * round) / near);
    return { best, cost: fixed + targetCount * (near * best + round * Math.log2(2 + sourceCount / best)) };
  }
  const pair =
    traversal === "lists"
      ? fields * model.pairCost(kernel, order) + LIST_COST + share * (model.tableCost?.(kernel) ?? 0)
      : 0.6 * fields * model.pairCost(kernel, order) + share * MEETING_COST;
  const planning = PLANNING_COST[kernel.dimension] * request.lanes * share;
  // With m points in each leaf, a point costs m pairs for each near box and 1/m of a box. The two are equal at the best m.
  const best = Math.sqrt(
    (boxes.far * pair + fields * kernel.basis.length * model.boxCost(kernel, order) + planning) / near,
  );
  return { best, cost: fixed + 2 * near * best * Math.sqrt(sourceCount * targetCount) };
}

/** What the work is weighed by where ranks share it. */
export const costsOf = (request: Request, far: Far, precision: Precision): Costs => ({
  pair: nearCost(request, precision),
  translation: fieldsOf(request, far) * far.model.pairCost(request.kernel, far.order) + LIST_COST,
  point: (far.model.size(request.kernel, far.order) * far.model.leafCost(request)) / 2,
});

/** The grid for a far field in a cell, and the cost on it. `best` is the cheapest number of points in a leaf. */
export function cellCost(
  request: Situation,
  cell: Cell,
  far: Far,
  precision: Precision,
  best: number,
  mustSplit: boolean,
) {
  const own = far.model.digits(far.order, far, request.kernel.dimension);
  return chooseGrid(request, cell, {
    // The lattice follows the tolerance, and then the order of each further try.
    digits: request.method.order ? own + 2 : Math.max(0.55 - Math.log10(request.tolerance), own - 0.35),
    pairCost: nearCost(request, precision),
    sortCost: sortCost(request),
    leaves: { most: far.leafSize, best, mustSplit, fixedCost: fixedCost(request, far) },
  });
}

/** The order sets how large a box can be, and each box meets all those within the Gaussian's reach. */
function gaussCost(request: Situation, expansion: Expansion, precision: Precision) {
  const { kernel, sourceCount, targetCount } = request;
  const { model, order, cutoff = 1 } = expansion;
  const { dimension } = kernel;
  const extent = Math.max(1e-3, (8 * topHalfWidth(request)) / (bandwidthOf(kernel) ?? 1));
  const radius = (cutoff / hermiteError(order, 1)) ** (1 / order);
  const [pair, translation] = [nearCost(request, precision), 0.5 * model.pairCost(kernel, order) + MEETING_COST];
  const costWith = (side: number, perPair: number) => {
    const boxes = Math.max(1, extent / side) ** dimension;
    const within = ballVolume(dimension, Math.sqrt(-Math.log(cutoff)) / side + Math.sqrt(dimension));
    return boxes * Math.min(boxes, within) * Math.min(perPair, (sourceCount * targetCount * pair) / boxes ** 2);
  };
  const best = Math.max(32, Math.sqrt(translation / pair));
  const [accepted, leaf] = [
    (1.4 * radius) / Math.sqrt(dimension),
    extent * (best / Math.max(sourceCount, targetCount)) ** (1 / dimension),
  ];
  // If no leaf is accepted and few are out of reach, this is a direct sum in disguise, and any far field comes first.
  const penalty = -Math.log(cutoff) > (extent / 2) ** 2 ? (1e3 * leaf) / accepted : 1;
  const pairs = accepted > leaf ? costWith(accepted, translation) : penalty * costWith(leaf, Infinity);
  return { best, cost: fixedCost(request, expansion) + pairs };
}

/** The cost of a finished sum, from the interactions that it had. */
export function costOfRun(request: Request, { scheme, order, orders, boxes, leafSize, interactions }: Info): number {
  const { kernel, sourceCount, targetCount } = request;
  const near = interactions.p2p * nearCost(request, "full");
  const model = request.method.candidates().find(({ name }) => name === scheme)?.model;
  if (!model) return near;
  const { m2l, m2p, p2l } = interactions;
  const atPoints = (p: number) => model.size(kernel, p) * model.leafCost(request);
  const meanOf = (costAt: (order: number) => number) =>
    orders ? orders.reduce((all, count, p) => all + count * costAt(p), 0) / (m2l + m2p || 1) : costAt(order);
  const listing = orders ? MEETING_COST : LIST_COST;
  const pairs = m2l * (listing + channelsOf(model, kernel) * meanOf((p) => model.pairCost(kernel, p)));
  const visits = (m2p + p2l) * (listing + (leafSize * meanOf(atPoints)) / 4);
  return (
    near +
    pairs +
    visits +
    boxes * model.boxCost(kernel, order) +
    ((sourceCount + targetCount) / 2) * (POINT_COST + atPoints(order))
  );
}

/** The bytes that a sum's workspace needs for an even cloud, on each rank. */
export function bytesFor(request: Request, { far }: Settings, densities: number): number {
  const { kernel, inputs, outputs, cell, targetCount } = request;
  const { dimension, basis } = kernel;
  const sourceCount = request.sourceCount * 2 ** (cell?.walls.length ?? 0);
  const perSource = dimension + densities * widthOf(kernel.inputs, inputs);
  const perTarget = (request.targets ? dimension : 0) + densities * widthOf(kernel.outputs, outputs);
  let perPoint = 0;
  if (far) {
    const spectrum = far.model.hasSurfaces && dimension === 3 ? 2 * (2 * far.order - 1) ** 2 : 0;
    const perBox =
      densities * channelsOf(far.model, kernel) * basis.length * far.model.size(kernel, far.order) + spectrum;
    perPoint = (perBox * 2 ** (dimension / 2)) / far.leafSize;
  }
  const bytes = 8 * (sourceCount * (perSource + perPoint) + targetCount * (perTarget + perPoint));
  return bytes / (request.cluster?.size ?? 1);
}
