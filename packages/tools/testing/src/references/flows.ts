// Vortex flows by other means than Farfield's: quadrature of the point formulas, and elliptic integrals for rings.
import type { Random } from "@farfield/samples";

type Point = readonly number[];

const cross = (a: Point, b: Point) => [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]);
const minus = (a: Point, b: Point) => a.map((x, axis) => x - b[axis]);

/** The whole strengths of an element. */
export interface FlowStrengths {
  readonly vorticity?: Point;
  readonly outflow?: number;
  readonly dipole?: Point;
}

/** The velocity of a singular point at the offset r. */
export function pointFlow(
  r: Point,
  { vorticity = [0, 0, 0], outflow = 0, dipole = [0, 0, 0] }: FlowStrengths,
): number[] {
  const distance = Math.hypot(...r);
  const along = (3 * (r[0] * dipole[0] + r[1] * dipole[1] + r[2] * dipole[2])) / distance ** 2;
  return cross(vorticity, r).map(
    (swirl, i) => (swirl + (outflow + along) * r[i] - dipole[i]) / (4 * Math.PI * distance ** 3),
  );
}

/** The six-point Gauss-Legendre rule, as its positive nodes and their weights. */
export const GAUSS = [
  [0.2386191860831969, 0.467913934572691],
  [0.6612093864662645, 0.3607615730481386],
  [0.932469514203152, 0.1713244923791704],
].flatMap(([x, weight]) => [-x, x].map((node) => [(1 + node) / 2, weight / 2]));

/** The mean of a function over a simplex, which is swept by copies of its base that shrink to its first corner. */
export function meanOver([apex, ...base]: readonly Point[], at: (point: Point) => number[]): number[] {
  if (base.length === 0) return at(apex);
  const parts = GAUSS.map(([s, weight]) => {
    const shrunk = base.map((corner) => corner.map((x, axis) => apex[axis] + s * (x - apex[axis])));
    return meanOver(shrunk, at).map((value) => value * weight * base.length * s ** (base.length - 1));
  });
  return parts.reduce((sum, part) => sum.map((value, index) => value + part[index]));
}

/** The velocity of a simplex at a target outside it, to about 12 digits. Its longest edge is halved while that is too near. */
export function simplexFlow(corners: readonly Point[], strengths: FlowStrengths, target: Point): number[] {
  const edges = corners.flatMap((from, i) =>
    corners.slice(0, i).map((to, j) => ({ i, j, length: Math.hypot(...minus(from, to)) })),
  );
  const [longest] = edges.sort((a, b) => b.length - a.length);
  if (!longest || 3 * longest.length < Math.min(...corners.map((corner) => Math.hypot(...minus(corner, target)))))
    return meanOver(corners, (point) => pointFlow(minus(target, point), strengths));
  const middle = corners[longest.i].map((x, axis) => (x + corners[longest.j][axis]) / 2);
  const [first, second] = [longest.i, longest.j].map((end) =>
    simplexFlow(corners.with(end, middle), strengths, target),
  );
  return first.map((value, axis) => (value + second[axis]) / 2);
}

/** The complete elliptic integrals K and E of the parameter m, by the arithmetic-geometric mean. */
function ellipticIntegrals(m: number): [K: number, E: number] {
  let [a, b, loss] = [1, Math.sqrt(1 - m), m / 2];
  for (let weight = 1; Math.abs(a - b) > 1e-15; weight *= 2)
    [a, b, loss] = [(a + b) / 2, Math.sqrt(a * b), loss + weight * ((a - b) / 2) ** 2];
  return [Math.PI / (2 * a), (Math.PI / (2 * a)) * (1 - loss)];
}

/** The radial and the axial velocity that a thin ring of unit circulation induces at the radius r, and z above it. */
export function ringFlow(radius: number, r: number, z: number): [radial: number, axial: number] {
  const [far, near] = [(radius + r) ** 2 + z * z, (radius - r) ** 2 + z * z];
  const [K, E] = ellipticIntegrals(1 - near / far);
  const scale = 1 / (2 * Math.PI * Math.sqrt(far));
  return [
    ((scale * z) / r) * (((radius ** 2 + r * r + z * z) / near) * E - K),
    scale * (K + ((radius ** 2 - r * r - z * z) / near) * E),
  ];
}

/** The rate of [R₁, Z₁, R₂, Z₂] for two coaxial rings with Kelvin's speed Γ/(4πR)·(log(8R/δ) − 1/4). */
export const ringPairRate =
  (circulations: readonly number[], core: number) =>
  (state: ArrayLike<number>): number[] =>
    [0, 1].flatMap((own) => {
      const [R, Z, other] = [state[2 * own], state[2 * own + 1], 1 - own];
      const [radial, axial] = ringFlow(state[2 * other], R, Z - state[2 * other + 1]);
      const speed = (circulations[own] / (4 * Math.PI * R)) * (Math.log((8 * R) / core) - 1 / 4);
      return [circulations[other] * radial, speed + circulations[other] * axial];
    });

/** Filaments in the unit cube whose lengths are spread evenly over the decades from 1e-4 to 1. */
export function scatteredFilaments(count: number, random: Random) {
  const starts = Float64Array.from({ length: 3 * count }, random);
  const ends = new Float64Array(3 * count);
  for (let filament = 0; filament < count; filament++) {
    const [length, z, angle] = [10 ** (-4 * random()), 2 * random() - 1, 2 * Math.PI * random()];
    const way = [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
    for (const [axis, part] of way.entries()) ends[3 * filament + axis] = starts[3 * filament + axis] + length * part;
  }
  return { starts, ends, circulations: Float64Array.from({ length: count }, () => random() - 0.5) };
}
