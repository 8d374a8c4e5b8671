// Bubbles by other means than Farfield's: spheres that stay spheres, and the series of a torus.

/** In SI units, with air in water by default. */
export interface SphericalBubbles {
  readonly bubbles: readonly { center?: readonly number[]; radius: number; gasPressure?: number }[];
  readonly drive?: { readonly amplitude: number; readonly frequency: number };
  readonly density?: number;
  readonly surfaceTension?: number;
  readonly ambientPressure?: number;
  readonly polytropicExponent?: number;
}

/** Runge-Kutta steps between two of the times asked for. */
const SUBSTEPS = 8;

/**
 * The radii at rising times, a series for each bubble. Each obeys Rayleigh and Plesset's equation, and feels the others
 * as point sources, which is right to (a/d)⁴: aä + 3ȧ²/2 + Σ (aⱼ²äⱼ + 2aⱼȧⱼ²)/dⱼ = (p_gas − p∞(t) − 2σ/a)/ρ.
 */
export function rayleighPlesset(cloud: SphericalBubbles, times: Iterable<number>): number[][] {
  const { bubbles, drive = { amplitude: 0, frequency: 0 }, density = 1000, surfaceTension = 0.073 } = cloud;
  const [{ ambientPressure = 1e5, polytropicExponent = 1.4 }, count] = [cloud, bubbles.length];
  const centers = bubbles.map(({ center = [0, 0, 0] }) => center);
  const distances = centers.map((own) => centers.map((other) => Math.hypot(...own.map((x, axis) => x - other[axis]))));
  function rateOf(state: number[], time: number): number[] {
    const [radii, speeds, pushes] = [state.slice(0, count), state.slice(count), new Array<number>(count).fill(0)];
    const outer = ambientPressure - drive.amplitude * Math.sin(2 * Math.PI * drive.frequency * time);
    // Gauss and Seidel's sweeps gain (a/d)² each.
    for (let sweep = 0; sweep < (count > 1 ? 12 : 1); sweep++) {
      for (const [i, { radius, gasPressure = ambientPressure + (2 * surfaceTension) / radius }] of bubbles.entries()) {
        const gas = gasPressure * (radius / radii[i]) ** (3 * polytropicExponent);
        let rest = (gas - outer - (2 * surfaceTension) / radii[i]) / density - 1.5 * speeds[i] ** 2;
        for (const [j, a] of radii.entries())
          if (j !== i) rest -= (a * a * pushes[j] + 2 * a * speeds[j] ** 2) / distances[i][j];
        pushes[i] = rest / radii[i];
      }
    }
    return [...speeds, ...pushes];
  }
  const series = bubbles.map((): number[] => []);
  let [state, now] = [[...bubbles.map(({ radius }) => radius), ...bubbles.map(() => 0)], 0];
  for (const time of times) {
    const step = (time - now) / SUBSTEPS;
    for (let part = 0; part < SUBSTEPS; part++, now += step) {
      const rates = [rateOf(state, now)];
      for (const share of [0.5, 0.5, 1]) {
        const ahead = state.map((value, at) => value + share * step * rates[rates.length - 1][at]);
        rates.push(rateOf(ahead, now + share * step));
      }
      const [a, b, c, d] = rates;
      state = state.map((value, at) => value + (step * (a[at] + 2 * b[at] + 2 * c[at] + d[at])) / 6);
    }
    for (const [bubble, own] of series.entries()) own.push(state[bubble]);
  }
  return series;
}

/** The radius of the sphere with a torus's capacitance: (2/π)√(R² − a²) Σ Q(n − ½, R/a)/P(n − ½, R/a) over all whole n. */
export function torusCapacitance(ringRadius: number, radius: number): number {
  const z = ringRadius / radius;
  const angles = Array.from({ length: 200 }, (_, at) => (Math.PI * (at + 0.5)) / 200);
  const meanOf = (at: (angle: number) => number) => angles.reduce((all, angle) => all + at(angle), 0) / angles.length;
  let sum = 0;
  for (let n = 0; n < 16; n++) {
    const q = Math.PI * meanOf((angle) => Math.cos(n * angle) / Math.sqrt(2 * (z - Math.cos(angle))));
    sum += ((n ? 2 : 1) * q) / meanOf((angle) => (z + Math.sqrt(z * z - 1) * Math.cos(angle)) ** (n - 0.5));
  }
  return (2 / Math.PI) * radius * Math.sqrt(z * z - 1) * sum;
}
