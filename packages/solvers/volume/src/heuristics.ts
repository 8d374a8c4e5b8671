// Every tuning rule and every limit of the volume solver.

export const [LOWEST_DEGREE, HIGHEST_DEGREE] = [2, 20];
export const [LOWEST_ORDER, HIGHEST_ORDER] = [3, 20];

/** The most halvings of a box of the grid. */
export const DEEPEST = 20;

/** Of one field. */
export const [MOST_CELLS, MOST_COEFFICIENTS] = [1e6, 1e8];

/** The cells that refinement keeps to unless it is given a depth: they take some seconds. */
export const usualCells = (pitch: number): number => Math.min(20_000, 1.2e7 / pitch);

/** The longest side of a domain over its shortest, and the shortest side of a cell over its longest. */
export const [MOST_ELONGATION, LEAST_ASPECT] = [64, 0.85];

/** The most |k| times a cell's half-width. The rules of the tables grow with it. */
export const MOST_RADIANS = 16;

/** The most cells that a domain is cut into for that reason. */
export const MOST_EVEN_CELLS = 2 ** 15;

const clamped = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value));

export const degreeFor = (tolerance: number): number => clamped(Math.round(3 - 1.2 * Math.log10(tolerance)), 6, 16);

/** Refinement starts from at least 64 cells, since it cannot find what no node comes near. */
export const firstDepth = (divisions: readonly number[]): number =>
  Math.max(0, Math.ceil(Math.log2(64 / (divisions[0] * divisions[1] * divisions[2])) / 3));

/** The digits that one more point along an edge of a surface gives. Flat boxes lie closer to each other. */
const digitsPerOrder = (aspects: readonly number[]) => 0.83 * Math.min(...aspects);

/** The order of the surfaces for a tolerance. */
export const orderFor = (tolerance: number, aspects: readonly number[]): number =>
  clamped(Math.ceil((0.8 - Math.log10(tolerance)) / digitsPerOrder(aspects)), 4, HIGHEST_ORDER - 2);

/** What a table may lose to compression, as a share of its largest entry: a tenth of the error of the surfaces. */
export const cutoffAt = (order: number): number => 10 ** -(0.83 * order + 0.75);

/** The nodes of the lattice that keep up with surfaces of an order. */
export const latticeOrder = (order: number): number => Math.min(22, Math.ceil(1.2 * order + 1));

/** The degree of a far field that is then differentiated so many times. */
export const farDegree = (degree: number, order: number, derivatives: number): number =>
  derivatives ? Math.max(degree + derivatives + 1, order + 2) : degree;

/** A surface cuts cells, so a high degree or a small tolerance buys nothing there. */
export const [OBSTACLE_DEGREE, OBSTACLE_TOLERANCE] = [6, 1e-3];

/** By default, the radius of the smallest sphere is at least this many sides of the cells on a surface. */
export const RADIUS_IN_CELLS = 2;

/**
 * Fluid creeps √(μ/penalty) into an obstacle, which makes it look smaller. Nodes just inside also hold back the fluid
 * just outside, which makes it look larger. With this penalty for the mean spacing of the nodes, the two about cancel.
 */
export const penaltyFor = (viscosity: number, spacing: number): number => (20 * viscosity) / spacing ** 2;

/** GMRES restarts when its vectors hold this many numbers. */
export const MOST_KRYLOV_NUMBERS = 3e8;
