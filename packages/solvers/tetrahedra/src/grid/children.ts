// The eight children of a tetrahedron: one at each corner, and four around a diagonal of the octahedron between those.
import { FACES, type Point, pointAt, sixVolumesOf } from "@farfield/mesh/internal";

/** The ten points of a split, each midway between two corners. Points 4 + 2d and 5 + 2d are the ends of diagonal d. */
export const POINTS = [0, 1, 2, 3]
  .map((corner) => [corner, corner])
  .concat([1, 2, 3].flatMap((other) => [[0, other], [1, 2, 3].filter((corner) => corner !== other)]));

export interface Child {
  /** Among `POINTS`, with the orientation of the parent. */
  readonly corners: readonly number[];
  /** For each of its faces, the bit of the parent's face that it lies in, or 0. */
  readonly within: readonly number[];
}

const UNIT = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1];

function placeOf(point: number): Point {
  const [a, b] = POINTS[point].map((corner) => pointAt(UNIT, corner));
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

function childOf(points: readonly number[]): Child {
  const corners = sixVolumesOf(points.map(placeOf)) > 0 ? points : [points[1], points[0], points[2], points[3]];
  const within = FACES.map((face) =>
    face.flatMap((corner) => POINTS[corners[corner]]).reduce((bits, used) => bits & ~(1 << used), 15),
  );
  return { corners, within };
}

/** For each choice of the diagonal. */
export const CHILDREN: readonly (readonly Child[])[] = [0, 1, 2].map((diagonal) => {
  const outer = [0, 1, 2, 3].map((corner) => [...POINTS.keys()].filter((point) => POINTS[point].includes(corner)));
  const [own, next, last] = [0, 1, 2].map((turn) => 4 + 2 * ((diagonal + turn) % 3));
  const inner = [0, 1, 2, 3].map((side) => [own, own + 1, next + (side % 2), last + (side >> 1)]);
  return [...outer, ...inner].map(childOf);
});
