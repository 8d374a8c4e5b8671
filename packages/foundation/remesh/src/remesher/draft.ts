// The mesh while it changes. Every change replaces some faces by others that were judged first.
import { cross, dot, minus, norm, type Point, pointAt, pointIn, times } from "@farfield/mesh/internal";
import { FREE_TILT, LEAST_HEIGHT, WORST_TILT } from "../heuristics.js";
import { lengthIn, productIn, type Tensor } from "../metric/tensor.js";
import type { Line } from "../surface/lines.js";
import { along, type Blend, blended, walk } from "../surface/locate.js";
import type { Sheets } from "../surface/sheets.js";

/** A mesh that no longer changes. */
export interface Surface extends Sheets {
  readonly lines: readonly Line[];
}

/** Where a vertex is. */
export interface Place {
  readonly point: Point;
  /** Of the original surface, unless the place is on a line or a corner. */
  readonly normal: Point | undefined;
  readonly onOriginal: Blend;
  readonly onPrevious: Blend;
  readonly metric: Tensor;
}

/** An edge of a line, as one of its ends has it. The station is that of this end. */
export interface Link {
  to: Vertex;
  readonly line: number;
  station: number;
}

export interface Vertex {
  readonly id: number;
  place: Place;
  readonly isCorner: boolean;
  /** None once the vertex is gone. */
  readonly faces: Face[];
  readonly links: Link[];
  /** Found when they are asked for. */
  neighbours: readonly Vertex[] | undefined;
  /** The last sweep that changed one of its faces. */
  touched: number;
}

export interface Face {
  readonly corners: readonly Vertex[];
  /** The triangle of the original surface under its centroid, and one of the previous mesh nearby. */
  original: number;
  previous: number;
  /** The cosine of its largest angle with the original surface. */
  upright: number;
  /** 1 if it is equilateral in the metric and lies along the surface, and 0 or less if it is of no use. */
  score: number;
}

/** What a draft is made to fit. */
export interface Goal {
  readonly original: Surface;
  /** The mesh that the draft started as. */
  readonly previous: Surface;
  readonly leastEdge: number;
  metricAt(point: Point, onPrevious: Blend): Tensor;
  readonly project: ((point: Point, isOnLine: boolean, triangle: number) => Point) | undefined;
}

export const linkOf = (from: Vertex, to: Vertex): Link | undefined => from.links.find((link) => link.to === to);

/** The station at the far end of a link. */
export const farStationOf = (from: Vertex, { to }: Link): number => (linkOf(to, from) as Link).station;

export const facesAt = (a: Vertex, b: Vertex): Face[] => a.faces.filter(({ corners }) => corners.includes(b));

export const apexOf = ({ corners }: Face, a: Vertex, b: Vertex): Vertex =>
  corners[3 - corners.indexOf(a) - corners.indexOf(b)];

export function neighboursOf(vertex: Vertex): readonly Vertex[] {
  if (vertex.neighbours) return vertex.neighbours;
  const found: Vertex[] = [];
  for (const { corners } of vertex.faces)
    for (const corner of corners) if (corner !== vertex && !found.includes(corner)) found.push(corner);
  vertex.neighbours = found;
  return found;
}

/** A face with one corner exchanged, yet to be judged. */
export const exchanged = ({ corners, original, previous }: Face, from: Vertex, to: Vertex): Face => ({
  corners: corners.map((corner) => (corner === from ? to : corner)),
  original,
  previous,
  upright: 0,
  score: 0,
});

export function worstOf(faces: readonly Face[]): { score: number; upright: number } {
  const worst = { score: Infinity, upright: Infinity };
  for (const { score, upright } of faces) {
    worst.score = Math.min(worst.score, score);
    worst.upright = Math.min(worst.upright, upright);
  }
  return worst;
}

/** In the metric, if sizes change geometrically from one end to the other. */
export function lengthOf(a: Place, b: Place): number {
  const edge = minus(b.point, a.point);
  const first = lengthIn(a.metric, edge);
  const last = lengthIn(b.metric, edge);
  return Math.abs(first - last) <= 1e-3 * first ? (first + last) / 2 : (first - last) / Math.log(first / last);
}

