// An octree that follows its charges. A box is any cell within its octant, and a family has two boxes or more, so no
// level is spent on empty space: a charge that strays adds one family, however far it goes.
import { MOST_TURNOVER } from "../heuristics.js";
import { HALF, SIBLINGS, VEIL, VEILED } from "../routines/layout.js";
import { type Cell, cellAround, type Point, spans } from "./cells.js";
import { Leaves, type Particle } from "./leaves.js";
import { Moments } from "./moments.js";
import type { Store } from "./store.js";

const OCTANTS = [...Array(SIBLINGS).keys()];

/** The boxes, their charges and their moments. */
export class LiveTree {
  readonly store: Store;
  readonly leaves: Leaves;
  readonly moments: Moments;
  /** A leaf splits when it has more charges than this, and a box becomes a leaf when it is down to half as many. */
  readonly leafSize: number;
  count = 0;

  constructor(store: Store, leafSize: number) {
    this.store = store;
    this.leaves = new Leaves(store);
    this.moments = new Moments(store);
    this.leafSize = leafSize;
  }

  /** The box above, or −1. */
  parentOf(box: number): number {
    return this.store.parents[box >> 3];
  }

  /** The boxes of a family that have charges. */
  boxesOf(family: number): number[] {
    return OCTANTS.map((octant) => SIBLINGS * family + octant).filter((box) => this.store.links[box] !== 0);
  }

  cellOf(box: number): Cell {
    const { store } = this;
    return {
      low: [0, 1, 2].map((axis) => store.families[store.at(box, axis)]),
      half: store.families[store.at(box, HALF)],
    };
  }

  particlesIn(box: number): Particle[] {
    const link = this.store.links[box];
    return link > 0 ? this.boxesOf(link).flatMap((child) => this.particlesIn(child)) : this.leaves.particlesOf(box);
  }

  insert(particle: Particle): void {
    this.moments.flush();
    // At worst a box gets a new parent, and a leaf splits into eight with a block each that is not full.
    this.store.reserve(2, 1 + SIBLINGS);
    const { links, counts } = this.store;
    const { point, charge } = particle;
    let box = Number(point[0] >= 0) + 2 * Number(point[1] >= 0) + 4 * Number(point[2] >= 0);
    for (; ; box = this.childAt(box, point)) {
      if (links[box] === 0) this.place(box, { low: point, half: 0 });
      else if (!this.holds(box, point)) this.widen(box, point);
      this.credit(box, point, charge, 1);
      if (links[box] <= 0) break;
      counts[box]++;
    }
    this.leaves.append(box, particle);
    this.count++;
    if (counts[box] > this.leafSize && this.cellOf(box).half > 0) this.split(box);
  }

  remove(index: number): void {
    const { links, counts, weights, turnovers } = this.store;
    const { point, charge } = this.leaves.particle(index);
    const leaf = this.leaves.leafOf(index);
    this.leaves.take(index);
    this.count--;
    for (let box = leaf; box >= 0; box = this.parentOf(box)) {
      this.credit(box, point, charge, -1);
      if (box !== leaf) counts[box]--;
      if (counts[box] === 0) this.vacate(box);
      else if (links[box] > 0 && counts[box] <= this.leafSize / 2) this.merge(box);
      else if (box === this.parentOf(leaf) && links[leaf] === 0) this.dropIfSingle(box);
      if (turnovers[box] > MOST_TURNOVER * weights[box]) this.renew(box);
    }
  }

  /** Whether the boxes around a charge may act through their moments. */
  setVeil(index: number, isVeiled: boolean): void {
    const { store } = this;
    for (let box = this.leaves.leafOf(index); box >= 0; box = this.parentOf(box))
      store.families[store.at(box, VEIL)] = isVeiled ? VEILED : 0;
  }

  private holds(box: number, point: Point): boolean {
    const { store } = this;
    const half = store.families[store.at(box, HALF)];
    for (let axis = 0; axis < 3; axis++)
      if (!spans(store.families[store.at(box, axis)], half, point[axis])) return false;
    return true;
  }

  private childAt(box: number, point: Point): number {
    const { store } = this;
    const half = store.families[store.at(box, HALF)];
    let child = SIBLINGS * store.links[box];
    for (let axis = 0; axis < 3; axis++)
      if (point[axis] - store.families[store.at(box, axis)] >= half) child += 1 << axis;
    return child;
  }

