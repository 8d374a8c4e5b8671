import { FarfieldError, type Work } from "@farfield/core";
import { minus } from "@farfield/mesh/internal";
import {
  FAST_SHARE,
  LONGEST,
  LOOSE_LONGEST,
  LOOSE_SWEEPS,
  MOST_SWEEPS,
  MOST_TRIANGLES,
  SETTLED_SHARE,
  SHORTEST,
  STRICT_SWEEPS,
} from "../heuristics.js";
import { areaIn } from "../metric/tensor.js";
import { type Draft, facesAt, lengthOf, neighboursOf, type Vertex } from "./draft.js";
import { collapse, flip, smooth, split } from "./operations.js";

export interface Edge {
  readonly a: Vertex;
  readonly b: Vertex;
  readonly length: number;
}

/** The edges that have an end which a sweep from `since` on has touched. */
export function edgesIn({ vertices }: Draft, since = -Infinity): Edge[] {
  const edges: Edge[] = [];
  for (const a of vertices) {
    if (a.touched < since) continue;
    for (const b of neighboursOf(a))
      if (a.id < b.id || b.touched < since) edges.push({ a, b, length: lengthOf(a.place, b.place) });
  }
  return edges;
}

export function checkTriangleCount(count: number): void {
  if (count <= MOST_TRIANGLES) return;
  const problem = `The mesh would have ${Number(count.toPrecision(3))} triangles or more, and the limit is ${MOST_TRIANGLES}`;
  throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; ask for larger ones, or remesh it in parts.`);
}

/** How many unit triangles the faces hold, each in the coarsest metric of its corners. */
function leastNeedOf({ vertices }: Draft): number {
  let area = 0;
  for (const vertex of vertices) {
    for (const { corners } of vertex.faces) {
      if (corners[0] !== vertex) continue;
      const [ab, ac] = [1, 2].map((corner) => minus(corners[corner].place.point, vertex.place.point));
      area += Math.min(...corners.map(({ place }) => areaIn(place.metric, ab, ac)));
    }
  }
  return area / (Math.sqrt(3) / 4);
}

/** How many of some changes were made. */
function* tally<Item>(items: readonly Item[], change: (item: Item) => boolean): Work<number> {
  let count = 0;
  for (let index = 0; index < items.length; index++) {
    if (change(items[index])) count++;
    if (index % 256 === 0) yield;
  }
  return count;
}

/** Collapses, splits, flips and smooths until the edges have about unit length, or no longer change. */
export function* sweep(draft: Draft): Work {
  const recentEdges = () => edgesIn(draft, draft.sweep - 1);
  function* improve(): Work {
    yield* tally(recentEdges(), ({ a, b }) => flip(draft, a, b));
    draft.vertices = draft.vertices.filter(({ faces }) => faces.length > 0);
    yield* tally(draft.vertices, (vertex) => vertex.touched >= draft.sweep - 1 && smooth(draft, vertex));
  }
  for (let loose = LOOSE_SWEEPS, isFast = true; draft.sweep < MOST_SWEEPS && loose > -STRICT_SWEEPS; draft.sweep++) {
    yield { stage: "remesh", from: 1 - 0.85 ** draft.sweep, to: 1 - 0.85 ** (draft.sweep + 1) };
    if (isFast) checkTriangleCount(leastNeedOf(draft));
    const longest = loose > 0 ? LOOSE_LONGEST : LONGEST;
    const short = recentEdges().filter(({ length }) => length < SHORTEST);
    const collapses = yield* tally(
      short.sort((x, y) => x.length - y.length),
      ({ a, b }) => facesAt(a, b).length > 0 && (collapse(draft, a, b, longest) || collapse(draft, b, a, longest)),
    );
    const long = recentEdges().filter(({ length }) => length > LONGEST);
    const splits = yield* tally(
      long.sort((x, y) => y.length - x.length),
      ({ a, b }) => {
        checkTriangleCount(draft.faceCount);
        return split(draft, a, b);
      },
    );
    yield* improve();
    const isSettled = splits + collapses <= SETTLED_SHARE * draft.vertices.length;
    if (isSettled && loose <= 0) break;
    isFast = Math.abs(splits - collapses) > FAST_SHARE * draft.vertices.length;
    if (isSettled) loose = 0;
    else if (!isFast) loose--;
  }
  draft.sweep++;
  yield* improve();
}
