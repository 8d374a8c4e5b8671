import { isRadial } from "@farfield/codegen";
import { type CellTree, checkWhole, FarfieldError, type Kernel, type Lattice, quote } from "@farfield/core";
import { distantField } from "./distant-field.js";

/** The options of {@link chebyshevLattice}. */
export interface LatticeOptions {
  /** The longest period of the cell, in the caller's units. */
  readonly period: number;
  /** The nodes along each axis of a box of the cell's grid, from 2 to 32. Each gives about 0.7 digits. */
  readonly order: number;
  /** For Laplace's kernel in a plane with two periodic axes: sums each row along x first, which is periodic in x only. */
  readonly inRows?: boolean | undefined;
}

const HIGHEST_ORDER = 32;

/** Whether a kernel's distant images can be summed: its basis is Laplace's or Yukawa's, and real. */
export const suitsLattice = ({ dimension, basis, wavenumber, channels, shifts }: Kernel): boolean =>
  dimension > 1 &&
  wavenumber?.re === 0 &&
  basis.flat().length === 1 &&
  isRadial(basis[0][0]) &&
  (channels === 1 || shifts !== undefined);

/**
 * The distant images of a periodic cell, by Chebyshev interpolation in each box of its grid. Where the sum depends on
 * its order, this is Ewald's: with a conducting boundary, and in a closed cell with a mean of zero and an even background.
 */
export function chebyshevLattice({ period, order, inRows = false }: LatticeOptions): Lattice<CellTree> {
  checkWhole("order", order, 2, HIGHEST_ORDER);
  if (!(period > 0 && period < Infinity))
    throw new FarfieldError("INVALID_ARGUMENT", `period is ${quote(period)}; give a positive number.`);
  return {
    period,
    plan(setting, purpose) {
      const { kernel, tree } = setting;
      if (!suitsLattice(kernel))
        throw new FarfieldError("UNSUPPORTED", `kernel is ${quote(kernel.name)}; its images cannot be summed.`);
      if (inRows && (tree.dimension > 2 || tree.divisions.includes(0) || kernel.wavenumber?.im || kernel.channels > 1))
        throw new FarfieldError("UNSUPPORTED", "inRows is true; it needs Laplace's kernel and two periodic axes.");
      // One more node leaves a fifth of the error.
      return distantField(setting, purpose === "check" ? order + 1 : order, inRows);
    },
  };
}
