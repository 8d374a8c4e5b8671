import { valueAt } from "@farfield/codegen";
import {
  checkWhole,
  type FarField,
  FarfieldError,
  type Kernel,
  type Pass,
  quote,
  type Scheme,
  type Setting,
} from "@farfield/core";
import type { Series } from "./series.js";
import { SeriesField } from "./series-field.js";

/** The argument of {@link seriesScheme}. */
export interface SeriesSchemeDefinition {
  readonly name: string;
  readonly order: number;
  readonly highestOrder: number;
  /** Whether the series is right for a kernel, and such kernels in words, for the error otherwise. */
  suits(kernel: Kernel): boolean;
  readonly isFor: string;
  /** The series of one sum. `basisAt` gives the kernel's basis at a distance, in the sum's units. */
  series(basisAt: (distance: number) => number, setting: Setting): Series;
  /** In place of a plain {@link SeriesField}. */
  field?(setting: Setting, passes: readonly Pass[], series: Series): FarField;
}

/** The scheme whose expansions are a series, for a kernel with a real, scalar basis. */
export function seriesScheme({
  name,
  order,
  highestOrder,
  suits,
  isFor,
  series,
  field,
}: SeriesSchemeDefinition): Scheme {
  checkWhole("order", order, 1, highestOrder);
  return {
    name,
    order,
    isGridFree: true,
    *prepare(setting, ...passes) {
      const { kernel, parameters } = setting;
      if (!suits(kernel))
        throw new FarfieldError(
          "UNSUPPORTED",
          `kernel is ${quote(kernel.name)}; the scheme ${quote(name)} is for ${isFor}.`,
        );
      yield;
      const own = series((distance) => valueAt(kernel.basis[0][0], [distance, 0, 0], parameters), setting);
      return field?.(setting, passes, own) ?? new SeriesField(setting, passes, own, order);
    },
  };
}

/** Whether a kernel's basis is a real multiple of the fundamental solution of Laplace's equation in this dimension. */
export const isScalarLaplace = ({ dimension, basis, wavenumber }: Kernel, wanted: 2 | 3): boolean =>
  dimension === wanted && basis.flat().length === 1 && wavenumber?.re === 0 && wavenumber.im === 0;
