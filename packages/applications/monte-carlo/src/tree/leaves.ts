import { BLOCK, BLOCK_LENGTH, CHARGE } from "../routines/layout.js";
import type { Point } from "./cells.js";
import type { Store } from "./store.js";

/** A charge, with the index that the caller knows it by. */
export interface Particle {
  readonly index: number;
  readonly point: Point;
  readonly charge: number;
}

/** Where the x of a place lies in `blocks`. Place p is number p mod `BLOCK` of its block. */
const startOf = (place: number): number => Math.floor(place / BLOCK) * BLOCK_LENGTH + (place % BLOCK);

/** The charges of each leaf, and the way from an index to its charge. */
export class Leaves {
  private readonly store: Store;
  private readonly places: number[] = [];

  constructor(store: Store) {
    this.store = store;
  }

  leafOf(index: number): number {
    return this.store.leaves[Math.floor(this.places[index] / BLOCK)];
  }

  /** Where a charge's value lies in `blocks`. */
  chargeAt(index: number): number {
    return startOf(this.places[index]) + CHARGE * BLOCK;
  }

  particle(index: number): Particle {
    const [{ blocks }, start] = [this.store, startOf(this.places[index])];
    const point = [blocks[start], blocks[start + BLOCK], blocks[start + 2 * BLOCK]];
    return { index, point, charge: blocks[start + CHARGE * BLOCK] };
  }

  particlesOf(leaf: number): Particle[] {
    const { links, counts, chains, owners } = this.store;
    const particles: Particle[] = [];
    let used = ((counts[leaf] - 1) % BLOCK) + 1;
    for (let block = -links[leaf]; block > 0; block = chains[block], used = BLOCK) {
      for (let item = 0; item < used; item++) particles.push(this.particle(owners[block * BLOCK + item]));
    }
    return particles;
  }

  /** Adds a charge to a leaf or an empty box, and counts it there. */
  append(leaf: number, particle: Particle): void {
    const { links, counts, chains, blocks, leaves, blockNumbers } = this.store;
    const item = counts[leaf]++ % BLOCK;
    if (item === 0) {
      const block = blockNumbers.take();
      [chains[block], links[leaf], leaves[block]] = [-links[leaf], -block, leaf];
      // Spare places are summed too, so they hold no charge, at a point that is no farther off than the others.
      for (let row = 0, start = block * BLOCK_LENGTH; row <= CHARGE; row++, start += BLOCK)
        blocks.fill(row < CHARGE ? particle.point[row] : 0, start, start + BLOCK);
    }
    this.write(-links[leaf] * BLOCK + item, particle);
  }

  /** Takes a charge out of its leaf, whose last charge fills the gap. */
  take(index: number): void {
    const { links, counts, chains, blocks, owners, blockNumbers } = this.store;
    const leaf = this.leafOf(index);
    const [block, item] = [-links[leaf], --counts[leaf] % BLOCK];
    const last = block * BLOCK + item;
    this.write(this.places[index], this.particle(owners[last]));
    blocks[startOf(last) + CHARGE * BLOCK] = 0;
    if (item > 0) return;
    links[leaf] = -chains[block];
    blockNumbers.giveBack(block);
  }

  /** Leaves a leaf without charges. */
  release(leaf: number): void {
    const { links, counts, chains, blockNumbers } = this.store;
    for (let block = -links[leaf]; block > 0; block = chains[block]) blockNumbers.giveBack(block);
    links[leaf] = counts[leaf] = 0;
  }

  /** Tells the blocks of a leaf that it has a new number. */
  claim(leaf: number): void {
    const { links, chains, leaves } = this.store;
    for (let block = -links[leaf]; block > 0; block = chains[block]) leaves[block] = leaf;
  }

  private write(place: number, { index, point, charge }: Particle): void {
    const [{ blocks, owners }, start] = [this.store, startOf(place)];
    for (let axis = 0; axis < 3; axis++) blocks[start + axis * BLOCK] = point[axis];
    blocks[start + CHARGE * BLOCK] = charge;
    owners[place] = index;
    this.places[index] = place;
  }
}
