// M2P with a box in each lane, since a move has one target and hundreds of boxes.
import { type Code, type Int, int, inverseRoot, type Mask, type Reals, type Vector, vector } from "@farfield/codegen";
import { type Column, eachColumn, type Seed } from "./columns.js";
import { assign, constantLike, type Jet, keep, withProduct } from "./jet.js";
import { HALF, MOMENTS, SIBLINGS, VEIL } from "./layout.js";
import { absoluteSum, type Tally } from "./tally.js";

/** A vector of boxes as the target sees them. Each has its own unit of length, in which no square leaves the doubles. */
export interface Sighting {
  readonly perUnit: Vector;
  /** From the centre to the target. */
  readonly offset: readonly Vector[];
  readonly square: Vector;
  readonly half: Vector;
  readonly isFar: Mask;
}

/** A box is far if its centre is more than `reach` half-sides from the target. */
export function sight(code: Code, boxes: Reals, target: readonly Vector[], reach: Vector): Sighting {
  const row = (index: number) => boxes.vector(index * SIBLINGS);
  const given = code.let(row(HALF));
  const steps = target.map((x, axis) => code.let(x.minus(row(axis)).minus(given)));
  const perUnit = code.let(vector(1).over(absoluteSum(steps).plus(given.plus(2 ** -1022))));
  const [x, y, z, half] = [...steps, given].map((length) => code.let(length.times(perUnit)));
  const [square, limit] = [code.let(x.times(x).plusProduct(y, y).plusProduct(z, z)), code.let(half.times(reach))];
  return {
    perUnit,
    offset: [x, y, z],
    square,
    half,
    isFar: code.let(row(VEIL).plusProduct(limit, limit).below(square)),
  };
}

/** The inverted point h·d/|d|², its square, and 1/(4π|d|), with derivatives in the box's unit. Near boxes get zeros. */
function seedOf(code: Code, { perUnit, offset, square, half, isFar }: Sighting, hasGradient: boolean): Seed {
  const inverse = code.let(isFar.choose(inverseRoot(code, square, 2 ** -53), 0));
  const perSquare = code.let(inverse.times(inverse));
  const ratio = code.let(half.times(perSquare));
  const slopes = hasGradient ? offset.map((x) => code.let(x.times(perSquare))) : [];
  /** A value that holds |d| to this power, and perhaps one coordinate of d times `ratio`. */
  const jetOf = (given: Vector, power: number, linearAxis?: number): Jet => {
    const value = code.let(given);
    const parts = slopes.map((slope, axis) =>
      vector(axis === linearAxis ? ratio : 0).plusProduct(slope, value.times(power)),
    );
    return [value, ...keep(code, parts)];
  };
  return {
    start: jetOf(inverse.times(perUnit).times(1 / (4 * Math.PI)), -1),
    point: offset.map((x, axis) => jetOf(x.times(ratio), -2, axis)),
    square: jetOf(half.times(ratio), -2),
  };
}

/**
 * Adds the far ones among some vectors of siblings, which start at `boxes`, to the tally. The family that
 * comes next lies `ahead` numbers on, and is fetched meanwhile.
 */
export function addFarBoxes(
  code: Code,
  { order, factors }: { readonly order: Int; readonly factors: Reals },
  { boxes, ahead }: { readonly boxes: Reals; readonly ahead: Int },
  sightings: readonly Sighting[],
  tally: Tally,
): void {
  const hasGradient = tally.components.length > 1;
  const seeds = sightings.map((sighting) => seedOf(code, sighting, hasGradient));
  const zeros = () => seeds.map(({ start }) => keep(code, constantLike(start, 0)));
  const [heads, tails] = [zeros(), zeros()];
  const moments = code.let(boxes.at(MOMENTS * SIBLINGS));

  function addDegrees({ descend, diagonals }: Column, count: Int, totals: readonly Jet[]): void {
    const sums = [zeros(), zeros()];
    descend(count, (values) => {
      for (const [index, value] of values.entries()) {
        for (const [part, { [index]: sum }] of sums.entries()) {
          const moment = code.let(moments.vector(part * SIBLINGS + index * code.machine.lanes));
          assign(
            code,
            sum,
            sum.map((own, which) => own.plusProduct(value[which], moment)),
          );
        }
      }
      for (const part of [0, 1]) code.prefetch(moments.at(ahead).at(part * SIBLINGS));
      code.set(moments, moments.at(2 * SIBLINGS));
    });
    for (const [index, total] of totals.entries()) {
      for (const part of [0, 1])
        assign(code, total, withProduct(total, "plusProduct", diagonals[index][part], sums[part][index]));
    }
  }

  eachColumn(code, order, factors, seeds, (column) => {
    const highest = code.let(int(2).min(column.length));
    addDegrees(column, column.length.minus(highest), heads);
    addDegrees(column, highest, tails);
  });
  for (const [index, { perUnit }] of sightings.entries()) {
    const wanted = (jet: Jet) => (hasGradient ? jet.slice(1).map((part) => part.times(perUnit)) : jet);
    tally.add(wanted(heads[index].map((part, which) => part.plus(tails[index][which]))));
    code.set(tally.tails, tally.tails.plus(absoluteSum(wanted(tails[index]))));
  }
}
