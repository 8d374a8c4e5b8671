// Whether the bubbles start with room between them. Each is all that lies within its radius of a core: a point or a circle.
import { FarfieldError } from "@farfield/core";
import { dot, minus, type Point, plus, pointAt, times } from "@farfield/mesh/internal";
import { SphereSearch } from "@farfield/tree/internal";
import { frameAround } from "./layout.js";
import type { GivenBubble, Settings } from "./settings.js";
import { torusGrid } from "./shapes/templates.js";
import { MEETING } from "./surface/events.js";

/** Of a circle, where it is searched for its nearest point to another. */
const SAMPLES = 720;

/** Between the cores of two bubbles. */
function distanceOf(a: GivenBubble, b: GivenBubble): number {
  if (a.ringRadius && !b.ringRadius) return distanceOf(b, a);
  const [[x, y], [, , axis], offset] = [
    frameAround(a.axis),
    frameAround(b.axis),
    minus(pointAt(a.center, 0), pointAt(b.center, 0)),
  ];
  let least = Infinity;
  for (let sample = 0; sample < (a.ringRadius ? SAMPLES : 1); sample++) {
    const angle = (2 * Math.PI * sample) / SAMPLES;
    const point: Point = plus(
      offset,
      times(plus(times(x, Math.cos(angle)), times(y, Math.sin(angle))), a.ringRadius ?? 0),
    );
    const height = dot(point, axis);
    least = Math.min(least, Math.hypot(Math.hypot(...minus(point, times(axis, height))) - (b.ringRadius ?? 0), height));
  }
  return least;
}

export function checkRoom({ bubbles, subdivisions }: Settings): void {
  const spacings = [
    Math.sqrt((4 * Math.PI) / (10 * 4 ** subdivisions + 2)),
    (2 * Math.PI) / torusGrid(subdivisions, 0)[1],
  ];
  const margins = bubbles.map(({ radius, ringRadius }) => MEETING * radius * spacings[ringRadius ? 1 : 0]);
  const reaches = bubbles.map(({ radius, ringRadius = 0 }, bubble) => 2 * (radius + ringRadius + margins[bubble]));
  const search = new SphereSearch(
    bubbles.flatMap(({ center }) => center),
    reaches,
  );
  for (const [a, { center, radius }] of bubbles.entries()) {
    search.within(center[0], center[1], center[2], reaches[a], (b) => {
      if (b <= a) return;
      const gap = distanceOf(bubbles[a], bubbles[b]) - radius - bubbles[b].radius;
      const least = Math.max(margins[a], margins[b]);
      if (gap >= least) return;
      const problem =
        gap > 0
          ? `are ${gap.toPrecision(3)} m apart, and their meshes need ${least.toPrecision(3)} m; move them apart, or use more subdivisions`
          : "overlap; move them apart";
      throw new FarfieldError("INVALID_ARGUMENT", `bubbles[${a}] and bubbles[${b}] ${problem}.`);
    });
  }
}
