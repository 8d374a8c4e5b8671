// Sources in a volume whose potentials have closed forms.

type AtPoint<Value> = (x: number, y: number, z: number) => Value;

/** The cube of side 1 about the origin. */
export const UNIT_BOX = { min: [-0.5, -0.5, -0.5], max: [0.5, 0.5, 0.5] } as const;

/** u = exp(−a·r²), with −Δu as its source. */
export function bump(a: number) {
  const potential: AtPoint<number> = (x, y, z) => Math.exp(-a * (x * x + y * y + z * z));
  const gradient: AtPoint<number[]> = (x, y, z) => [x, y, z].map((own) => -2 * a * own * potential(x, y, z));
  const source: AtPoint<number> = (x, y, z) => (6 * a - 4 * a * a * (x * x + y * y + z * z)) * potential(x, y, z);
  return { potential, gradient, source };
}

/** The flow exp(−a·r²)·(0, z, −y), with the force −Δu that drives it at no pressure, and its curl. */
export function swirl(a: number) {
  const { potential } = bump(a);
  const times = (factor: number, y: number, z: number) => [0, factor * z, -factor * y];
  const velocity: AtPoint<number[]> = (x, y, z) => times(potential(x, y, z), y, z);
  const force: AtPoint<number[]> = (x, y, z) =>
    times((10 * a - 4 * a * a * (x * x + y * y + z * z)) * potential(x, y, z), y, z);
  const vorticity: AtPoint<number[]> = (x, y, z) =>
    [a * (y * y + z * z) - 1, -a * x * y, -a * x * z].map((own) => 2 * own * potential(x, y, z));
  return { velocity, force, vorticity };
}

/** A density of 1 within a radius of the origin. */
export function ball(radius: number) {
  const source: AtPoint<number> = (x, y, z) => Number(x * x + y * y + z * z < radius * radius);
  const potential: AtPoint<number> = (x, y, z) => {
    const r = Math.hypot(x, y, z);
    return r < radius ? radius ** 2 / 2 - r ** 2 / 6 : radius ** 3 / (3 * r);
  };
  return { source, potential };
}

/** u = exp(−(r/0.3)⁴⁰), which falls from 1 to 0 in a thin shell, with −Δu as its source. */
export const PLATEAU: Record<"potential" | "source", AtPoint<number>> = {
  potential: (x, y, z) => Math.exp(-(((x * x + y * y + z * z) / 0.09) ** 20)),
  source(x, y, z) {
    const square = (x * x + y * y + z * z) / 0.09;
    const power = square ** 19;
    return (40 / 0.09) * power * (41 - 40 * power * square) * Math.exp(-power * square);
  },
};

/** Stokes's flow past a rigid sphere at the origin, with a velocity of 1 along x far away and a viscosity of 1. */
export function pastSphere(radius: number) {
  const velocity: AtPoint<number[]> = (x, y, z) => {
    const r = Math.hypot(x, y, z);
    const [s, cubed] = [radius / r, (radius / r) ** 3];
    return [x, y, z].map(
      (own, axis) => (axis ? 0 : 1 - 0.75 * s - 0.25 * cubed) - (0.75 * (s - cubed) * x * own) / r ** 2,
    );
  };
  const pressure: AtPoint<number> = (x, y, z) => (-1.5 * radius * x) / Math.hypot(x, y, z) ** 3;
  return { velocity, pressure, drag: 6 * Math.PI * radius };
}

/** Brinkman's drag on a porous sphere of this resistance in the same flow. */
export function porousDrag(radius: number, resistance: number): number {
  const beta = radius * Math.sqrt(resistance);
  const t = 1 - Math.tanh(beta) / beta;
  return (6 * Math.PI * radius * 2 * beta ** 2 * t) / (2 * beta ** 2 + 3 * t);
}

/** The values of a function at the points x0 y0 z0 x1 …, one after another. */
export const tabulated = (at: AtPoint<number | readonly number[]>, points: ArrayLike<number>): Float64Array =>
  Float64Array.from(
    Array.from({ length: points.length / 3 }, (_, point) =>
      at(points[3 * point], points[3 * point + 1], points[3 * point + 2]),
    ).flat(),
  );

/** Evenly scattered points in a box. */
export const pointsIn = (
  { min, max }: Record<"min" | "max", ArrayLike<number>>,
  count: number,
  random: () => number,
): Float64Array => new Float64Array(3 * count).map((_, at) => min[at % 3] + random() * (max[at % 3] - min[at % 3]));

/** The largest error, as a share of the largest exact value. */
export function maximumError(actual: ArrayLike<number>, exact: ArrayLike<number>): number {
  let [error, largest] = [actual.length === exact.length ? 0 : Number.NaN, 0];
  for (let at = 0; at < exact.length; at++) {
    error = Math.max(error, Math.abs(actual[at] - exact[at]));
    largest = Math.max(largest, Math.abs(exact[at]));
  }
  return error / largest;
}
