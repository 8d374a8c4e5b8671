import type { Kernel, Scheme } from "@farfield/core";
import { seriesScheme } from "@farfield/series";
import { bandwidthOf } from "./bandwidth.js";
import { hermiteSeries } from "./series.js";

export { type GaussianRuleOptions, gaussianRule, hermiteError } from "./acceptance.js";
export { bandwidthOf, hermiteSeries };

/** The options of {@link hermiteScheme}. */
export interface HermiteSchemeOptions {
  /** The total degrees below this are kept, from 1 to 32. */
  readonly order: number;
}

/** Whether a kernel's far field is made of one Gaussian. */
export const suitsHermite = (kernel: Kernel): boolean => bandwidthOf(kernel) !== undefined;

/**
 * Hermite and Taylor expansions of a Gaussian (Greengard and Strain, "The fast Gauss transform"). They converge for boxes
 * that are small against the bandwidth, however near each other, so use them with `dualTree` and {@link gaussianRule}.
 */
export const hermiteScheme = ({ order }: HermiteSchemeOptions): Scheme =>
  seriesScheme({
    name: "hermite",
    order,
    highestOrder: 32,
    suits: suitsHermite,
    isFor: "Gaussians",
    series: (basisAt, { kernel, parameters }) =>
      hermiteSeries(kernel.dimension, bandwidthOf({ ...kernel, parameters }), basisAt(0)),
  });
