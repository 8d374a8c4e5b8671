// Bodies in the plane, as closed chains of panels.
import { FarfieldError } from "@farfield/core";
import { expect, readObject, schema } from "@farfield/fmm/internal";

const { fields, nonNegative, oneOf, optional, points, positive, vector, whole } = schema;

/** The most panels of all bodies together. Their matrix is dense. */
export const MOST_PANELS = 1000;

export type Pair = readonly [x: number, y: number];

export interface Panel {
  readonly from: Pair;
  readonly middle: Pair;
  readonly tangent: Pair;
  readonly length: number;
}

/** Twice the signed area of a triangle. */
const turnOf = (a: Pair, b: Pair, c: Pair) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

const sidesOf = (corners: readonly Pair[]) =>
  corners.map((from, at) => [from, corners[(at + 1) % corners.length]] as const);
const lengthOf = ([from, to]: readonly [Pair, Pair]) => Math.hypot(to[0] - from[0], to[1] - from[1]);

export class Outline {
  /** Anticlockwise, without repeats. */
  readonly corners: readonly Pair[];
  readonly panels: readonly Panel[];
  /** The longer side of the box around it. */
  readonly size: number;
  private readonly box: readonly number[];

  constructor(path: string, given: readonly Pair[], count: number) {
    const corners = sidesOf(given).flatMap((side) => (lengthOf(side) > 0 ? [side[0]] : []));
    const area = sidesOf(corners).reduce((sum, side) => sum + turnOf(corners[0], ...side), 0);
    this.corners = area < 0 ? corners.toReversed() : corners;
    const sides = sidesOf(this.corners);
    const perimeter = sides.reduce((sum, side) => sum + lengthOf(side), 0);
    if (!(Math.abs(area) > 1e-12 * perimeter ** 2 && Math.abs(area) < Infinity))
      throw new FarfieldError("BAD_MESH", `${path} encloses no area; give an outline that does not cross itself.`);
    this.panels = sides.flatMap(([from, to]) => {
      const whole = lengthOf([from, to]);
      const pieces = Math.max(1, Math.round((count * whole) / perimeter));
      const at = (piece: number): Pair => [
        from[0] + ((to[0] - from[0]) * piece) / pieces,
        from[1] + ((to[1] - from[1]) * piece) / pieces,
      ];
      const tangent: Pair = [(to[0] - from[0]) / whole, (to[1] - from[1]) / whole];
      return Array.from({ length: pieces }, (_, piece) => ({
        from: at(piece),
        middle: at(piece + 0.5),
        tangent,
        length: whole / pieces,
      }));
    });
    this.box = [0, 1].flatMap((axis) =>
      [Math.min, Math.max].map((pick) => pick(...corners.map((corner) => corner[axis]))),
    );
    this.size = Math.max(this.box[1] - this.box[0], this.box[3] - this.box[2]);
  }

  /** From the box around it. */
  distanceTo(x: number, y: number): number {
    const { box } = this;
    return Math.hypot(Math.max(0, box[0] - x, x - box[1]), Math.max(0, box[2] - y, y - box[3]));
  }

  holds(x: number, y: number): boolean {
    const { box, corners } = this;
    if (x < box[0] || x > box[1] || y < box[2] || y > box[3]) return false;
    let isInside = false;
    for (let at = 0, a = corners[corners.length - 1]; at < corners.length; a = corners[at++]) {
      const b = corners[at];
      if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) isInside = !isInside;
    }
    return isInside;
  }

  /** Its extent along a unit vector. */
  widthAlong([x, y]: Pair): number {
    const places = this.corners.map((corner) => corner[0] * x + corner[1] * y);
    return Math.max(...places) - Math.min(...places);
  }
}

const common = { shape: oneOf(["circle", "rectangle", "polygon"]), panels: optional(whole(8, MOST_PANELS), 180) };
const center = optional(vector(2), [0, 0]);

function tooMany(count: number): FarfieldError {
  return new FarfieldError(
    "LIMIT_EXCEEDED",
    `The bodies have ${count} panels, more than the limit of ${MOST_PANELS}; use fewer.`,
  );
}

function readBody(path: string, value: unknown): Outline {
  const shape = common.shape(`${path}.shape`, readObject(path, value).shape);
  if (shape === "circle") {
    const {
      center: [x, y],
      diameter,
      panels,
    } = fields({ ...common, center, diameter: positive })(path, value);
    const angles = Array.from({ length: panels }, (_, at) => (2 * Math.PI * at) / panels);
    return new Outline(
      path,
      angles.map((angle) => [x + (diameter / 2) * Math.cos(angle), y + (diameter / 2) * Math.sin(angle)]),
      panels,
    );
  }
  if (shape === "polygon") {
    const { points: flat, panels } = fields({ ...common, points: points(2) })(path, value);
    if (flat.length > 2 * (MOST_PANELS + 1)) throw tooMany(flat.length / 2);
    return new Outline(
      path,
      Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at], flat[2 * at + 1]]),
      panels,
    );
  }
  const sizes = { width: positive, height: positive, chamfer: optional(nonNegative, 0) };
  const {
    center: [x, y],
    width,
    height,
    chamfer,
    panels,
  } = fields({ ...common, center, ...sizes })(path, value);
  expect(2 * chamfer < Math.min(width, height), `${path}.chamfer`, chamfer, "give less than half the shorter side");
  const corners = [
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
  ].flatMap(([right, up]) =>
    (right === up
      ? [
          [0, chamfer],
          [chamfer, 0],
        ]
      : [
          [chamfer, 0],
          [0, chamfer],
        ]
    ).map(([across, down]): Pair => [x + right * (width / 2 - across), y + up * (height / 2 - down)]),
  );
  return new Outline(path, corners, panels);
}

/** Whether two sides have a point in common. */
function meet([a, b]: readonly [Pair, Pair], [c, d]: readonly [Pair, Pair]): boolean {
  const overlap = (axis: number) =>
    Math.max(a[axis], b[axis]) >= Math.min(c[axis], d[axis]) &&
    Math.max(c[axis], d[axis]) >= Math.min(a[axis], b[axis]);
  const straddle = (p: Pair, q: Pair, r: Pair, s: Pair) => Math.sign(turnOf(p, q, r)) * Math.sign(turnOf(p, q, s)) <= 0;
  return overlap(0) && overlap(1) && straddle(a, b, c, d) && straddle(c, d, a, b);
}

export function readBodies(path: string, value: unknown): Outline[] {
  if (Array.isArray(value) && value.length > MOST_PANELS / 3) throw tooMany(3 * value.length);
  const outlines = schema.listOf(readBody)(path, value);
  if (outlines.length === 0) throw new FarfieldError("INVALID_ARGUMENT", `${path} is empty; give at least one body.`);
  const count = outlines.reduce((all, { panels }) => all + panels.length, 0);
  if (count > MOST_PANELS) throw tooMany(count);
  const sides = outlines.map(({ corners }) => sidesOf(corners));
  for (const [body, own] of sides.entries()) {
    if (own.some((side, at) => own.slice(at + 2, at ? undefined : -1).some((other) => meet(side, other))))
      throw new FarfieldError("BAD_MESH", `${path}[${body}] crosses itself; give its points in their order around it.`);
    const other = sides.findIndex(
      (others, at) =>
        at !== body &&
        (outlines[at].holds(...own[0][0]) || own.some((side) => others.some((each) => meet(side, each)))),
    );
    if (other >= 0)
      throw new FarfieldError("BAD_MESH", `${path}[${body}] and ${path}[${other}] overlap; move them apart.`);
  }
  return outlines;
}
