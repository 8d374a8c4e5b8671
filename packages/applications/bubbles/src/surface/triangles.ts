// The geometry of Gumerov, Pityuk, Abramova and Akhatov, from the flat triangles alone. It needs no filter.
import { bucketsOf, cross, dot, following, minus, norm, type Point, pointAt, unit } from "@farfield/mesh/internal";
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import type { Part } from "../layout.js";
import { FIELDS } from "../shapes/filter.js";
import type { Surface } from "./surface.js";

/** The mean curvature at the origin of z = ax + by + cx² + dxy + ey², fitted to some points, with z along `normal`. */
function paraboloidCurvature(offsets: readonly Point[], normal: Point): number {
  const across = cross(normal, offsets[0]);
  const [first, size] = [unit(across), norm(across)];
  const second = cross(normal, first);
  const rows = offsets.map((offset) => {
    const [x, y] = [dot(offset, first) / size, dot(offset, second) / size];
    return [x, y, x * x, x * y, y * y];
  });
  const [terms, heights] = [new Matrix(rows), Matrix.columnVector(offsets.map((offset) => dot(offset, normal)))];
  const factors = new CholeskyDecomposition(terms.transpose().mmul(terms));
  if (!factors.isPositiveDefinite()) return Number.NaN;
  const fit = factors.solve(terms.transpose().mmul(heights));
  return -(fit.get(2, 0) + fit.get(4, 0)) / size ** 2;
}

/** Fills in a bubble's normals, weights, curvature and slip, from its fields at the vertices. */
export function triangleGeometry({ first, count, template }: Part, values: Float64Array, surface: Surface): void {
  const { triangles } = template.mesh;
  const corners = bucketsOf(triangles, count);
  const placeOf = (own: number): Point => [values[FIELDS * own], values[FIELDS * own + 1], values[FIELDS * own + 2]];
  for (let own = 0; own < count; own++) {
    const [area, turned, offsets] = [[0, 0, 0], [0, 0, 0], [] as Point[]];
    let weight = 0;
    for (const corner of corners.items.subarray(corners.first[own], corners.first[own + 1])) {
      const ends = [triangles[following(corner)], triangles[following(following(corner))]];
      const [b, c] = ends.map((end) => minus(placeOf(end), placeOf(own)));
      const [toB, toC] = ends.map((end) => values[FIELDS * end + 3] - values[FIELDS * own + 3]);
      const twice = cross(b, c);
      // Stokes's theorem on a triangle: ∫ n × ∇φ dS = ∮ φ dx.
      for (let axis = 0; axis < 3; axis++) {
        area[axis] += twice[axis] / 2;
        turned[axis] += (toB * c[axis] - toC * b[axis]) / 2;
      }
      weight += norm(twice) / 6;
      offsets.push(b);
    }
    const [normal, vertex] = [unit(pointAt(area, 0)), first + own];
    surface.normals.set(normal, 3 * vertex);
    surface.weights[vertex] = weight;
    surface.curvature[vertex] = paraboloidCurvature(offsets, normal);
    for (const [axis, part] of cross(pointAt(turned, 0), normal).entries())
      surface.slip[3 * vertex + axis] = part / (3 * weight);
  }
}
