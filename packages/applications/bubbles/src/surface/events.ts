// What ends a run: walls that meet, and shapes that the mesh cannot follow.
import { following, minus, norm, type Point, plus, pointAt, times } from "@farfield/mesh/internal";
import type { Layout, Part } from "../layout.js";
import { type Surface, spacingOf } from "./surface.js";

/** Two walls at their nearest, or a crease. The place is from the cloud's origin. */
export interface Event {
  readonly kind: "jet" | "contact" | "crease";
  readonly place: Point;
  readonly bubbles: readonly [number, number];
}

/** Walls have met once their gap is this share of the spacing of their vertices. The sums cannot see a narrower one. */
export const MEETING = 0.5;

/** The least cosine of the angle between the normals at the ends of an edge. */
export const SHARPEST = 0;

const dotAt = (a: Float64Array, first: number, b: Float64Array, second: number) =>
  a[3 * first] * b[3 * second] + a[3 * first + 1] * b[3 * second + 1] + a[3 * first + 2] * b[3 * second + 2];

/** The edge along which a wall turns most. A cosine that is no number counts as the worst. */
export function sharpestEdge(layout: Layout, surface: Surface): { cosine: number; event: Event } {
  const [{ parts }, { normals, volumes }] = [layout, surface];
  let [cosine, vertex] = [Infinity, 0];
  for (const [bubble, { first, template }] of parts.entries()) {
    const { triangles } = template.mesh;
    for (let side = 0; side < triangles.length; side++) {
      const from = triangles[side];
      const to = triangles[following(side)];
      if (from > to) continue;
      const own = volumes[bubble] > 0 ? dotAt(normals, first + from, normals, first + to) : -1;
      if (!(own >= cosine)) [cosine, vertex] = [Number.isNaN(own) ? -1 : own, first + from];
    }
  }
  return { cosine, event: creaseAt(layout, surface, vertex) };
}

export function creaseAt(layout: Layout, { positions }: Surface, vertex: number): Event {
  const owner = ownerOf(layout, vertex);
  return { kind: "crease", place: pointAt(positions, vertex), bubbles: [owner, owner] };
}

function ownerOf({ parts }: Layout, vertex: number): number {
  let [low, high] = [0, parts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (parts[middle].first <= vertex) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** How near the walls are to meeting. */
export interface Approach {
  /** The narrowest gap, in spacings of vertices, and where that is. */
  readonly spacings: number;
  readonly event: Event | undefined;
  /** The least time in which any gap closes, at the present speeds. */
  readonly time: number;
}

/** Two vertices of one bubble are on two walls, and not on the two sides of a fold, if they started a radius apart. */
function areApart({ template, first }: Part, a: number, b: number): boolean {
  const [from, to] = [a, b].map((vertex) => pointAt(template.mesh.vertices, vertex - first));
  return norm(minus(from, to)) > 1;
}

/** `opposite` has for each vertex the nearest one on a wall that faces the other way. */
export function approachOf(layout: Layout, surface: Surface, opposite: Float64Array, flux: Float64Array): Approach {
  const { positions, normals, weights } = surface;
  let [spacings, time, event]: [number, number, Event | undefined] = [Infinity, Infinity, undefined];
  for (const [bubble, part] of layout.parts.entries()) {
    const { first, count } = part;
    for (let vertex = first; vertex < first + count; vertex++) {
      const other = opposite[vertex];
      if (other < 0) continue;
      // The gap is taken along the mean of the two normals, between vertices that are all but face to face.
      let [square, along, size] = [0, 0, 0];
      for (let axis = 0; axis < 3; axis++) {
        const offset = positions[3 * vertex + axis] - positions[3 * other + axis];
        const across = normals[3 * other + axis] - normals[3 * vertex + axis];
        square += offset * offset;
        along += offset * across;
        size += across * across;
      }
      const height = along / Math.sqrt(size);
      if (square - height * height > Math.max(weights[vertex], weights[other])) continue;
      const owner = other >= first && other < first + count ? bubble : ownerOf(layout, other);
      const side = owner === bubble && height < 0 ? -1 : 1;
      const closing = side * (flux[vertex] + flux[other]);
      const own = (side * height) / Math.max(spacingOf(surface, layout, bubble), spacingOf(surface, layout, owner));
      const left = closing > 0 ? (side * height) / closing : Infinity;
      if ((own >= spacings && left >= time) || (owner === bubble && !areApart(part, vertex, other))) continue;
      time = Math.min(time, left);
      if (own >= spacings) continue;
      const place = times(plus(pointAt(positions, vertex), pointAt(positions, other)), 0.5);
      const bubbles = [Math.min(bubble, owner), Math.max(bubble, owner)] as const;
      [spacings, event] = [own, { kind: side < 0 ? "jet" : "contact", place, bubbles }];
    }
  }
  return { spacings, event, time };
}
