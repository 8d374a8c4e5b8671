// How a tree lies in memory, for the routines and for the code that edits it.
//
// Eight sibling boxes are a family, and box 8f + k is the child in octant k of family f. A family's numbers are rows of
// eight, so that a vector holds the same number of several boxes. A leaf's charges lie in a chain of blocks.
import type { Recurrence } from "@farfield/translation-harmonic";

export const SIBLINGS = 8;

/**
 * The rows of a family: three for the lowest corner, half the side, the veil, and then the moments. A box with a veil of
 * 0 may act through its moments, and one with `VEILED` may not.
 */
export const [HALF, VEIL, MOMENTS] = [3, 4, 5];
export const VEILED = 4;

/** A block has a row of this length for x, y, z and the charge. Only a chain's first block may have room left. */
export const BLOCK = 32;
export const CHARGE = 3;
export const BLOCK_LENGTH = 4 * BLOCK;

/** The degree n and the order m of each complex moment, in the sequence in which they are stored. */
export const termsOf = (order: number): [n: number, m: number][] =>
  Array.from({ length: order }, (_, m) =>
    Array.from({ length: order - m }, (_, k): [number, number] => [m + k, m]),
  ).flat();

/** The real numbers in a box's moments. */
export const momentCount = (order: number): number => order * (order + 1);

/** For each stored term, the a and −b that lead to the next degree; after each column, the factor to the next one. */
export const factorsOf = ({ diagonal, column }: Recurrence, order: number): number[] =>
  termsOf(order).flatMap(([n, m]) => {
    const [a, b] = column(n + 1, m);
    return n === order - 1 ? [a, -b, diagonal(m + 1)] : [a, -b];
  });
