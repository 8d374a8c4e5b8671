// M2L. With D the offset between two centres and d that of two points less D, the kernel is a mean over directions s:
//
//     K(D + d) = K(D) · mean of exp(ik s·d) Σ cₙ iⁿ hₙ(k|D|)/h₀(k|D|) Pₙ(s·D/|D|)
//
// In space cₙ = 2n + 1, with spherical Hankel functions and Legendre's polynomials. In the plane cₙ is 1, 2, 2 …, with
// Hankel functions and Chebyshev's polynomials.
import { valueAt } from "@farfield/codegen";
import {
  type Batch,
  type BoxLists,
  type ComplexNumber,
  copyInts,
  IntList,
  roundUp,
  type Setting,
  type Work,
} from "@farfield/core";
import { besselH } from "@farfield/numerics";
import { BLOCK, type Directions } from "./directions.js";
import { inRounds, spareStepOf } from "./in-place.js";
import { TABLE_TASK_LENGTH, tableRoutines, translateRoutines } from "./routines/translation-routines.js";
import { wavenumberOf } from "./wavenumber.js";
import { copiesOf, type Waves } from "./waves.js";

const TASK_COST = 4e6;

/** So many neighbouring targets share their sources while those are in the cache. */
const TASK_TARGETS = 512;

/** Multiplications for one pair and one direction. */
export const PRODUCT_COST = 4;

function quotient(a: ComplexNumber, b: ComplexNumber): ComplexNumber {
  const size = Math.hypot(b.re, b.im);
  const [re, im] = [b.re / size, b.im / size];
  return { re: (a.re * re + a.im * im) / size, im: (a.im * re - a.re * im) / size };
}

/** The factors of Pₙ above, up to a degree, as re, im, re, im … */
export function seriesOf({ kernel, parameters, unit }: Setting, distance: number, degree: number): Float64Array {
  const { dimension, basis } = kernel;
  const z = wavenumberOf(kernel, unit * distance);
  const over = quotient({ re: 1, im: 0 }, z);
  const ratio = dimension === 3 ? { re: over.re, im: over.im - 1 } : quotient(besselH(1, z), besselH(0, z));
  let [re, im] = basis.map(([entry]) => valueAt(entry, [distance, 0, 0].slice(0, dimension), parameters));
  // The terms gₙ = iⁿhₙ follow gₙ₊₁ = i (2n + dimension − 2)/z · gₙ + gₙ₋₁.
  let [nextRe, nextIm] = [-re * ratio.im - im * ratio.re, re * ratio.re - im * ratio.im];
  const series = new Float64Array(2 * degree + 2);
  for (let n = 0; n <= degree; n++) {
    const weight = dimension === 3 ? 2 * n + 1 : Math.min(2, n + 1);
    series[2 * n] = weight * re;
    series[2 * n + 1] = weight * im;
    const factor = 2 * n + dimension;
    const afterRe = re - factor * (over.im * nextRe + over.re * nextIm);
    const afterIm = im + factor * (over.re * nextRe - over.im * nextIm);
    [re, im, nextRe, nextIm] = [nextRe, nextIm, afterRe, afterIm];
  }
  return series;
}

/** The M2L pairs into some boxes, all with the same directions. */
export interface Pairs {
  readonly setting: Setting;
  readonly level: number;
  readonly directions: Directions;
  readonly multipoles: Waves;
  readonly locals: Waves;
  readonly targets: Int32Array;
  readonly lists: BoxLists;
  /** Whether the tables may be rounded to floats. The products are still exactly linear then. */
  readonly inFloats?: boolean | undefined;
  /** Where a pair's series is cut. */
  degreeOf(target: number, source: number): number;
  /** A number that pairs share only if their offsets are mirror images and their degrees agree. */
  kindOf(target: number, source: number): number;
}

/** Turns pairs into the batches that add their multipole expansions to local ones, or replace those if there is a `spare`. */
export type Translator = (pairs: Pairs) => Work<Batch[]>;

/** An offset, and its degree. */
export interface Shift {
  readonly offset: readonly number[];
  readonly degree: number;
  /** Weights for the last terms of the series. */
  readonly taper?: readonly number[];
}

