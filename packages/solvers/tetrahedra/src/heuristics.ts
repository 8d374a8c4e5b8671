// Every rule that trades accuracy against time. The constants were fitted to products on regular, graded and flat cells.
import { cached } from "@farfield/core";
import { type TriangleRule, triangleRule } from "@farfield/numerics";
import type { Expansions } from "./types.js";

export const HIGHEST_ORDER = 20;

/** Which clusters are far from each other, and the order of their translation. */
export interface Method {
  /** The largest sum of two radii, over their distance, that is far. */
  readonly separation: number;
  /** `ratio` is that quotient, and `size` the larger radius over that of the smallest cells. */
  orderOf(ratio: number, size: number): number;
  /** The most cells, triangles and points in a leaf. The nodes of a cell count as one point. */
  readonly leaves: { readonly cells: number; readonly faces: number; readonly points: number };
  /** Of the quadrature on near triangles. */
  readonly tolerance: number;
}

export function methodFor(tolerance: number, expansions?: Expansions): Method {
  if (expansions) {
    // The orders of Mohyaddin, "A fast method for computing volume potentials in the Galerkin boundary element method in 3D geometries".
    const { order, growth = 1, separation = 0.5 } = expansions;
    const orderOf = (_: number, size: number) => order + Math.ceil(growth * Math.max(0, Math.round(Math.log2(size))));
    return { separation, orderOf, leaves: { cells: 1, faces: 1, points: 1 }, tolerance };
  }
  const digits = -Math.log10(tolerance);
  const logError = Math.log(8 * tolerance);
  return {
    separation: 0.9 - 0.05 * digits,
    // Little of a cluster lies near its radius, so the series converge faster than the powers of the ratio.
    orderOf: (ratio) => Math.max(2, Math.ceil(logError / Math.log(0.7 * ratio))),
    leaves: { cells: 8, faces: 1, points: 8 },
    tolerance,
  };
}

/** A triangle's radius over the least height of a cell, up to which each rule for touching pairs serves. */
export const ASPECTS = [2.1, 17, 130];

/** The rules on a triangle near a cell, from the cheapest on. */
export interface TriangleRules {
  readonly rules: readonly TriangleRule[];
  /** The first rules serve triangles whose centroid is so many of their radii from the cell. The rest go by `ASPECTS`. */
  readonly clearances: readonly number[];
}

/**
 * A cell's potential is like d²·log d at the distance d from an edge. So on a triangle that touches it, a Gauss rule of
 * n² nodes errs by n⁻⁶, and by more if the cell is thin.
 */
export function triangleRulesFor(tolerance: number): TriangleRules {
  const touching = ASPECTS.map((aspect) => 2 * Math.ceil(((1.4 * aspect ** 1.6) / tolerance) ** (1 / 6)) - 1);
  const apart = [2, 4, 6, 9, 13].filter((degree) => degree < touching[0]);
  return {
    rules: [...apart, ...touching].map((degree) => cached(["triangle rule", degree], () => triangleRule(degree))),
    // Within one radius, a small cell may lie right at a corner of the triangle.
    clearances: apart.map((degree) => Math.max(1.07, (0.02 / tolerance) ** (1 / degree) / 2.03)),
  };
}
