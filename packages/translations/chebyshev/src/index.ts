import { type CubeTree, checkWhole, FarfieldError, quote, type Scheme } from "@farfield/core";
import { ChebyshevField } from "./far-field.js";

export { type Leaves, leafBatches } from "./leaves.js";
export { lagrangeCoefficients } from "./nodes.js";
export { chebyshevOrderFor } from "./probe.js";

/** The options of {@link chebyshevScheme}. */
export interface ChebyshevSchemeOptions {
  /** The nodes along each axis of a box, from 2 to 20 in space and to 40 in the plane. */
  readonly order: number;
  /** The share of the kernel's size below which M2L matrices are cut off. The default, 10^(−0.8·order), suits 1/r. */
  readonly cutoff?: number | undefined;
}

const HIGHEST_ORDER = { 2: 40, 3: 20 };

/**
 * The scheme of Fong and Darve ("The black-box fast multipole method"): the kernel between far boxes is interpolated at
 * Chebyshev nodes, and each M2L matrix is compressed to a low rank. It is right for any kernel that is smooth away from
 * zero distance. Planning throws `UNSUPPORTED` for one that cannot be compressed.
 */
export function chebyshevScheme({ order, cutoff = 10 ** (-0.8 * order) }: ChebyshevSchemeOptions): Scheme<CubeTree> {
  checkWhole("order", order, 2, HIGHEST_ORDER[2]);
  if (!(cutoff > 0 && cutoff < 1))
    throw new FarfieldError("INVALID_ARGUMENT", `cutoff is ${quote(cutoff)}; give a number between 0 and 1.`);
  return {
    name: "chebyshev",
    order,
    *prepare(setting, ...passes) {
      const { dimension } = setting.kernel;
      if (dimension === 1)
        throw new FarfieldError("UNSUPPORTED", 'The scheme "chebyshev" needs two or three dimensions.');
      checkWhole("order", order, 2, HIGHEST_ORDER[dimension]);
      yield;
      return new ChebyshevField(setting, passes, order, cutoff);
    },
  };
}
