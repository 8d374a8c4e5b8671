// The directions in which the mesh is projected: one at each vertex, and linear between them.
import type { Work } from "@farfield/core";
import type { Place } from "@farfield/fmm/internal";
import { bucketsOf, cross, dot, norm, type Point, pointAt, times, triangleOf, unit } from "@farfield/mesh/internal";
import { LEAST_COSINE } from "../heuristics.js";
import { evaluateLevelSet, type LevelSet } from "../level-set/level-set.js";
import { combined, PLACES, patchOf } from "./patch.js";
import type { Skeleton } from "./skeleton.js";

export interface Directions {
  /** At the skeleton's vertices. */
  readonly directions: Float64Array;
  /** Its triangles at a vertex that has no direction on the outer side of them all. */
  readonly folded: ReadonlySet<number>;
}

/** Enough for a wedge of two degrees. */
const MOST_TURNS = 4000;

/** Turns a direction, if need be and possible, until it leaves on the outer side of all the triangles at its vertex. */
function clearOf(normals: readonly Point[], start: Point): Point | undefined {
  let direction = start;
  for (let turn = 0; ; turn++) {
    const worst = normals.reduce((a, b) => (dot(direction, b) < dot(direction, a) ? b : a));
    const lack = LEAST_COSINE - dot(direction, worst);
    if (lack < 1e-3 || turn === MOST_TURNS) return lack < LEAST_COSINE ? unit(direction) : undefined;
    direction = combined(direction, lack, worst);
  }
}

/**
 * Down the gradient of Φ. As the width shrinks, that becomes the mean of the normals at a vertex, weighted by their
 * angles. Unlike that mean it turns no faster than the surface does, so rays do not cross over narrow triangles.
 */
export function* directionsOf(
  place: Place,
  { mesh }: Skeleton,
  levelSet: LevelSet,
  accuracy: number,
): Work<Directions> {
  const { gradient } = yield* evaluateLevelSet(place, levelSet, mesh.vertices, accuracy);
  const { first, items } = bucketsOf(mesh.triangles, mesh.vertices.length / 3);
  const folded = new Set<number>();
  for (let vertex = 0; 3 * vertex < gradient.length; vertex++) {
    const corners = items.subarray(first[vertex], first[vertex + 1]);
    const normals = Array.from(corners, (corner) => {
      const { byU, byV } = patchOf(mesh, triangleOf(corner))(...PLACES[corner % 3]);
      return unit(cross(byU, byV));
    });
    const own = pointAt(gradient, vertex);
    const down = times(own, -1 / (norm(own) || 1));
    const clear = clearOf(normals, down);
    gradient.set(clear ?? down, 3 * vertex);
    if (!clear) for (const corner of corners) folded.add(triangleOf(corner));
    if (!clear || vertex % 4096 === 0) yield;
  }
  return { directions: gradient, folded };
}
