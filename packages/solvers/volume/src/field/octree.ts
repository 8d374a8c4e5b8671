import type { Frame } from "./frame.js";

/** The nodes of an octree in the order they were made. The boxes of the grid come first, with z running fastest. */
interface Nodes {
  readonly levels: number[];
  /** For each node and axis, how many boxes of its level lie below it. */
  readonly places: number[];
  /** The first of eight children, or 0. Bit a of a child's number is set on the high side of axis a. */
  readonly children: number[];
}

/**
 * The cells of a field: the leaves of an octree in each box of a frame's grid. Cells that touch, if only at a corner or
 * across a periodic face, differ by at most one level. It never changes; a refined one keeps the numbers of its nodes.
 */
export class Octree {
  readonly frame: Frame;
  readonly count: number;
  readonly depth: number;
  /** The node of each cell, in Morton order, and the cell of each node or −1. */
  readonly leaves: Int32Array;
  readonly cellOf: Int32Array;
  readonly nodes: Nodes;

  /** The grid of a frame, split so many times. */
  static uniform(frame: Frame, depth: number): Octree {
    const [nx, ny, nz] = frame.divisions;
    const levels = new Array<number>(nx * ny * nz).fill(0);
    const places = levels.flatMap((_, box) => [Math.floor(box / (ny * nz)), Math.floor(box / nz) % ny, box % nz]);
    let cells = new Octree(frame, { levels, places, children: [...levels] });
    while (cells.depth < depth) cells = cells.refined([...cells.leaves.keys()]);
    return cells;
  }

  private constructor(frame: Frame, nodes: Nodes) {
    const [leaves, { children, levels }] = [[] as number[], nodes];
    const visit = (node: number) => {
      if (!children[node]) leaves.push(node);
      else for (let child = 0; child < 8; child++) visit(children[node] + child);
    };
    for (let node = 0; levels[node] === 0; node++) visit(node);
    [this.frame, this.nodes, this.count, this.leaves] = [frame, nodes, leaves.length, Int32Array.from(leaves)];
    this.depth = leaves.reduce((deepest, node) => Math.max(deepest, levels[node]), 0);
    this.cellOf = new Int32Array(levels.length).fill(-1);
    for (const [cell, node] of leaves.entries()) this.cellOf[node] = cell;
  }

  levelOf(cell: number): number {
    return this.nodes.levels[this.leaves[cell]];
  }

  /** In grid coordinates: a cell's half-width, and its centre on an axis. */
  halfWidth(cell: number): number {
    return 0.5 / (1 << this.levelOf(cell));
  }
  centre(cell: number, axis: number): number {
    return (2 * this.nodes.places[3 * this.leaves[cell] + axis] + 1) * this.halfWidth(cell);
  }

  /** The caller's coordinates, axis by axis, of places from −1 to 1 in a cell. */
  axesOf(cell: number, nodes: Float64Array): Float64Array[] {
    const [{ min, sides }, half] = [this.frame, this.halfWidth(cell)];
    return min.map((low, axis) => {
      const centre = this.centre(cell, axis);
      return nodes.map((node) => low + (centre + half * node) * sides[axis]);
    });
  }

  /** The cell that holds a point, given in grid coordinates. */
  locate(x: number, y: number, z: number): number {
    const [{ children, places }, { divisions }] = [this.nodes, this.frame];
    const boxAt = (at: number, axis: number) => Math.max(0, Math.min(divisions[axis] - 1, Math.floor(at)));
    let node = (boxAt(x, 0) * divisions[1] + boxAt(y, 1)) * divisions[2] + boxAt(z, 2);
    for (let scale = 1; children[node]; scale *= 2) {
      const high = +(x * scale >= places[3 * node] + 0.5) + 2 * +(y * scale >= places[3 * node + 1] + 0.5);
      node = children[node] + high + 4 * +(z * scale >= places[3 * node + 2] + 0.5);
    }
    return this.cellOf[node];
  }

  /** The cell that holds the centre of another octree's. */
  around(other: Octree, cell: number): number {
    return this.locate(other.centre(cell, 0), other.centre(cell, 1), other.centre(cell, 2));
  }

  /** With some cells split, and those that the balance needs. */
  refined(cells: readonly number[]): Octree {
    return this.withSplits(
      this.nodes,
      cells.map((cell) => this.leaves[cell]),
    );
  }

  /** The coarsest octree that refines this one and another. */
  merged(other: Octree): Octree {
    const parents = other.nodes.children.flatMap((first, node) => (first ? node : []));
    return other === this ? this : this.withSplits(other.nodes, parents);
  }

  private withSplits(from: Nodes, wanted: readonly number[]): Octree {
    const { levels, places, children } = structuredClone(this.nodes);
    const { divisions, isPeriodic } = this.frame;

    /** Gives children to the box at a place, after making it and all that touch it. */
    const split = (level: number, x: number, y: number, z: number): void => {
      const node = reach(level, x, y, z);
      if (children[node]) return;
      children[node] = levels.length;
      for (let child = 0; child < 8; child++) {
        levels.push(level + 1);
        places.push(2 * x + (child & 1), 2 * y + ((child >> 1) & 1), 2 * z + (child >> 2));
        children.push(0);
      }
      // The boxes that touch it lie in the same parents as those at its corners.
      for (let corner = 0; corner < 8 && level > 0; corner++)
        reach(level, x + (corner & 1 ? 1 : -1), y + (corner & 2 ? 1 : -1), z + (corner & 4 ? 1 : -1));
    };
    const reach = (level: number, ...at: number[]): number => {
      for (let axis = 0; axis < 3; axis++) {
        const count = divisions[axis] << level;
        at[axis] = isPeriodic ? (at[axis] + count) % count : Math.max(0, Math.min(count - 1, at[axis]));
      }
      const [x, y, z] = at;
      let node = ((x >> level) * divisions[1] + (y >> level)) * divisions[2] + (z >> level);
      for (let below = level - 1; below >= 0; below--) {
        if (!children[node]) split(level - below - 1, x >> (below + 1), y >> (below + 1), z >> (below + 1));
        node = children[node] + ((x >> below) & 1) + 2 * ((y >> below) & 1) + 4 * ((z >> below) & 1);
      }
      return node;
    };
    for (const node of wanted)
      split(from.levels[node], from.places[3 * node], from.places[3 * node + 1], from.places[3 * node + 2]);
    return levels.length === this.nodes.levels.length ? this : new Octree(this.frame, { levels, places, children });
  }
}
