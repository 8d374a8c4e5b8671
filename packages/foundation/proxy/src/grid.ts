/** A point of a grid, as whole numbers from 0. */
export type Node = readonly number[];

/** All nodes of a grid with `side` nodes on each axis. The last axis runs fastest. */
export function gridNodes(dimension: number, side: number): Node[] {
  const nodes: Node[] = [];
  for (let x = 0; x < side; x++) {
    for (let y = 0; y < side; y++) {
      if (dimension === 2) nodes.push([x, y]);
      else for (let z = 0; z < side; z++) nodes.push([x, y, z]);
    }
  }
  return nodes;
}

/** The orders of the axes, starting with their own. */
const arrangements: Record<number, readonly (readonly number[])[]> = {
  2: ["01", "10"].map((word) => [...word].map(Number)),
  3: ["012", "021", "102", "120", "201", "210"].map((word) => [...word].map(Number)),
};

/** How many symmetries a square or a cube has. @internal */
export const symmetryCount = (dimension: number): number => 2 ** dimension * arrangements[dimension].length;

/**
 * The image of a vector under a symmetry of the cube. The high bits of its number pick an arrangement, which takes
 * coordinate `arrangement[a]` to axis a; then bit a mirrors axis a. @internal
 */
export const turned = (vector: readonly number[], symmetry: number): number[] =>
  arrangements[vector.length][symmetry >> vector.length].map((from, axis) =>
    (symmetry >> axis) & 1 ? -vector[from] : vector[from],
  );

/** Nodes of a grid that have all the symmetries of a cube. */
export class Grid {
  readonly dimension: number;
  readonly side: number;
  readonly nodes: readonly Node[];
  private readonly places: Int32Array;

  constructor(side: number, nodes: readonly Node[]) {
    this.dimension = nodes[0].length;
    this.side = side;
    this.nodes = nodes;
    this.places = new Int32Array(side ** this.dimension);
    for (const [place, node] of nodes.entries()) this.places[node.reduce((index, i) => index * side + i)] = place;
  }

  /** How the symmetries permute the nodes, numbered as in `turned`: the mirrorings alone, or all. */
  symmetries(which: "mirrors" | "all"): Int32Array[] {
    const { dimension, side, nodes, places } = this;
    const length = which === "all" ? symmetryCount(dimension) : 2 ** dimension;
    return Array.from({ length }, (_, symmetry) => {
      const axes = arrangements[dimension][symmetry >> dimension];
      return new Int32Array(nodes.length).map((_, place) => {
        let index = 0;
        for (let axis = 0; axis < dimension; axis++) {
          const i = nodes[place][axes[axis]];
          index = index * side + ((symmetry >> axis) & 1 ? side - 1 - i : i);
        }
        return places[index];
      });
    });
  }
}
