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

/**
 * Applies `along` to each order m of the moments, in the frame whose z-axis follows the offset. `along` gets the
 * offset's length, and returns a function from the numbers of one m, by degree, to the new ones.
 */
function alongOffset(
  schedule: Schedule,
  moments: Triangle,
  [given, y, z]: readonly Slot[],
  along: (length: Slot) => (column: readonly Slot[], m: number) => Slot[],
): Triangle {
  const x = schedule.sum([
    [1, given],
    [NUDGE, ONE],
  ]);
  const [flat, whole] = [schedule.dot([x, y], [x, y]), schedule.dot([x, y, z], [x, y, z])];
  const [perFlat, perWhole] = [flat, whole].map((square) => schedule.apply("inverseRoot", square));
  const phasesOf = (re: Slot, im: Slot, scale: Slot) =>
    complexPowers(schedule, [schedule.times(1, re, scale), schedule.times(1, im, scale)], moments.length - 1);
  // The first turn takes the offset into the yz-plane, and the second, in the swapped frame, onto the axis.
  const turns = [phasesOf(y, x, perFlat), phasesOf(z, schedule.times(-1, flat, perFlat), perWhole)];
  const back = turns.map((phases) => phases.map((phase) => conjugate(schedule, phase))).reverse();

  const turned = moments.map((row) =>
    turns.reduce((numbers, phases) => swap(schedule, turn(schedule, numbers, phases)), row),
  );
  const translate = along(schedule.times(1, whole, perWhole));
  const columns = turned.map((_, m) =>
    [0, 1].map((part) =>
      translate(
        turned.map((row) => row[m]?.[part] ?? ZERO),
        m,
      ),
    ),
  );
  return turned.map((row, n) => {
    const moved = row.map((_, m): ComplexSlot => [columns[m][0][n], columns[m][1][n]]);
    return back.reduce((numbers, phases) => turn(schedule, swap(schedule, numbers), phases), moved);
  });
}

/** Along z by d, Rₙᵐ becomes Σₖ Rₖᵐ·dⁿ⁻ᵏ/(n − k)!. */
export function rotatedShift(schedule: Schedule, moments: readonly Slot[], by: readonly Slot[], order: number): Slot[] {
  const along = (length: Slot) => {
    const powers = schedule.powers(length, order - 1);
    return (column: readonly Slot[]) =>
      column.map((_, n) =>
        schedule.sum(column.slice(0, n + 1).map((moment, k) => [1 / factorial(n - k), moment, powers[n - k]])),
      );
  };
  return flatten(alongOffset(schedule, unflatten(moments, order), by, along));
}

/**
 * Along z by 1, the local coefficients are (−1)ⁿ⁺ᵐ Σₖ (n + k)!·Mₖᵐ. Divided by (n − m)!(n + m)!, they turn as moments do.
 */
export function rotatedConvert(schedule: Schedule, moments: readonly Slot[], pair: BoxPair, order: number): Slot[] {
  const degrees = degreesOf(order);
  const norm = (n: number, m: number) => factorial(n - m) * factorial(n + m);
  const inverse = schedule.apply("inverseRoot", schedule.dot(pair.offset, pair.offset));
  const inUnits = (length: Slot) => schedule.times(1, length, inverse);
  const scaled = scaledByDegree(schedule, moments, degrees, inUnits(pair.sourceSize));
  const along = () => (column: readonly Slot[], m: number) =>
    column.map((_, n) =>
      n < m
        ? ZERO
        : schedule.sum(column.map((moment, k) => [((-1) ** (n + m) * factorial(n + k)) / norm(n, m), moment])),
    );
  const local = alongOffset(schedule, unflatten(scaled, order), pair.offset.map(inUnits), along).map((row, n) =>
    row.map(
      ([re, im], m): ComplexSlot => [schedule.times((m ? 2 : 1) * norm(n, m), re), schedule.times(2 * norm(n, m), im)],
    ),
  );
  return scaledByDegree(schedule, flatten(local), degrees, inUnits(pair.targetSize), inverse);
}
