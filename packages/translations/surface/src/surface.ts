import { Grid, gridNodes } from "@farfield/proxy";

/** The highest order on any level. */
export const HIGHEST_ORDER: Readonly<Record<number, number>> = { 2: 250, 3: 22 };

/** Half the side of the inner surface, in half-widths of its box, unless it has to dodge a resonance. */
const INNER = 1.05;

/** A wave needs a little over two points for each wavelength along an edge; past those, digits come a little faster. */
const POINTS_PER_RADIAN = 0.68;
const pointsBeyond = (order: number) => 0.8 * order + 0.3;

/** The order of a level whose half-width holds this many radians of a wave. */
export const orderWith = (order: number, radians: number): number =>
  Math.max(order, Math.ceil(POINTS_PER_RADIAN * radians + pointsBeyond(order)));

/** The most radians in the half-width of a box with expansions of this order. */
export const mostRadians = (dimension: number, order: number): number =>
  (HIGHEST_ORDER[dimension] - pointsBeyond(order)) / POINTS_PER_RADIAN;

/** How many points the surfaces of an order have. */
export const surfaceSize = (dimension: number, order: number): number => order ** dimension - (order - 2) ** dimension;

/**
 * A cube of side a resonates where (ka/π)² is a sum of squares, and then its surface cannot tell what is inside.
 * This moves (ka/π)² midway between two whole numbers.
 */
function innerFor(dimension: number, radians: number): number {
  const modes = ((2 * radians) / Math.PI) ** 2;
  return modes * INNER ** 2 < dimension - 0.5 ? INNER : Math.sqrt((Math.ceil(modes - 0.5) + 0.5) / modes);
}

/** The two surfaces of a level, on the boundary nodes of a grid. Lengths are in half-widths. */
export class Surface extends Grid {
  readonly innerRadius: number;
  /** A wide outer surface is more accurate, until high harmonics drown in rounding. */
  readonly outerRadius: number;

  constructor(dimension: number, order: number, radians: number) {
    const side = orderWith(order, radians);
    super(
      side,
      gridNodes(dimension, side).filter((node) => node.some((i) => i === 0 || i === side - 1)),
    );
    this.innerRadius = innerFor(dimension, radians);
    this.outerRadius = Math.max(3.3, Math.min(5, 7.2 - side / 4));
  }

  /** The nodes on the cube just around a box. They lie on a regular grid, which makes M2L a convolution. */
  inner(halfWidth: number, centre: readonly number[] = [0, 0, 0]): number[][] {
    return this.nodes.map((node) =>
      node.map((i, axis) => centre[axis] + this.coordinate(i) * this.innerRadius * halfWidth),
    );
  }

  /**
   * The nodes spread by equal angles over a sphere well outside a box at the origin. On an outer cube some harmonics
   * all but vanish at the nodes, and certain orders lose two digits; on the sphere each order gains as much as the last.
   */
  outer(halfWidth: number): number[][] {
    return this.nodes.map((node) => {
      const direction = node.map((i) => Math.tan((this.coordinate(i) * Math.PI) / 4));
      const scale = (this.outerRadius * halfWidth) / Math.hypot(...direction);
      return direction.map((x) => x * scale);
    });
  }

  /** All that its points depend on. */
  get shape(): number[] {
    return [this.side, this.innerRadius];
  }

  /** From −1 at the first node of an axis to 1 at the last. */
  coordinate(i: number): number {
    return (2 * i - (this.side - 1)) / (this.side - 1);
  }
}
