// P2M and L2P. A derivative of a plane wave is a factor ±ik sₐ, so all terms of a kernel that take the same derivative of
// the same field share one sum over the points: a *slot*.
import { constant, valueAt } from "@farfield/codegen";
import {
  type Batch,
  type ComplexNumber,
  copyInts,
  copyReals,
  IntList,
  type PointSet,
  roundUp,
  type Setting,
  type Term,
} from "@farfield/core";
import { BLOCK, type Directions } from "./directions.js";
import { CHUNK, pointRoutines, pointScratch, ROW_LENGTH } from "./routines/point-routines.js";
import { wavenumberOf } from "./wavenumber.js";
import type { Waves } from "./waves.js";

/** Points with values, of which each box has a range. */
export interface Carriers {
  readonly points: PointSet;
  readonly values: Float64Array;
  /** How far apart the components of the values lie. */
  readonly stride: number;
  /** For each component of one density, how it feeds the fields or is read from them. */
  readonly terms: readonly (readonly Term[])[];
  /** The points' coordinates less these are their offsets in the box. */
  readonly centres: Float64Array;
  rangeOf(box: number): [first: number, count: number, firstValue: number, centre: number];
}

/** Terms for values that are the fields themselves. */
export const plainTerms = (fields: number): Term[][] =>
  Array.from({ length: fields }, (_, field) => [{ field, axes: [], coefficient: constant(1) }]);

/** Multiplications for one point and one direction: its wave, and its product in each slot. */
export const [WAVE_COST, SLOT_COST] = [13, 2.5];

const TASK_COST = 4e6;

const product = (a: ComplexNumber, b: ComplexNumber) => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

/** The tables of the routines for these terms. `sign` is that of the exponent. */
function slotsOf(setting: Setting, { terms, stride }: Carriers, directions: Directions, sign: number) {
  const { workspace, kernel, unit, densities, parameters } = setting;
  const slope = product({ re: 0, im: sign }, wavenumberOf(kernel, unit));
  const monomials = new Map<string, { start: number; axes: readonly number[] }>();
  const slots = new Map<string, { copy: number; monomial: number; places: number[]; factors: number[] }>();
  for (let density = 0; density < densities; density++) {
    for (const [component, own] of terms.entries()) {
      for (const { field, axes, coefficient } of own) {
        const monomial = monomials.get(`${axes}`) ?? { start: monomials.size * directions.length, axes };
        const copy = density * kernel.channels + (field >> 1);
        const slot = slots.get(`${copy} ${axes}`) ?? { copy, monomial: monomial.start, places: [], factors: [] };
        monomials.set(`${axes}`, monomial);
        slots.set(`${copy} ${axes}`, slot);
        // An odd field is an imaginary part: it is fed as i times a value, and read as the real part of −i times the sum.
        const size = valueAt(coefficient, [], parameters);
        const plain = field & 1 ? { re: 0, im: -sign * size } : { re: size, im: 0 };
        const { re, im } = axes.reduce((factor) => product(factor, slope), plain);
        slot.places.push((density * terms.length + component) * stride);
        slot.factors.push(re, im);
      }
    }
  }
  const table = workspace.reals(monomials.size * directions.length);
  for (const { start, axes } of monomials.values())
    directions.tabulate(table.subarray(start), (s) => ({ re: axes.reduce((all, axis) => all * s(axis), 1), im: 0 }));
  const all = [...slots.values()];
  let end = 0;
  const rows = all.flatMap(({ copy, monomial, places }) => {
    end += places.length;
    return [copy * directions.length, monomial, end - places.length, end];
  });
  return {
    slots: copyInts(workspace, rows),
    slotCount: all.length,
    termPlaces: copyInts(
      workspace,
      all.flatMap(({ places }) => places),
    ),
    termFactors: copyReals(
      workspace,
      all.flatMap(({ factors }) => factors),
    ),
    monomials: table,
  };
}

/** Adds the points of some boxes to their plane waves, as `"inputs"`, or the plane waves to the points, as `"outputs"`. */
export function pointBatches(
  setting: Setting,
  side: "inputs" | "outputs",
  carriers: Carriers,
  boxes: Int32Array,
  directions: Directions | undefined,
  waves: Waves,
): Batch[] {
  if (!directions || boxes.length === 0) return [];
  const { workspace, kernel, unit } = setting;
  const { dimension, stride } = directions;
  const k = wavenumberOf(kernel, unit);
  const tables = slotsOf(setting, carriers, directions, side === "inputs" ? -1 : 1);
  const each = 2 ** dimension * (WAVE_COST + SLOT_COST * tables.slotCount) * (k.im ? 2 : 1);
  const rows = new IntList();
  let cost = 0;
  for (const box of boxes) {
    const [first, count, firstValue, centre] = carriers.rangeOf(box);
    // Tasks must write to different places, so they share out a source's directions and a target's points.
    const [pointStep, directionStep] =
      side === "inputs"
        ? [count, roundUp(TASK_COST / (each * count), BLOCK)]
        : [roundUp(TASK_COST / (each * stride), CHUNK), stride];
    for (let point = 0; point < count; point += pointStep) {
      for (let start = 0; start < stride; start += directionStep) {
        const range = [first + point, Math.min(pointStep, count - point), firstValue + point, centre];
        for (const entry of [...range, waves.offsets[box], start, Math.min(stride, start + directionStep)])
          rows.push(entry);
      }
    }
    cost += each * count * directions.count;
  }
  const scratchStride = pointScratch(tables.slotCount);
  const values = {
    ...tables,
    rows: copyInts(workspace, rows.view()),
    ...{ coordinates: carriers.points.coordinates, pointStride: carriers.points.stride },
    ...{ centres: carriers.centres, values: carriers.values, expansions: waves.values },
    ...{ directions: directions.table, stride, wavenumber: k.re, damping: k.im },
    ...{ scratch: workspace.reals(workspace.threads * scratchStride), scratchStride },
  };
  const routine = pointRoutines[side][dimension - 2][Number(k.im !== 0)];
  return [workspace.batch(routine, values, { tasks: rows.length / ROW_LENGTH, cost })];
}
