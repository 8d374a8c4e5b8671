import type { Backend, RunOptions } from "@farfield/core";

/** The options of {@link createChargeSystem}. */
export interface ChargeSystemOptions extends RunOptions {
  /** Coordinates, charge after charge: x0 y0 z0 x1 y1 z1 … They are copied. */
  readonly positions: ArrayLike<number>;
  /** One for each position. Charge i gets the index i. */
  readonly charges: ArrayLike<number>;
  /** The relative error allowed in `energy`, and in the potentials behind a change, from 1e-2 to 1e-12. The default is 1e-6. */
  readonly tolerance?: number | undefined;
  /**
   * Keeps the degrees below this, from 3 to 30, and turns the control of errors off. The tolerance then holds only at
   * the start and after `recompute`.
   */
  readonly order?: number | undefined;
  /** `"auto"`, the default, takes native code where it can be had and WebAssembly elsewhere. */
  readonly backend?: "auto" | "wasm" | "native" | Backend | undefined;
  /** The most threads for the first energy. Everything later runs on the calling thread. */
  readonly threads?: number | undefined;
}

/** Takes a charge to the point `to`. */
export interface Move {
  readonly index: number;
  readonly to: ArrayLike<number>;
}

/** Adds a charge at the point `insert`. */
export interface Insertion {
  readonly insert: ArrayLike<number>;
  readonly charge: number;
}

/** Deletes the charge with the index `remove`. */
export interface Removal {
  readonly remove: number;
}

/** One part of a proposal. */
export type Change = Move | Insertion | Removal;

/** What a system runs on, and what it has done so far. */
export interface ChargeSystemInfo {
  /** `"native"` or `"wasm"`, or the name of the backend that was passed. */
  readonly backend: string;
  /** Why `"auto"` did not take native code. */
  readonly backendNote?: string;
  /** The degrees below this are kept. */
  readonly order: number;
  /** How many series, and how many pairs, all proposals and gradients have summed. */
  readonly interactions: { readonly m2p: number; readonly p2p: number };
  /** How often the energy has been computed from scratch since the start, on request or because of drift. */
  readonly recomputations: number;
}

/** Charges in open space. Until a proposal is accepted, everything here describes the state before it. */
export interface ChargeSystem {
  /** How many charges there are. */
  readonly count: number;
  /**
   * Σ qᵢqⱼ/(4πr) over all pairs, to the tolerance. A pair at zero distance adds nothing. This is a running sum, and
   * reading it calls `recompute` if it may have drifted too far.
   */
  readonly energy: number;
  /** A cautious estimate of the absolute error in `energy`. It exceeds the tolerance only where that is out of reach. */
  readonly energyError: number;
  readonly info: ChargeSystemInfo;

  /** The change in energy if all these changes were made together. `accept` or `reject` must follow. */
  propose(changes: readonly Change[]): number;
  /** Makes the proposed changes. Returns the indices of the inserted charges, in their order in the proposal. */
  accept(): number[];
  /** Forgets the proposal. */
  reject(): void;
  /** Proposes and accepts one insertion, and returns the new index. */
  insert(position: ArrayLike<number>, charge: number): number;
  /** Proposes and accepts one removal. No other index changes, and a later insertion may get this one. */
  remove(index: number): void;

  /** The index of each charge, for the ranks from 0 to `count` − 1. Ranks are reshuffled by a removal. */
  indexAt(rank: number): number;
  position(index: number): [x: number, y: number, z: number];
  charge(index: number): number;
  /** The derivatives of the energy by a charge's coordinates, which are minus the force on it. */
  gradient(index: number): [x: number, y: number, z: number];

  /** Computes the energy from scratch, in time proportional to `count`, and returns it. */
  recompute(): number;
  /** Gives back the memory at once. The system cannot be used afterwards. */
  dispose(): void;

  /** Every box, for checks of the tree. @internal */
  boxes(): Iterable<BoxView>;
}

/** @internal */
export interface BoxView {
  readonly low: ArrayLike<number>;
  readonly half: number;
  readonly depth: number;
  /** In the sequence of `harmonicSeries`, about the centre and in units of `half`. */
  readonly moments: readonly number[];
  readonly indices: readonly number[];
}
