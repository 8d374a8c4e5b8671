import type { FieldInfo, VolumeField } from "../field/field.js";
import type { Source } from "../field/source.js";
import type { CellOptions, VolumeRunOptions } from "../request.js";
import type { Sphere } from "./obstacles.js";

/** The options of {@link stokesFlow}. With obstacles, the default tolerance is 1e-3, since their surfaces allow no more. */
export interface StokesFlowOptions extends CellOptions, VolumeRunOptions {
  /** μ; 1 by default. */
  readonly viscosity?: number | undefined;
  /** The velocity far away or, in a periodic domain, its mean over fluid and solid together. */
  readonly inflow?: ArrayLike<number> | undefined;
  /** f, the force on each unit of volume. */
  readonly force?: Source | undefined;
  /** ρ ≥ 0: in a porous medium, the viscosity over the permeability. */
  readonly resistance?: Source | undefined;
  /** Obstacles at rest. They may overlap, and in a periodic domain cross its faces. */
  readonly spheres?: readonly Sphere[] | undefined;
  /** True inside an obstacle of any shape. */
  readonly solid?: ((x: number, y: number, z: number) => boolean) | undefined;
  /** The ρ that obstacles add. By default, the one with which they are most nearly rigid on their cells. */
  readonly penalty?: number | undefined;
  /** Any field on the same domain. Its cells and degree are then used as they are, without any refinement. */
  readonly cells?: VolumeField | undefined;
  /** The points along an edge of the far field's surfaces, from 3 to 20. By default it follows the tolerance. */
  readonly order?: number | undefined;
  /** The relative residual at which GMRES stops. By default it follows the tolerance. */
  readonly residual?: number | undefined;
  /** Of one solve; 500 by default. */
  readonly maxIterations?: number | undefined;
}

/** The `info` of a flow. Its `estimatedError` is the velocity's, and leaves out that obstacles are only penalised. */
export interface FlowInfo extends FieldInfo {
  /** Of GMRES, on all sets of cells together. */
  readonly iterations: number;
  readonly residual: number;
  /** Only with obstacles. */
  readonly penalty?: number;
  readonly order: number;
  readonly backend: string;
  readonly threads: number;
  readonly seconds: number;
}

/** What {@link stokesFlow} returns. */
export interface StokesFlow {
  readonly velocity: VolumeField;
  /** It is zero far away. In a periodic domain it has a mean of zero, and leaves out the even gradient (∫f − drag)/volume. */
  readonly pressure: VolumeField;
  /** ∫ρu: the force of the fluid on all that resists it. */
  readonly drag: Float64Array;
  /** The part of that on each sphere, as x0 y0 z0 x1 … */
  readonly sphereDrags: Float64Array;
  readonly info: FlowInfo;
}
