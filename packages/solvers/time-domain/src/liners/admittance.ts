// The velocity v of a liner under a pressure p, step by step. Each pole has an ordinary differential equation:
//   p = h v′ + R v + Σ A w + Σ (B w₁ + C w₂),   w′ + λw = v,   w₁′ + αw₁ + βw₂ = v,   w₂′ + αw₂ − βw₁ = 0.
// All are implicit, but each w of a step is a multiple of v plus a part from the past, so one division solves them.
import { KEPT, keep, PRESENT, pastSlope } from "./backward.js";
import type { CheckedImpedance, PolePair } from "./impedance.js";

/**
 * The backward difference amplifies a tone of the frequency β at a rate of up to β⁴/4, and at most 1/12. A pair that decays
 * more slowly would give off energy, so it gets that decay. Its numerator stays, and with it the impedance at low frequencies.
 */
function passiveInSteps(pair: PolePair): PolePair {
  const added = Math.max(0, Math.min(pair.angularFrequency ** 4 / 4, 1 / 12) - pair.decay);
  return { ...pair, decay: pair.decay + added, sine: pair.sine - (added * pair.cosine) / pair.angularFrequency };
}

export class Admittance {
  /** The numbers that one element remembers: the steps of v, and of each w. */
  readonly size: number;
  /** The velocity that the pressure 1 gives at once. */
  readonly gain: number;
  readonly #impedance: CheckedImpedance;
  /** For each w: its multiple of v, its weight in p, and its part from the past. */
  readonly #multiples: number[];
  readonly #weights: number[];
  readonly #rests: Float64Array;

  /** The impedance's unit of time is the step. */
  constructor(impedance: CheckedImpedance) {
    const [{ resistance, mass, poles }, pairs] = [impedance, impedance.pairs.map(passiveInSteps)];
    this.#impedance = impedance;
    this.#multiples = [
      ...poles.map(({ decay }) => 1 / (PRESENT + decay)),
      ...pairs.flatMap(({ decay, angularFrequency }) =>
        [PRESENT + decay, angularFrequency].map((own) => own / ((PRESENT + decay) ** 2 + angularFrequency ** 2)),
      ),
    ];
    this.#weights = [...poles.map(({ weight }) => weight), ...pairs.flatMap(({ cosine, sine }) => [cosine, sine])];
    this.#rests = new Float64Array(this.#weights.length);
    this.size = KEPT * (1 + this.#weights.length);
    this.gain =
      1 / this.#weights.reduce((sum, weight, k) => sum + weight * this.#multiples[k], resistance + PRESENT * mass);
  }

  /** Returns the velocity of a step, and moves on the element's state, which starts at `at`. */
  advance(state: Float64Array, at: number, pressure: number): number {
    const [{ mass, poles }, multiples, rests] = [this.#impedance, this.#multiples, this.#rests];
    const first = at + KEPT;
    for (let k = 0; k < poles.length; k++) rests[k] = -multiples[k] * pastSlope(state, first + KEPT * k);
    for (let k = poles.length; k < rests.length; k += 2) {
      const one = pastSlope(state, first + KEPT * k);
      const other = pastSlope(state, first + KEPT * (k + 1));
      rests[k] = multiples[k + 1] * other - multiples[k] * one;
      rests[k + 1] = -multiples[k + 1] * one - multiples[k] * other;
    }
    let free = pressure - mass * pastSlope(state, at);
    for (let k = 0; k < rests.length; k++) free -= this.#weights[k] * rests[k];
    const velocity = keep(state, at, this.gain * free);
    for (let k = 0; k < rests.length; k++) keep(state, first + KEPT * k, rests[k] + multiples[k] * velocity);
    return velocity;
  }
}
