// Nodes that coincide have no direction between them. d3 draws one at random, and so does this.
import type { Reach } from "./kernel.js";

/** A step of up to 5e-7, as d3 takes. */
const jiggle = (random: () => number) => (random() - 0.5) * 1e-6;

/** For each point, the first one at the same place; nothing if all differ. No coordinate may be −0. */
export function leadersOf(dimension: number, points: Float64Array): Int32Array | undefined {
  const count = points.length / dimension;
  const words = new Int32Array(points.buffer, points.byteOffset, 2 * points.length);
  const shift = Math.clz32(count) - 1;
  // Open addressing. A slot holds a point's number plus one.
  const slots = new Int32Array(2 ** (32 - shift));
  let leaders: Int32Array | undefined;
  const isSame = (a: number, b: number) => {
    for (let axis = 0; axis < dimension; axis++)
      if (points[a * dimension + axis] !== points[b * dimension + axis]) return false;
    return true;
  };
  for (let point = 0; point < count; point++) {
    let hash = 0;
    for (let word = 2 * dimension * point; word < 2 * dimension * (point + 1); word++) {
      hash = Math.imul(hash ^ words[word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    let slot = hash >>> shift;
    while (slots[slot] > 0 && !isSame(slots[slot] - 1, point)) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] === 0) slots[slot] = point + 1;
    else {
      leaders ??= new Int32Array(count).map((_, index) => index);
      leaders[point] = slots[slot] - 1;
    }
  }
  return leaders;
}

/** Moves points slightly off a line or a plane that holds them all, which they could never leave. Piles stay whole. */
export function unflatten(
  dimension: number,
  points: Float64Array,
  leaders: Int32Array | undefined,
  random: () => number,
): void {
  if (leaders?.every((leader) => leader === 0)) return;
  for (let axis = 0; axis < dimension && points.length > dimension; axis++) {
    let at = axis;
    while (at < points.length && points[at] === points[axis]) at += dimension;
    if (at < points.length) continue;
    for (let point = 0; point < points.length / dimension; point++) {
      const leader = leaders?.[point] ?? point;
      points[point * dimension + axis] = leader === point ? jiggle(random) : points[leader * dimension + axis];
    }
  }
}

/** Adds to the gradient at each point of a pile that of the others, as if they were all one random step away. */
export function addPiles(
  gradient: Float64Array,
  charges: Float64Array,
  leaders: Int32Array,
  { least, most }: Reach,
  random: () => number,
): void {
  const dimension = gradient.length / charges.length;
  const [totals, counts] = [new Float64Array(charges.length), new Int32Array(charges.length)];
  for (const [point, leader] of leaders.entries()) {
    totals[leader] += charges[point];
    counts[leader]++;
  }
  for (const [point, leader] of leaders.entries()) {
    if (counts[leader] < 2 || totals[leader] === 0 || most === 0) continue;
    const step = Array.from({ length: dimension }, () => jiggle(random));
    const square = step.reduce((sum, x) => sum + x * x, 0);
    const factor = (totals[leader] - charges[point]) / Math.max(square, Math.sqrt(least * square));
    for (const [axis, x] of step.entries()) gradient[point * dimension + axis] -= x * factor;
  }
}
