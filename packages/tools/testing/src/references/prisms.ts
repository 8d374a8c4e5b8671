// The gravity of prisms, cell by cell and in plain JavaScript: the classical terms of the eight corners near a
// cell, and Gauss quadrature where those cancel.

const NAMES = ["potential", "gx", "gy", "gz", "gxx", "gyy", "gzz", "gyz", "gxz", "gxy"];
const G = 6.6743e-11;

/** log(a + r), without the infinite part that corners on one line share. */
const logOf = (a: number, across: number, r: number) =>
  r === 0 ? 0 : a >= 0 ? Math.log(a + r) : Math.log((across || 1) / (r - a));

function addCorners(low: readonly number[], high: readonly number[], sums: Float64Array, density: number): void {
  for (let corner = 0; corner < 8; corner++) {
    const d = [0, 1, 2].map((axis) => ((corner >> axis) & 1 ? high : low)[axis]);
    const [r, sign] = [Math.hypot(...d), density * ([1, 2, 4, 7].includes(corner) ? 1 : -1)];
    for (let axis = 0; axis < 3; axis++) {
      const [x, y, z] = [0, 1, 2].map((step) => d[(axis + step) % 3]);
      const angle = y * z === 0 ? 0 : x === 0 ? (Math.sign(y * z) * Math.PI) / 2 : Math.atan((y * z) / (x * r));
      const [alongX, alongY, alongZ] = [
        logOf(x, y * y + z * z, r),
        logOf(y, x * x + z * z, r),
        logOf(z, x * x + y * y, r),
      ];
      sums[0] += sign * (y * z * alongX - (x * x * angle) / 2);
      sums[1 + axis] -= sign * (y * alongZ + z * alongY - x * angle);
      sums[4 + axis] -= sign * angle;
      sums[7 + axis] += sign * alongX;
    }
  }
}

const rules: (readonly [node: number, weight: number])[][] = [];

/** Gauss's rule on [0, 1], by Newton's method in the angle. A reference shares no code with what it checks. */
function ruleOf(count: number): (typeof rules)[number] {
  rules[count] ??= Array.from({ length: count }, (_, root) => {
    let [angle, slope] = [(Math.PI * (root + 0.75)) / (count + 0.5), 0];
    for (let step = 0; step < 8; step++) {
      const p = [1, Math.cos(angle)];
      for (let n = 1; n < count; n++) p.push(((2 * n + 1) * p[1] * p[n] - n * p[n - 1]) / (n + 1));
      slope = (count * (p[1] * p[count] - p[count - 1])) / Math.sin(angle);
      angle -= p[count] / slope;
    }
    return [(1 + Math.cos(angle)) / 2, 1 / slope ** 2];
  });
  return rules[count];
}

function addNodes(
  low: readonly number[],
  sides: readonly number[],
  count: number,
  sums: Float64Array,
  density: number,
): void {
  const [rule, own, mass] = [ruleOf(count), new Float64Array(10), density * sides[0] * sides[1] * sides[2]];
  for (const u of rule) {
    for (const v of rule) {
      for (const w of rule) {
        const x = low[0] + sides[0] * u[0];
        const y = low[1] + sides[1] * v[0];
        const z = low[2] + sides[2] * w[0];
        const inverse = 1 / (x * x + y * y + z * z);
        const first = u[1] * v[1] * w[1] * Math.sqrt(inverse);
        const third = first * inverse;
        const fifth = 3 * third * inverse;
        own[0] += first;
        own[1] += third * x;
        own[2] += third * y;
        own[3] += third * z;
        own[4] += fifth * x * x - third;
        own[5] += fifth * y * y - third;
        own[6] += fifth * z * z - third;
        own[7] += fifth * y * z;
        own[8] += fifth * x * z;
        own[9] += fifth * x * y;
      }
    }
  }
  for (let output = 0; output < 10; output++) sums[output] += mass * own[output];
}

/** A prism as west, east, south, north, bottom, top and density. */
export type Prism = readonly number[];

/**
 * Every output at stations given as east, north and up. The outputs have z down, and are in J/kg, mGal and Eötvös. On
 * a face the tensor is the limit from above, west or south.
 */
export function prismGravity(prisms: readonly Prism[], stations: ArrayLike<number>): Record<string, Float64Array> {
  const fields = Object.fromEntries(NAMES.map((name) => [name, new Float64Array(stations.length / 3)]));
  for (let station = 0; 3 * station < stations.length; station++) {
    const [sums, [x, y, z]] = [new Float64Array(10), [0, 1, 2].map((axis) => stations[3 * station + axis])];
    for (const [west, east, south, north, bottom, top, density] of prisms) {
      const [low, high] = [
        [west - x, south - y, z - top],
        [east - x, north - y, z - bottom],
      ];
      const sides = [east - west, north - south, top - bottom];
      const apart = Math.hypot(...low.map((own, axis) => (own + high[axis]) / 2)) / Math.max(...sides);
      if (apart < 4) addCorners(low, high, sums, density);
      else addNodes(low, sides, Math.ceil(1 + 7.5 / Math.log10(3.5 * apart)), sums, density);
    }
    for (const [output, name] of NAMES.entries())
      fields[name][station] = G * (output === 0 ? 1 : output < 4 ? 1e5 : 1e9) * sums[output];
  }
  return fields;
}

/** The cells of a tensor mesh that have a density. */
export function prismsOfMesh(
  mesh: Record<"corner" | "x" | "y" | "z", ArrayLike<number>>,
  densities: ArrayLike<number>,
): Prism[] {
  const [xs, ys, zs] = [mesh.x, mesh.y, mesh.z].map((widths, axis) => {
    const planes = [mesh.corner[axis]];
    for (const width of Array.from(widths)) planes.push(planes[planes.length - 1] + (axis === 2 ? -width : width));
    return planes;
  });
  const [nx, ny] = [mesh.x.length, mesh.y.length];
  return Array.from(densities).flatMap((density, cell) => {
    const [i, j, k] = [cell % nx, Math.floor(cell / nx) % ny, Math.floor(cell / (nx * ny))];
    return density ? [[xs[i], xs[i + 1], ys[j], ys[j + 1], zs[k + 1], zs[k], density]] : [];
  });
}
