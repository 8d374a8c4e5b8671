// The operators of a series as schedules. Each way up is the transpose of a way down, so only one of the two is written.
import { type Expression, fold, valueAt } from "@farfield/codegen";
import { FarfieldError, type Term } from "@farfield/core";
import { type Packed, pack } from "./schedule/pack.js";
import { ONE, Schedule, type Slot } from "./schedule/schedule.js";
import { type BoxPair, type Series, type Shape, scaledByDegree } from "./series.js";

/** How points meet expansions. */
export interface Coupling {
  readonly dimension: number;
  /** The terms of each component of the inputs, or of the outputs. */
  readonly components: readonly (readonly Term[])[];
  readonly parameters: readonly number[];
  /** Field f of an expansion starts at f·stride. */
  readonly stride: number;
  readonly shape: Shape | undefined;
}

/** A term's coefficient, which is a polynomial in the position. */
function coefficientOf(schedule: Schedule, position: readonly Slot[], parameters: readonly number[]) {
  const varies = fold<boolean>((part, parts) => part.kind === "position" || parts.includes(true));
  const slotOf = (part: Expression): Slot => {
    if (!varies(part)) return schedule.times(valueAt(part, [], parameters), ONE);
    if (part.kind === "position") return position[part.index];
    if (part.kind === "sum") return schedule.sum(part.terms.map((term) => [1, slotOf(term)]));
    if (part.kind !== "product" || part.powers.some(({ base, exponent }) => exponent < 0 && varies(base)))
      throw new FarfieldError("UNSUPPORTED", "A series needs a kernel whose terms are polynomials in the position.");
    const factors = part.powers.map(({ base, exponent }) =>
      exponent < 0
        ? schedule.times(valueAt(base, [], parameters) ** exponent, ONE)
        : schedule.powers(slotOf(base), exponent)[exponent],
    );
    return factors.reduce((all, factor) => schedule.times(1, all, factor), schedule.times(part.coefficient, ONE));
  };
  return slotOf;
}

/** Each component's value at a point, from the coefficients of each field in the regular or the singular basis. */
function readAtPoint(series: Series, basis: "regular" | "singular", order: number, coupling: Coupling) {
  const { dimension, components, parameters, stride, shape } = coupling;
  const schedule = new Schedule();
  const counts = [dimension, dimension, 1, shape?.count ?? 0];
  const [offset, position, [size], given] = counts.map((count) => schedule.given(count));
  const perSize = schedule.apply("inverse", size);
  const [point, lengths] = [offset, given].map((slots) => slots.map((x) => schedule.times(1, x, perSize)));
  if (shape && basis === "singular") throw new TypeError("Elements meet only the expansions of their own boxes.");
  const functions =
    basis === "singular"
      ? series.singular(schedule, point, size, order)
      : (shape?.regular(schedule, point, lengths, order) ?? series.regular(schedule, point, order));

  const [places, coefficients]: number[][] = [[], []];
  function load(start: number, count: number): Slot[] {
    const own = Array.from({ length: count }, (_, index) => start + index);
    const loaded = own.map((place) => schedule.read("load", place));
    places.push(...own);
    coefficients.push(...loaded);
    return loaded;
  }
  const isPlain = !shape && components.flat().every(({ axes }) => axes.length === 0);
  const joint = series.joint?.fields(schedule, {
    ...{ order, basis, functions, point, size, isPlain },
    coefficients: load(0, series.degrees(order).length),
  });
  const known = new Map<string, Slot[]>();
  /** A field itself for no axes; else all first derivatives of its derivative by all but the last of them. */
  function derivatives(field: number, axes: readonly number[]): Slot[] {
    const key = `${field} ${axes.length} ${axes.slice(0, -1)}`;
    if (known.has(key)) return known.get(key) ?? [];
    const result = axes.length
      ? schedule.gradient([derivativeOf(field, axes.slice(0, -1))], [ONE], offset)
      : [joint?.[field] ?? schedule.dot(load(field * stride, functions.length), functions)];
    known.set(key, result);
    return result;
  }
  const derivativeOf = (field: number, axes: readonly number[]): Slot => derivatives(field, axes)[axes.at(-1) ?? 0];
  const slotOf = coefficientOf(schedule, position, parameters);
  const values = components.map((terms) =>
    schedule.sum(terms.map(({ field, axes, coefficient }) => [1, slotOf(coefficient), derivativeOf(field, axes)])),
  );
  return { schedule, values, coefficients, places };
}

/** L2P with the regular basis, and M2P with the singular one. */
export function evaluation(...description: Parameters<typeof readAtPoint>): Packed {
  const { schedule, values } = readAtPoint(...description);
  return pack(schedule, values);
}

/** P2M with the regular basis, and P2L with the singular one. */
export function spreading(...description: Parameters<typeof readAtPoint>): Packed {
  const { schedule, values, coefficients, places } = readAtPoint(...description);
  const strengths = values.map((_, component) => schedule.read("lookUp", component));
  return pack(schedule, schedule.gradient(values, strengths, coefficients), places);
}

/** What a schedule for pairs of boxes does with the numbers that it loads from the source and looks up in a table. */
export type PairFormula = (
  schedule: Schedule,
  load: (count: number) => Slot[],
  pair: BoxPair,
  lookUp: (index: number) => Slot,
) => Slot[];

export function forPairs(dimension: number, formula: PairFormula): Packed {
  const schedule = new Schedule();
  const [offset, [sourceSize, targetSize]] = [schedule.given(dimension), schedule.given(2)];
  const load = (count: number) => Array.from({ length: count }, (_, index) => schedule.read("load", index));
  return pack(
    schedule,
    formula(schedule, load, { offset, sourceSize, targetSize }, (index) => schedule.read("lookUp", index)),
  );
}

/** M2M from a child to its parent, or L2L the other way. */
export const linking =
  (series: Series, order: number, isDownward: boolean): PairFormula =>
  (schedule, load, { offset, sourceSize, targetSize }) => {
    const degrees = series.degrees(order);
    const [child, parent] = isDownward ? [targetSize, sourceSize] : [sourceSize, targetSize];
    const perParent = schedule.apply("inverse", parent);
    const by = offset.map((x) => schedule.times(isDownward ? 1 : -1, x, perParent));
    const moments = load(degrees.length);
    const scaled = scaledByDegree(schedule, moments, degrees, schedule.times(1, child, perParent));
    const shifted = series.shift(schedule, scaled, by, order);
    return isDownward ? schedule.gradient(shifted, load(degrees.length), moments) : shifted;
  };
