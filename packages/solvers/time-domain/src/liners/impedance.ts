// A liner's impedance over ρc as a sum of poles (Hu and Nark, "On the implementation and further validation of a time domain
// boundary element method broadband impedance boundary condition"). With s = −iω,
//   Z = h s + R + Σ A/(s + λ) + Σ [B (s + α) + C β]/[(s + α)² + β²].
import type { ComplexNumber } from "@farfield/core";
import { expect, schema } from "@farfield/fmm/internal";
import { number, over, plus } from "@farfield/numerics/internal";

/** The term A/(s + λ), whose answer to an impulse is A·exp(−λt). */
export interface Pole {
  /** λ, in one over time. */
  readonly decay: number;
  /** A, in one over time. */
  readonly weight: number;
}

/** Two conjugate poles, whose answer to an impulse is exp(−αt)·(B cos βt + C sin βt). All four are in one over time. */
export interface PolePair {
  /** α. */
  readonly decay: number;
  /** β. */
  readonly angularFrequency: number;
  /** B. */
  readonly cosine: number;
  /** C. The pair is passive if β·|C| is at most α·B. */
  readonly sine: number;
}

/** The pressure on a wall over ρc times its velocity, as a function of frequency. What is left out is 0. */
export interface Impedance {
  /** The constant term. */
  readonly resistance?: number | undefined;
  /** The factor of −iω, which is a time. */
  readonly mass?: number | undefined;
  readonly poles?: readonly Pole[] | undefined;
  readonly pairs?: readonly PolePair[] | undefined;
}

const { fields, finite, listOf, nonNegative, optional } = schema;

/** A fitted pair may lie on the edge of passivity, and so beyond it by this much. */
const ROUNDING = 1e-12;

const readPair: schema.Reader<PolePair> = (path, value) => {
  const readers = { decay: nonNegative, angularFrequency: schema.positive, cosine: nonNegative, sine: finite };
  const pair = fields(readers)(path, value);
  const most = (pair.decay * pair.cosine) / pair.angularFrequency;
  const remedy = `a pair is passive up to a size of ${most}, so give less, or let fitImpedance find a model`;
  expect(Math.abs(pair.sine) <= most * (1 + ROUNDING), `${path}.sine`, pair.sine, remedy);
  return pair;
};

/** It takes only models whose every term is passive. */
export const readImpedance = fields({
  resistance: optional(nonNegative, 0),
  mass: optional(nonNegative, 0),
  poles: optional(listOf<Pole>(fields({ decay: nonNegative, weight: nonNegative })), []),
  pairs: optional(listOf(readPair), []),
});

export type CheckedImpedance = schema.Read<typeof readImpedance>;

export const poleAt = ({ decay, weight }: Pole, omega: number): ComplexNumber =>
  over(number(weight), number(decay, -omega));

export const pairAt = ({ decay, angularFrequency, cosine, sine }: PolePair, omega: number): ComplexNumber =>
  over(
    number(cosine * decay + sine * angularFrequency, -cosine * omega),
    number(decay ** 2 + angularFrequency ** 2 - omega ** 2, -2 * decay * omega),
  );

/** The impedance R − iX at a frequency, in cycles per unit of time. The time factor is exp(−iωt). */
export function impedanceAt(impedance: Impedance, frequency: number): ComplexNumber {
  const { resistance, mass, poles, pairs } = readImpedance("impedance", impedance);
  const omega = 2 * Math.PI * finite("frequency", frequency);
  const terms = [...poles.map((pole) => poleAt(pole, omega)), ...pairs.map((pair) => pairAt(pair, omega))];
  const sum = terms.reduce(plus, number(resistance, 0 - mass * omega));
  const remedy = "the impedance is infinite there, so give another";
  expect(Number.isFinite(sum.re + sum.im), "frequency", frequency, remedy, "NOT_FINITE");
  return sum;
}

/** The same impedance with another unit of time, which is given in the present one. */
export const inUnitsOf = (time: number, { resistance, mass, poles, pairs }: CheckedImpedance): CheckedImpedance => ({
  resistance,
  mass: mass / time,
  poles: poles.map(({ decay, weight }) => ({ decay: decay * time, weight: weight * time })),
  pairs: pairs.map(({ decay, angularFrequency, cosine, sine }) => ({
    decay: decay * time,
    angularFrequency: angularFrequency * time,
    cosine: cosine * time,
    sine: sine * time,
  })),
});
