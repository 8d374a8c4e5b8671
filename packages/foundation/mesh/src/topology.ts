// Who touches whom. Side k of triangle t is the number 3t + k, and runs from corner k to the next.
import type { CheckedMesh } from "./mesh.js";

/** The corner, or the side, after this one in its triangle. */
export const following = (side: number): number => (side % 3 === 2 ? side - 2 : side + 1);

export const triangleOf = (side: number): number => Math.floor(side / 3);

/** The items of key k are `items[first[k]]` up to `items[first[k + 1]]`, in rising order. */
export interface Buckets {
  readonly first: Int32Array;
  readonly items: Int32Array;
}

/** Sorts the indices of `keys` by their keys, which lie below `count`. Negative keys are left out. */
export function bucketsOf(keys: ArrayLike<number>, count: number): Buckets {
  const first = new Int32Array(count + 1);
  for (let item = 0; item < keys.length; item++) if (keys[item] >= 0) first[keys[item] + 1]++;
  for (let key = 0; key < count; key++) first[key + 1] += first[key];
  const [next, items] = [first.slice(), new Int32Array(first[count])];
  for (let item = 0; item < keys.length; item++) if (keys[item] >= 0) items[next[keys[item]]++] = item;
  return { first, items };
}

/** The edges of a mesh: the edge of each side, and the sides of each edge. */
export interface Edges extends Buckets {
  readonly count: number;
  readonly ofSide: Int32Array;
}

export function edgesOf({ vertices, triangles }: CheckedMesh): Edges {
  const vertexCount = vertices.length / 3;
  const lowEnds = triangles.map((vertex, side) => Math.min(vertex, triangles[following(side)]));
  const ofSide = new Int32Array(triangles.length);
  const [lastLow, lastEdge] = [new Int32Array(vertexCount).fill(-1), new Int32Array(vertexCount)];
  let count = 0;
  for (const side of bucketsOf(lowEnds, vertexCount).items) {
    const high = Math.max(triangles[side], triangles[following(side)]);
    if (lastLow[high] !== lowEnds[side]) [lastLow[high], lastEdge[high]] = [lowEnds[side], count++];
    ofSide[side] = lastEdge[high];
  }
  return { count, ofSide, ...bucketsOf(ofSide, count) };
}

/** Sets that grow by joining. */
export class Partition {
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = new Int32Array(size).map((_, item) => item);
  }

  /** The least item of the set. */
  rootOf(item: number): number {
    const { parents } = this;
    let root = item;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  }

  join(a: number, b: number): void {
    const [x, y] = [this.rootOf(a), this.rootOf(b)];
    this.parents[Math.max(x, y)] = Math.min(x, y);
  }

  /** Numbers the sets of some items, in the order in which they first appear. */
  number(items: Int32Array): { pieces: Int32Array; count: number } {
    const numbers = new Int32Array(this.parents.length).fill(-1);
    let count = 0;
    const pieces = items.map((item) => {
      const root = this.rootOf(item);
      if (numbers[root] < 0) numbers[root] = count++;
      return numbers[root];
    });
    return { pieces, count };
  }
}

/** The piece of each triangle. Triangles with a common vertex are of one piece, and so are those of any `joined` pair. */
export function piecesOf({ vertices, triangles }: CheckedMesh, joined: Iterable<readonly number[]> = []) {
  const partition = new Partition(vertices.length / 3);
  for (const [corner, vertex] of triangles.entries()) partition.join(vertex, triangles[following(corner)]);
  for (const [a, b] of joined) partition.join(triangles[3 * a], triangles[3 * b]);
  return partition.number(triangles.filter((_, corner) => corner % 3 === 0));
}
