// Slopes along a surface whose panels have one value each, from the plane that fits a panel's neighbours best. On a regular
// grid of quadrilaterals they are central differences, and elsewhere of first order.
import { cross, dot, minus, norm, type Point, pointAt, unit } from "@farfield/mesh/internal";
import type { Model } from "../marching/model.js";

/** The weights of some panels' values. A panel may come more than once. */
export type Row = readonly (readonly [panel: number, weight: number])[];

/** Panels whose normals have a cosine below this lie on two sides of a crease, across which there is no slope. */
const CREASE = Math.cos((50 * Math.PI) / 180);

/** Neighbours that spread less than this, as a ratio of second moments, lie in a line and tell only the slope along it. */
const NARROWEST = 1e-2;

export const scaledRow = (row: Row, factor: number): Row => row.map(([panel, weight]) => [panel, weight * factor]);

export class Differences {
  readonly #model: Model;
  /** The panels at each vertex. */
  readonly #fans: number[][];

  constructor(model: Model) {
    const { vertices, corners } = model.settings.mesh;
    [this.#model, this.#fans] = [model, Array.from({ length: vertices.length / 3 }, () => [])];
    for (const [panel, element] of model.panels.originals.entries())
      for (const vertex of corners[element]) this.#fans[vertex].push(panel);
  }

  /** direction·∇ at a panel, in the frame. A part of the direction along the normal is ignored. */
  along(panel: number, direction: Point): Row {
    if (norm(direction) === 0) return [];
    const { centers, normals, corners } = this.#model.panels;
    const [center, normal] = [pointAt(centers, panel), pointAt(normals, panel)];
    const across = unit(cross(normal, minus(corners[panel][0], center)));
    const axes = [across, cross(normal, across)];
    // Each neighbour gives the slope towards it, and all count alike.
    const neighbours = this.#neighboursOf(panel).map((other) => {
      const [x, y] = axes.map((axis) => dot(axis, minus(pointAt(centers, other), center)));
      const distance = Math.hypot(x, y);
      return { other, distance, x: x / distance, y: y / distance };
    });
    let [xx, xy, yy] = [0, 0, 0];
    for (const { x, y } of neighbours) [xx, xy, yy] = [xx + x * x, xy + x * y, yy + y * y];
    const [determinant, square] = [xx * yy - xy * xy, (xx + yy) ** 2];
    // The inverse of the moments, or where they have the rank 1 their pseudo-inverse.
    const [a, b, c] =
      determinant > NARROWEST * square
        ? [yy, -xy, xx].map((own) => own / determinant)
        : [xx, xy, yy].map((own) => own / square);
    const [u, v] = axes.map((axis) => dot(axis, direction));
    const row: Row = neighbours.map(({ other, distance, x, y }) => [
      other,
      ((a * u + b * v) * x + (b * u + c * v) * y) / distance,
    ]);
    return [...row, [panel, -row.reduce((sum, [, weight]) => sum + weight, 0)]];
  }

  /** A quadrilateral's share a side with it. A triangle has too few of those for a good fit, so a corner is enough. */
  #neighboursOf(panel: number): number[] {
    const { panels, settings } = this.#model;
    const own = settings.mesh.corners[panels.originals[panel]];
    const meetings = own.flatMap((vertex) => this.#fans[vertex]);
    return [...new Set(meetings)].filter(
      (other) =>
        other !== panel &&
        (own.length === 3 || meetings.indexOf(other) < meetings.lastIndexOf(other)) &&
        dot(pointAt(panels.normals, panel), pointAt(panels.normals, other)) > CREASE,
    );
  }
}
