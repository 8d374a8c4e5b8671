// Chooses the grid on a cell. A finer one has boxes that are more nearly cubes, and offers other sizes of leaf; a
// coarser one makes the distant images cheaper.
import { extentsOf } from "../extent.js";
import type { Request } from "../request.js";
import type { Cell } from "./cell.js";

/** The boxes along each axis, with 0 for an open one, and the order of the lattice on them. */
export interface Grid {
  readonly divisions: readonly number[];
  readonly order: number;
  /** The shortest side of a box over its longest. */
  readonly aspect: number;
}

/** What a grid is chosen for. */
export interface Demand {
  /** The correct digits that the lattice needs. */
  readonly digits: number;
  readonly pairCost: number;
  /** With a far field: the most points in a leaf, the cheapest number, and whether the grid's boxes have to be split. */
  readonly leaves?: { readonly most: number; readonly best: number; readonly mustSplit: boolean };
}

const MOST_DIVISIONS = { 1: 1, 2: 64, 3: 16 };

/** Rounding stops the lattice at about this order. */
const HIGHEST_ORDER = 22;

/** For one node: a product with a point's polynomial, one with an entry of a factor, and turning to the next axis. */
const [NODE_COST, PRODUCT_COST, TURN_COST] = [5, 1, 80];

/** Sorting one source, and its pair with one target of the check. */
const [SORT_COST, CHECK_COST] = [6000, 20];

/** Flatter boxes than this slow a far field down more than a finer grid does. */
const LEAST_ASPECT = 0.8;

function gridOf({ periods }: Cell, alongShortest: number, digits: number): Grid & { sides: number[] } {
  const side = Math.min(...periods.filter(Boolean)) / alongShortest;
  const divisions = periods.map((period) => {
    const fewer = Math.floor(period / side + 1e-9);
    return (period / side) ** 2 > fewer * (fewer + 1) ? fewer + 1 : fewer;
  });
  const own = periods.map((period, axis) => period / (divisions[axis] || 1));
  const sides = own.map((each) => each || Math.max(...own));
  const aspect = Math.min(...sides) / Math.max(...sides);
  // Interpolation converges in the ellipse that passes through the nearest distant source.
  const rate = 1.12 * Math.log10(2 * aspect + Math.hypot(1, 2 * aspect));
  return { divisions, sides, aspect, order: Math.min(HIGHEST_ORDER, Math.ceil((digits - 0.3) / rate)) };
}

/** The cheapest grid for an even cloud, with the cost of its lattice, its near pairs and its translations. */
export function chooseGrid(
  request: Request,
  cell: Cell,
  { digits, pairCost, leaves }: Demand,
): { grid: Grid; cost: number } {
  const { kernel, targetCount } = request;
  const { dimension, channels, shifts = [] } = kernel;
  const [copies, extents] = [2 ** cell.walls.length, extentsOf(request)];
  const sourceCount = copies * request.sourceCount;
  const checked = request.isReused ? 1 : 2.3;

  function withCost(alongShortest: number) {
    const { sides, ...grid } = gridOf(cell, alongShortest, digits);
    const { divisions, order, aspect } = grid;
    const slabs = divisions.map((count, axis) => count || Math.floor(extents[axis] / sides[axis]) + 1);
    const boxes = slabs.reduce((all, count) => all * count);
    const perTerm = slabs.reduce((sum, count) => sum + PRODUCT_COST * order * (count + 3) + TURN_COST, 0);
    const perBox = ((1.2 * order + 4) * perTerm * (channels + shifts.length)) / Math.sqrt(copies);
    const lattice =
      order ** dimension * (checked * boxes * perBox + NODE_COST * channels * (checked * sourceCount + targetCount));
    const neighbours = slabs.reduce((all, count, axis) => all * (divisions[axis] ? 3 : Math.min(3, count)), 1);
    const perSource = request.isReused
      ? 0
      : (neighbours * CHECK_COST * Math.min(targetCount, Math.max(128, 2 * boxes), 512)) / boxes;
    const fixed = lattice + (perSource + SORT_COST) * sourceCount;
    let [inLeaf, depth] = [Math.max(sourceCount, copies * targetCount) / boxes, 0];
    for (; leaves && inLeaf > leaves.most; depth++) inLeaf /= 2 ** dimension;
    if (!leaves || depth === 0) {
      const cost = fixed + (neighbours * pairCost * sourceCount * targetCount) / boxes;
      return { grid, cost: cost * (leaves?.mustSplit ? 1e6 * boxes : 1) };
    }
    const perPoint = 3 ** dimension * pairCost * (inLeaf + leaves.best ** 2 / inLeaf);
    const cost = fixed + (perPoint * Math.sqrt(request.sourceCount * targetCount)) / aspect ** 2;
    return { grid, cost: cost * (aspect < LEAST_ASPECT ? 1e3 : 1) };
  }

  return Array.from({ length: MOST_DIVISIONS[dimension] }, (_, index) => withCost(index + 1)).reduce((best, other) =>
    other.cost < best.cost ? other : best,
  );
}