  private place(box: number, { low, half }: Cell): void {
    const { store } = this;
    for (let axis = 0; axis < 3; axis++) store.families[store.at(box, axis)] = low[axis];
    store.families[store.at(box, HALF)] = half;
    store.families[store.at(box, VEIL)] = 0;
  }

  private credit(box: number, point: Point, charge: number, sign: 1 | -1): void {
    this.moments.deposit(box, point, sign * charge);
    this.store.weights[box] += sign * Math.abs(charge);
    this.store.turnovers[box] += Math.abs(charge);
  }

  /** Sums a box's moments afresh, which rids them of the rounding errors of all that has passed through. */
  private renew(box: number): void {
    const { links, weights, turnovers } = this.store;
    this.moments.clear(box);
    weights[box] = 0;
    if (links[box] > 0) {
      for (const child of this.boxesOf(links[box])) {
        this.moments.addChild(box, child);
        weights[box] += weights[child];
      }
    } else for (const { point, charge } of this.leaves.particlesOf(box)) this.credit(box, point, charge, 1);
    turnovers[box] = weights[box];
  }

  /** Makes a box empty, without a look at what it links to. */
  private vacate(box: number): void {
    const { store } = this;
    this.moments.clear(box);
    store.families[store.at(box, VEIL)] = VEILED;
    store.links[box] = store.counts[box] = store.weights[box] = store.turnovers[box] = 0;
  }

  /** Gives a box another number. */
  private transfer(from: number, to: number): void {
    const { store } = this;
    const { families, links, counts, weights, turnovers, parents, familyLength } = store;
    this.moments.flush();
    for (let row = 0; row < familyLength / SIBLINGS; row++) families[store.at(to, row)] = families[store.at(from, row)];
    for (const values of [links, counts, weights, turnovers]) values[to] = values[from];
    if (links[to] > 0) parents[links[to]] = to;
    else this.leaves.claim(to);
    this.vacate(from);
  }

  private addFamily(box: number): void {
    const { links, parents, familyNumbers } = this.store;
    links[box] = familyNumbers.take();
    parents[links[box]] = box;
  }

  /** Makes a box reach a point. A leaf with room just grows; any other becomes a child of a larger box. */
  private widen(box: number, point: Point): void {
    const { links, counts, parents, familyNumbers } = this.store;
    const { low, half } = this.cellOf(box);
    const [cell, count] = [cellAround([low, point], 2 * half), counts[box]];
    if (links[box] > 0 || count >= this.leafSize) {
      const family = familyNumbers.take();
      const octant = [0, 1, 2].reduce(
        (sum, axis) => sum + (low[axis] - cell.low[axis] >= cell.half ? 1 << axis : 0),
        0,
      );
      this.transfer(box, SIBLINGS * family + octant);
      [links[box], counts[box], parents[family]] = [family, count, box];
    }
    this.place(box, cell);
    this.renew(box);
  }

  /** Charges that all coincide stay one leaf, of any count, whose cell is their point. */
  private split(leaf: number): void {
    const around = (particles: readonly Particle[]) => cellAround(particles.map(({ point }) => point));
    const particles = this.leaves.particlesOf(leaf);
    const cell = around(particles);
    if (cell.half < this.cellOf(leaf).half) {
      this.place(leaf, cell);
      this.renew(leaf);
    }
    if (cell.half === 0) return;
    this.leaves.release(leaf);
    this.addFamily(leaf);
    this.store.counts[leaf] = particles.length;
    for (const particle of particles) this.leaves.append(this.childAt(leaf, particle.point), particle);
    for (const child of this.boxesOf(this.store.links[leaf])) {
      this.place(child, around(this.leaves.particlesOf(child)));
      this.renew(child);
    }
  }

  /** The box keeps its cell and its moments. */
  private merge(box: number): void {
    const particles = this.particlesIn(box);
    this.dissolve(box);
    for (const particle of particles) this.leaves.append(box, particle);
  }

  private dissolve(box: number): void {
    const { links, familyNumbers } = this.store;
    if (links[box] > 0) {
      for (const child of this.boxesOf(links[box])) {
        this.dissolve(child);
        this.vacate(child);
      }
      familyNumbers.giveBack(links[box]);
    }
    this.leaves.release(box);
  }

  /** An only child takes the place of its parent. */
  private dropIfSingle(box: number): void {
    const family = this.store.links[box];
    const children = this.boxesOf(family);
    if (children.length > 1) return;
    this.transfer(children[0], box);
    this.store.familyNumbers.giveBack(family);
  }
}
