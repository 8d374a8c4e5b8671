import type { ComplexNumber } from "@farfield/core";
import { expect, isObject, schema } from "@farfield/fmm/internal";
import { Contour } from "./contour.js";
import { MOST_STEPS } from "./heuristics.js";
import type { ConvolutionWeightsOptions } from "./types.js";

type Transform = ConvolutionWeightsOptions["transform"];

const readOptions = schema.fields({ timeStep: schema.positive, count: schema.whole(1) }, ["transform"]);

export function weightsOn(contour: Contour, transform: Transform, count: number): Float64Array {
  const spectrum = new Float64Array(2 * contour.count);
  for (let point = 0; point < contour.count; point++) {
    const s = contour.frequency(point);
    const value: ComplexNumber = transform(s);
    const isNumber = isObject(value) && Number.isFinite(value.re) && Number.isFinite(value.im);
    if (!isNumber) {
      const remedy = "return { re, im } with two finite numbers wherever Re s > 0";
      expect(isNumber, `The result of transform at s = { re: ${s.re}, im: ${s.im} }`, value, remedy, "NOT_FINITE");
    }
    spectrum.set([value.re, value.im], 2 * point);
  }
  return contour.signalOf(spectrum, count);
}

/**
 * The weights ω with which Σₖ ωₙ₋ₖ·g(kΔt) is the convolution of f and g at the time nΔt, from the Laplace transform of f.
 * The error falls as Δt² if g starts smoothly from zero. This is Lubich's rule for the second backward difference.
 *
 * @example
 * ```ts
 * // 1/s integrates.
 * const transform = ({ re, im }: ComplexNumber) => ({ re: re / (re * re + im * im), im: -im / (re * re + im * im) });
 * const weights = convolutionWeights({ transform, timeStep: 0.1, count: 100 });
 * ```
 */
export function convolutionWeights(options: ConvolutionWeightsOptions): Float64Array {
  const [{ timeStep, count }, { transform }] = [readOptions("", options), options];
  expect(typeof transform === "function", "transform", transform, "give a function from s to { re, im }");
  expect(count <= MOST_STEPS, "count", count, `give at most ${MOST_STEPS}`, "LIMIT_EXCEEDED");
  // With four points for each weight, rounding errors grow at most 3,200 times.
  return weightsOn(Contour.withAliasing(timeStep, 4 * count, 1e-14), transform, count);
}
