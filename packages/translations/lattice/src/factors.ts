// A term's factor along one axis, as small matrices between the Chebyshev nodes of two boxes.
import { cached, roundUp } from "@farfield/core";
import { chebyshevNodes } from "@farfield/numerics";
import type { Term } from "./gaussians.js";
import { ROWS_AT_ONCE } from "./product-routine.js";

/** One axis of a cell's grid. An open one has no divisions and no period. */
export interface Axis {
  readonly side: number;
  readonly divisions: number;
  readonly period: number;
}

/** A term on one axis. If `isShifted`, each image counts as often as its distance from the original. */
export interface Factor extends Pick<Term, "decay" | "images"> {
  readonly isSquared: boolean;
  readonly isShifted: boolean;
}

/** exp(−this) is lost in the rounding of a term. */
const NEGLIGIBLE = 41;

/** The factor as a function of target − source, for boxes that are `apart`; nothing where it vanishes. */
function factorOf(
  { side, divisions, period }: Axis,
  factor: Factor,
  apart: number,
): ((r: number) => number) | undefined {
  const { decay, images, isSquared, isShifted } = factor;
  if (isSquared) return (r) => r * r;
  const isEven = images === "all" && (Math.PI / period) ** 2 > NEGLIGIBLE * decay;
  if (divisions && (images === "blurred" || isEven)) {
    const mean = isEven ? Math.sqrt(Math.PI / decay) / period : 1;
    return (r) => (isShifted ? mean * r : mean);
  }
  const reach = images === "near" ? 1 : 1 + Math.sqrt(NEGLIGIBLE / decay) / side;
  const shifts: number[] = [];
  if (!divisions && Math.abs(apart) <= reach) shifts.push(0);
  for (let step = Math.ceil((apart - reach) / divisions); divisions && step * divisions <= apart + reach; step++)
    if (step || !isShifted) shifts.push(step * period);
  if (shifts.length === 0) return undefined;
  return (r) => {
    let sum = 0;
    for (const shift of shifts) sum += (isShifted ? shift : 1) * Math.exp(-decay * (r - shift) ** 2);
    return sum;
  };
}

/** The numbers in one matrix. */
export const blockLength = (order: number): number => order * roundUp(order, ROWS_AT_ONCE);

/** The matrices of a factor for target boxes that lie so many boxes after their sources, with −1 as the start of one that vanishes. */
export function blocksOf(axis: Axis, factor: Factor, aparts: readonly number[], order: number) {
  return cached(["lattice", axis, factor, aparts, order], () => {
    const [nodes, length] = [chebyshevNodes(order), blockLength(order)];
    const functions = aparts.map((apart) => factorOf(axis, factor, apart));
    const blocks = new Float64Array(length * functions.filter(Boolean).length);
    const starts = new Int32Array(aparts.length).fill(-1);
    let start = 0;
    for (const [index, valueAt] of functions.entries()) {
      if (!valueAt) continue;
      for (let source = 0; source < order; source++) {
        for (let target = 0; target < order; target++) {
          const r = (aparts[index] + (nodes[target] - nodes[source]) / 2) * axis.side;
          blocks[start + (source * length) / order + target] = valueAt(r);
        }
      }
      starts[index] = start;
      start += length;
    }
    return { blocks, starts };
  });
}
