// Sound scattered by a sphere around the origin, as a series of spherical waves. The time factor is exp(−iωt).
import { type ComplexPair, times } from "./bessel.js";

/** A sphere in a plane wave exp(ik d·x), or in the field exp(ikr)/(4πr) of a point source. */
export interface SphereScattering {
  /** 1 by default. */
  readonly radius?: number;
  readonly wavenumber: number;
  /** With an impedance Z, ∂u/∂r = −iku/Z. */
  readonly surface: "soft" | "hard" | { readonly impedance: { readonly re: number; readonly im: number } };
  readonly incident: { readonly direction: readonly number[] } | { readonly position: readonly number[] };
}

const over = (a: ComplexPair, [re, im]: ComplexPair, size = Math.hypot(re, im)) =>
  times([a[0] / size, a[1] / size], [re / size, -im / size]);

const powerOfI = (n: number): ComplexPair => [[1, 0, -1, 0][n & 3], [0, 1, 0, -1][n & 3]];

/** hₙ(x) = jₙ + iyₙ up to `last`. yₙ comes from the upward recurrence, and jₙ from its ratios and the Wronskian. */
function sphericalHankels(last: number, x: number): ComplexPair[] {
  const y = [-Math.cos(x) / x, -Math.cos(x) / x ** 2 - Math.sin(x) / x];
  for (let n = 1; n <= last; n++) y.push(((2 * n + 1) / x) * y[n] - y[n - 1]);
  const ratios: number[] = [];
  for (let n = Math.ceil(last + 2 * x + 40), ratio = 0; n >= 0; n--) {
    ratio = 1 / ((2 * n + 3) / x - ratio);
    if (n <= last) ratios[n] = ratio;
  }
  return ratios.map((ratio, n) => [1 / (x * x * (ratio * y[n] - y[n + 1])), y[n]]);
}

/** The cₙ of the scattered field Σ cₙ hₙ(kr) Pₙ(cos θ), and the axis from which θ counts. */
function seriesOf({ radius = 1, wavenumber: k, surface, incident }: SphereScattering) {
  const [x, isPlane] = [k * radius, "direction" in incident];
  const vector = "direction" in incident ? incident.direction : incident.position;
  const length = Math.hypot(...vector);
  const last = Math.ceil(x + 6 * Math.cbrt(x) + 6 + (isPlane ? 0 : 12 / Math.log(length / radius)));
  const [onSphere, atSource] = [sphericalHankels(last + 1, x), isPlane ? [] : sphericalHankels(last, k * length)];
  const rate = typeof surface === "string" ? [0, 0] : over([0, 1], [surface.impedance.re, surface.impedance.im]);
  const coefficients = onSphere.slice(0, -1).map(([j, y], n) => {
    const [dj, dy] = [(n / x) * j - onSphere[n + 1][0], (n / x) * y - onSphere[n + 1][1]];
    const reflected =
      surface === "soft"
        ? over([-j, 0], [j, y])
        : over([-dj - rate[0] * j, -rate[1] * j], [dj + rate[0] * j - rate[1] * y, dy + rate[0] * y + rate[1] * j]);
    const arriving = isPlane ? powerOfI(n) : times([0, k / (4 * Math.PI)], atSource[n]);
    return times(times([2 * n + 1, 0], arriving), reflected);
  });
  return { coefficients, axis: vector.map((own) => own / length) };
}

function sumAt(
  problem: SphereScattering,
  points: ArrayLike<number>,
  radial: (last: number, r: number) => ComplexPair[],
) {
  const { coefficients, axis } = seriesOf(problem);
  const sums = new Float64Array((2 * points.length) / 3);
  for (let index = 0; 3 * index < points.length; index++) {
    const point = [0, 1, 2].map((k) => points[3 * index + k]);
    const r = Math.hypot(...point);
    const cosine = point.reduce((sum, own, k) => sum + own * axis[k], 0) / r;
    let [before, legendre] = [0, 1];
    for (const [n, factor] of radial(coefficients.length - 1, r).entries()) {
      for (const [part, term] of times(coefficients[n], factor).entries()) sums[2 * index + part] += legendre * term;
      [before, legendre] = [legendre, ((2 * n + 1) * cosine * legendre - n * before) / (n + 1)];
    }
  }
  return sums;
}

/** The scattered field at points on or outside the sphere, as re, im, re, im … */
export const sphereScattered = (problem: SphereScattering, points: ArrayLike<number>): Float64Array =>
  sumAt(problem, points, (last, r) => sphericalHankels(last, problem.wavenumber * r));

/** The f of the scattered field f·exp(ikr)/r, far away in some directions. */
export const sphereFarField = (problem: SphereScattering, directions: ArrayLike<number>): Float64Array =>
  sumAt(problem, directions, (last) =>
    Array.from({ length: last + 1 }, (_, n) => times([1 / problem.wavenumber, 0], powerOfI(-n - 1))),
  );

/** Points at equal steps around the origin in the plane z = 0, from the x axis on. */
export const circlePoints = (radius: number, count: number): Float64Array =>
  new Float64Array(3 * count).map((_, at) => {
    const angle = (2 * Math.PI * Math.floor(at / 3)) / count;
    return radius * [Math.cos(angle), Math.sin(angle), 0][at % 3];
  });

/**
 * A mesh of the unit disc in the plane z = 0, with 6·rings² triangles that grow thin towards the rim. Its corners lie a
 * little outside the circle, so that it has the disc's area.
 */
export function discMesh(rings: number): { vertices: number[]; triangles: number[] } {
  const [vertices, triangles] = [[0, 0, 0], [] as number[]];
  const stretch = Math.sqrt(Math.PI / (3 * rings) / Math.sin(Math.PI / (3 * rings)));
  const at = (ring: number, step: number) => ring && 1 + 3 * ring * (ring - 1) + (step % (6 * ring));
  for (let ring = 1; ring <= rings; ring++) {
    const share = ring / rings;
    vertices.push(...circlePoints(stretch * share * (1.8 - 0.8 * share), 6 * ring));
    for (let step = 0; step < 6 * ring; step++) {
      const inner = step - Math.floor(step / ring);
      triangles.push(at(ring, step), at(ring, step + 1), at(ring - 1, inner));
      if ((step + 1) % ring > 0) triangles.push(at(ring - 1, inner), at(ring, step + 1), at(ring - 1, inner + 1));
    }
  }
  return { vertices, triangles };
}

/** ∫|f|² over all directions, from the far field at some; those are `count` points of a Fibonacci spiral. */
export async function crossSectionOf(farField: (directions: number[]) => Promise<Float64Array>, count = 1000) {
  const directions = Array.from({ length: count }, (_, index) => {
    const [z, angle] = [1 - (2 * index + 1) / count, Math.PI * (3 - Math.sqrt(5)) * index];
    return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
  });
  return ((4 * Math.PI) / count) * (await farField(directions.flat())).reduce((sum, part) => sum + part * part, 0);
}
