// Closed forms for the diagonals that the solver scales by. They hold on any sliver.
import type { CheckedMesh } from "@farfield/mesh";
import { cornersOf, cross, dot, minus, norm, type Point } from "@farfield/mesh/internal";

/** The mean of 1/r along the side opposite a corner, with r from that corner. */
function meanInverseDistance(corners: readonly Point[], k: number): number {
  const [from, to] = [1, 2].map((step) => minus(corners[(k + step) % 3], corners[k]));
  const side = minus(to, from);
  const twiceArea = norm(cross(from, side));
  return (Math.asinh(dot(to, side) / twiceArea) - Math.asinh(dot(from, side) / twiceArea)) / norm(side);
}

/** ∫∫ 1/(4πr) over each triangle twice, divided by the square of its area. */
export const selfPotentials = (mesh: CheckedMesh): Float64Array =>
  new Float64Array(mesh.triangles.length / 3).map((_, triangle) => {
    const corners = cornersOf(mesh, triangle);
    return [0, 1, 2].reduce((sum, k) => sum + meanInverseDistance(corners, k), 0) / (3 * Math.PI);
  });

/**
 * ∫ exp(ikr)/(4πr) times a corner's linear function, with r from that corner, divided by the area. The static part is
 * exact. The rest is smooth, and taken at the function's centre of mass.
 */
export function cornerPotential(corners: readonly Point[], k: number, wavenumber: number): [re: number, im: number] {
  const [from, to] = [1, 2].map((step) => minus(corners[(k + step) % 3], corners[k]));
  const r = (norm(from) + norm(to)) / 4;
  const [re, im] = [Math.cos(wavenumber * r) - 1, Math.sin(wavenumber * r)].map((part) => part / (3 * r));
  return [(meanInverseDistance(corners, k) + re) / (4 * Math.PI), im / (4 * Math.PI)];
}
