import type { Backend, RunOptions, SavedFlow } from "@farfield/core";
import type { CheckedMesh, Mesh } from "@farfield/mesh";
import type { MarchInfo, SignalOptions, Signals } from "@farfield/solver-time-domain";
import type { NearField } from "../types.js";

/** A run of {@link scatterPulse}, between two of its steps. */
export interface PulseRun {
  readonly step: number;
  readonly time: number;
  /** All of it so far, for the second argument of `scatterPulse`. */
  save(): SavedFlow;
}

/** The options of {@link scatterPulse}. Give the highest wavenumber or the highest frequency. */
export interface PulseOptions extends RunOptions {
  /** The skins of rigid bodies. It is mended, and split where the pulse needs it. */
  readonly mesh: Mesh;
  /** The point that sends the pulse. */
  readonly source: ArrayLike<number>;
  readonly highestWavenumber?: number | undefined;
  /** In hertz. */
  readonly highestFrequency?: number | undefined;
  /** In the mesh's units a second; 343 by default. */
  readonly speedOfSound?: number | undefined;
  /** The velocity of a uniform flow over the speed of sound, with a length of at most 0.95. */
  readonly mach?: ArrayLike<number> | undefined;
  /** The run ends once the surface has stayed below this share of its peak. From 1e-7 to 1e-2; 1e-4 by default. */
  readonly tolerance?: number | undefined;
  /** It ends with a warning after so many steps. By default sound may cross the mesh 40 times after the pulse. */
  readonly maxSteps?: number | undefined;
  /** Whether triangles that are too large for the pulse are split; true by default. */
  readonly split?: boolean | undefined;
  /** By default the number of triangles decides. */
  readonly method?: "auto" | "direct" | "fast" | undefined;
  /** Called when the march is ready and after each of its steps, and awaited. */
  readonly onStep?: ((run: PulseRun) => unknown) | undefined;
  readonly backend?: "auto" | "wasm" | "native" | "webgpu" | Backend | undefined;
  readonly threads?: number | undefined;
}

/** One frequency of a pulse. Without body or flow its field would be exp(ikr)/(4πr). */
export interface PulseTone {
  readonly wavenumber: number;
  readonly frequency: number;
  /** The total field on each triangle, as re, im, re, im … */
  readonly values: Float64Array;
  nearField(targets: ArrayLike<number>, options?: RunOptions): Promise<NearField>;
  /** In a flow the field φ is a velocity potential, and this is its pressure (1 + i M·∇/k)φ. Without one it is the total. */
  pressure(targets: ArrayLike<number>, options?: RunOptions): Promise<Float64Array>;
  /** The amplitudes f. Far from the origin, the scattered field is f exp(ikr)/r, or in a flow its convected form. */
  farField(directions: ArrayLike<number>, options?: RunOptions): Promise<Float64Array>;
}

/** How a pulse was followed. */
export interface PulseInfo extends MarchInfo {
  readonly timeStep: number;
  readonly steps: number;
  /** `"damped"` if the optimal scheme grew, and the run was made again. */
  readonly scheme: "optimal" | "damped";
  /** What was left on the surface at the end, as a share of its peak. */
  readonly remainder: number;
  readonly seconds: number;
  readonly warnings: readonly string[];
}

/** A pulse and its echoes. */
export interface Pulse {
  /** The mesh that was solved on, once mended and split. */
  readonly mesh: CheckedMesh;
  /** The source's signal is exp(−((t − center)/width)²). */
  readonly center: number;
  readonly width: number;
  /** The times between which the surface sounds. */
  readonly start: number;
  readonly end: number;
  /** Any frequency up to the highest. */
  at(tone: { readonly wavenumber: number } | { readonly frequency: number }): Promise<PulseTone>;
  /** The total field at some points over time, by default from 0 until the last echo has passed them all. */
  signalsAt(targets: ArrayLike<number>, options?: SignalOptions): Promise<Signals>;
  /** The total field on each triangle at a time. */
  valuesAt(time: number): Float64Array;
  readonly info: PulseInfo;
  /** Frees the march, which only `signalsAt` needs. */
  dispose(): void;
}
