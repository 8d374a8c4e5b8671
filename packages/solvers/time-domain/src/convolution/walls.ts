// The outlines of bodies in the plane, as straight panels.
import { FarfieldError, type Work } from "@farfield/core";
import { expect, schema } from "@farfield/fmm/internal";
import { SphereSearch } from "@farfield/tree/internal";
import { MOST_PANELS, NEAR_LENGTHS } from "./heuristics.js";

export interface Panel {
  /** The index of its outline. */
  readonly body: number;
  /** Its middle. */
  readonly x: number;
  readonly y: number;
  /** Its unit normal, which points out of the body. */
  readonly nx: number;
  readonly ny: number;
  readonly length: number;
}

/** Where a point lies from a panel's middle: anticlockwise along it, and outwards. */
export const localOf = (panel: Panel, x: number, y: number): [along: number, across: number] => [
  (y - panel.y) * panel.nx - (x - panel.x) * panel.ny,
  (x - panel.x) * panel.nx + (y - panel.y) * panel.ny,
];

export function distanceTo(panel: Panel, x: number, y: number): number {
  const [along, across] = localOf(panel, x, y);
  return Math.hypot(Math.max(0, Math.abs(along) - panel.length / 2), across);
}

/** Whether the line from one point to another passes through a panel. */
export function crosses(panel: Panel, x0: number, y0: number, x1: number, y1: number): boolean {
  const [[a0, b0], [a1, b1]] = [localOf(panel, x0, y0), localOf(panel, x1, y1)];
  return b0 < 0 !== b1 < 0 && Math.abs(a0 + (b0 / (b0 - b1)) * (a1 - a0)) <= (0.5 + 1e-9) * panel.length;
}

function panelsOf(path: string, corners: Float64Array, body: number): Panel[] {
  const sides = Array.from({ length: corners.length / 2 }, (_, side) => {
    const [at, next] = [2 * side, (2 * side + 2) % corners.length];
    const [dx, dy] = [corners[next] - corners[at], corners[next + 1] - corners[at + 1]];
    return { x: corners[at] + dx / 2, y: corners[at + 1] + dy / 2, dx, dy, length: Math.hypot(dx, dy) };
  });
  const perimeter = sides.reduce((sum, { length }) => sum + length, 0);
  const area = sides.reduce((sum, { x, dy }) => sum + (x - corners[0]) * dy, 0);
  if (!(Math.abs(area) > 1e-12 * perimeter ** 2 && Math.abs(area) < Infinity))
    throw new FarfieldError("BAD_MESH", `${path} encloses no area; give three or more corners in order around a body.`);
  const turn = Math.sign(area);
  // A corner that is given twice, as the first and the last often are, makes no panel.
  return sides
    .filter(({ length }) => length > 1e-12 * perimeter)
    .map(({ x, y, dx, dy, length }) => ({ body, x, y, nx: (turn * dy) / length, ny: (-turn * dx) / length, length }));
}

export class Walls {
  readonly panels: readonly Panel[];
  /** x0 y0 x1 y1 … */
  readonly middles: Float64Array;
  /** Of each body. */
  readonly perimeters: number[] = [];
  /** The name of the outlines in messages. */
  readonly path: string;
  private readonly search: SphereSearch | undefined;

  constructor(path: string, given: unknown) {
    const remedy = "give a list with one array x0 y0 x1 y1 … for each body";
    expect(Array.isArray(given) && typeof given[0] !== "number", path, given, remedy);
    const count = given.reduce((sum: number, outline) => sum + (outline?.length ?? 0) / 2, 0);
    expect(
      !(count > MOST_PANELS),
      `The number of corners in ${path}`,
      count,
      `give at most ${MOST_PANELS}`,
      "LIMIT_EXCEEDED",
    );
    const outlines = schema.listOf(schema.points(2))(path, given);
    this.path = path;
    this.panels = outlines.flatMap((corners, body) => panelsOf(`${path}[${body}]`, corners, body));
    this.middles = Float64Array.from(this.panels.flatMap(({ x, y }) => [x, y]));
    for (const { body, length } of this.panels) this.perimeters[body] = (this.perimeters[body] ?? 0) + length;
    const centres = this.panels.flatMap(({ x, y }) => [x, y, 0]);
    const radii = this.panels.map(({ length }) => NEAR_LENGTHS * length);
    this.search = radii.length > 0 ? new SphereSearch(centres, radii) : undefined;
  }

  /** The panels that are near a point by their own length, and those whose middles are within `reach` of it. */
  near(x: number, y: number, reach = 0): number[] {
    const found: number[] = [];
    this.search?.within(x, y, 0, reach, (panel) => found.push(panel));
    return found;
  }

  /** Refuses outlines that cross or touch, themselves or each other. */
  *checkApart(): Work {
    for (const [index, { body, x, y, nx, ny, length }] of this.panels.entries()) {
      // A little short of the corners, which it shares with its neighbours.
      const [dx, dy] = [-0.499 * length * ny, 0.499 * length * nx];
      for (const other of this.near(x, y)) {
        const panel = this.panels[other];
        const [along, across] = localOf(panel, x, y);
        const isOn = Math.abs(along) <= panel.length / 2 && Math.abs(across) < 1e-6 * length;
        if (other !== index && (isOn || crosses(panel, x - dx, y - dy, x + dx, y + dy))) {
          const what = panel.body === body ? "itself" : `${this.path}[${panel.body}]`;
          const problem = `${this.path}[${body}] meets ${what} near (${x}, ${y})`;
          throw new FarfieldError("BAD_MESH", `${problem}; give outlines that neither cross nor touch.`);
        }
      }
      if (index % 256 === 0) yield;
    }
  }
}
