// Copies points into the scratch space, in the form that the quick pass reads.
//
// Rounded to single precision, a coordinate would be off by far more than the distance of a close pair allows. So it is
// taken relative to a point of the block and kept as two floats, high and low, whose differences are added.
import { type Int, type Real, type Reals, real, type Vector, vector } from "../program/values.js";
import { times } from "./formula.js";
import { type Loop, type Run, squareOf } from "./loop.js";
import type { Rows } from "./scratch.js";
import { singleRange } from "./terms.js";

/** Two floats hold 48 bits, and a difference needs 26 of them. */
export const CLOSEST_SHARE = 2 ** -22;

/** A rough loop has only the 24 bits of the high float, and needs 14. */
const ROUGH_SHARE = 2 ** -10;

/** The quick pass takes pairs whose r² is above this. It is infinite if the points are too far apart for it. */
export function leastSquare({ code, formula, given }: Loop): Vector {
  const range = formula.single ? singleRange(formula) : (code.machine.estimate?.range ?? 2 ** 1022);
  return code.let(
    vector(Math.sqrt(range))
      .below(given.diameter)
      .choose(Infinity, 1 / range),
  );
}

function split({ code, formula }: Loop, rows: Rows, axis: number, index: Int, value: Vector): void {
  const high = rows.row(axis).at(index);
  code.store(high, value);
  code.store(rows.row(formula.dimension + axis).at(index), value.minus(high.vector(0)));
}

/** Stages `count` targets, and clears their totals. Returns the origin of their single-precision coordinates. */
export function stageTargets(loop: Loop, first: Int, count: Int, least: Vector): Real[] {
  const { code, formula, given, scratch, width } = loop;
  const { dimension, strengthCount, sharing, results } = formula;
  const { lanes } = code.machine;
  const padded = code.let(
    count
      .plus(width - 1)
      .over(width)
      .times(width),
  );
  const copy = (from: Reals, row: number, filler: (from: Reals) => Real) => {
    const [source, to] = [code.let(from.at(first)), scratch.targets.row(row)];
    code.for(0, count, lanes, (index) => code.store(to.at(index), source.vector(index)));
    code.store(to.at(count), vector(filler(source)));
    if (width > lanes) code.store(to.at(count).at(lanes), vector(filler(source)));
  };
  for (let axis = 0; axis < dimension; axis++)
    copy(given.targets.at(given.targetStride.times(axis)), axis, (from) => from.get(count.minus(1)));
  const strengths = sharing === "mutual" ? strengthCount : 0;
  for (let index = 0; index < strengths; index++)
    copy(given.strengths.at(given.strengthStride.times(index)), dimension + index, () => real(0));
  code.for(0, loop.densities.times(results.length), 1, (row) => {
    const totals = code.let(scratch.totals.row(row));
    code.for(0, padded, lanes, (index) => code.store(totals.at(index), vector(0)));
  });
  if (!formula.single) return [];

  const origin = times(dimension, (axis) => code.let(scratch.targets.row(axis).get(0)));
  const share = code.let(real(CLOSEST_SHARE ** 2));
  code.if(given.rough, () => code.set(share, real(ROUGH_SHARE ** 2)));
  code.for(0, padded, lanes, (index) => {
    const own = origin.map((x, axis) => code.let(scratch.targets.row(axis).vector(index).minus(x)));
    for (const [axis, x] of own.entries()) split(loop, scratch.singleTargets, axis, index, x);
    const rest = [
      least.plusProduct(squareOf(code, own), share),
      ...times(strengths, (row) => scratch.targets.row(dimension + row).vector(index)),
    ];
    for (const [row, value] of rest.entries())
      code.store(scratch.singleTargets.row(2 * dimension + row).at(index), value);
  });
  return origin;
}

/** Stages a run's sources, unless the quick pass can read them where they are. */
export function stageSources(loop: Loop, run: Run, origin: readonly Real[]): void {
  const { code, formula, scratch } = loop;
  const { dimension, strengthCount, single, centred } = formula;
  const { lanes } = code.machine;
  if (!single && centred !== "sources") return;
  const zeros = single ? origin.map((x, axis) => code.let(x.minus(run.centre[axis]))) : run.centre;
  code.for(0, run.count, lanes, (index) => {
    for (const [axis, zero] of zeros.entries()) {
      const value = code.let(run.coordinates.row(axis).vector(index).minus(zero));
      if (single) split(loop, scratch.sources, axis, index, value);
      else code.store(scratch.sources.row(axis).at(index), value);
    }
  });
  if (!single) return;
  code.for(0, loop.densities.times(strengthCount), 1, (row) => {
    const [from, to] = [code.let(run.strengths.row(row)), code.let(scratch.sources.row(row.plus(2 * dimension)))];
    code.for(0, run.count, lanes, (index) => code.store(to.at(index), from.vector(index)));
  });
}
