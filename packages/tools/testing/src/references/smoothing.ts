// Closed meshes to smooth, and what a Gaussian blur makes of simple bodies.

interface Surface {
  readonly vertices: number[];
  readonly triangles: number[];
}

/** Turns an outline of (radius, z) around the z axis. Points on the axis repeat, as they do in many files. */
export function revolvedMesh(outline: readonly (readonly number[])[], sectors: number): Surface {
  const angles = Array.from({ length: sectors }, (_, sector) => (2 * Math.PI * sector) / sectors);
  const triangles = outline.slice(1).flatMap((_, ring) =>
    angles.flatMap((_, sector) => {
      const [a, b] = [sector, (sector + 1) % sectors].map((own) => ring * sectors + own);
      return [a, b, b + sectors, a, b + sectors, a + sectors];
    }),
  );
  return {
    vertices: outline.flatMap(([r, z]) => angles.flatMap((t) => [r * Math.cos(t), r * Math.sin(t), z])),
    triangles,
  };
}

/** The unit ball, cut by meridians and parallels into 2·sectors·(bands − 1) triangles that have an area. */
export function globeMesh(sectors: number, bands: number): Surface {
  const angles = Array.from({ length: bands + 1 }, (_, band) => (Math.PI * band) / bands);
  return revolvedMesh(
    angles.map((t) => [Math.sin(t), -Math.cos(t)]),
    sectors,
  );
}

/** A ring of radius 1 around the z axis. Its seam is not welded. */
export function torusMesh(tube: number, sectors: number, sides: number): Surface {
  const angles = Array.from({ length: sides + 1 }, (_, side) => (2 * Math.PI * side) / sides);
  return revolvedMesh(
    angles.map((t) => [1 + tube * Math.cos(t), tube * Math.sin(t)]),
    sectors,
  );
}

/** The unit ball with a pin on top, five times as long as its radius. Triangles are in proportion to their distance from the axis. */
export function pinnedBall(radius: number, sectors: number): Surface {
  const [step, outline] = [(2 * Math.PI) / sectors, [[0, -1]]];
  for (let angle = Math.PI - step; Math.sin(angle) > 1.2 * radius; angle -= step * Math.min(1, angle))
    outline.push([Math.sin(angle), Math.cos(angle)]);
  const [foot, rings] = [Math.sqrt(1 - radius ** 2), Math.ceil(5 / step)];
  for (let ring = 0; ring <= rings; ring++) outline.push([radius, foot + (5 * radius * ring) / rings]);
  return revolvedMesh([...outline, [radius / 2, foot + 5 * radius], [0, foot + 5 * radius]], sectors);
}

/** Points, unit normals and weights. */
export interface SurfaceRule {
  readonly points: Float64Array;
  readonly normals: Float64Array;
  readonly weights: Float64Array;
}

/** The integral of a function of the offset from some origin, and of the normal. */
export function surfaceIntegral(
  { points, normals, weights }: SurfaceRule,
  origin: readonly number[],
  integrand: (distance: number, alongNormal: number, node: number) => number,
): number {
  return weights.reduce((sum, weight, node) => {
    const offset = origin.map((x, axis) => points[3 * node + axis] - x);
    const along = offset.reduce((all, x, axis) => all + x * normals[3 * node + axis], 0);
    return sum + weight * integrand(Math.hypot(...offset), along, node);
  }, 0);
}

/** 1 for a point inside a closed surface, and 0 for one outside. */
export const fluxFrom = (rule: SurfaceRule, source: readonly number[]): number =>
  surfaceIntegral(rule, source, (distance, along) => along / (4 * Math.PI * distance ** 3));

export const enclosedVolume = (rule: SurfaceRule): number =>
  surfaceIntegral(rule, [...rule.points.subarray(0, 3)], (_, along) => along / 3);

/** ∫ K dA, which by Gauss and Bonnet is 4π for each closed sheet, less 4π for each handle. */
export const totalCurvature = (rule: SurfaceRule & { readonly gaussianCurvatures: Float64Array }): number =>
  rule.weights.reduce((sum, weight, node) => sum + weight * rule.gaussianCurvatures[node], 0);

/** The standard normal distribution up to x, by its series of positive terms. */
function normalShare(x: number): number {
  if (Math.abs(x) > 9) return Number(x > 0);
  let sum = 0;
  for (let n = 1, term = x; sum + term !== sum; n += 2, term *= (x * x) / n) sum += term;
  return 0.5 + (sum * Math.exp(-(x * x) / 2)) / Math.sqrt(2 * Math.PI);
}

/** A box around the origin, blurred by a Gaussian of this standard deviation. */
export const blurredBox = (sides: readonly number[], width: number, point: ArrayLike<number>): number =>
  sides.reduce(
    (all, side, axis) =>
      all * (normalShare((point[axis] + side / 2) / width) - normalShare((point[axis] - side / 2) / width)),
    1,
  );

/** The same for the unit ball, at a distance from its centre. */
export function blurredBall(width: number, distance: number): number {
  const [near, far] = [1 - distance, 1 + distance].map((gap) => gap / width);
  const bells = Math.exp(-(near ** 2) / 2) - Math.exp(-(far ** 2) / 2);
  return normalShare(near) - normalShare(-far) - (width * bells) / (distance * Math.sqrt(2 * Math.PI));
}
