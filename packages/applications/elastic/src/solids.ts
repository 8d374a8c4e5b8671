import { expect } from "@farfield/fmm/internal";
import { FARTHEST } from "./heuristics.js";
import type { Medium, WaveType } from "./types.js";

/** A medium at one frequency. */
export interface Solid {
  readonly wavenumbers: Readonly<Record<WaveType, number>>;
  /** κ = μ/(λ + 2μ), the square of the ratio of the speeds. */
  readonly kappa: number;
  /** The traction scale over μ. */
  readonly compliance: number;
}

export const WAVES = ["P", "S"] as const;

/** The traction scale is ω times the geometric mean of the shear impedances. Half or twice that takes more iterations. */
export function solidsOf(media: readonly Medium[], frequency: number): { solids: Solid[]; tractionScale: number } {
  const omega = 2 * Math.PI * frequency;
  const [first, second] = media.map(({ density, sSpeed }) => Math.sqrt(density * sSpeed));
  const tractionScale = omega * first * second;
  const solids = media.map(({ density, pSpeed, sSpeed }) => ({
    wavenumbers: { P: omega / pSpeed, S: omega / sSpeed },
    kappa: (sSpeed / pSpeed) ** 2,
    compliance: tractionScale / (density * sSpeed ** 2),
  }));
  return { solids, tractionScale };
}

export const largestWavenumber = (solids: readonly Solid[]): number =>
  Math.max(...solids.map(({ wavenumbers }) => wavenumbers.S));

/** Refuses coordinates so large that their rounding would blur a wave's phase. */
export function checkReach(name: string, coordinates: ArrayLike<number>, wavenumber: number): void {
  const most = (2 * Math.PI * FARTHEST) / wavenumber;
  for (let at = 0; at < coordinates.length; at++) {
    if (Math.abs(coordinates[at]) <= most) continue;
    expect(
      false,
      `${name}[${at}]`,
      coordinates[at],
      `keep within ${most.toExponential(1)} m of the origin at this frequency`,
    );
  }
}
