// The discrete Fourier transform, for lengths whose prime factors are small.

/** The least length from `least` on that has no prime factor above 5. */
export function smoothLength(least: number): number {
  for (let length = Math.max(1, Math.ceil(least)); ; length++) if ((factorsOf(length).at(-1) ?? 1) <= 5) return length;
}

/** In rising order. */
function factorsOf(length: number): number[] {
  const factors: number[] = [];
  let rest = length;
  for (let prime = 2; prime * prime <= rest; prime++) for (; rest % prime === 0; rest /= prime) factors.push(prime);
  return rest > 1 ? [...factors, rest] : factors;
}

/** It takes time in proportion to the length times the sum of the length's prime factors. */
export class FourierTransform {
  readonly length: number;
  private readonly factors: readonly number[];
  private readonly roots: Float64Array;
  private readonly spare: Float64Array;

  constructor(length: number) {
    [this.length, this.factors, this.spare] = [length, factorsOf(length), new Float64Array(2 * length)];
    this.roots = this.spare.map((_, at) => (at % 2 ? Math.sin : Math.cos)((2 * Math.PI * (at >> 1)) / length));
  }

  /** Replaces the complex values xₙ by Σ xₙ·exp(sign·2πi·nl/length). */
  apply(values: Float64Array, sign: 1 | -1): Float64Array {
    const { length, roots } = this;
    let [from, to] = [values, this.spare];
    // Stockham's order: `from` has the transforms of length `done` of all the sequences that take every
    // (length/done)-th value. Each pass joins `radix` of them.
    let done = 1;
    for (const radix of this.factors) {
      const stride = length / (done * radix);
      for (let frequency = 0; frequency < done * radix; frequency++) {
        const [source, target] = [2 * (frequency % done) * radix * stride, 2 * frequency * stride];
        for (let at = 0; at < 2 * stride; at++) to[target + at] = from[source + at];
        for (let part = 1; part < radix; part++) {
          const root = 2 * ((part * frequency * stride) % length);
          const cosine = roots[root];
          const sine = sign * roots[root + 1];
          for (let at = 0, own = source + 2 * part * stride; at < 2 * stride; at += 2, own += 2) {
            to[target + at] += cosine * from[own] - sine * from[own + 1];
            to[target + at + 1] += cosine * from[own + 1] + sine * from[own];
          }
        }
      }
      [from, to, done] = [to, from, done * radix];
    }
    if (from !== values) values.set(from);
    return values;
  }
}
