import type { Term } from "@farfield/core";
import type { Schedule, Slot } from "./schedule/schedule.js";

/** Two boxes in a schedule. */
export interface BoxPair {
  /** From the source's centre to the target's. */
  readonly offset: readonly Slot[];
  readonly sourceSize: Slot;
  readonly targetSize: Slot;
}

/**
 * A way to separate an even kernel: K(h·(x − y)) = Σ Sᵢ(x)·Rᵢ(y) for |y| < |x|, with polynomials Rᵢ. For a box of size h,
 * and points measured from its centre in units of h, the multipole expansion is Σ q·Rᵢ(y) and the local one Σ q·Sᵢ(y).
 * All eight operators, with dipoles and derivatives, follow from the four formulas here.
 */
export interface Series {
  /** All that the formulas depend on besides the order, such as a name and the kernel's constants. */
  readonly key: readonly unknown[];
  /** The degree of each Rᵢ. They rise, and those of a lower order come first. */
  degrees(order: number): number[];
  /** Each Rᵢ. */
  regular(schedule: Schedule, point: readonly Slot[], order: number): Slot[];
  /** Each Sᵢ, for a box of this size. */
  singular(schedule: Schedule, point: readonly Slot[], size: Slot, order: number): Slot[];
  /** Σ q·Rᵢ(y + by) from the moments Σ q·Rᵢ(y). */
  shift(schedule: Schedule, moments: readonly Slot[], by: readonly Slot[], order: number): Slot[];
  /** The target's local expansion from the source's multipole expansion. */
  convert(schedule: Schedule, moments: readonly Slot[], pair: BoxPair, order: number): Slot[];
  /** Only if one expansion stands for all of a kernel's fields. @internal */
  readonly joint?: Joint | undefined;
}

/** A point at which an expansion is read. @internal */
export interface Reading {
  readonly order: number;
  readonly basis: "regular" | "singular";
  readonly coefficients: readonly Slot[];
  /** What `regular` or `singular` returned for the point, or their means over an element. */
  readonly functions: readonly Slot[];
  /** In units of the box's size. */
  readonly point: readonly Slot[];
  readonly size: Slot;
  /** False for means, and where the fields will be differentiated. */
  readonly isPlain: boolean;
}

/**
 * For a series of vector functions. Its `degrees`, `shift` and `convert` are about all their coefficients, while
 * `regular` and `singular` give the scalar functions that they are made of. @internal
 */
export interface Joint {
  /** One of the kernel's components, in terms of what `fields` returns. */
  termsOf(side: "inputs" | "outputs", terms: readonly Term[]): readonly Term[];
  fields(schedule: Schedule, reading: Reading): Slot[];
}

/** What makes the sources, or the targets, of a sum elements with an extent. @internal */
export interface Shape {
  /** Tells `regular` from that of other shapes. */
  readonly key: string;
  /** How many lengths describe an element. */
  readonly count: number;
  /** In the workspace and the tree's units: a run of `stride` for each, with `step` from one sorted point to the next. */
  readonly lengths: Float64Array;
  readonly stride: number;
  readonly step: 0 | 1;
  /** The mean of each Rᵢ over the element around a point. */
  regular(schedule: Schedule, point: readonly Slot[], lengths: readonly Slot[], order: number): Slot[];
}

/** Each coefficient times `start`·ratio^degree. */
export function scaledByDegree(
  schedule: Schedule,
  coefficients: readonly Slot[],
  degrees: readonly number[],
  ratio: Slot,
  start?: Slot,
): Slot[] {
  const powers = schedule.powers(ratio, degrees[degrees.length - 1], start);
  return coefficients.map((coefficient, index) => schedule.times(1, coefficient, powers[degrees[index]]));
}
