import { isRadial } from "@farfield/codegen";
import type { Kernel, Scheme } from "@farfield/core";
import { isScalarLaplace, seriesScheme } from "@farfield/series";
import { TaylorField } from "./field.js";
import { type TaylorSeries, taylorSeries } from "./series.js";

export { CanonicalTensors } from "./canonical.js";
export { type TaylorSeries, type TaylorSeriesOptions, taylorSeries } from "./series.js";
export { simplexMoments } from "./simplex.js";

/** The options of {@link taylorScheme}. */
export interface TaylorSchemeOptions {
  /** The highest rank, from 1 to 24. */
  readonly order: number;
  /** Whether to use that the derivatives of 1/r have no trace. By default it is used wherever it holds. */
  readonly traceless?: boolean | undefined;
}

/** Whether a kernel's far field is made of one power of the distance. */
export const suitsTaylor = ({ basis, scaling }: Kernel): boolean =>
  basis.flat().length === 1 && isRadial(basis[0][0]) && scaling?.selfSimilar === true && scaling.degree !== 0;

/**
 * Cartesian Taylor tensors, for r^−ν (Huang, Luo, Li, Chen and Zhang, "Improve the efficiency of the Cartesian tensor based
 * fast multipole method for Coulomb interaction using the traces").
 */
export const taylorScheme = ({ order, traceless }: TaylorSchemeOptions): Scheme =>
  seriesScheme({
    name: "taylor",
    order,
    highestOrder: 24,
    suits: (kernel) => suitsTaylor(kernel) && (!traceless || isScalarLaplace(kernel, 3)),
    isFor: traceless ? "kernels made of 1/r in space, if it is traceless" : "kernels made of one power of r",
    series: (basisAt, { kernel }) =>
      taylorSeries({
        dimension: kernel.dimension,
        exponent: -(kernel.scaling?.degree ?? 0),
        factor: basisAt(1),
        traceless: traceless ?? isScalarLaplace(kernel, 3),
      }),
    field: (setting, passes, series) => new TaylorField(setting, passes, series as TaylorSeries, order),
  });
