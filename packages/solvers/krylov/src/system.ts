import type { Monitor } from "./monitor.js";
import type { Space } from "./vectors.js";

/** A checked linear map. Its result is a new array. */
export type Product = (x: Float64Array) => Promise<Float64Array>;

/** Ax = b, as the methods see it. */
export interface System {
  readonly space: Space;
  readonly rhs: Float64Array;
  /** The length of x. */
  readonly size: number;
  readonly apply: Product;
  readonly applyAdjoint: Product;
  readonly precondition: Product;
}

/** Runs a method from zero on A d = r, until the monitor stops it or it has to restart. It may overwrite r. */
export type Cycle = (
  system: System,
  residual: Float64Array,
  monitor: Monitor,
) => Promise<{ readonly correction: Float64Array; readonly indefinite?: boolean }>;

export interface Method {
  readonly name: string;
  readonly cycle: Cycle;
  /** Whether the cycle needs a Hermitian operator, which deflation must then preserve. */
  readonly hermitian: boolean;
  /** Turns the system as given, which is taken to be square, into the one that the cycle solves. */
  readonly prepare?: (system: System) => Promise<System>;
}
