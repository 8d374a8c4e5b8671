// The walls of all bubbles at one time.
import type { Layout, Part } from "../layout.js";
import { FIELDS } from "../shapes/filter.js";

/** Numbers for each vertex, and from `volumes` on for each bubble. Places are from the cloud's origin. */
export interface Surface {
  readonly positions: Float64Array;
  readonly potential: Float64Array;
  readonly normals: Float64Array;
  readonly weights: Float64Array;
  readonly curvature: Float64Array;
  /** The gradient of the potential along the wall. */
  readonly slip: Float64Array;
  readonly volumes: Float64Array;
  readonly areas: Float64Array;
  readonly centers: Float64Array;
  /** From the centre to the farthest vertex. */
  readonly reaches: Float64Array;
}

/** The length of a bubble's edges, were they all alike. */
export const spacingOf = ({ areas }: Surface, { parts }: Layout, bubble: number): number =>
  Math.sqrt(areas[bubble] / parts[bubble].count);

/** Completes a bubble that has its normals and weights, with the volume ⅓∮ x·n dS and the centre ¼∮ x (x·n) dS over it. */
export function measure({ first, count, start }: Part, values: Float64Array, surface: Surface, bubble: number): void {
  const { positions, potential, normals, weights } = surface;
  // The rule for the moments is best about a point within the bubble.
  const [middle, moment] = [new Float64Array(3), new Float64Array(3)];
  for (let own = 0; own < count; own++) {
    potential[first + own] = values[FIELDS * own + 3];
    for (let axis = 0; axis < 3; axis++) {
      positions[3 * (first + own) + axis] = start[axis] + values[FIELDS * own + axis];
      middle[axis] += values[FIELDS * own + axis] / count;
    }
  }
  let [volume, area, farthest] = [0, 0, 0];
  for (let own = 0, vertex = first; own < count; own++, vertex++) {
    let cone = 0;
    for (let axis = 0; axis < 3; axis++)
      cone += (values[FIELDS * own + axis] - middle[axis]) * normals[3 * vertex + axis] * weights[vertex];
    volume += cone / 3;
    area += weights[vertex];
    for (let axis = 0; axis < 3; axis++) moment[axis] += ((values[FIELDS * own + axis] - middle[axis]) * cone) / 4;
  }
  for (let axis = 0; axis < 3; axis++) middle[axis] += moment[axis] / volume;
  for (let at = 0; at < FIELDS * count; at += FIELDS) {
    const square =
      (values[at] - middle[0]) ** 2 + (values[at + 1] - middle[1]) ** 2 + (values[at + 2] - middle[2]) ** 2;
    farthest = Math.max(farthest, square);
  }
  for (let axis = 0; axis < 3; axis++) surface.centers[3 * bubble + axis] = start[axis] + middle[axis];
  [surface.volumes[bubble], surface.areas[bubble], surface.reaches[bubble]] = [volume, area, Math.sqrt(farthest)];
}

export function emptySurface({ parts, vertexCount }: Layout): Surface {
  const arrays = (count: number, widths: number[]) => widths.map((width) => new Float64Array(width * count));
  const [positions, potential, normals, weights, curvature, slip] = arrays(vertexCount, [3, 1, 3, 1, 1, 3]);
  const [volumes, areas, centers, reaches] = arrays(parts.length, [1, 1, 3, 1]);
  return { positions, potential, normals, weights, curvature, slip, volumes, areas, centers, reaches };
}
