// One triangle, flat or quadratic, as a function of (u, v).
import type { CheckedMesh } from "@farfield/mesh";
import { cornersOf, cross, dot, minus, norm, type Point, pointAt } from "@farfield/mesh/internal";

/** A place on a patch, and its derivatives. */
export interface Frame {
  readonly point: Point;
  readonly byU: Point;
  readonly byV: Point;
}

export type Patch = (u: number, v: number) => Frame;

/** a + s·b + t·c. */
export const combined = (a: Point, s: number, b: Point, t = 0, c = b): Point => [
  a[0] + s * b[0] + t * c[0],
  a[1] + s * b[1] + t * c[1],
  a[2] + s * b[2] + t * c[2],
];

export function flatPatch([a, b, c]: readonly Point[]): Patch {
  const [byU, byV] = [minus(b, a), minus(c, a)];
  return (u, v) => ({ point: combined(a, u, byU, v, byV), byU, byV });
}

/** The flat triangle, plus 4·λᵢ·λⱼ times the bulge of each side. */
export function patchOf(mesh: CheckedMesh, triangle: number): Patch {
  const [corners, { midpoints }] = [cornersOf(mesh, triangle), mesh];
  const flat = flatPatch(corners);
  if (!midpoints) return flat;
  const [ab, bc, ca] = corners.map((corner, side) =>
    combined(pointAt(midpoints, 3 * triangle + side), -0.5, corner, -0.5, corners[(side + 1) % 3]),
  );
  const bulged = (own: Point, a: number, b: number, c: number) =>
    combined(combined(own, 4 * a, ab, 4 * b, bc), 4 * c, ca);
  return (u, v) => {
    const { point, byU, byV } = flat(u, v);
    const w = 1 - u - v;
    return {
      point: bulged(point, w * u, u * v, v * w),
      byU: bulged(byU, w - u, v, -v),
      byV: bulged(byV, -u, u, w - v),
    };
  };
}

/** The (u, v) of a triangle's corners, and then of the middles of its sides. */
export const PLACES: readonly (readonly [u: number, v: number])[] = [
  [0, 0],
  [1, 0],
  [0, 1],
  [0.5, 0],
  [0.5, 0.5],
  [0, 0.5],
];

/** The diameter of the least ball around a triangle's corners: its longest side, unless it is acute. */
export function sizeOf([a, b, c]: readonly Point[]): number {
  const sides = [minus(b, a), minus(c, b), minus(a, c)];
  const lengths = sides.map(norm);
  const isAcute = sides.every((side, k) => dot(side, sides[(k + 1) % 3]) < 0);
  return isAcute ? (lengths[0] * lengths[1] * lengths[2]) / norm(cross(sides[0], sides[1])) : Math.max(...lengths);
}
