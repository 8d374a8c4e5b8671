// Lubich's convolution quadrature. With γ(z) = 3/2 − 2z + z²/2, the quotient of the second backward difference, the
// weights of a Laplace transform F are the coefficients of
//
//   F(γ(z)/Δt) = Σ ωₙ zⁿ
//
// So a convolution is a product of power series. Cauchy's integral finds their coefficients, by the trapezoidal rule
// on L points of the circle |z| = ρ. That adds ρᴸ times the coefficient n + L, and magnifies other errors by ρ⁻ⁿ.
import type { ComplexNumber } from "@farfield/core";
import { FourierTransform, smoothLength } from "./fourier.js";

export class Contour {
  /** How many of the points are in the upper half plane or real. A real signal needs no others. */
  readonly count: number;
  readonly radius: number;
  private readonly timeStep: number;
  private readonly transform: FourierTransform;
  private readonly powers: Float64Array;

  constructor(timeStep: number, points: number, radius: number) {
    [this.timeStep, this.radius, this.count] = [timeStep, radius, (points >> 1) + 1];
    this.transform = new FourierTransform(points);
    this.powers = new Float64Array(points).map((_, step) => radius ** step);
  }

  /** One with at least so many points, for which ρᴸ is `aliasing`. */
  static withAliasing(timeStep: number, least: number, aliasing: number): Contour {
    const points = smoothLength(least);
    return new Contour(timeStep, points, aliasing ** (1 / points));
  }

  /** s = γ(z)/Δt at a point. Its real part is positive, and least at the first. */
  frequency(point: number): ComplexNumber {
    const angle = (2 * Math.PI * point) / this.transform.length;
    // γ = w + w²/2, with w = 1 − z.
    const [re, im] = [1 - this.radius * Math.cos(angle), -this.radius * Math.sin(angle)];
    return { re: (re + (re * re - im * im) / 2) / this.timeStep, im: (im + re * im) / this.timeStep };
  }

  /** Σ xₙ zⁿ at the `count` points, for a real signal whose samples are `stride` apart from `first` on. */
  spectrumOf(signal: Float64Array, first = 0, stride = 1): Float64Array {
    const values = new Float64Array(2 * this.transform.length);
    for (let step = 0, at = first; at < signal.length; step++, at += stride)
      values[2 * step] = signal[at] * this.powers[step];
    return this.transform.apply(values, 1).slice(0, 2 * this.count);
  }

  /** The first samples of the real signal that has these values at the points. */
  signalOf(spectrum: Float64Array, steps: number): Float64Array {
    const { length } = this.transform;
    const values = new Float64Array(2 * length);
    // Each point stands for its mirror image too, unless it is real.
    for (let at = 0; at < spectrum.length; at++)
      values[at] = (at < 2 || 2 * (at >> 1) === length ? 1 : 2) * spectrum[at];
    this.transform.apply(values, -1);
    return new Float64Array(steps).map((_, step) => values[2 * step] / (length * this.powers[step]));
  }
}
