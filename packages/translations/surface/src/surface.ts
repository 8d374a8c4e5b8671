import { copyReals, type PointSet, type Workspace } from "@farfield/core";

/** Half the side of the inner surface, in half-widths of its box. */
export const INNER = 1.05;

/** A point of a grid, as whole numbers from 0. */
export type Node = readonly number[];

/** All nodes of a grid with `side` nodes on each axis. The last axis runs fastest. */
export function gridNodes(dimension: number, side: number): Node[] {
  const nodes: Node[] = [];
  const digit = (index: number, place: number) => Math.floor(index / side ** place) % side;
  for (let index = 0; index < side ** dimension; index++) {
    nodes.push(
      dimension === 2 ? [digit(index, 1), digit(index, 0)] : [digit(index, 2), digit(index, 1), digit(index, 0)],
    );
  }
  return nodes;
}

/** The nodes on the boundary of a grid with `order` nodes on each axis. */
export class Surface {
  readonly dimension: number;
  readonly order: number;
  readonly nodes: readonly Node[];
  /** Of the outer surface, in half-widths. A wide one is more accurate, until high harmonics drown in rounding. */
  readonly radius: number;
  /**
   * How each symmetry of the cube permutes the nodes. Bit a of its number mirrors axis a. In two dimensions bit 2
   * swaps the axes first.
   */
  readonly symmetries: readonly Int32Array[];

  constructor(dimension: number, order: number) {
    this.dimension = dimension;
    this.order = order;
    this.radius = Math.max(3.3, Math.min(5, 7.2 - order / 4));
    this.nodes = gridNodes(dimension, order).filter((node) => node.some((i) => i === 0 || i === order - 1));
    const key = (node: Node) => node.reduce((index, i) => index * order + i, 0);
    const places = new Map(this.nodes.map((node, place) => [key(node), place]));
    this.symmetries = Array.from({ length: 8 }, (_, symmetry) =>
      Int32Array.from(this.nodes, (node) => {
        const turned = symmetry >> dimension ? node.toReversed() : node;
        return places.get(key(turned.map((i, axis) => ((symmetry >> axis) & 1 ? order - 1 - i : i)))) ?? -1;
      }),
    );
  }

  /** The nodes on the cube just around a box. They lie on a regular grid, which makes M2L a convolution. */
  inner(halfWidth: number, centre: readonly number[] = [0, 0, 0]): number[][] {
    return this.nodes.map((node) => node.map((i, axis) => centre[axis] + this.coordinate(i) * INNER * halfWidth));
  }

  /**
   * The nodes spread by equal angles over a sphere well outside a box at the origin. On an outer cube some harmonics
   * all but vanish at the nodes, and certain orders lose two digits; on the sphere each order gains as much as the last.
   */
  outer(halfWidth: number): number[][] {
    return this.nodes.map((node) => {
      const direction = node.map((i) => Math.tan((this.coordinate(i) * Math.PI) / 4));
      const scale = (this.radius * halfWidth) / Math.hypot(...direction);
      return direction.map((x) => x * scale);
    });
  }

  private coordinate(i: number): number {
    return (2 * i - (this.order - 1)) / (this.order - 1);
  }
}

/** Points in the form that pair loops read. */
export function pointSet(workspace: Workspace, points: readonly (readonly number[])[]): PointSet {
  const coordinates = points[0].flatMap((_, axis) => points.map((point) => point[axis]));
  return { count: points.length, stride: points.length, coordinates: copyReals(workspace, coordinates) };
}
