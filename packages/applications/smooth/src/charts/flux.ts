// Gauss's law as a test of a quadrature: a closed surface takes in the whole flux of a source inside it.
import type { Work } from "@farfield/core";
import { bucketsOf, type Point, pointAt } from "@farfield/mesh/internal";
import { combined } from "../skeleton/patch.js";
import type { Skeleton } from "../skeleton/skeleton.js";
import type { Tiles } from "../skeleton/tiles.js";
import type { Tables } from "./charts.js";

/** The nodes from which a deep point is looked for, and the most that keep it away from the surface. */
const [TRIES, OBSTACLES] = [32, 50_000];

/** Some of a list, spread over it by the golden ratio so that no symmetry of a mesh repeats. */
export const sampleOf = (count: number, size: number): Int32Array =>
  new Int32Array(Math.min(count, size)).map((_, k) =>
    count <= size ? k : Math.floor(count * ((k * 0.6180339887498949) % 1)),
  );

/** The centre of the largest ball that touches a sheet from inside at one of a few nodes. */
function deepPoint({ points, normals }: Tables, nodes: Int32Array, sign: number): Point {
  const [tries, obstacles] = [TRIES, OBSTACLES].map((size) => sampleOf(nodes.length, size).map((at) => nodes[at]));
  const balls = Array.from(tries, (node) => {
    const [point, normal] = [pointAt(points, node), pointAt(normals, node)];
    let bend = 0;
    for (const other of obstacles) {
      const x = point[0] - points[3 * other];
      const y = point[1] - points[3 * other + 1];
      const z = point[2] - points[3 * other + 2];
      const own = (2 * sign * (x * normal[0] + y * normal[1] + z * normal[2])) / (x * x + y * y + z * z);
      if (own > bend) bend = own;
    }
    return { bend: bend || Infinity, centre: combined(point, -sign / bend, normal) };
  });
  return balls.reduce((best, ball) => (ball.bend < best.bend ? ball : best)).centre;
}

/** Of the worst sheet. */
export function* fluxErrorOf({ sheets, signs }: Skeleton, { origins }: Tiles, tables: Tables): Work<number> {
  const { points, normals, weights } = tables;
  const perChart = weights.length / origins.length;
  const ofNodes = new Int32Array(weights.length).map((_, node) => sheets[origins[Math.floor(node / perChart)]]);
  const { first, items } = bucketsOf(ofNodes, signs.length);
  let worst = 0;
  for (const [sheet, sign] of signs.entries()) {
    const nodes = items.subarray(first[sheet], first[sheet + 1]);
    const centre = deepPoint(tables, nodes, sign);
    let flux = 0;
    for (const node of nodes) {
      const x = points[3 * node] - centre[0];
      const y = points[3 * node + 1] - centre[1];
      const z = points[3 * node + 2] - centre[2];
      const outwards = x * normals[3 * node] + y * normals[3 * node + 1] + z * normals[3 * node + 2];
      flux += (weights[node] * outwards) / (x * x + y * y + z * z) ** 1.5;
    }
    worst = Math.max(worst, Math.abs(flux / (4 * Math.PI) - sign));
    yield;
  }
  return worst;
}
