// Metrics at the vertices of a mesh.
import type { Work } from "@farfield/core";
import type { CheckedMesh } from "@farfield/mesh";
import { bucketsOf, cornersOf, following, minus, pointAt } from "@farfield/mesh/internal";
import { preceding } from "../surface/sheets.js";
import { areaIn, intersection, lengthIn, type Tensor } from "./tensor.js";

/** The area of a mesh in a metric that changes geometrically, by the rule of the edges' middles. */
export function complexityOf(mesh: CheckedMesh, metric: readonly Tensor[]): number {
  let sum = 0;
  for (let triangle = 0; 3 * triangle < mesh.triangles.length; triangle++) {
    const [a, b, c] = cornersOf(mesh, triangle);
    const roots = pointAt(mesh.triangles, triangle).map((vertex) =>
      Math.sqrt(areaIn(metric[vertex], minus(b, a), minus(c, a))),
    );
    sum += (roots[0] * roots[1] + roots[1] * roots[2] + roots[2] * roots[0]) / 3;
  }
  return sum;
}

/** A change of a metric by less than this factor is not passed on, and none is after so many passes. */
const [SLACK, MOST_PASSES] = [1.05, 20];

/**
 * Lowers sizes, in place, until none is more than 1 + ℓ·log(growth) times that of a vertex ℓ units away (Alauzet, "Size
 * gradation control of anisotropic meshes").
 */
export function* grade({ vertices, triangles }: CheckedMesh, metric: Tensor[], growth: number): Work {
  const { first, items } = bucketsOf(triangles, metric.length);
  const fineness = ([xx, yy, zz]: Tensor) => xx + yy + zz;
  const [isPending, lastFrom] = [new Uint8Array(metric.length).fill(1), new Int32Array(metric.length)];
  for (let pass = 0, visit = 0; pass < MOST_PASSES && growth < Infinity; pass++) {
    const pending = [...metric.keys()].filter((vertex) => isPending[vertex]);
    for (const from of pending.sort((a, b) => fineness(metric[b]) - fineness(metric[a]))) {
      isPending[from] = 0;
      if (++visit % 256 === 0) yield;
      for (let at = 2 * first[from]; at < 2 * first[from + 1]; at++) {
        const to = triangles[(at % 2 ? following : preceding)(items[at >> 1])];
        if (lastFrom[to] === visit) continue;
        lastFrom[to] = visit;
        const length = lengthIn(metric[from], minus(pointAt(vertices, to), pointAt(vertices, from)));
        const shrink = (1 + length * Math.log(growth)) ** -2;
        const graded = intersection(
          metric[to],
          metric[from].map((entry) => shrink * entry),
          SLACK,
        );
        if (graded !== metric[to]) [metric[to], isPending[to]] = [graded, 1];
      }
    }
  }
}
