// Functions on the triangles, and how they relate to values at the vertices.
import { constantLayer, type Layer, linearLayer, type Sites } from "@farfield/solver-bem/internal";
import type { Obstacle } from "../surface/obstacle.js";
import type { Basis } from "./equations.js";

export const constantsOn = (sites: Sites): Basis => ({ sites, layer: constantLayer(sites.count), size: sites.count });

export const hatsOn = ({ mesh, panels }: Obstacle): Basis => ({
  sites: panels,
  layer: linearLayer(mesh.triangles),
  size: mesh.vertices.length / 3,
});

/** The function that is 1 at a corner of a triangle. */
export const functionAt = ({ width, numbers }: Layer, corner: number): number =>
  numbers[width === 3 ? corner : Math.floor(corner / 3)];

/** For each function, the sum of something over its corners. */
export function sumOverCorners(
  { sites, layer, size }: Basis,
  of: (triangle: number, k: number) => number,
): Float64Array {
  const sums = new Float64Array(size);
  for (let corner = 0; corner < 3 * sites.count; corner++)
    sums[functionAt(layer, corner)] += of(Math.floor(corner / 3), corner % 3);
  return sums;
}

/** The integral of each function. */
export const massesOf = (basis: Basis): Float64Array =>
  sumOverCorners(basis, (triangle) => basis.sites.areas[triangle] / 3);

/** Takes a density to another basis, by means over corners that are weighted by area. */
export function transfer(density: Float64Array, from: Basis, to: Basis): Float64Array {
  const masses = massesOf(to);
  const parts = [0, 1].map((part) =>
    sumOverCorners(to, (triangle, k) => {
      const value = density[2 * functionAt(from.layer, 3 * triangle + k) + part];
      return (value * to.sites.areas[triangle]) / 3;
    }),
  );
  return new Float64Array(2 * to.size).map((_, at) => parts[at % 2][at >> 1] / masses[at >> 1]);
}
