import { runSync, type Tree, type Workspace } from "@farfield/core";
import { kdTree } from "./tight-trees.js";

const LEAF_SIZE = 8;

/** Finds, among many spheres in space, those near a point or a line. */
export class SphereSearch {
  private readonly tree: Tree;
  /** The sphere at each place of the tree. */
  private readonly order: Int32Array;
  /** The centre and the radius of each box, and of the sphere at each place. */
  private readonly boxes: Float64Array;
  private readonly spheres: Float64Array;

  /** `centres` are interleaved. */
  constructor(centres: ArrayLike<number>, radii: ArrayLike<number>) {
    const count = radii.length;
    const coordinates = new Float64Array(3 * count).map((_, at) => centres[3 * (at % count) + Math.floor(at / count)]);
    const points = { count, stride: count, coordinates, places: new Int32Array(count) };
    // A tight tree runs no batches, and so needs no workspace.
    this.tree = runSync(kdTree({ leafSize: LEAF_SIZE })(3, points, points, 1, {} as Workspace));
    const { boxCount, sources } = this.tree;
    const [order, boxes, spheres] = [
      new Int32Array(count),
      new Float64Array(4 * boxCount),
      new Float64Array(4 * count),
    ];
    for (const [sphere, place] of sources.places.entries()) {
      order[place] = sphere;
      spheres.set([centres[3 * sphere], centres[3 * sphere + 1], centres[3 * sphere + 2], radii[sphere]], 4 * place);
    }
    for (let box = 0; box < boxCount; box++) {
      const [x, y, z] = this.tree.centres.subarray(3 * box, 3 * box + 3);
      let reach = 0;
      for (let place = sources.first[box]; place < sources.first[box] + sources.counts[box]; place++)
        reach = Math.max(reach, distanceTo(spheres, place, x, y, z) + spheres[4 * place + 3]);
      boxes.set([x, y, z, reach], 4 * box);
    }
    [this.order, this.boxes, this.spheres] = [order, boxes, spheres];
  }

  /** Visits each sphere that holds a point, or whose centre lies within `reach` of it, with the distance of that centre. */
  within(x: number, y: number, z: number, reach: number, visit: (sphere: number, distance: number) => void): void {
    const { boxes, spheres, order } = this;
    const { childFirst, sources, radii } = this.tree;
    const pending = [0];
    for (let box = pending.pop(); box !== undefined; box = pending.pop()) {
      if (distanceTo(boxes, box, x, y, z) > Math.max(boxes[4 * box + 3], radii[box] + reach)) continue;
      for (let child = childFirst[box]; child < childFirst[box + 1]; child++) pending.push(child);
      if (childFirst[box] < childFirst[box + 1]) continue;
      for (let place = sources.first[box]; place < sources.first[box] + sources.counts[box]; place++) {
        const distance = distanceTo(spheres, place, x, y, z);
        if (distance <= spheres[4 * place + 3] || distance <= reach) visit(order[place], distance);
      }
    }
  }

  /**
   * The boxes in depth-first order, for a routine that searches without a stack. Each has a centre and a radius in
   * `bounds`. In `links` it has the box that follows all below it and, if it is a leaf, its range of `order`.
   */
  flattened(): { bounds: Float64Array; links: Int32Array; order: Int32Array } {
    const { boxCount, childFirst, sources } = this.tree;
    const [bounds, links] = [new Float64Array(4 * boxCount), new Int32Array(3 * boxCount)];
    const add = (box: number, at: number): number => {
      let next = at + 1;
      for (let child = childFirst[box]; child < childFirst[box + 1]; child++) next = add(child, next);
      bounds.set(this.boxes.subarray(4 * box, 4 * box + 4), 4 * at);
      links.set([next, sources.first[box], sources.first[box] + (next > at + 1 ? 0 : sources.counts[box])], 3 * at);
      return next;
    };
    add(0, 0);
    return { bounds, links, order: this.order };
  }

  /**
   * Visits spheres, near ones first, while they come nearer to a figure than the last number that `visit` returned.
   * `distanceOf` gives the distance of a centre from that figure.
   */
  inOrder(distanceOf: (x: number, y: number, z: number) => number, limit: number, visit: (sphere: number) => number) {
    const { boxes, spheres, order } = this;
    const { childFirst, sources } = this.tree;
    const gap = (all: Float64Array, at: number) =>
      distanceOf(all[4 * at], all[4 * at + 1], all[4 * at + 2]) - all[4 * at + 3];
    const pending = [0];
    for (let [box, bound] = [pending.pop(), limit]; box !== undefined; box = pending.pop()) {
      const child = childFirst[box];
      if (gap(boxes, box) > bound) continue;
      if (child < childFirst[box + 1]) {
        const nearer = Number(gap(boxes, child + 1) < gap(boxes, child));
        pending.push(child + 1 - nearer, child + nearer);
        continue;
      }
      for (let place = sources.first[box]; place < sources.first[box] + sources.counts[box]; place++)
        if (gap(spheres, place) <= bound) bound = visit(order[place]);
    }
  }
}

function distanceTo(spheres: Float64Array, index: number, x: number, y: number, z: number): number {
  const dx = spheres[4 * index] - x;
  const dy = spheres[4 * index + 1] - y;
  const dz = spheres[4 * index + 2] - z;
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}
