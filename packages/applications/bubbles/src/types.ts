import type { Backend, RunOptions, Simulation } from "@farfield/core";
import type { CheckedMesh } from "@farfield/mesh";

/** A bubble at rest: a sphere, or with `ringRadius` a torus. */
export interface Bubble {
  /** In metres. By default the origin. */
  readonly center?: ArrayLike<number> | undefined;
  /** In metres: of the sphere, or of a torus's tube. */
  readonly radius: number;
  /** From a torus's axis to the middle of its tube: 1.5 to 20 times `radius`. */
  readonly ringRadius?: number | undefined;
  /** Of a torus; z by default. */
  readonly axis?: ArrayLike<number> | undefined;
  /** In pascals. By default it balances the liquid's pressure at the centre, and the surface tension. */
  readonly gasPressure?: number | undefined;
}

/** Sound whose wave is far longer than the cloud. It adds −amplitude·sin(2π·frequency·t) to the liquid's pressure. */
export interface Drive {
  /** In pascals. */
  readonly amplitude: number;
  /** In hertz. */
  readonly frequency: number;
}

/** The options of {@link createBubbleCloud}. All units are SI, and the defaults are those of air in water. */
export interface BubbleCloudOptions {
  readonly bubbles: readonly Bubble[];
  /** None by default. */
  readonly drive?: Drive | undefined;
  /** The time at which the run ends. */
  readonly duration: number;
  /** Of the liquid; 1000 by default. */
  readonly density?: number | undefined;
  /** 0.073 by default. */
  readonly surfaceTension?: number | undefined;
  /** Of the liquid at rest, at the origin; 10⁵ by default. */
  readonly ambientPressure?: number | undefined;
  /** The κ of the gas law pV^κ = constant; 1.4 by default, and 1 for a constant temperature. */
  readonly polytropicExponent?: number | undefined;
  /** An acceleration such as `[0, 0, -9.81]`; none by default. */
  readonly gravity?: ArrayLike<number> | undefined;
  /** A sphere has 10·4ⁿ + 2 vertices. From 2 to 5; 3 by default. */
  readonly subdivisions?: number | undefined;
  /** The shape filter keeps the spherical harmonics of degrees below this; 6 by default. 0 is no filter. */
  readonly bandwidth?: number | undefined;
  /** Where normals, areas, curvatures and slopes come from: the filter's smooth series, by default, or the flat triangles. */
  readonly geometry?: "series" | "triangles" | undefined;
  /** One length for all steps. By default each is as long as `tolerance` allows. */
  readonly timeStep?: number | undefined;
  /** Of each solve and each step, from 1e-10 to 1e-3; 1e-5 by default. It says nothing of the mesh's and the filter's errors. */
  readonly tolerance?: number | undefined;
  readonly backend?: "auto" | "wasm" | "native" | "webgpu" | Backend | undefined;
  readonly threads?: number | undefined;
}

/** The surfaces of all bubbles at one time. Every array but `firstVertices` has an entry for each vertex of `mesh`. */
export interface BubbleShapes {
  /** Its triangles face the liquid, and each bubble is a group. */
  readonly mesh: CheckedMesh;
  /** Bubble b has the vertices from `firstVertices[b]` up to `firstVertices[b + 1]`. */
  readonly firstVertices: Int32Array;
  /** Unit vectors into the liquid. */
  readonly normals: Float64Array;
  /** The area that a vertex stands for. */
  readonly weights: Float64Array;
  /** The mean curvature, which is 1/radius on a sphere. */
  readonly curvature: Float64Array;
  /** The velocity potential of the liquid. */
  readonly potential: Float64Array;
  /** Its gradient: the velocity of the liquid at the wall. */
  readonly velocity: Float64Array;
}

/** Why a run ended before its duration. */
export interface BubbleStop {
  /** A jet has pierced a bubble; two walls have met across the liquid; or the mesh or the step cannot follow a shape any further. */
  readonly reason: "jet" | "contact" | "unresolved";
  /** That of the last step. */
  readonly time: number;
  readonly place: readonly [x: number, y: number, z: number];
  /** The indices of the one or two bubbles, from 0. */
  readonly bubbles: readonly number[];
  /** All this in a sentence. */
  readonly message: string;
}

/** What the last step took. */
export interface BubbleStepInfo {
  /** Of GMRES. */
  readonly iterations: number;
  readonly seconds: number;
  /** The part of them in fast multipole sums, with their plans. */
  readonly sumSeconds: number;
  /** Where those ran, and their scheme. */
  readonly backend: string;
  readonly scheme: string;
}

/** Bubbles in time. Once it `isOver`, `advance` does nothing. */
export interface BubbleCloud extends Simulation {
  /** Whether it has reached its duration, or has stopped. */
  readonly isOver: boolean;
  readonly stop: BubbleStop | undefined;
  /** The time after the next step. */
  readonly nextTime: number;
  /** Of each bubble. */
  readonly volumes: Float64Array;
  /** The centre of each bubble's volume: x0 y0 z0 x1 … */
  readonly centers: Float64Array;
  readonly gasPressures: Float64Array;
  /**
   * The energy that the run has gained without a cause, as a share of its greatest kinetic energy so far. The equations
   * keep energy, so this measures what the mesh, the filter and the steps have cost.
   */
  readonly energyError: number;
  /** The present surfaces, in new arrays. */
  shapes(): BubbleShapes;
  /** What makes the run doubtful: the worst of each kind, in the steps that this object has seen. */
  readonly warnings: readonly string[];
  /** Not there before the first step that this object takes. */
  readonly info: BubbleStepInfo | undefined;
}

/** The options of {@link simulateBubbles}. */
export interface SimulateBubblesOptions extends BubbleCloudOptions, RunOptions {
  /** Called at the start and after each step, and awaited. */
  readonly onStep?: ((cloud: BubbleCloud) => unknown) | undefined;
}

/** A whole run. */
export interface BubbleHistory {
  /** From 0 to the duration or the stop, in steps that differ in length. */
  readonly times: Float64Array;
  /** For each bubble, its volume at those times. */
  readonly volumes: Float64Array[];
  /** For each bubble, its centre at those times: x0 y0 z0 x1 … */
  readonly centers: Float64Array[];
  /** The {@link BubbleCloud.energyError} at those times. */
  readonly energyErrors: Float64Array;
  /** At the last time. */
  readonly shapes: BubbleShapes;
  /** Only if the run ended early. */
  readonly stop: BubbleStop | undefined;
  /** The worst warning of each kind, and the message of a stop. */
  readonly warnings: readonly string[];
}