/** The factor of every direction for each shift, one table after another. */
export function* tabulate(
  setting: Setting,
  directions: Directions,
  shifts: readonly Shift[],
  inFloats = false,
): Work<Float64Array> {
  const { dimension, stride, length } = directions;
  const tables = setting.workspace.reals((shifts.length * length) / (inFloats ? 2 : 1));
  yield* setting.workspace.briefly(function* (scratch) {
    const terms = roundUp(shifts.reduce((most, { degree }) => Math.max(most, degree), 0) + 1, 2);
    const [units, coefficients] = [scratch.reals(dimension * shifts.length), scratch.reals(2 * terms * shifts.length)];
    const [tasks, step] = [new IntList(), roundUp(TASK_COST / (20 * terms), BLOCK)];
    for (const [index, { offset, degree, taper = [] }] of shifts.entries()) {
      const distance = Math.hypot(...offset);
      units.set(
        offset.map((x) => x / distance),
        dimension * index,
      );
      const series = seriesOf(setting, distance, degree);
      for (let at = 0; at < 2 * taper.length; at++) series[series.length - 2 * taper.length + at] *= taper[at >> 1];
      coefficients.set(series, 2 * terms * index);
      for (let start = 0; start < stride; start += step)
        for (const entry of [
          dimension * index,
          2 * terms * index,
          degree + 1,
          length * index,
          start,
          Math.min(stride, start + step),
        ])
          tasks.push(entry);
      if (index % 64 === 0) yield;
    }
    const recurrence = scratch.reals(terms);
    for (let n = 1; n < terms; n++) recurrence[n] = dimension === 3 ? n / (n + 1) : 1;
    const values = {
      tasks: copyInts(scratch, tasks.view()),
      units,
      coefficients,
      recurrence,
      directions: directions.table,
      stride,
      tables,
    };
    const extent = { tasks: tasks.length / TABLE_TASK_LENGTH, cost: 1.5 * terms * shifts.length * length };
    yield scratch.batch(tableRoutines[dimension - 2][Number(inFloats)], values, extent);
  });
  return tables;
}

/** Strong damping, or a kernel's constant, may take its values out of their range. */
const fitsFloats = (setting: Setting, offset: readonly number[]) =>
  Math.abs(Math.log10(Math.hypot(...seriesOf(setting, Math.hypot(...offset), 0)))) < 15;

/** Translates every direction, with one table for all mirror images of an offset. */
export function* translateAll(given: Pairs): Work<Batch[]> {
  const { setting, level, directions, multipoles, locals, lists } = given;
  const [{ spare, starts, offsets }, step] = [locals, locals.copies * directions.length];
  const {
    workspace,
    tree: { centres, dimension },
  } = setting;
  const [targets, pairs, known, shifts] = [new IntList(), new IntList(), new Map<number, number>(), [] as Shift[]];
  for (const target of given.targets) {
    targets.push(spare ? ((offsets[target] - starts[level]) / step) * spareStepOf(directions) : offsets[target]);
    targets.push(pairs.length);
    for (let entry = lists.first[target]; entry < lists.first[target + 1]; entry++) {
      const source = lists.boxes[entry];
      const kind = given.kindOf(target, source);
      let [shift, mirror] = [known.get(kind), 0];
      if (shift === undefined) {
        const offset = Array.from({ length: dimension }, (_, axis) =>
          Math.abs(centres[target * dimension + axis] - centres[source * dimension + axis]),
        );
        shift = shifts.push({ offset, degree: given.degreeOf(target, source) }) - 1;
        known.set(kind, shift);
      }
      for (let axis = 0; axis < dimension; axis++)
        mirror |= +(centres[target * dimension + axis] < centres[source * dimension + axis]) << axis;
      pairs.push(multipoles.offsets[source]);
      pairs.push(shift * directions.length);
      pairs.push(directions.placeOf(mirror, 0));
    }
    if (targets.length % 1024 === 0) yield;
  }
  if (pairs.length === 0) return [];
  targets.push(0);
  targets.push(pairs.length);

  const inFloats = Boolean(given.inFloats) && shifts.every(({ offset }) => fitsFloats(setting, offset));
  const tables = yield* tabulate(setting, directions, shifts, inFloats);
  const lasting = { tables, targets: copyInts(workspace, targets.view()), pairs: copyInts(workspace, pairs.view()) };
  const [count, each] = [given.targets.length, PRODUCT_COST * 2 ** dimension];
  /** `into` starts with the directions from `start` on. */
  const translate = (sent: Float64Array, into: Float64Array, start: number, stop: number) => {
    const tasks = new IntList();
    for (let first = 0; first < count; first += TASK_TARGETS) {
      const end = Math.min(count, first + TASK_TARGETS);
      const entries = 1 + targets.items[2 * end + 1] - targets.items[2 * first + 1];
      const width = roundUp((3 * TASK_COST) / (each * entries), BLOCK);
      for (let from = start; from < stop; from += width)
        for (const entry of [first, end, from, Math.min(stop, from + width)]) tasks.push(entry);
    }
    const values = {
      tasks: copyInts(workspace, tasks.view()),
      multipoles: sent,
      locals: into,
      skipped: directions.placeOf(0, start),
    };
    const cost = (each * (Math.min(stop, directions.count) - start) * pairs.length) / 3;
    return workspace.batch(
      translateRoutines[dimension - 2][Number(inFloats)],
      { ...lasting, ...values },
      { tasks: tasks.length / 4, cost },
    );
  };
  const received = copiesOf(locals, directions);
  return copiesOf(multipoles, directions).flatMap((sent, copy) => {
    if (!spare) return [translate(sent, received[copy], 0, directions.stride)];
    const slots = {
      values: received[copy].subarray(starts[level]),
      slots: (starts[level + 1] - starts[level]) / step,
      step,
    };
    return inRounds(workspace, directions, spare, slots, (first, end) => translate(sent, spare, first, end));
  });
}
