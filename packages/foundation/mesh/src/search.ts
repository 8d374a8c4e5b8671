import { SphereSearch } from "@farfield/tree/internal";
import { cornersOf, cross, dot, measure, minus, norm, type Point, pointAt, pointIn, times } from "./geometry.js";
import type { CheckedMesh } from "./mesh.js";

/** A point on a mesh. */
export interface SurfacePoint {
  readonly triangle: number;
  /** Its share of each of the triangle's corners. */
  readonly weights: Point;
  readonly distance: number;
}

/** The barycentric coordinates of the point of a triangle that is nearest to another. */
export function nearestIn(corners: readonly Point[], point: Point): Point {
  const ab = minus(corners[1], corners[0]);
  const ac = minus(corners[2], corners[0]);
  const offset = minus(point, corners[0]);
  const normal = cross(ab, ac);
  const u = dot(cross(offset, ac), normal) / dot(normal, normal);
  const v = dot(cross(ab, offset), normal) / dot(normal, normal);
  if (u >= 0 && v >= 0 && u + v <= 1) return [1 - u - v, u, v];
  let nearest: Point = [1, 0, 0];
  let least = Infinity;
  for (let side = 0; side < 3; side++) {
    const along = minus(corners[(side + 1) % 3], corners[side]);
    const away = minus(point, corners[side]);
    const share = Math.max(0, Math.min(1, dot(away, along) / dot(along, along)));
    const distance = norm(minus(away, times(along, share)));
    if (!(distance < least)) continue;
    least = distance;
    nearest = side === 0 ? [1 - share, share, 0] : side === 1 ? [0, 1 - share, share] : [share, 0, 1 - share];
  }
  return nearest;
}

/** The t at which from + t·along passes through a triangle, or NaN. Its rim counts within `slack`. */
function passage([a, b, c]: readonly Point[], from: Point, along: Point, slack: number): number {
  const [ab, ac, offset] = [minus(b, a), minus(c, a), minus(from, a)];
  const [normal, turned] = [cross(ab, ac), cross(offset, along)];
  const rate = -dot(along, normal);
  if (Math.abs(rate) <= 1e-9 * norm(along) * norm(normal)) return Number.NaN;
  const [u, v] = [dot(ac, turned) / rate, -dot(ab, turned) / rate];
  return u >= -slack && v >= -slack && u + v <= 1 + slack ? dot(offset, normal) / rate : Number.NaN;
}

/** A unit vector that no symmetry of a mesh favours, so that a ray along it meets no edge. */
const RAY: Point = [0.5377396217634911, 0.3271826358190412, 0.7770377223817143];

/** Questions about the places of a mesh's triangles. */
export class TriangleSearch {
  private readonly mesh: CheckedMesh;
  private readonly spheres: SphereSearch;
  private readonly centroids: Float64Array;
  private readonly radii: Float64Array;

  constructor(mesh: CheckedMesh) {
    this.mesh = mesh;
    ({ centroids: this.centroids, radii: this.radii } = measure(mesh));
    this.spheres = new SphereSearch(this.centroids, this.radii);
  }

  /** The nearest point on the triangles that pass a test, of which there must be one. */
  nearest(point: Point, isWanted: (triangle: number) => boolean = () => true): SurfacePoint {
    let best: SurfacePoint = { triangle: -1, weights: [1, 0, 0], distance: Infinity };
    this.spheres.inOrder(
      (x, y, z) => norm(minus([x, y, z], point)),
      Infinity,
      (triangle) => {
        if (!isWanted(triangle)) return best.distance;
        const corners = cornersOf(this.mesh, triangle);
        const weights = nearestIn(corners, point);
        const distance = norm(minus(point, pointIn(corners, weights[1], weights[2])));
        if (distance < best.distance) best = { triangle, weights, distance };
        return best.distance;
      },
    );
    return best;
  }

  /** The triangles on one way from a point to infinity. A closed surface around the point has an odd number of them. */
  onWayOut(point: Point): number[] {
    const met: number[] = [];
    const distanceOf = (x: number, y: number, z: number) => {
      const offset = minus([x, y, z], point);
      return norm(dot(offset, RAY) > 0 ? cross(offset, RAY) : offset);
    };
    this.spheres.inOrder(distanceOf, 0, (triangle) => {
      if (passage(cornersOf(this.mesh, triangle), point, RAY, 0) > 0) met.push(triangle);
      return 0;
    });
    return met;
  }

  /** The pairs of triangles that pass a test, have no common vertex, and cut or touch each other. */
  *crossings(isWanted: (a: number, b: number) => boolean = () => true): Generator<readonly [number, number]> {
    const { mesh, centroids, radii } = this;
    const { triangles } = mesh;
    const [slack, spheres] = [
      1e-9,
      new SphereSearch(
        centroids,
        radii.map((radius) => 2 * radius),
      ),
    ];
    const pierces = (own: readonly Point[], other: readonly Point[]) =>
      own.some((from, k) => Math.abs(passage(other, from, minus(own[(k + 1) % 3], from), slack) - 0.5) <= 0.5 + slack);
    for (let a = 0; a < radii.length; a++) {
      const [corners, vertices, found] = [cornersOf(mesh, a), pointAt(triangles, a), [] as number[]];
      spheres.within(...pointAt(centroids, a), 2 * radii[a], (b, distance) => {
        if (
          b <= a ||
          distance > radii[a] + radii[b] ||
          !isWanted(a, b) ||
          pointAt(triangles, b).some((vertex) => vertices.includes(vertex))
        )
          return;
        const others = cornersOf(mesh, b);
        if (pierces(corners, others) || pierces(others, corners)) found.push(b);
      });
      for (const b of found) yield [a, b];
    }
  }
}
