import type { Stencils } from "../../temporal/schemes.js";

/** Σ w·ηᵖ for each whole delay, derivative and power. The stencils then turn them into weights, once for a panel. */
export class Moments {
  readonly #powers: number;
  readonly #stencils: Float64Array;
  readonly taps: number;
  #sums = new Float64Array(0);
  #first = 0;
  #count = 0;

  constructor(stencils: Stencils) {
    const powers = Math.max(...stencils.flat().map(({ length }) => length));
    [this.#powers, this.taps] = [powers, stencils[0].length];
    this.#stencils = new Float64Array(3 * powers * this.taps).map(
      (_, at) => stencils[Math.floor(at / powers) % 3][Math.floor(at / (3 * powers))][at % powers] ?? 0,
    );
  }

  start(first: number, count: number): void {
    const length = 3 * this.#powers * count;
    this.#first = first;
    this.#count = count;
    if (this.#sums.length < length) this.#sums = new Float64Array(length);
    else this.#sums.fill(0, 0, length);
  }

  add(delay: number, value: number, slope: number, curvature: number): void {
    const powers = this.#powers;
    const sums = this.#sums;
    const whole = Math.max(0, Math.min(this.#count - 1, Math.floor(delay) - this.#first));
    const rest = delay - this.#first - whole;
    for (let p = 0, at = 3 * powers * whole, power = 1; p < powers; p++, at++, power *= rest) {
      sums[at] += value * power;
      sums[at + powers] += slope * power;
      sums[at + 2 * powers] += curvature * power;
    }
  }

  /** Adds the weight of the first delay at `last`, and those of longer ones below it. */
  addTo(weights: Float64Array, last: number): void {
    const width = 3 * this.#powers;
    const sums = this.#sums;
    const stencils = this.#stencils;
    for (let whole = 0; whole < this.#count; whole++) {
      for (let k = 0; k < this.taps; k++) {
        let weight = 0;
        for (let at = 0; at < width; at++) weight += stencils[k * width + at] * sums[whole * width + at];
        weights[last - whole - k] += weight;
      }
    }
  }
}
