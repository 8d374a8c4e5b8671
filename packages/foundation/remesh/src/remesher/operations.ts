// The four local changes. Each keeps the topology and the lines, and returns whether it was made.
import { minus, norm, type Point, plus, pointIn, times } from "@farfield/mesh/internal";
import {
  COLLAPSE_LOSS,
  FAIR_SCORE,
  FINE_SCORE,
  LEAST_GAIN,
  LEAST_MOVE,
  LONGEST,
  MOST_BULGE,
  SPLIT_LOSS,
  USUAL_TILT,
  WORST_TILT,
} from "../heuristics.js";
import { lengthIn } from "../metric/tensor.js";
import {
  apexOf,
  type Draft,
  exchanged,
  facesAt,
  farStationOf,
  type Link,
  lengthOf,
  linkOf,
  neighboursOf,
  type Place,
  type Vertex,
  worstOf,
} from "./draft.js";

const between = (a: Point, b: Point, share: number): Point => pointIn([a, b, b], share, 0);

/** The share of an edge at which it has `part` of its length in the metric, kept away from its ends. */
function shareAt(a: Place, b: Place, part: number): number {
  const edge = minus(b.point, a.point);
  const ratio = lengthIn(b.metric, edge) / lengthIn(a.metric, edge);
  const share = Math.abs(ratio - 1) > 1e-3 ? Math.log(1 + part * (ratio - 1)) / Math.log(ratio) : part;
  return Math.max(0.15, Math.min(0.85, share));
}

/** Puts a vertex on an edge, so that both parts come near a whole number of units. */
export function split(draft: Draft, a: Vertex, b: Vertex): boolean {
  const [old, link] = [facesAt(a, b), linkOf(a, b)];
  const units = Math.max(2, Math.round(lengthOf(a.place, b.place)));
  const share = shareAt(a.place, b.place, Math.floor(units / 2) / units);
  const station = link ? link.station + share * (farStationOf(a, link) - link.station) : 0;
  const middle = draft.addVertex(
    link
      ? draft.placeOnLine(link.line, station, old[0])
      : draft.placeNear(between(a.place.point, b.place.point, share), old[0]),
  );
  const faces = old.flatMap((face) => [exchanged(face, a, middle), exchanged(face, b, middle)]);
  if (!draft.accepts(faces, SPLIT_LOSS * worstOf(old).score, WORST_TILT)) return false;
  draft.replace(old, faces);
  if (link) {
    link.to = (linkOf(b, a) as Link).to = middle;
    middle.links.push({ to: a, line: link.line, station }, { to: b, line: link.line, station });
  }
  return true;
}

/** Whether a line stays near the edge between two of its vertices, which lie at these stations. */
function followsLine(draft: Draft, line: number, from: number, to: number): boolean {
  const [first, last, middle] = [from, to, (from + to) / 2].map((station) => draft.pointOnLine(line, station));
  return norm(minus(middle, between(first, last, 0.5))) <= MOST_BULGE * norm(minus(last, first));
}

/** Merges a vertex into its neighbour, unless an edge would get longer than `longest`. One on a line goes only along that. */
export function collapse(draft: Draft, gone: Vertex, kept: Vertex, longest: number): boolean {
  const [link, onward] = [linkOf(gone, kept), gone.links.find(({ to }) => to !== kept)];
  if (gone.isCorner || (onward && (!link || linkOf(kept, onward.to)))) return false;
  const apexes = facesAt(gone, kept).map((face) => apexOf(face, gone, kept));
  for (const other of neighboursOf(gone)) {
    if (other === kept || apexes.includes(other)) continue;
    // A common neighbour that is no apex would pinch the surface.
    if (lengthOf(kept.place, other.place) > longest || facesAt(kept, other).length > 0) return false;
  }
  const [old, worst] = [[...gone.faces], worstOf(gone.faces)];
  const moved = old.filter(({ corners }) => !corners.includes(kept));
  const isRepeated = (ends: readonly Vertex[]) =>
    kept.faces.some(({ corners }) => ends.every((end) => end === gone || corners.includes(end)));
  if (moved.some(({ corners }) => isRepeated(corners))) return false;
  if (link && onward && !followsLine(draft, link.line, farStationOf(gone, link), farStationOf(gone, onward)))
    return false;
  const faces = moved.map((face) => exchanged(face, gone, kept));
  const score = Math.min(FAIR_SCORE, COLLAPSE_LOSS * worst.score);
  if (!draft.accepts(faces, score, Math.min(USUAL_TILT, worst.upright))) return false;
  draft.replace(old, faces);
  if (onward) {
    (linkOf(kept, gone) as Link).to = onward.to;
    (linkOf(onward.to, gone) as Link).to = kept;
  }
  return true;
}

