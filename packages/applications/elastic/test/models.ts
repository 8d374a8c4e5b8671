import { roughInterface } from "../dist/index.js";

export const media = [
  { density: 1400, pSpeed: 3000, sSpeed: 2000 },
  { density: 2700, pSpeed: 6400, sSpeed: 3700 },
];

/** The P wavelength of the first medium is 1 m. */
export const solids = { media, frequency: 3000 };

export const interfaceOf = (half: number, segments: number, rmsHeight = 0) =>
  roughInterface({ from: -half, to: half, segments, rmsHeight, correlationLength: 1 });

/** Points from x = −half to half at one z. */
export const lineAt = (z: number, half: number, count = 21) =>
  Array.from({ length: count }, (_, at) => [half * ((2 * at) / (count - 1) - 1), z]).flat();

/** ⟨a, b⟩ for complex vectors: re and im. */
export const innerProduct = (a: Float64Array, b: Float64Array) => [
  a.reduce((sum, value, at) => sum + value * b[at], 0),
  a.reduce((sum, value, at) => sum + (at & 1 ? -value : value) * b[at ^ 1], 0),
];
