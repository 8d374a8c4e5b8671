import { cross, dot, minus, norm, type Point } from "@farfield/mesh/internal";

/**
 * Cuts a polygon into triangles, as triples of its corners' numbers. It clips one ear after another, the one with the
 * shortest diagonal first, so the polygon need not be convex.
 */
export function triangulate(corners: readonly Point[]): number[][] {
  const normal = corners.reduce<Point>(
    (sum, corner, k) =>
      minus(sum, cross(minus(corners[(k + 1) % corners.length], corners[0]), minus(corner, corners[0]))),
    [0, 0, 0],
  );
  const turn = (a: number, b: number, c: number) =>
    dot(normal, cross(minus(corners[b], corners[a]), minus(corners[c], corners[a])));
  const left = [...corners.keys()];
  const earAt = (place: number) => [-1, 0, 1].map((step) => left[(place + step + left.length) % left.length]);
  /** The length of an ear's diagonal, or infinity if it is no ear. */
  function costAt(place: number): number {
    const [a, b, c] = earAt(place);
    const holds = (other: number) =>
      [a, b, c].every((own) => norm(minus(corners[own], corners[other])) > 0) &&
      Math.min(turn(a, b, other), turn(b, c, other), turn(c, a, other)) >= 0;
    return turn(a, b, c) > 0 && !left.some(holds) ? norm(minus(corners[a], corners[c])) : Infinity;
  }
  const [costs, triangles] = [left.map(costAt), [] as number[][]];
  while (left.length > 3) {
    const place = costs.indexOf(Math.min(...costs.map((cost) => cost || Infinity)));
    const own = Math.max(0, place);
    triangles.push(earAt(own));
    for (const list of [left, costs]) list.splice(own, 1);
    for (const near of [own % left.length, (own + left.length - 1) % left.length]) costs[near] = costAt(near);
  }
  return [...triangles, left];
}
