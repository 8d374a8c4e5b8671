import type { PairRequest } from "@farfield/core";
import type { Grid } from "./boundary/grid.js";
import type { Request } from "./request.js";
import type { Geometry, Model } from "./schemes.js";

/** A request, with the doubles in a vector of the backend that it runs on. */
export type Situation = Request & { readonly lanes: number };

export type Precision = NonNullable<PairRequest["precision"]>;

/** A scheme at an order, and which boxes it serves. */
export interface Expansion extends Geometry {
  readonly scheme: string;
  readonly model: Model;
  readonly order: number;
  /**
   * The share of the result that one interaction may lose: to a truncated M2L matrix, to the tail of a Gaussian, or to
   * an order of its own. It follows the tolerance, also where the kernel needs a higher order.
   */
  readonly cutoff?: number | undefined;
}

/** A far field. */
export interface Far extends Expansion {
  readonly leafSize: number;
}

/** How a sum is carried out. */
export interface Settings {
  /** Not there for a direct sum. */
  readonly far?: Far;
  /** Only with a boundary. */
  readonly grid?: Grid;
  readonly precision: Precision;
  /** False where every pair is summed by itself, as a reference. */
  readonly mutual?: boolean;
  readonly cost: number;
  /** Why this is a direct sum though a far field would be cheaper, had one worked. */
  readonly fallback?: string;
}
