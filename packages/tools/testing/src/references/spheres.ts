// Closed forms for current dipoles in concentric spheres around the origin.

/** Spheres from the innermost outwards, each with the conductivity just inside it. */
export interface Spheres {
  readonly radii: readonly number[];
  readonly conductivities: readonly number[];
}

type Vector = ArrayLike<number>;

const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector) => [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]);
const lengthOf = (a: Vector) => Math.sqrt(dot(a, a));

/**
 * The radial function a·rⁿ + b·r⁻ⁿ⁻¹ that is 1 on the scalp and passes no current there, followed to the innermost
 * sphere. Returns its b there, for radii in units of the scalp's.
 */
function followInwards({ radii, conductivities }: Spheres, n: number): number {
  let [a, b] = [(n + 1) / (2 * n + 1), n / (2 * n + 1)];
  for (let layer = radii.length - 2; layer >= 0; layer--) {
    const r = radii[layer] / radii[radii.length - 1];
    const [rising, falling] = [a * r ** n, b / r ** (n + 1)];
    const [value, slope] = [
      rising + falling,
      ((n * rising - (n + 1) * falling) * conductivities[layer + 1]) / conductivities[layer],
    ];
    [a, b] = [((n + 1) * value + slope) / (2 * n + 1) / r ** n, ((n * value - slope) / (2 * n + 1)) * r ** (n + 1)];
  }
  return b;
}

/** The potential, with zero mean, of a dipole in the innermost sphere, on the outermost in the directions of some points. */
export function spherePotential(spheres: Spheres, position: Vector, moment: Vector, points: Vector): Float64Array {
  const scalp = spheres.radii[spheres.radii.length - 1];
  const depth = lengthOf(position) / scalp;
  const axis = depth > 0 ? Array.from(position, (x) => x / lengthOf(position)) : [0, 0, 1];
  const count = Math.max(1, Math.ceil(-40 / Math.log(depth)));
  const gains = Array.from({ length: count }, (_, index) => depth ** index / followInwards(spheres, index + 1));
  return new Float64Array(points.length / 3).map((_, index) => {
    const point = [0, 1, 2].map((k) => points[3 * index + k]);
    const [cosine, radial] = [dot(point, axis) / lengthOf(point), dot(moment, axis)];
    const tangential = dot(moment, point) / lengthOf(point) - radial * cosine;
    let [before, legendre, derivative, sum] = [1, cosine, 1, 0];
    for (let n = 1; n <= count; n++) {
      sum += gains[n - 1] * (n * radial * legendre + tangential * derivative);
      derivative = (n + 1) * legendre + cosine * derivative;
      [before, legendre] = [legendre, ((2 * n + 1) * cosine * legendre - n * before) / (n + 1)];
    }
    return sum / (4 * Math.PI * spheres.conductivities[0] * scalp ** 2);
  });
}

/** The magnetic field outside any such spheres (Sarvas, "Basic mathematical and electromagnetic concepts of the biomagnetic inverse problem"). */
export function sphereField(position: Vector, moment: Vector, point: Vector): number[] {
  const offset = Array.from(point, (x, k) => x - position[k]);
  const [a, r, along] = [lengthOf(offset), lengthOf(point), dot(offset, point)];
  const F = a * (r * a + along);
  const gradient = Array.from(
    point,
    (x, k) => ((a * a) / r + along / a + 2 * a + 2 * r) * x - (a + 2 * r + along / a) * position[k],
  );
  const turned = cross(moment, position);
  return turned.map((x, k) => (1e-7 * (F * x - dot(turned, point) * gradient[k])) / F ** 2);
}

/** The relative L2 error of a potential, once each has lost its mean. */
export function potentialError(found: Vector, exact: Vector): number {
  const centred = (values: Vector) => {
    const mean = Array.from(values).reduce((sum, x) => sum + x, 0) / values.length;
    return Array.from(values, (x) => x - mean);
  };
  const [a, b] = [found, exact].map(centred);
  return Math.sqrt(a.reduce((sum, x, k) => sum + (x - b[k]) ** 2, 0) / b.reduce((sum, x) => sum + x * x, 0));
}

/** The head of Kybic and others, and their dipoles at some distances from the centre. */
export const THREE_SPHERES: Spheres = { radii: [0.87, 0.92, 1], conductivities: [1, 0.0125, 1] };
export const dipolesAt = (...distances: number[]) => ({
  positions: distances.flatMap((distance) => [distance, 0, 0]),
  moments: distances.flatMap(() => [Math.SQRT1_2, 0, Math.SQRT1_2]),
});