/** Exchanges the diagonal of two faces, if that improves the worse. */
export function flip(draft: Draft, a: Vertex, b: Vertex): boolean {
  const old = facesAt(a, b);
  if (old.length !== 2 || linkOf(a, b) || worstOf(old).score > FINE_SCORE) return false;
  const [c, d, worst] = [apexOf(old[0], a, b), apexOf(old[1], a, b), worstOf(old)];
  const faces = [exchanged(old[0], a, d), exchanged(old[1], b, c)];
  if (!draft.accepts(faces, LEAST_GAIN * worst.score, Math.min(USUAL_TILT, worst.upright))) return false;
  if (facesAt(c, d).length > 0) return false;
  // A fair pair is not worth an edge that would have to be split.
  if (worst.score > FAIR_SCORE && lengthOf(c.place, d.place) > Math.max(LONGEST, lengthOf(a.place, b.place)))
    return false;
  draft.replace(old, faces);
  return true;
}

function move(draft: Draft, vertex: Vertex, place: Place): boolean {
  const [before, worst] = [vertex.place, worstOf(vertex.faces)];
  const faces = vertex.faces.map((face) => exchanged(face, vertex, vertex));
  vertex.place = place;
  // Among well-shaped faces, even lengths are worth more than a still better shape.
  const score = Math.min(2 * FAIR_SCORE, LEAST_GAIN * worst.score);
  if (!draft.accepts(faces, score, Math.min(USUAL_TILT, worst.upright))) {
    vertex.place = before;
    return false;
  }
  for (const [index, face] of vertex.faces.entries()) Object.assign(face, faces[index]);
  vertex.touched = draft.sweep;
  for (const other of neighboursOf(vertex)) other.touched = draft.sweep;
  return true;
}

/** Slides a vertex along its line, towards the middle between its neighbours there. */
function slide(draft: Draft, vertex: Vertex): boolean {
  const [first, second] = vertex.links.map((link) => ({ link, length: lengthOf(vertex.place, link.to.place) }));
  const [long, short] = first.length > second.length ? [first, second] : [second, first];
  const step = (long.length - short.length) / 2;
  if (step < LEAST_MOVE) return false;
  const { line, station: from } = long.link;
  return [0.8, 0.3].some((part) => {
    const station = from + ((part * step) / long.length) * (farStationOf(vertex, long.link) - from);
    if (!followsLine(draft, line, farStationOf(vertex, short.link), station)) return false;
    if (!move(draft, vertex, draft.placeOnLine(line, station, vertex.faces[0]))) return false;
    long.link.station = short.link.station = station;
    return true;
  });
}

/** Moves a vertex towards where its edges are equally long in the metric. */
export function smooth(draft: Draft, vertex: Vertex): boolean {
  if (vertex.isCorner) return false;
  if (vertex.links.length > 0) return slide(draft, vertex);
  const [{ place }, neighbours] = [vertex, neighboursOf(vertex)];
  let [pull, total]: [Point, number] = [[0, 0, 0], 0];
  for (const other of neighbours) {
    // Each edge is a spring whose force grows as the square of its length in the metric.
    const edge = minus(other.place.point, place.point);
    const length = lengthOf(place, other.place);
    const stiffness = (length * length) / lengthIn(place.metric, edge);
    pull = plus(pull, times(edge, stiffness));
    total += stiffness;
  }
  const step = times(pull, 1 / total);
  if (!(lengthIn(place.metric, step) > LEAST_MOVE)) return false;
  return [0.8, 0.3].some((part) =>
    move(draft, vertex, draft.placeNear(plus(place.point, times(step, part)), vertex.faces[0])),
  );
}
