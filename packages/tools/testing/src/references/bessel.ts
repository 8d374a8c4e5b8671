/** A complex number: re, im. */
export type ComplexPair = readonly [re: number, im: number];

/** The product of two complex numbers. */
export const times = (a: ComplexPair, b: ComplexPair): ComplexPair => [
  a[0] * b[0] - a[1] * b[1],
  a[0] * b[1] + a[1] * b[0],
];

/** K₀(w), and w·K₁(w) in two forms, of which `excess` is less 1 and does not cancel at small w. */
export type LowestK = Record<"k0" | "scaledK1" | "excess", ComplexPair>;

/** With tₘ = (w/2)²ᵐ/m!² and pₘ = ψ(m + 1) − log(w/2): K₀ = Σ tₘpₘ, and w·K₁ = Σ tₘ(1 − 2m·pₘ). */
function bySeries([re, im]: ComplexPair): LowestK {
  const [qRe, qIm, pIm] = [(re * re - im * im) / 4, (re * im) / 2, -Math.atan2(im, re)];
  let pRe = -0.5772156649015329 - Math.log(Math.hypot(re, im) / 2);
  let [tRe, tIm, kRe, kIm, eRe, eIm] = [1, 0, pRe, pIm, 0, 0];
  for (let m = 1; m < 14; m++) {
    const next = (tRe * qRe - tIm * qIm) / (m * m);
    tIm = (tRe * qIm + tIm * qRe) / (m * m);
    tRe = next;
    pRe += 1 / m;
    const termRe = tRe * pRe - tIm * pIm;
    const termIm = tRe * pIm + tIm * pRe;
    kRe += termRe;
    kIm += termIm;
    eRe += tRe - 2 * m * termRe;
    eIm += tIm - 2 * m * termIm;
  }
  return { k0: [kRe, kIm], scaledK1: [1 + eRe, eIm], excess: [eRe, eIm] };
}

const STEP = 0.25;
const WEIGHTS = Array.from({ length: 27 }, (_, node) => (node ? 2 : 1) * STEP * Math.exp(-((node * STEP) ** 2)));

/** With g = √(2w + s²): eʷK₀ = ∫ exp(−s²)/g ds and eʷw·K₁ = ∫ exp(−s²)·s²g ds over the line, by the trapezoid rule. */
function byIntegral([re, im]: ComplexPair): LowestK {
  let [kRe, kIm, vRe, vIm] = [0, 0, 0, 0];
  for (let node = 0; node < WEIGHTS.length; node++) {
    const square = (node * STEP) ** 2;
    const size = Math.sqrt((2 * re + square) ** 2 + 4 * im * im);
    const gRe = Math.sqrt((size + 2 * re + square) / 2);
    const gIm = im / gRe;
    kRe += (WEIGHTS[node] * gRe) / size;
    kIm -= (WEIGHTS[node] * gIm) / size;
    vRe += WEIGHTS[node] * square * gRe;
    vIm += WEIGHTS[node] * square * gIm;
  }
  const decay: ComplexPair = [Math.exp(-re) * Math.cos(im), -Math.exp(-re) * Math.sin(im)];
  const scaledK1 = times(decay, [vRe, vIm]);
  return { k0: times(decay, [kRe, kIm]), scaledK1, excess: [scaledK1[0] - 1, scaledK1[1]] };
}

/** The modified Bessel functions of the second kind, for Re w ≥ 0. */
export const lowestK = (w: ComplexPair): LowestK => (w[0] * w[0] + w[1] * w[1] < 6 ? bySeries(w) : byIntegral(w));
