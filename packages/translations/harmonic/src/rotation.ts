// Translations in O(order³): turn the offset onto the z-axis, translate along that, and turn back. A turn about z only
// changes phases, and any other is one of those between two swaps of x and z, whose matrices are constant (after Dehnen,
// "A fast multipole method for stellar dynamics"). So the offset may point anywhere.
import { factorial } from "@farfield/numerics";
import {
  type BoxPair,
  type ComplexSlot,
  complexPowers,
  complexSum,
  conjugate,
  ONE,
  type Schedule,
  type Slot,
  scaledByDegree,
  ZERO,
} from "@farfield/series";
import { degreesOf, flatten, type Triangle, unflatten } from "./harmonics.js";

/** The coefficients of (w + 1)ⁿ⁺ˡ (w − 1)ⁿ⁻ˡ, which cancel too much to be computed in doubles. */
function krawtchouk(n: number, l: number): bigint[] {
  const coefficients = [(n - l) % 2 ? -1n : 1n];
  for (let j = 0; j < 2 * n; j++)
    coefficients.push(
      (BigInt(2 * l) * coefficients[j] - BigInt(2 * n - j + 1) * (coefficients[j - 1] ?? 0n)) / BigInt(j + 1),
    );
  return coefficients;
}

const swaps: number[][][][] = [];

/**
 * The matrices that swap x and z in the real and in the imaginary parts of degree n. Half their entries are zero.
 * Rₙᵐ(z, y, x) is the sum over l of Rₙˡ(x, y, z) times the coefficient of wⁿ⁺ᵐ in 2⁻ⁿ (w + 1)ⁿ⁺ˡ (w − 1)ⁿ⁻ˡ.
 */
function swapMatrices(n: number): number[][][] {
  const orders = [...Array(n + 1).keys()];
  swaps[n] ??= [0, 1].map((part) => {
    const columns = orders.map((l) => krawtchouk(n, l));
    // The polynomial of −l is that of l at −w, so the two either add up or cancel.
    const count = (m: number, l: number) => (l === 0 ? 1 - part : (n + m + l + part) % 2 ? 0 : 2);
    return orders.map((m) => orders.map((l) => (count(m, l) * Number(columns[l][n + m])) / 2 ** n));
  });
  return swaps[n];
}

function swap(schedule: Schedule, row: readonly ComplexSlot[]): ComplexSlot[] {
  const matrices = swapMatrices(row.length - 1);
  const partOf = (m: number, part: number) =>
    schedule.sum(row.map((number, l) => [matrices[part][m][l], number[part]]));
  return row.map((_, m) => [partOf(m, 0), m ? partOf(m, 1) : ZERO]);
}

const turn = (schedule: Schedule, row: readonly ComplexSlot[], phases: readonly ComplexSlot[]) =>
  row.map((number, m) => complexSum(schedule, [[1, number, phases[m]]]));

/** This much is added to x, so that an offset along z, or none at all, still has a direction. */
const NUDGE = 1e-100;

/** For one order m, its number of each degree. Those below m are zero. */
export type Column = readonly ComplexSlot[];

/** A map of real numbers, applied to both parts of a column. */
export function byParts(column: Column, map: (numbers: readonly Slot[]) => Slot[]): Column {
  const [re, im] = [0, 1].map((part) => map(column.map((number) => number[part])));
  return re.map((slot, n) => [slot, im[n]]);
}

/**
 * Applies `along` to each order m of some sets of moments, in the frame whose z-axis follows the offset. `along` gets
 * the offset's length, and returns a function from the sets' columns of one m to new ones of the same lengths.
 */
