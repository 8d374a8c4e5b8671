import { distance, power, product } from "@farfield/codegen";
import { checkWhole, FarfieldError, quote, type ScalarKernel, scalarKernel } from "@farfield/core";
import { exp, log } from "@farfield/numerics";

/** The argument of {@link inversePower}. */
export interface InversePowerOptions {
  /** ν, above 0 and up to 12. It need not be whole. */
  readonly exponent: number;
  /** 3 by default. */
  readonly dimension?: 2 | 3 | undefined;
}

/** The kernel r^−ν, with no factor: Coulomb's law for ν = 1, and dispersion forces for ν = 6. */
export function inversePower(options: InversePowerOptions): ScalarKernel {
  const refuse = (message: string) => new FarfieldError("INVALID_ARGUMENT", message);
  if (typeof options !== "object" || options === null)
    throw refuse(`The options of inversePower are ${quote(options)}; pass { exponent }.`);
  const { exponent, dimension = 3, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw refuse(`inversePower has no option ${quote(unknown)}; pass { exponent, dimension }.`);
  checkWhole("dimension", dimension, 2, 3);
  if (!(typeof exponent === "number" && exponent > 0 && exponent <= 12))
    throw refuse(`exponent is ${quote(exponent)}; give a number above 0 and up to 12.`);
  return scalarKernel({
    name: "inversePower",
    dimension,
    basis: Number.isInteger(exponent)
      ? power(distance, -exponent)
      : exp(product(-exponent / 2, log(power(distance, 2)))),
    parameters: [],
    scaling: { degree: -exponent, parametersAt: () => [], selfSimilar: true },
    ...(exponent === 1 && dimension === 3 ? { wavenumber: { re: 0, im: 0 } } : {}),
    home: import.meta.url,
  });
}
