import {
  type Complex,
  type ComplexLike,
  complex,
  complexProduct,
  distance,
  isReal,
  parameter,
  power,
  product,
} from "@farfield/codegen";
import { type ComplexNumber, FarfieldError, quote, type ScalarKernel, scalarKernel } from "@farfield/core";
import { besselK0, cos, exp, hankel0, sin } from "@farfield/numerics";

/** The argument of `yukawa3d` and `yukawa2d`. */
export interface YukawaOptions {
  /**
   * The λ in exp(−λr), which is 1 over the screening length. Its real part must not be negative. A number gives a real
   * kernel, and `{ re, im }` one whose inputs and outputs are complex, even if `im` is 0.
   */
  readonly screening: number | ComplexNumber;
}

const refuse = (message: string) => new FarfieldError("INVALID_ARGUMENT", message);

/** The one or two parts of λ. */
function screeningOf(name: string, options: YukawaOptions): number[] {
  if (typeof options !== "object" || options === null) {
    throw refuse(`The options of ${name} are ${quote(options)}; pass { screening }.`);
  }
  const { screening, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw refuse(`${name} has no option ${quote(unknown)}; pass { screening }.`);
  const isPair = typeof screening === "object" && screening !== null;
  const parts = isPair ? [screening.re, screening.im] : [screening];
  const shown = isPair ? `{ re: ${quote(screening.re)}, im: ${quote(screening.im)} }` : quote(screening);
  if (!parts.every(Number.isFinite)) {
    throw refuse(`screening is ${shown}; it must be a finite number, or { re, im } with two of them.`);
  }
  if (parts[0] < 0) {
    throw refuse(`screening is ${shown}, for which the kernel grows with distance; its real part must be 0 or more.`);
  }
  return parts;
}

/** `decay` gets λr. For a real λ its imaginary part is the constant 0, which drops the oscillation from the code. */
function yukawa(dimension: 2 | 3, parameters: readonly number[], decay: (scaled: Complex) => ComplexLike) {
  const [re, im = 0] = parameters;
  const isComplex = parameters.length === 2;
  return scalarKernel({
    name: `yukawa${dimension}d`,
    dimension,
    complex: isComplex,
    basis: decay(complexProduct(complex(parameter(0), isComplex ? parameter(1) : 0), distance)),
    parameters,
    wavenumber: { re: 0 - im, im: re },
    scaling: {
      degree: 2 - dimension,
      parametersAt: (length) => parameters.map((part) => part * length),
      selfSimilar: false,
    },
    home: import.meta.url,
  });
}

/** The screened potential exp(−λr)/(4πr) in space. It solves (λ² − Δ)u = δ. */
export function yukawa3d(options: YukawaOptions): ScalarKernel {
  return yukawa(3, screeningOf("yukawa3d", options), ({ re, im }) =>
    complexProduct(
      complex(cos(im), product(-1, sin(im))),
      exp(product(-1, re)),
      1 / (4 * Math.PI),
      power(distance, -1),
    ),
  );
}

/** The screened potential K₀(λr)/(2π) in the plane, for λ ≠ 0. It solves (λ² − Δ)u = δ. */
export function yukawa2d(options: YukawaOptions): ScalarKernel {
  const parts = screeningOf("yukawa2d", options);
  if (parts.every((part) => part === 0)) {
    throw refuse("screening is 0, where the Yukawa kernel of the plane is infinite; use laplace2d.");
  }
  // K₀(w)/(2π) = (i/4)·H₀(iw).
  return yukawa(2, parts, (w) =>
    isReal(w)
      ? product(1 / (2 * Math.PI), besselK0(w.re))
      : complexProduct(complex(0, 1 / 4), hankel0(complexProduct(complex(0, 1), w))),
  );
}
