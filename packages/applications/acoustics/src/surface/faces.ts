// Which faces of a mesh look into the same space. Triangle t has the faces 2t, where its normal points, and 2t + 1.
import type { CheckedMesh } from "@farfield/mesh";
import {
  cornersOf,
  cross,
  dot,
  edgesOf,
  following,
  minus,
  norm,
  Partition,
  type Point,
  pointAt,
  triangleOf,
} from "@farfield/mesh/internal";

export interface Faces {
  /** For each face, whether it looks into a space that the mesh encloses. */
  readonly isEnclosed: Uint8Array;
  /** For the front and the back of each corner: a number that it shares with all that a walk around the vertex reaches. */
  readonly fans: Int32Array;
  readonly fanCount: number;
  /** The volume and the area of each enclosed space. */
  readonly cavities: readonly { readonly volume: number; readonly area: number }[];
}

/** The sides along one edge, in the order in which their triangles turn around it, right-handed from its lower vertex. */
function aroundEdge({ vertices, triangles }: CheckedMesh, sides: Int32Array): number[] {
  if (sides.length <= 2) return [...sides];
  const ends = [triangles[sides[0]], triangles[following(sides[0])]].sort((a, b) => a - b);
  const [low, high] = ends.map((vertex) => pointAt(vertices, vertex));
  const axis = minus(high, low);
  const normalOf = (side: number) => cross(axis, minus(pointAt(vertices, triangles[following(following(side))]), low));
  const angleOf = (side: number, first = normalOf(sides[0])) =>
    Math.atan2(dot(cross(first, normalOf(side)), axis) / norm(axis), dot(first, normalOf(side)));
  return [...sides].sort((a, b) => angleOf(a) - angleOf(b));
}

const counting = (length: number) => new Int32Array(length).map((_, item) => item);

/** Joins the two faces of each wedge between triangles. At a rim, those are the front and the back of one triangle. */
export function facesOf(mesh: CheckedMesh): Faces {
  const { triangles } = mesh;
  const [{ count, first, items }, faceCount] = [edgesOf(mesh), (2 * triangles.length) / 3];
  const [faces, corners] = [new Partition(faceCount), new Partition(2 * triangles.length)];
  const endsOf = (side: number) =>
    triangles[side] < triangles[following(side)]
      ? { low: side, high: following(side), ahead: 0 }
      : { low: following(side), high: side, ahead: 1 };
  for (let edge = 0; edge < count; edge++) {
    const sides = aroundEdge(mesh, items.subarray(first[edge], first[edge + 1])).map(endsOf);
    for (const [index, own] of sides.entries()) {
      const next = sides[(index + 1) % sides.length];
      faces.join(2 * triangleOf(own.low) + own.ahead, 2 * triangleOf(next.low) + 1 - next.ahead);
      corners.join(2 * own.low + own.ahead, 2 * next.low + 1 - next.ahead);
      corners.join(2 * own.high + own.ahead, 2 * next.high + 1 - next.ahead);
    }
  }

  const { pieces: shells, count: shellCount } = faces.number(counting(faceCount));
  const [spaces, origins] = [Array.from({ length: shellCount }, () => ({ volume: 0, area: 0 })), [] as Point[]];
  for (const [face, shell] of shells.entries()) {
    const [a, b, c] = cornersOf(mesh, face >> 1);
    const normal = cross(minus(b, a), minus(c, a));
    origins[shell] ??= a;
    spaces[shell].volume += ((face % 2 ? 1 : -1) * dot(minus(a, origins[shell]), normal)) / 6;
    spaces[shell].area += norm(normal) / 2;
  }
  // The two faces of a screen cancel, but for rounding.
  const isCavity = spaces.map(({ volume, area }) => volume > 1e-12 * area ** 1.5);
  const { pieces: fans, count: fanCount } = corners.number(counting(2 * triangles.length));
  return {
    ...{ isEnclosed: Uint8Array.from(shells, (shell) => Number(isCavity[shell])), fans, fanCount },
    cavities: spaces.filter((_, shell) => isCavity[shell]),
  };
}
