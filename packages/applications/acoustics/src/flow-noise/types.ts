import type { Backend, RunOptions } from "@farfield/core";

/** What {@link flowNoise} needs of a flow in the plane. `createPlaneFlow` of `@farfield/vortex` makes one. */
export interface VortexFlow2d {
  readonly time: number;
  /** x0 y0 x1 y1 …, and their anticlockwise circulations. */
  readonly vortices: { readonly positions: ArrayLike<number>; readonly circulations: ArrayLike<number> };
  /** For each body, which is rigid and at rest, the corners of its panels: x0 y0 x1 y1 … */
  readonly outlines: readonly ArrayLike<number>[];
  /** Takes steps of one length. */
  advance(steps: number, options: RunOptions): Promise<void>;
  /** The velocity at the positions of some of its vortices. */
  velocityAt(targets: Float64Array, options: RunOptions): Promise<ArrayLike<number>>;
}

/** The argument of {@link flowNoise}. All units are SI. */
export interface FlowNoiseOptions extends RunOptions {
  /** It goes on from its present state, so let its start die away first. */
  readonly flow: VortexFlow2d;
  /** x0 y0 x1 y1 …, well away from the bodies. */
  readonly receivers: ArrayLike<number>;
  /** How many samples each receiver gets. The flow takes more steps, since the sound has to get there first. */
  readonly steps: number;
  /** 1.225 by default. */
  readonly density?: number | undefined;
  /** 343 by default. */
  readonly speedOfSound?: number | undefined;
  /**
   * The distance from the box around the bodies at which vortices have faded out. By default 30 times its longer side,
   * or three quarters of the way to the nearest receiver if that is less. It may be no more than that.
   */
  readonly reach?: number | undefined;
  /** Called after each step of the flow. */
  readonly onStep?: (() => void | Promise<void>) | undefined;
  /** Of the acoustic solve, from 1e-6 to 1e-2; 1e-4 by default. */
  readonly tolerance?: number | undefined;
  readonly backend?: "auto" | "wasm" | "native" | Backend | undefined;
  readonly threads?: number | undefined;
}

/** Pressures at equal steps. */
export interface Recording {
  /** For each receiver, in pascals. */
  readonly pressures: readonly ArrayLike<number>[];
  /** In seconds. */
  readonly timeStep: number;
}

/** The result of {@link flowNoise}. */
export interface FlowNoise extends Recording {
  readonly pressures: readonly Float64Array[];
  /** Of the samples, on the flow's clock. */
  readonly times: Float64Array;
  /** In hertz. Above it, the time step takes more than a decibel from what the farthest receiver hears. */
  readonly highestFrequency: number;
  readonly warnings: readonly string[];
}

/** The second argument of {@link soundLevels}. */
export interface SoundLevelsOptions {
  /** Over how many half-overlapping stretches spectra are averaged; 3 by default. More are smoother and coarser. */
  readonly segments?: number | undefined;
}

/** Levels in decibels over 20 µPa, without the mean pressure. Silence is −Infinity. */
export interface SoundLevels {
  /** In hertz, at equal steps from 0. */
  readonly frequencies: Float64Array;
  /** For each receiver, the level in a band of one hertz at each frequency. */
  readonly spectra: readonly Float64Array[];
  /** For each receiver, the level of all frequencies together. */
  readonly overall: Float64Array;
  /** Where the sum of the receivers' spectra is greatest, also between the `frequencies`. */
  readonly peakFrequency: number;
  /** For each receiver, the level between two frequencies. For a ring of receivers that is the directivity. */
  inBand(lowest: number, highest: number): Float64Array;
}