export function alongOffset(
  schedule: Schedule,
  sets: readonly Triangle[],
  [given, y, z]: readonly Slot[],
  along: (length: Slot) => (columns: readonly Column[], m: number) => Column[],
): Triangle[] {
  const order = Math.max(...sets.map(({ length }) => length));
  const x = schedule.sum([
    [1, given],
    [NUDGE, ONE],
  ]);
  const [flat, whole] = [schedule.dot([x, y], [x, y]), schedule.dot([x, y, z], [x, y, z])];
  const [perFlat, perWhole] = [flat, whole].map((square) => schedule.apply("inverseRoot", square));
  const phasesOf = (re: Slot, im: Slot, scale: Slot) =>
    complexPowers(schedule, [schedule.times(1, re, scale), schedule.times(1, im, scale)], order - 1);
  // The first turn takes the offset into the yz-plane, and the second, in the swapped frame, onto the axis.
  const turns = [phasesOf(y, x, perFlat), phasesOf(z, schedule.times(-1, flat, perFlat), perWhole)];
  const back = turns.map((phases) => phases.map((phase) => conjugate(schedule, phase))).reverse();

  const turned = sets.map((moments) =>
    moments.map((row) => turns.reduce((numbers, phases) => swap(schedule, turn(schedule, numbers, phases)), row)),
  );
  const translate = along(schedule.times(1, whole, perWhole));
  const columns = Array.from({ length: order }, (_, m) =>
    translate(
      turned.map((rows) => rows.map((row) => row[m] ?? [ZERO, ZERO])),
      m,
    ),
  );
  return turned.map((rows, set) =>
    rows.map((row, n) =>
      back.reduce(
        (numbers, phases) => turn(schedule, swap(schedule, numbers), phases),
        row.map((_, m) => columns[m][set][n]),
      ),
    ),
  );
}

/** Along z by d, Rₙᵐ becomes Σₖ Rₖᵐ·dⁿ⁻ᵏ/(n − k)!. `powers` are those of d. */
export const shiftedColumn = (schedule: Schedule, column: Column, powers: readonly Slot[]): Column =>
  byParts(column, (moments) =>
    moments.map((_, n) =>
      schedule.sum(moments.slice(0, n + 1).map((moment, k) => [1 / factorial(n - k), moment, powers[n - k]])),
    ),
  );

export function rotatedShift(schedule: Schedule, moments: readonly Slot[], by: readonly Slot[], order: number): Slot[] {
  const along = (length: Slot) => {
    const powers = schedule.powers(length, order - 1);
    return ([column]: readonly Column[]) => [shiftedColumn(schedule, column, powers)];
  };
  return flatten(alongOffset(schedule, [unflatten(moments, order)], by, along)[0]);
}

/** Divided by this, local coefficients turn as moments do. */
export const normOf = (n: number, m: number): number => factorial(n - m) * factorial(n + m);

/** Along z by 1, the local coefficients below a degree are (−1)ⁿ⁺ᵐ Σₖ (n + k)!·Mₖᵐ. These are divided by their norms. */
export const convertedColumn = (schedule: Schedule, column: Column, m: number, order: number): Column =>
  byParts(column, (moments) =>
    Array.from({ length: order }, (_, n) =>
      n < m
        ? ZERO
        : schedule.sum(moments.map((moment, k) => [((-1) ** (n + m) * factorial(n + k)) / normOf(n, m), moment])),
    ),
  );

/** The real coefficients of a local expansion, from those that were divided by their norms. */
export const timesNorms = (schedule: Schedule, local: Triangle): Slot[] =>
  flatten(
    local.map((row, n) =>
      row.map(([re, im], m) => [schedule.times((m ? 2 : 1) * normOf(n, m), re), schedule.times(2 * normOf(n, m), im)]),
    ),
  );

export function rotatedConvert(schedule: Schedule, moments: readonly Slot[], pair: BoxPair, order: number): Slot[] {
  const degrees = degreesOf(order);
  const inverse = schedule.apply("inverseRoot", schedule.dot(pair.offset, pair.offset));
  const inUnits = (length: Slot) => schedule.times(1, length, inverse);
  const scaled = unflatten(scaledByDegree(schedule, moments, degrees, inUnits(pair.sourceSize)), order);
  const along = () => (columns: readonly Column[], m: number) => [convertedColumn(schedule, columns[0], m, order)];
  const [local] = alongOffset(schedule, [scaled], pair.offset.map(inUnits), along);
  return scaledByDegree(schedule, timesNorms(schedule, local), degrees, inUnits(pair.targetSize), inverse);
}
