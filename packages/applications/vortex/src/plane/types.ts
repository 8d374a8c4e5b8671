import type { RunOptions, Simulation } from "@farfield/core";
import type { Integrator } from "@farfield/numerics";
import type { SumOptions } from "../types.js";

/** A rigid body at rest. Its outline is cut into about `panels` pieces of equal length, 180 by default. */
export type Body = { readonly panels?: number | undefined } & (
  | { readonly shape: "circle"; readonly diameter: number; readonly center?: ArrayLike<number> | undefined }
  | {
      readonly shape: "rectangle";
      readonly width: number;
      readonly height: number;
      /** How much each corner loses of both its sides; nothing by default. */
      readonly chamfer?: number | undefined;
      readonly center?: ArrayLike<number> | undefined;
    }
  | { readonly shape: "polygon" /** x0 y0 x1 y1 …, in either direction. */; readonly points: ArrayLike<number> }
);

/** Vortices in the plane. An anticlockwise circulation is positive. */
export interface PlaneVortices {
  /** x0 y0 x1 y1 … */
  readonly positions: Float64Array;
  readonly circulations: Float64Array;
}

/** The argument of {@link createPlaneFlow}. */
export interface PlaneFlowOptions extends SumOptions {
  readonly bodies: readonly Body[];
  /** The velocity far away, which starts at once. */
  readonly freestream: ArrayLike<number>;
  /** Kinematic: a squared length per time. */
  readonly viscosity: number;
  /** A twentieth of the time that the stream takes to pass a body is a good start. */
  readonly timeStep: number;
  /** Of the random walk; 1 by default. */
  readonly seed?: number | undefined;
  /** Of every vortex. By default the mean length of a panel. */
  readonly coreRadius?: number | undefined;
  /** How readily vortices merge, against the default of 1. With 0 they never do, and a run soon gets slow. */
  readonly merging?: number | undefined;
  /** `"euler"` by default. */
  readonly integrator?: Integrator | undefined;
}

/** The pressure force on a body in the last step. Before the first it is zero, and that step has the jolt of the start. */
export interface Load {
  /** x and y, per density and per length of span. */
  readonly force: readonly number[];
  /** Its parts along the stream and to the left of it, over ½·speed²·(the body's width across the stream). */
  readonly drag: number;
  readonly lift: number;
}

/** A stream around bodies in the plane. Its arrays are copies. */
export interface PlaneFlow extends Simulation {
  readonly vortices: PlaneVortices;
  /** For each body, the corners of its panels, anticlockwise: x0 y0 x1 y1 … */
  readonly outlines: readonly Float64Array[];
  readonly loads: readonly Load[];
  /** The velocity, with the free stream, at some points. */
  velocityAt(targets: ArrayLike<number>, options?: RunOptions): Promise<Float64Array>;
}
