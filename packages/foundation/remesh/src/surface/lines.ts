import {
  dot,
  following,
  minus,
  norm,
  type Point,
  plus,
  pointAt,
  times,
  triangleOf,
  unit,
} from "@farfield/mesh/internal";
import { cosineOf } from "../heuristics.js";
import { fansOf, type Sheets } from "./sheets.js";

/** A chain of edges from one corner to another, or to the same. */
export interface Line {
  readonly vertices: readonly number[];
  /** How far along the original line each vertex lies. */
  readonly stations: readonly number[];
}

/** The mean normal of a fan, by area, or that of one of its triangles if they cancel. */
export function normalOf({ normals, areas }: Sheets, fan: readonly number[]): Point {
  const sum = fan
    .map(triangleOf)
    .reduce<Point>((all, one) => plus(all, times(pointAt(normals, one), areas[one])), [0, 0, 0]);
  return norm(sum) > 0 ? unit(sum) : pointAt(normals, triangleOf(fan[0]));
}

/**
 * The lines of a mesh, and its corners: where lines end, meet or turn by more than an angle in degrees, where sheets touch,
 * the tips of cones, and one vertex of each line that has no other. The other vertices off the lines get a normal.
 */
export function linesOf(sheets: Sheets, angle: number) {
  const { vertices, triangles } = sheets.mesh;
  const [count, least] = [vertices.length / 3, cosineOf(angle)];
  /** For each vertex, its neighbours along lines, and the number of triangles on the edge to each. */
  const links: Map<number, number>[] = new Array(count);
  for (const [side, other] of sheets.across.entries()) {
    if (other >= 0) continue;
    const ends = [triangles[side], triangles[following(side)]];
    for (const [from, to] of [ends, ends.toReversed()]) {
      links[from] ??= new Map();
      links[from].set(to, (links[from].get(to) ?? 0) + 1);
    }
  }
  const [isCorner, fans, normals] = [new Uint8Array(count), new Int32Array(count), new Array<Point | undefined>(count)];
  for (const fan of fansOf(sheets)) {
    const [vertex, normal] = [triangles[fan[0]], normalOf(sheets, fan)];
    fans[vertex]++;
    normals[vertex] = normal;
    if (fan.some((corner) => dot(normal, pointAt(sheets.normals, triangleOf(corner))) < least)) isCorner[vertex] = 1;
  }
  const step = (from: number, to: number) => minus(pointAt(vertices, to), pointAt(vertices, from));
  for (let vertex = 0; vertex < count; vertex++) {
    const own = [...(links[vertex] ?? [])];
    const isPlain =
      own.length === 2
        ? own.every(([, sides]) => sides === fans[vertex]) &&
          dot(unit(step(own[0][0], vertex)), unit(step(vertex, own[1][0]))) >= least
        : own.length === 0 && fans[vertex] === 1;
    if (!isPlain) isCorner[vertex] = 1;
    if (isCorner[vertex] || own.length > 0) normals[vertex] = undefined;
  }

  const lines: Line[] = [];
  function trace(start: number): void {
    isCorner[start] = 1;
    while (links[start].size > 0) {
      const [chain, stations] = [[start], [0]];
      for (let from = start; chain.length === 1 || !isCorner[from]; from = chain[chain.length - 1]) {
        const [to] = links[from].keys();
        links[from].delete(to);
        links[to].delete(from);
        stations.push(stations[chain.push(to) - 2] + norm(step(from, to)));
      }
      lines.push({ vertices: chain, stations });
    }
  }
  for (let vertex = 0; vertex < count; vertex++) if (isCorner[vertex] && links[vertex]) trace(vertex);
  for (let vertex = 0; vertex < count; vertex++) if (links[vertex]?.size) trace(vertex);
  return { lines, isCorner, normals };
}
