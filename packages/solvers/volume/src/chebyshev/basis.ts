import { fillPolynomials, meanOf } from "./line.js";

/** A line matrix for each axis. */
export type Lines = readonly Float64Array[];

/** Adds Σₖ factors[first + k·step] × the k-th run of `from` to one run of `to`, or replaces it. */
function mix(
  factors: Float64Array,
  first: number,
  step: number,
  count: number,
  from: Float64Array,
  start: number,
  length: number,
  to: Float64Array,
  place: number,
): void {
  let k = 0;
  to.fill(0, place, place + length);
  for (; k + 2 < count; k += 3) {
    const a = factors[first + k * step];
    const b = factors[first + (k + 1) * step];
    const c = factors[first + (k + 2) * step];
    for (let at = 0, run = start + k * length; at < length; at++, run++)
      to[place + at] += a * from[run] + b * from[run + length] + c * from[run + 2 * length];
  }
  for (; k < count; k++) {
    const a = factors[first + k * step];
    for (let at = 0, run = start + k * length; at < length; at++, run++) to[place + at] += a * from[run];
  }
}

let room = new Float64Array(0);
function scratch(length: number): Float64Array {
  if (room.length < length) room = new Float64Array(length);
  return room;
}

const bases: Basis[] = [];

/** The products Tᵢ(x)·Tⱼ(y)·Tₖ(z) with i + j + k up to a degree. k runs fastest, as z does in a grid of values. */
export class Basis {
  readonly degree: number;
  readonly size: number;
  readonly exponents: readonly (readonly number[])[];
  /** The mean of each over the cube. */
  readonly means: Float64Array;
  /** The mean of its square under Chebyshev's weight, which is close to the plain mean. */
  readonly squares: Float64Array;
  /** Those of the top degree, and those of the one below. */
  readonly top: readonly (readonly number[])[];
  private readonly firsts: number[] = [];
  private readonly lines: Lines;

  static of(degree: number): Basis {
    bases[degree] ??= new Basis(degree);
    return bases[degree];
  }

  private constructor(degree: number) {
    const exponents: number[][] = [];
    for (let i = 0; i <= degree; i++) {
      for (let j = 0; i + j <= degree; j++) {
        this.firsts[i * (degree + 1) + j] = exponents.length;
        for (let k = 0; i + j + k <= degree; k++) exponents.push([i, j, k]);
      }
    }
    [this.degree, this.size, this.exponents] = [degree, exponents.length, exponents];
    this.means = Float64Array.from(exponents, ([i, j, k]) => meanOf(i) * meanOf(j) * meanOf(k));
    this.squares = Float64Array.from(exponents, (own) => 2 ** -own.filter(Boolean).length);
    this.top = [degree, degree - 1].map((sum) => exponents.flatMap(([i, j, k], at) => (i + j + k === sum ? at : [])));
    this.lines = [0, 1, 2].map(() => new Float64Array(degree + 1));
  }

  indexOf(i: number, j: number, k: number): number {
    return this.firsts[i * (this.degree + 1) + j] + k;
  }

  /** Writes the values at one point of `count` series that follow each other from `start`. */
  evaluate(
    point: ArrayLike<number>,
    series: Float64Array,
    start: number,
    out: Float64Array,
    at: number,
    count: number,
  ) {
    const { degree, lines } = this;
    const x = fillPolynomials(point[0], lines[0]);
    const y = fillPolynomials(point[1], lines[1]);
    const z = fillPolynomials(point[2], lines[2]);
    for (let index = start, end = at + count; at < end; at++) {
      let value = 0;
      for (let i = 0; i <= degree; i++) {
        for (let j = 0; i + j <= degree; j++) {
          let line = 0;
          for (let k = 0; i + j + k <= degree; k++) line += series[index++] * z[k];
          value += line * x[i] * y[j];
        }
      }
      out[at] = value;
    }
  }

  /** values[a, b, c] = Σ series[i, j, k]·x[i, a]·y[j, b]·z[k, c] on a grid of `count`³ nodes. */
  toGrid(series: Float64Array, start: number, [x, y, z]: Lines, count: number, values: Float64Array, place = 0): void {
    const [{ degree }, plane] = [this, count * count];
    const [work, rows] = [scratch((degree + 1) * (plane + count)), (degree + 1) * plane];
    for (let i = 0, index = start; i <= degree; i++) {
      for (let j = 0; i + j <= degree; index += degree - i - j++ + 1)
        mix(series, index, 1, degree - i - j + 1, z, 0, count, work, rows + j * count);
      for (let b = 0; b < count; b++) mix(y, b, count, degree - i + 1, work, rows, count, work, i * plane + b * count);
    }
    for (let a = 0; a < count; a++) mix(x, a, count, degree + 1, work, 0, plane, values, place + a * plane);
  }

  /** The transpose of `toGrid`. */
  fromGrid(
    values: Float64Array,
    place: number,
    [x, y, z]: Lines,
    count: number,
    series: Float64Array,
    start = 0,
  ): void {
    const [{ degree }, plane] = [this, count * count];
    const work = scratch(plane + count);
    for (let i = 0, index = start; i <= degree; i++) {
      mix(x, i * count, 1, count, values, place, plane, work, 0);
      for (let j = 0; i + j <= degree; j++) {
        mix(y, j * count, 1, count, work, 0, count, work, plane);
        for (let k = 0; i + j + k <= degree; k++) {
          let sum = 0;
          for (let c = 0; c < count; c++) sum += z[k * count + c] * work[plane + c];
          series[index++] = sum;
        }
      }
    }
  }
}
