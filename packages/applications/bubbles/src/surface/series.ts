// The geometry of the smooth surface that a bubble's series describes. It is exact but for the rule that sums over the
// vertices, so a sphere has its true volume and curvature, and stays at rest.
import { FIELDS } from "../shapes/filter.js";
import type { Geometry } from "./surface.js";

/** `largest` is the most vertices of a bubble. */
export function seriesGeometry(largest: number): Geometry {
  const parts = Array.from({ length: 5 }, () => new Float64Array(FIELDS * largest));
  const [u, v, uu, uv, vv] = parts;
  return ({ first, count, filter, template }, coefficients, _, { normals, weights, curvature, slip }) => {
    for (const [index, part] of parts.entries()) filter.synthesise(coefficients, index + 1, part);
    for (let own = 0, vertex = first, at = 0; own < count; own++, vertex++, at += FIELDS) {
      // With the metric E, F, G and J² = EG − F²: 2H = −n·(G xᵤᵤ − 2F xᵤᵥ + E xᵥᵥ)/J².
      const e = u[at] ** 2 + u[at + 1] ** 2 + u[at + 2] ** 2;
      const f = u[at] * v[at] + u[at + 1] * v[at + 1] + u[at + 2] * v[at + 2];
      const g = v[at] ** 2 + v[at + 1] ** 2 + v[at + 2] ** 2;
      const square = e * g - f * f;
      const jacobian = Math.sqrt(square);
      const alongU = (g * u[at + 3] - f * v[at + 3]) / square;
      const alongV = (e * v[at + 3] - f * u[at + 3]) / square;
      let bend = 0;
      for (let axis = 0; axis < 3; axis++) {
        const a = at + ((axis + 1) % 3);
        const b = at + ((axis + 2) % 3);
        const normal = (u[a] * v[b] - u[b] * v[a]) / jacobian;
        normals[3 * vertex + axis] = normal;
        slip[3 * vertex + axis] = alongU * u[at + axis] + alongV * v[at + axis];
        bend += normal * (g * uu[at + axis] - 2 * f * uv[at + axis] + e * vv[at + axis]);
      }
      weights[vertex] = jacobian * template.weights[own];
      curvature[vertex] = -bend / (2 * square);
    }
  };
}
