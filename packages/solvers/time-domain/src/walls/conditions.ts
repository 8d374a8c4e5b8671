// Wall conditions in the frame. With its normal ν, m = M·ν and κ = √(α² + m²), and in units of c·Δt, the slopes at a fixed
// physical time are
//   ∂/∂n − Mₙ (∂/∂t + M·∇) = (∂/∂ν)/κ,   ∂/∂n = [κ² ∂/∂ν + m (∂/∂T + M·∇ₛ)]/(α²κ),
// where ∇ₛ is the frame's gradient along the surface at a fixed local time T. The first is the one that carries energy.
import { dot, minus, type Point, pointAt, times } from "@farfield/mesh/internal";
import { SECOND_ORDER, THIRD_ORDER } from "../liners/backward.js";
import type { Model } from "../marching/model.js";
import { type Differences, type Row, scaledRow } from "./differences.js";

/** What drives a panel's flux: rate·∂u/∂T + slope·u + ∫ bend·u dT. */
export interface Drive {
  readonly panel: number;
  readonly rate: number;
  /** The weights with which ∂u/∂T is taken from the last steps. */
  readonly difference: readonly number[];
  readonly slope: Row;
  readonly bend: Row;
}

/** m and κ. */
function tiltOf({ frame, panels }: Model, panel: number): [inflow: number, stretch: number] {
  const inflow = dot(frame.mach, pointAt(panels.normals, panel));
  return [inflow, Math.hypot(frame.contraction, inflow)];
}

/** Below this m, the flow is along a wall, and the two hard walls are the same. */
const GRAZING = 1e-9;

export const isAcrossFlow = (model: Model, panel: number): boolean => Math.abs(tiltOf(model, panel)[0]) > GRAZING;

/**
 * ∂u/∂n = 0. The drive is the flux itself. Where the flow leaves it this wall gives off energy, and a difference of third
 * order, which doubles the slope of the shortest waves, would make those grow.
 */
export function conventionalDrive(model: Model, differences: Differences, panel: number): Drive {
  const [inflow, stretch] = tiltOf(model, panel);
  const rate = -inflow / stretch ** 2;
  const slope = scaledRow(differences.along(panel, model.frame.mach), rate);
  return { panel, rate, difference: SECOND_ORDER, slope, bend: [] };
}

/** The part of the flow that is along a panel, as a vector of the frame. It is (M − m ν)/κ². */
function glideOf(model: Model, panel: number): Point {
  const [inflow, stretch] = tiltOf(model, panel);
  return times(minus(model.frame.mach, times(pointAt(model.panels.normals, panel), inflow)), 1 / stretch ** 2);
}

/**
 * Ingard and Myers' condition Z ∂p/∂n = ∂p/∂t + 2Wp + W²∫p dt, whose drive is Z times the flux. W is the slope along the
 * gliding flow at a fixed physical time, which in the frame is a·∂/∂T + G. The truncated form has no last term.
 */
export function linerDrive(model: Model, differences: Differences, panel: number, isFull: boolean): Drive {
  const leadOf = (own: number) => model.frame.leadAt(glideOf(model, own));
  const slopeOf = (own: number) => differences.along(own, glideOf(model, own));
  const [[, stretch], lead] = [tiltOf(model, panel), leadOf(panel)];
  const row = scaledRow(slopeOf(panel), stretch);
  const common = { panel, difference: THIRD_ORDER };
  if (!isFull) return { ...common, rate: stretch * (1 + 2 * lead), slope: scaledRow(row, 2), bend: [] };
  return {
    ...common,
    rate: stretch * (1 + lead) ** 2,
    slope: row.map(([other, weight]) => [other, weight * (2 + lead + leadOf(other))]),
    bend: row.flatMap(([other, weight]) => scaledRow(slopeOf(other), weight)),
  };
}
