import { type CheckedMesh, checkMesh, type Mesh } from "./mesh.js";

export type Point = readonly [x: number, y: number, z: number];

export const pointAt = (points: ArrayLike<number>, index: number): Point => [
  points[3 * index],
  points[3 * index + 1],
  points[3 * index + 2],
];
export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const times = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Point): number => Math.sqrt(dot(a, a));
export const unit = (a: Point): Point => [a[0] / norm(a), a[1] / norm(a), a[2] / norm(a)];
export const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The point of a triangle whose second and third barycentric coordinates are u and v. */
export const pointIn = ([a, b, c]: readonly Point[], u: number, v: number): Point => [
  a[0] + u * (b[0] - a[0]) + v * (c[0] - a[0]),
  a[1] + u * (b[1] - a[1]) + v * (c[1] - a[1]),
  a[2] + u * (b[2] - a[2]) + v * (c[2] - a[2]),
];

export const cornersOf = ({ vertices, triangles }: Mesh, triangle: number): [Point, Point, Point] => [
  pointAt(vertices, triangles[3 * triangle]),
  pointAt(vertices, triangles[3 * triangle + 1]),
  pointAt(vertices, triangles[3 * triangle + 2]),
];

/** The solid angle of a triangle at a point, which is positive behind it (van Oosterom and Strackee). */
export function solidAngle(corners: readonly Point[], point: Point): number {
  const [a, b, c] = corners.map((corner) => minus(corner, point));
  const span = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0]));
  const below = norm(a) * norm(b) * norm(c) + dot(a, b) * norm(c) + dot(b, c) * norm(a) + dot(c, a) * norm(b);
  return 2 * Math.atan2(dot(a, span), below);
}

/** A point as a message shows it. */
export const placeOf = (point: Point): string => `(${point.map((x) => Number(x.toPrecision(7))).join(", ")})`;

/** The middle and the diagonal of the box around some points. */
export function boxAround(points: ArrayLike<number>): { middle: Point; diagonal: number } {
  const [low, high] = [Infinity, -Infinity].map((bound): [number, number, number] => [bound, bound, bound]);
  for (let at = 0; at < points.length; at++) {
    low[at % 3] = Math.min(low[at % 3], points[at]);
    high[at % 3] = Math.max(high[at % 3], points[at]);
  }
  return { middle: pointIn([low, high, high], 0.5, 0), diagonal: Math.hypot(...minus(high, low)) };
}

/** What {@link measureTriangles} finds, triangle by triangle. */
export interface TriangleMeasures {
  readonly areas: Float64Array;
  /** Three coordinates each. */
  readonly centroids: Float64Array;
  /** Unit vectors, or zeros where there is no area. */
  readonly normals: Float64Array;
  /** From the centroid to the farthest corner. */
  readonly radii: Float64Array;
}

export function measure(mesh: CheckedMesh): TriangleMeasures {
  const count = mesh.triangles.length / 3;
  const [areas, radii, centroids, normals] = [1, 1, 3, 3].map((width) => new Float64Array(width * count));
  for (let triangle = 0; triangle < count; triangle++) {
    const corners = cornersOf(mesh, triangle);
    const centroid = pointIn(corners, 1 / 3, 1 / 3);
    const normal = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0]));
    const length = norm(normal);
    areas[triangle] = length / 2;
    for (let axis = 0; axis < 3; axis++) {
      centroids[3 * triangle + axis] = centroid[axis];
      normals[3 * triangle + axis] = length && normal[axis] / length;
      radii[triangle] = Math.max(radii[triangle], norm(minus(corners[axis], centroid)));
    }
  }
  return { areas, centroids, normals, radii };
}

/** The areas, centroids, normals and sizes of a mesh's triangles, taken as flat. */
export const measureTriangles = (mesh: Mesh): TriangleMeasures => measure(checkMesh(mesh));

/** The volume that each piece encloses, which is negative if its normals point inwards. */
export function volumesOf(mesh: CheckedMesh, pieces: Int32Array, count: number): Float64Array {
  const [volumes, origins] = [new Float64Array(count), new Array<Point>(count)];
  for (const [triangle, piece] of pieces.entries()) {
    const [a, b, c] = cornersOf(mesh, triangle);
    origins[piece] ??= a;
    volumes[piece] += dot(minus(a, origins[piece]), cross(minus(b, a), minus(c, a))) / 6;
  }
  return volumes;
}

/** The four triangles between a triangle's corners and the middles of its sides, in any number of coordinates. */
export function quartersOf<Corner extends readonly number[]>([a, b, c]: readonly Corner[]): Corner[][] {
  const middle = (from: Corner, to: Corner) => from.map((x, axis) => (x + to[axis]) / 2) as readonly number[] as Corner;
  const [ab, bc, ca] = [middle(a, b), middle(b, c), middle(c, a)];
  return [
    [a, ab, ca],
    [ab, b, bc],
    [ca, bc, c],
    [bc, ca, ab],
  ];
}
