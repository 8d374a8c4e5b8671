import type { Backend, RunOptions, Simulation } from "@farfield/core";
import type { TemporalScheme } from "../temporal/schemes.js";
import type { WallOptions } from "../walls/options.js";

/** A closed surface whose elements face outwards. They are numbered with the triangles first. */
export interface MarchMesh {
  /** x0 y0 z0 x1 y1 z1 … */
  readonly vertices: ArrayLike<number>;
  /** Three indices of vertices, from 0, for each. */
  readonly triangles?: ArrayLike<number> | undefined;
  /** Four for each. */
  readonly quadrilaterals?: ArrayLike<number> | undefined;
}

/** A point that sends the wave signal(t − r/c)/(4πr), or in a flow its convected form. */
export interface TransientSource {
  readonly position: ArrayLike<number>;
  /** A smooth function of time, which is 0 up to the time 0. */
  readonly signal: (time: number) => number;
}

/** The options of {@link createMarch}. */
export interface MarchOptions extends RunOptions, WallOptions {
  readonly mesh: MarchMesh;
  /** Of the polynomial on each quadrilateral, from 0, the default, to 3. An element then has (degree + 1)² nodes. */
  readonly degree?: number | undefined;
  /** With a degree: takes a point near the true surface onto it, which curves the elements. */
  readonly project?: ((point: readonly [x: number, y: number, z: number]) => ArrayLike<number>) | undefined;
  readonly sources?: readonly TransientSource[] | undefined;
  /** Sound should cross about one element in it. */
  readonly timeStep: number;
  /** In the units of the mesh and the time step; 343 by default. */
  readonly speedOfSound?: number | undefined;
  /** The velocity of a uniform flow over the speed of sound, with a length of at most 0.95. */
  readonly mach?: ArrayLike<number> | undefined;
  /** `"burton-miller"` by default. `"plain"` is the equation that it mends, and mostly grows without bound. */
  readonly equation?: "burton-miller" | "plain" | undefined;
  /** The weight of Burton and Miller's normal derivative against their time derivative; 1 by default. */
  readonly coupling?: number | undefined;
  /** The plain equation is added with this weight, in one over time. It makes a constant on the surface decay. 0 by default. */
  readonly relaxation?: number | undefined;
  /** By default {@link optimalScheme}; but `lagrangeScheme(3, 3, 4)` if `enclosed`, or for the conventional wall in a flow. */
  readonly scheme?: TemporalScheme | undefined;
  /** Whether the sound is inside the mesh, as in a duct. */
  readonly enclosed?: boolean | undefined;
  /** Whether every step is kept, which `signalsAt` needs; true by default. */
  readonly record?: boolean | undefined;
  /** How far pairs are summed. By default the number of elements decides. */
  readonly method?: "auto" | "direct" | "fast" | undefined;
  /** For the fast method: the highest ωΔt that it has to carry; π/5 by default. */
  readonly band?: number | undefined;
  /** For the fast method: the nodes of a grid along each angle, from 3 to 6; 4 by default. */
  readonly order?: number | undefined;
  readonly backend?: "auto" | "wasm" | "native" | "webgpu" | Backend | undefined;
  readonly threads?: number | undefined;
}

/** How a march is done. */
export interface MarchInfo {
  /** One for each element, or for each of its nodes. */
  readonly unknowns: number;
  readonly method: "direct" | "fast";
  readonly backend: string;
  /** The pairs of elements whose weights are stored, and the work of all others, in pairs that are summed one by one. */
  readonly nearPairs: number;
  readonly farWork: number;
  /** The steps that the surface remembers. */
  readonly historySteps: number;
  /** The estimate that was made before anything was allocated. */
  readonly bytes: number;
}

/** A signal for each of some places, with the same times. */
export interface Signals {
  readonly times: Float64Array;
  readonly values: Float64Array[];
}

/** The span of some signals. */
export interface SignalOptions extends RunOptions {
  /** The first time; 0 by default. */
  readonly from?: number | undefined;
  /** The last; by default the last that the steps so far decide. Beyond that, the surface is taken to have fallen silent. */
  readonly to?: number | undefined;
}

/** The sound on a surface, step by step. */
export interface March extends Simulation {
  /** Of each element, or its nodes: x0 y0 z0 x1 … */
  readonly centers: Float64Array;
  /** The total field on each element. */
  readonly values: Float64Array;
  /** In a flow, each element has its own clock: its value is that of `time` plus this. */
  readonly timeOffsets: Float64Array;
  readonly info: MarchInfo;
  /** The total field at points of the medium or of the wall, a step apart in time. */
  signalsAt(targets: ArrayLike<number>, options?: SignalOptions): Promise<Signals>;
  /** Frees its memory. */
  dispose(): void;
}
