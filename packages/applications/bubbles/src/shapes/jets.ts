// A function of two coordinates u and v at a point, with its first and second derivatives.

/** The value, and the derivatives by u, v, uu, uv and vv. */
export type Jet = readonly [number, number, number, number, number, number];

export const JET_LENGTH = 6;

export const constant = (value: number): Jet => [value, 0, 0, 0, 0, 0];

/** a·f + b·g. */
export const mixed = (a: number, f: Jet, b: number, g: Jet): Jet => [
  a * f[0] + b * g[0],
  a * f[1] + b * g[1],
  a * f[2] + b * g[2],
  a * f[3] + b * g[3],
  a * f[4] + b * g[4],
  a * f[5] + b * g[5],
];

/** f·g, by Leibniz's rule. */
export const product = (f: Jet, g: Jet): Jet => [
  f[0] * g[0],
  f[1] * g[0] + f[0] * g[1],
  f[2] * g[0] + f[0] * g[2],
  f[3] * g[0] + 2 * f[1] * g[1] + f[0] * g[3],
  f[4] * g[0] + f[1] * g[2] + f[2] * g[1] + f[0] * g[4],
  f[5] * g[0] + 2 * f[2] * g[2] + f[0] * g[5],
];

/** The real and the imaginary parts of the powers of x + iy, from 0 to `highest`. */
export function powersOf(x: Jet, y: Jet, highest: number): (readonly [re: Jet, im: Jet])[] {
  const powers = [[constant(1), constant(0)] as const];
  for (let power = 0; power < highest; power++) {
    const [re, im] = powers[power];
    powers.push([mixed(1, product(re, x), -1, product(im, y)), mixed(1, product(re, y), 1, product(im, x))]);
  }
  return powers;
}
