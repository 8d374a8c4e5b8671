// Chooses the grid on a cell. A finer one has boxes that are more nearly cubes, and offers other sizes of leaf; a
// coarser one makes the distant images cheaper.
import { extentsOf } from "../extent.js";
import type { Request } from "../request.js";
import type { Cell } from "./cell.js";

/** The boxes along each axis, with 0 for an open one, and the order of the lattice on them. */
export interface Grid {
  readonly divisions: readonly number[];
  readonly order: number;
}

/** What a grid is chosen for. */
export interface Demand {
  /** The correct digits that the lattice needs. */
  readonly digits: number;
  readonly pairCost: number;
  /** Of all points. A far field has it in its fixed cost. */
  readonly sortCost: number;
  /** Only with a far field. */
  readonly leaves?: {
    /** The most points in a leaf, and the cheapest number. */
    readonly most: number;
    readonly best: number;
    /** Whether the boxes of the grid have to be split, and what the far field costs once they are. */
    readonly mustSplit: boolean;
    readonly fixedCost: number;
  };
}

const MOST_DIVISIONS = { 1: 1, 2: 64, 3: 16 };

/** Rounding stops the lattice at about this order. */
const HIGHEST_ORDER = 22;

/** For one node: a product with a point's polynomial, one with an entry of a factor, and turning to the next axis. */
const [NODE_COST, PRODUCT_COST, TURN_COST] = [4, 1, 250];

/** Placing one source, its pair with one target of the check, and finding the neighbours of one box. */
const [PLACE_COST, CHECK_COST, BOX_COST] = [1000, 20, 2e6];

/** Flatter boxes than this slow a far field down more than a finer grid does. */
const LEAST_ASPECT = 0.8;

function gridOf({ periods }: Cell, alongShortest: number, digits: number): Grid & { sides: number[]; aspect: number } {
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

/** The cost of the distant images, of placing the points, and of the check. `neighbours` are those of one box. */
function gridCost(request: Request, copies: number, slabs: readonly number[], order: number, neighbours: number) {
  const { kernel, targetCount, isReused } = request;
  const { dimension, channels, shifts = [] } = kernel;
  const [sourceCount, boxes] = [copies * request.sourceCount, slabs.reduce((all, count) => all * count)];
  const perTerm = slabs.reduce((sum, count) => sum + PRODUCT_COST * order * (count + 3) + TURN_COST, 0);
  const perBox = ((1.2 * order + 4) * perTerm * (channels + shifts.length)) / Math.sqrt(copies);
  const checked = isReused ? 1 : 2.3;
  const perNode = checked * boxes * perBox + NODE_COST * channels * (checked * sourceCount + targetCount);
  // A box with one target of the sample costs a whole vector of them.
  const sample = isReused ? 0 : Math.min(targetCount, Math.max(128, 2 * boxes), 512);
  const perSource = PLACE_COST + (CHECK_COST * sample * neighbours) / boxes;
  return order ** dimension * perNode + perSource * sourceCount + (isReused ? 0 : BOX_COST * boxes);
}

/** The cheapest grid for an even cloud, and the cost of the sum on it. */
export function chooseGrid(request: Request, cell: Cell, demand: Demand): { grid: Grid; cost: number } {
  const [{ digits, pairCost, leaves }, { kernel, sourceCount, targetCount }] = [demand, request];
  const [copies, extents] = [2 ** cell.walls.length, extentsOf(request)];
  const allPairs = pairCost * copies * sourceCount * targetCount;

  function candidate(alongShortest: number) {
    const { sides, aspect, ...grid } = gridOf(cell, alongShortest, digits);
    const slabs = grid.divisions.map((count, axis) => count || Math.floor(extents[axis] / sides[axis]) + 1);
    const boxes = slabs.reduce((all, count) => all * count);
    const neighbours = slabs.reduce((all, count, axis) => all * (grid.divisions[axis] ? 3 : Math.min(3, count)), 1);
    const fixed = gridCost(request, copies, slabs, grid.order, neighbours);
    let inLeaf = (copies * Math.max(sourceCount, targetCount)) / boxes;
    if (!leaves || inLeaf <= leaves.most) {
      const cost = fixed + demand.sortCost + (allPairs * neighbours) / boxes;
      // Without a far field to fall back on, a cloud that crowds into one box costs all its pairs.
      const feared = leaves ? cost : Math.max(cost, fixed + allPairs / copies);
      return { grid, cost: feared, rank: cost * (leaves?.mustSplit ? 1e6 * boxes : 1) };
    }
    while (inLeaf > leaves.most) inLeaf /= 2 ** kernel.dimension;
    const perPoint = (3 ** kernel.dimension * pairCost * (inLeaf + leaves.best ** 2 / inLeaf)) / aspect ** 2;
    const cost = fixed + leaves.fixedCost + perPoint * Math.sqrt(sourceCount * targetCount);
    return { grid, cost, rank: cost * (aspect < LEAST_ASPECT ? 1e3 : 1) };
  }

  const candidates = Array.from({ length: MOST_DIVISIONS[kernel.dimension] }, (_, index) => candidate(index + 1));
  const { grid, cost } = candidates.reduce((best, other) => (other.rank < best.rank ? other : best));
  return { grid, cost };
}
