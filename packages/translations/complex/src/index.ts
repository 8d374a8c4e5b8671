import type { Kernel, Scheme } from "@farfield/core";
import { isScalarLaplace, seriesScheme } from "@farfield/series";
import { complexSeries } from "./series.js";

export { complexSeries };

/** The options of {@link complexScheme}. */
export interface ComplexSchemeOptions {
  /** The highest power that is kept beside the logarithm, from 1 to 60. */
  readonly order: number;
}

/** Whether a kernel's far field is made of Laplace potentials in the plane. */
export const suitsComplex = (kernel: Kernel): boolean => isScalarLaplace(kernel, 2);

/** The multipole and local series of Greengard and Rokhlin ("A fast algorithm for particle simulations"). */
export const complexScheme = ({ order }: ComplexSchemeOptions): Scheme =>
  seriesScheme({
    name: "complex",
    order,
    highestOrder: 60,
    suits: suitsComplex,
    isFor: "kernels made of log r in the plane",
    series: (basisAt) => complexSeries((basisAt(2 ** 64) - basisAt(1)) / Math.log(2 ** 64), basisAt(1)),
  });
