// A Gaussian beam is the field of a line source at the complex point source + i·b·axis, where b = k·width²/2.
import { type ComplexNumber, FarfieldError, type Work } from "@farfield/core";
import { expect } from "@farfield/fmm/internal";
import { besselH } from "@farfield/numerics";
import {
  asymptoticAmplitude,
  exponential,
  minus,
  modulus,
  number,
  over,
  plus,
  quarterTurns,
  scaled,
  squareRoot,
  times,
} from "@farfield/numerics/internal";
import { NARROWEST, WIDEST } from "./heuristics.js";
import type { BeamSettings } from "./settings.js";
import { checkReach, type Solid } from "./solids.js";
import type { WaveType } from "./types.js";

/** From here on, the asymptotic series of H₁ reaches rounding. */
const ASYMPTOTIC = 25;

/** H₁⁽¹⁾(z)·exp(−damping), for Re z ≥ 0. In a wide beam each factor alone is beyond double precision. */
function dampedHankel(z: ComplexNumber, damping: number): ComplexNumber {
  if (modulus(z) < ASYMPTOTIC) return scaled(besselH(1, z), Math.exp(-damping));
  const wave = exponential(number(-z.im - damping, z.re - 0.75 * Math.PI));
  return over(times(wave, asymptoticAmplitude(1, quarterTurns(z, -1))), squareRoot(scaled(z, Math.PI / 2)));
}

/** The displacement of a potential with this gradient: ∇Φ for P, and ∇×(ŷΦ) for S. */
export const displacementOf = (wave: WaveType, [x, z]: readonly ComplexNumber[]): ComplexNumber[] =>
  wave === "P" ? [x, z] : [scaled(z, -1), x];

/** The beam whose potential is `strength`·(i/4)·H₀⁽¹⁾(kR)·exp(−kb), with R the complex distance from the source. */
export class GaussianBeam {
  readonly wave: WaveType;
  readonly source: readonly number[];
  readonly axis: readonly number[];
  readonly amplitude: number;
  readonly wavenumber: number;
  /** b, the distance over which the beam stays narrow. */
  readonly range: number;
  readonly strength: ComplexNumber;

  constructor({ wave, source, angleDegrees, width, amplitude }: BeamSettings, { wavenumbers }: Solid) {
    const [k, angle] = [wavenumbers[wave], (angleDegrees * Math.PI) / 180];
    const [least, most] = [NARROWEST, WIDEST].map((wavelengths) => (2 * Math.PI * wavelengths) / k);
    const remedy = `at this frequency, give ${least.toExponential(1)} to ${most.toExponential(1)} m`;
    expect(width >= least && width <= most, "beam.width", width, remedy);
    checkReach("beam.source", source, k);
    [this.wave, this.source, this.amplitude, this.wavenumber] = [wave, source, amplitude, k];
    this.axis = [Math.sin(angle), Math.cos(angle)];
    this.range = (k * width ** 2) / 2;
    this.strength = over(number(0, (4 * amplitude) / k), dampedHankel(number(0, -k * this.range), k * this.range));
  }

  /** How far a point lies ahead of the waist. */
  ahead(x: number, z: number): number {
    return (x - this.source[0]) * this.axis[0] + (z - this.source[1]) * this.axis[1];
  }

  /** The displacement at a point. In the plane of the waist it is the limit from ahead. */
  at(x: number, z: number, ahead = this.ahead(x, z)): ComplexNumber[] {
    const { source, axis, range, wavenumber: k } = this;
    const aside = (x - source[0]) * axis[1] - (z - source[1]) * axis[0];
    const root = squareRoot(number(ahead ** 2 + (aside - range) * (aside + range), 2 * range * Math.abs(ahead)));
    const distance = number(root.re, ahead < 0 ? root.im : -root.im);
    if (modulus(distance) === 0) {
      const message = `The beam is singular at (${x}, ${z}), on the rim of its waist; move that point or the source.`;
      throw new FarfieldError("OVERFLOW", message);
    }
    const slope = times(
      times(this.strength, number(0, -k / 4)),
      over(dampedHankel(scaled(distance, k), k * range), distance),
    );
    const along = number(ahead, -range);
    const offsets = [
      plus(scaled(along, axis[0]), number(aside * axis[1])),
      plus(scaled(along, axis[1]), number(-aside * axis[0])),
    ];
    return displacementOf(
      this.wave,
      offsets.map((offset) => times(slope, offset)),
    );
  }

  /** The size of the jump at a point in the plane of the waist. */
  jumpAt(x: number, z: number): number {
    const behind = this.at(x, z, -Number.MIN_VALUE);
    return Math.hypot(...this.at(x, z, 0).map((ahead, axis) => modulus(minus(ahead, behind[axis]))));
  }

  /** Four numbers for each point, which are zero where `medium` is 1. */
  *field(points: Float64Array, medium?: Uint8Array): Work<Float64Array> {
    const values = new Float64Array(2 * points.length);
    for (let point = 0; point < points.length / 2; point++) {
      if (point % 256 === 0) yield;
      if (medium?.[point]) continue;
      const [x, z] = this.at(points[2 * point], points[2 * point + 1]);
      values.set([x.re, x.im, z.re, z.im], 4 * point);
    }
    return values;
  }
}