/** 4√3 area ÷ Σ length², in the mean of the corners' metrics. */
function shapeOf({ corners }: Face): number {
  const ab = minus(corners[1].place.point, corners[0].place.point);
  const ac = minus(corners[2].place.point, corners[0].place.point);
  let bb = 0;
  let bc = 0;
  let cc = 0;
  for (const { place } of corners) {
    bb += productIn(place.metric, ab, ab);
    bc += productIn(place.metric, ab, ac);
    cc += productIn(place.metric, ac, ac);
  }
  return Math.sqrt(3 * Math.max(0, bb * cc - bc * bc)) / (bb + cc - bc);
}

export class Draft {
  vertices: Vertex[] = [];
  faceCount = 0;
  sweep = 0;
  readonly goal: Goal;
  private made = 0;

  constructor(goal: Goal) {
    this.goal = goal;
  }

  /** It belongs to the mesh once it has faces. */
  addVertex(place: Place, isCorner = false): Vertex {
    const vertex = {
      id: this.made++,
      place,
      isCorner,
      faces: [],
      links: [],
      neighbours: undefined,
      touched: this.sweep,
    };
    this.vertices.push(vertex);
    return vertex;
  }

  /** The place on the surface for a point in or near a face. */
  placeNear(near: Point, face: Face): Place {
    const { original, previous, project, metricAt } = this.goal;
    const onOriginal = walk(original, face.original, near);
    const point = project?.(near, false, onOriginal.triangle) ?? onOriginal.point;
    const onPrevious = previous === original && !project ? onOriginal : walk(previous, face.previous, point);
    face.previous = onPrevious.triangle;
    const normal = pointAt(original.normals, onOriginal.triangle);
    return { point, normal, onOriginal, onPrevious, metric: metricAt(point, onPrevious) };
  }

  pointOnLine(line: number, station: number): Point {
    const { mesh, lines } = this.goal.original;
    return pointAt(blended(mesh.vertices, 3, along(lines[line], station)), 0);
  }

  /** The place at a station of a line that borders on a face. */
  placeOnLine(line: number, station: number, face: Face): Place {
    const { original, previous, project, metricAt } = this.goal;
    const [onOriginal, onPrevious] = [original, previous].map(({ lines }) => along(lines[line], station));
    const near = this.pointOnLine(line, station);
    const point = project?.(near, true, face.original) ?? near;
    return { point, normal: undefined, onOriginal, onPrevious, metric: metricAt(point, onPrevious) };
  }

  /** Finds a face's score, given that of its shape. Returns false if it is too small or thin to compute with. */
  rate(face: Face, shape = shapeOf(face)): boolean {
    const { original, leastEdge } = this.goal;
    const points = face.corners.map(({ place }) => place.point);
    const ab = minus(points[1], points[0]);
    const ac = minus(points[2], points[0]);
    const doubleArea = norm(cross(ab, ac));
    const normal = times(cross(ab, ac), 1 / doubleArea);
    face.original = walk(original, face.original, pointIn(points, 1 / 3, 1 / 3)).triangle;
    face.upright = dot(normal, pointAt(original.normals, face.original));
    for (const { place } of face.corners)
      if (place.normal) face.upright = Math.min(face.upright, dot(normal, place.normal));
    face.score = shape * Math.min(1, (face.upright - WORST_TILT) / (FREE_TILT - WORST_TILT));
    const third = norm(minus(ac, ab));
    const longest = Math.max(norm(ab), norm(ac), third);
    return doubleArea > LEAST_HEIGHT * longest * longest && Math.min(norm(ab), norm(ac), third) > leastEdge;
  }

  /** Rates new faces, and says if all are sound, score more than `score`, and are at least as upright as `upright`. */
  accepts(faces: readonly Face[], score: number, upright: number): boolean {
    const least = Math.max(0, score);
    for (const face of faces) {
      face.score = shapeOf(face);
      if (!(face.score > least)) return false;
    }
    return faces.every((face) => this.rate(face, face.score) && face.score > least && face.upright >= upright);
  }

  replace(old: readonly Face[], faces: readonly Face[]): void {
    for (const face of old) {
      for (const corner of face.corners) {
        corner.faces[corner.faces.indexOf(face)] = corner.faces[corner.faces.length - 1];
        corner.faces.pop();
        corner.neighbours = undefined;
      }
    }
    for (const face of faces) {
      for (const corner of face.corners) {
        corner.faces.push(face);
        corner.touched = this.sweep;
      }
    }
    this.faceCount += faces.length - old.length;
  }
}
