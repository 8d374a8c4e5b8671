import {
  type Complex,
  type ComplexLike,
  complex,
  complexProduct,
  distance,
  parameter,
  power,
  product,
} from "@farfield/codegen";
import { type ComplexNumber, FarfieldError, quote, type ScalarKernel, scalarKernel } from "@farfield/core";
import { cos, exp, hankel0, sin } from "@farfield/numerics";

/** The argument of `helmholtz3d` and `helmholtz2d`. */
export interface HelmholtzOptions {
  /** The wavenumber k, which is 2π over the wavelength. A positive imaginary part damps the wave. */
  readonly wavenumber: number | ComplexNumber;
}

const refuse = (message: string) => new FarfieldError("INVALID_ARGUMENT", message);

function wavenumberOf(name: string, options: HelmholtzOptions): ComplexNumber {
  if (typeof options !== "object" || options === null) {
    throw refuse(`The options of ${name} are ${quote(options)}; pass { wavenumber }.`);
  }
  const { wavenumber, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw refuse(`${name} has no option ${quote(unknown)}; pass { wavenumber }.`);
  const isPair = typeof wavenumber === "object" && wavenumber !== null;
  const { re, im } = isPair ? wavenumber : { re: wavenumber, im: 0 };
  const shown = isPair ? `{ re: ${quote(re)}, im: ${quote(im)} }` : quote(wavenumber);
  if (!Number.isFinite(re) || !Number.isFinite(im)) {
    throw refuse(`wavenumber is ${shown}; it must be a finite number, or { re, im } with two of them.`);
  }
  if (im < 0) throw refuse(`wavenumber is ${shown}, for which waves grow with distance; it needs im ≥ 0.`);
  return { re, im };
}

/** `wave` gets kr. For a real k its imaginary part is the constant 0, which drops the damping from the code. */
function helmholtz(dimension: 2 | 3, k: ComplexNumber, wave: (kr: Complex) => ComplexLike) {
  const parameters = k.im === 0 ? [k.re] : [k.re, k.im];
  return scalarKernel({
    name: `helmholtz${dimension}d`,
    dimension,
    complex: true,
    basis: wave(complexProduct(complex(parameter(0), k.im === 0 ? 0 : parameter(1)), distance)),
    parameters,
    wavenumber: k,
    scaling: {
      degree: 2 - dimension,
      parametersAt: (length) => parameters.map((part) => part * length),
      selfSimilar: false,
    },
    home: import.meta.url,
  });
}

/** The outgoing wave exp(ikr)/(4πr) in space, for any k with Im k ≥ 0. It solves −(Δ + k²)u = δ. All values are complex. */
export function helmholtz3d(options: HelmholtzOptions): ScalarKernel {
  return helmholtz(3, wavenumberOf("helmholtz3d", options), ({ re, im }) =>
    complexProduct(complex(cos(re), sin(re)), exp(product(-1, im)), 1 / (4 * Math.PI), power(distance, -1)),
  );
}

/**
 * The outgoing wave (i/4)·H₀⁽¹⁾(kr) in the plane, for any k ≠ 0 with Im k ≥ 0; a negative k is the limit from above.
 * It solves −(Δ + k²)u = δ. All values are complex.
 */
export function helmholtz2d(options: HelmholtzOptions): ScalarKernel {
  const k = wavenumberOf("helmholtz2d", options);
  if (k.re === 0 && k.im === 0) {
    throw refuse("wavenumber is 0, where the Helmholtz kernel of the plane is infinite; use laplace2d.");
  }
  return helmholtz(2, k, (kr) => complexProduct(complex(0, 1 / 4), hankel0(kr)));
}
