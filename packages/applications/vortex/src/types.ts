import type { Backend, InteractionCounts, RunOptions } from "@farfield/core";
import type { Mesh } from "@farfield/mesh";

/**
 * How a particle is smoothed within its radius a. With ρ = r/a, its singular velocity is multiplied by
 * erf ρ − (2/√π)·ρ·exp(−ρ²) for `"gaussian"`, and by 1 − exp(−ρ³) for `"cubic"`.
 */
export type Core = "gaussian" | "cubic";

/** Points. Give at least one kind of strength. */
export interface Particles {
  /** x0 y0 z0 x1 y1 z1 … */
  readonly positions: ArrayLike<number>;
  /** A vector ω for each: vorticity times volume, or circulation times length. Its velocity is ω × r/(4πr³). */
  readonly strengths?: ArrayLike<number> | undefined;
  /** A volume per time q for each. Its velocity is q·r/(4πr³). */
  readonly outflows?: ArrayLike<number> | undefined;
  /** A vector for each: an outflow times the way to it from an equal sink. */
  readonly dipoles?: ArrayLike<number> | undefined;
  /** One for all, or one for each. With 0, the default, a particle is singular. */
  readonly coreRadius?: number | ArrayLike<number> | undefined;
  /** `"gaussian"` by default. */
  readonly core?: Core | undefined;
}

/** Straight segments. A target on one gets nothing from it. Give at least one kind of strength. */
export interface Filaments {
  readonly starts: ArrayLike<number>;
  readonly ends: ArrayLike<number>;
  /** One for each. The flow turns around the way from start to end by the right-hand rule. */
  readonly circulations?: ArrayLike<number> | undefined;
  /** One for each, per length. */
  readonly outflows?: ArrayLike<number> | undefined;
  /** A vector for each, per length. */
  readonly dipoles?: ArrayLike<number> | undefined;
  /** A radius a for all, or for each: at a distance h from the segment, its velocity is multiplied by 1 − exp(−h²/a²). */
  readonly coreRadius?: number | ArrayLike<number> | undefined;
}

/** Flat triangles, each with an even strength. A target on one gets the mean of both sides. */
export interface Panels {
  readonly mesh: Mesh;
  /** A vector for each triangle, per area: a vortex sheet. */
  readonly vorticity?: ArrayLike<number> | undefined;
  /** One for each triangle, per area. */
  readonly outflows?: ArrayLike<number> | undefined;
  /** One for each triangle: dipoles per area along its normal, which act as that circulation around its edges. */
  readonly doublets?: ArrayLike<number> | undefined;
}

/** Tetrahedra, each with an even strength. Targets may lie inside them. */
export interface Volumes {
  readonly vertices: ArrayLike<number>;
  /** Four indices of vertices, from 0, for each. */
  readonly tetrahedra: ArrayLike<number>;
  /** A vector for each: the curl of the velocity. */
  readonly vorticity?: ArrayLike<number> | undefined;
  /** One for each, per volume: the divergence of the velocity. */
  readonly outflows?: ArrayLike<number> | undefined;
  /** A vector for each, per volume. */
  readonly dipoles?: ArrayLike<number> | undefined;
}

/** The gradient is ∂uᵢ/∂xⱼ, row by row. Stretching is (ω·∇)u, and needs the particles as targets. */
export type VelocityOutput = "velocity" | "gradient" | "stretching";

/** How accurately and where sums run. */
export interface SumOptions {
  /** The relative L2 error of each output, from 1e-12 to 1e-2; 1e-6 by default. */
  readonly tolerance?: number | undefined;
  readonly backend?: "auto" | "wasm" | "native" | Backend | undefined;
  /** By default one for each core. */
  readonly threads?: number | undefined;
}

/** The argument of {@link inducedVelocity}. Each kind of element may be one system, or a list of them. */
export interface VelocityOptions<Output extends VelocityOutput = "velocity"> extends SumOptions, RunOptions {
  readonly particles?: Particles | readonly Particles[] | undefined;
  readonly filaments?: Filaments | readonly Filaments[] | undefined;
  readonly panels?: Panels | readonly Panels[] | undefined;
  readonly volumes?: Volumes | readonly Volumes[] | undefined;
  /** By default the particles. */
  readonly targets?: ArrayLike<number> | undefined;
  /** `["velocity"]` by default. */
  readonly outputs?: readonly Output[] | undefined;
  /** In place of `tolerance`: the largest error of an output at a target, as a sample of them shows it. */
  readonly absoluteTolerance?: number | undefined;
  /** `"fmm"` by default. `"treecode"` is Wang's, and for particles only. */
  readonly method?: "fmm" | "treecode" | "direct" | undefined;
  /** With false, a far field is used even where a direct sum is cheaper. So it is with any of the next three. */
  readonly allowDirect?: boolean | undefined;
  /** In place of a tolerance: a fixed order, from 2 to 40. The error is measured, but nothing is promised. */
  readonly order?: number | undefined;
  /** About the most singular particles, and targets, in a leaf. It holds fewer of the elements that cost more. */
  readonly leafSize?: number | undefined;
  /** For `"fmm"`: the largest ratio of two boxes' radii to their distance, from 0.1 to 0.8. */
  readonly acceptance?: number | undefined;
}

/** How a velocity was found. */
export interface VelocityInfo {
  /** `"lamb-helmholtz"`, `"harmonic"` for the treecode, `"direct"`, or what `evaluate` chose for singular vortices. */
  readonly scheme: string;
  readonly backend: string;
  readonly threads: number;
  /** The highest order, and how many far interactions had each. */
  readonly order: number;
  readonly orders?: readonly number[];
  readonly leafSize: number;
  readonly acceptance?: number | undefined;
  readonly interactions: InteractionCounts;
  /** The worst output's relative error against direct sums at a sample of targets. A direct sum has none. */
  readonly estimatedError?: number | undefined;
  readonly warnings: readonly string[];
  readonly seconds: number;
  readonly timings: Readonly<Record<string, number>>;
}

/** An array for each output, with the targets in the caller's order. */
export type VelocityResult<Output extends VelocityOutput = "velocity"> = Record<Output, Float64Array> & {
  readonly info: VelocityInfo;
};
