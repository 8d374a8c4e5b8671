import type { RunOptions, Simulation } from "@farfield/core";
import type { Integrator } from "@farfield/numerics";
import type { Core, SumOptions } from "../types.js";

/** A circular vortex ring. With a positive circulation it moves along its axis. */
export interface Ring {
  readonly radius: number;
  readonly circulation: number;
  /** Of its elements. Particles should lie no farther apart than their core radius. */
  readonly count: number;
  /** Particles need one. Filaments without one move as if it were 1.44 times their length. */
  readonly coreRadius?: number | undefined;
  /** `"particles"`, with Gaussian cores, by default. */
  readonly elements?: "particles" | "filaments" | undefined;
  /** The origin by default. */
  readonly center?: ArrayLike<number> | undefined;
  /** Along z by default. */
  readonly axis?: ArrayLike<number> | undefined;
}

/** A chain of filaments, whose corners move with the flow. */
export interface Curve {
  /** x0 y0 z0 x1 y1 z1 … */
  readonly points: ArrayLike<number>;
  readonly circulation: number;
  /** Whether a filament joins the last point to the first. True by default. */
  readonly closed?: boolean | undefined;
  readonly coreRadius?: number | undefined;
}

/** Particles that move with the flow and are stretched by it. */
export interface FreeParticles {
  readonly positions: ArrayLike<number>;
  readonly strengths: ArrayLike<number>;
  readonly coreRadius: number;
  readonly core?: Core | undefined;
}

/** The argument of {@link createVortexFlow}. */
export interface VortexFlowOptions extends SumOptions {
  readonly rings?: readonly Ring[] | undefined;
  readonly curves?: readonly Curve[] | undefined;
  readonly particles?: FreeParticles | undefined;
  /** The velocity far away; none by default. */
  readonly freestream?: ArrayLike<number> | undefined;
  readonly timeStep: number;
  /** `"rk4"` by default. */
  readonly integrator?: Integrator | undefined;
  /** After each step, rings and closed curves keep only the waves around them up to this wavenumber. By default, all. */
  readonly highestMode?: number | undefined;
}

/** Where a ring is now: the mean of its points, and their mean distance from that. */
export interface RingState {
  readonly center: readonly number[];
  readonly radius: number;
}

/** Vortices in space that move each other. Its arrays are copies. */
export interface VortexFlow extends Simulation {
  /** Those of the rings, and then the free ones. */
  readonly particles: { readonly positions: Float64Array; readonly strengths: Float64Array };
  /** The rings of filaments, and then the curves. */
  readonly curves: readonly { readonly points: Float64Array; readonly circulation: number; readonly closed: boolean }[];
  readonly rings: readonly RingState[];
  /** ½ Σ x × ω, per density. It is constant in an exact flow. */
  readonly impulse: readonly number[];
  /** What the sums of the last step warned of. */
  readonly warnings: readonly string[];
  /** The velocity, with the free stream, at some points. */
  velocityAt(targets: ArrayLike<number>, options?: RunOptions): Promise<Float64Array>;
}
