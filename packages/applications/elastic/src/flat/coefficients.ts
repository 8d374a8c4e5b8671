// Plane waves at the flat interface z = 0.
import type { ComplexNumber } from "@farfield/core";
import { schema } from "@farfield/fmm/internal";
import { minus, modulus, number, over, plus, scaled, squareRoot, times } from "@farfield/numerics/internal";
import { displacementOf } from "../beam.js";
import { incidence, readMedia } from "../settings.js";
import { type Solid, solidsOf, WAVES } from "../solids.js";
import type { PlaneWaveOptions, WaveType } from "../types.js";

/** The wave `polarisation`·exp(i(kx·x + kz·z)), whose polarisation is its direction for P, and that turned for S. */
export interface PlaneWave {
  readonly kz: ComplexNumber;
  readonly polarisation: readonly ComplexNumber[];
  /** The displacement, and the traction over i and the traction scale. */
  readonly state: readonly ComplexNumber[];
}

/** `sense` is 1 for a wave that travels or decays towards +z. Where kx is complex, Re kx · Im kx ≤ 0. */
export function planeWave(
  { wavenumbers, kappa, compliance }: Solid,
  wave: WaveType,
  kx: ComplexNumber,
  sense: number,
): PlaneWave {
  const k = number(wavenumbers[wave]);
  const square = times(minus(k, kx), plus(k, kx));
  const kz = scaled(squareRoot(number(square.re, Math.abs(square.im))), sense);
  const [x, z] = displacementOf(wave, [kx, kz]).map((part) => scaled(part, 1 / k.re));
  const shear = plus(times(kz, x), times(kx, z));
  const normal = plus(scaled(times(kx, x), 1 / kappa - 2), scaled(times(kz, z), 1 / kappa));
  return { kz, polarisation: [x, z], state: [x, z, scaled(shear, 1 / compliance), scaled(normal, 1 / compliance)] };
}

/** Solves a system whose rows end in their right-hand sides, by Gauss and Jordan's elimination with pivoting. */
function eliminate(rows: ComplexNumber[][]): ComplexNumber[] {
  for (let column = 0; column < rows.length; column++) {
    const rest = rows.splice(column).sort((a, b) => modulus(b[column]) - modulus(a[column]));
    rows.push(...rest);
    // Between equal solids, two waves that graze the interface are the same wave. The later one then gets nothing.
    const pivot = rest[0].map((entry) => (modulus(rest[0][column]) ? over(entry, rest[0][column]) : number(0)));
    for (const [index, row] of rows.entries())
      rows[index] = index === column ? pivot : row.map((entry, at) => minus(entry, times(row[column], pivot[at])));
  }
  return rows.map((row) => row[rows.length]);
}

/** The reflected P and S waves and then the transmitted ones, which make displacement and traction continuous. */
export function outgoingWaves(
  solids: readonly Solid[],
  kx: ComplexNumber,
  incident: PlaneWave,
): (PlaneWave & { amplitude: ComplexNumber })[] {
  const waves = solids.flatMap((solid, side) => WAVES.map((wave) => planeWave(solid, wave, kx, side ? 1 : -1)));
  const amplitudes = eliminate(
    incident.state.map((given, row) => [...waves.map(({ state }, at) => scaled(state[row], at < 2 ? -1 : 1)), given]),
  );
  return waves.map((wave, at) => ({ ...wave, amplitude: amplitudes[at] }));
}

/**
 * The displacements of the four waves that leave a flat interface, for an incident plane wave of displacement 1. A wave
 * that travels along (d_x, d_z) moves along that direction if it is P, and along (−d_z, d_x) if it is S.
 */
export function planeWaveCoefficients(
  options: PlaneWaveOptions,
): Record<"reflectedP" | "reflectedS" | "transmittedP" | "transmittedS", ComplexNumber> {
  const { media, wave, angleDegrees } = schema.fields({ media: readMedia, ...incidence })("", options);
  const { solids } = solidsOf(media, 1);
  const kx = number(solids[0].wavenumbers[wave] * Math.sin((angleDegrees * Math.PI) / 180));
  const [reflectedP, reflectedS, transmittedP, transmittedS] = outgoingWaves(
    solids,
    kx,
    planeWave(solids[0], wave, kx, 1),
  ).map(({ amplitude }) => amplitude);
  return { reflectedP, reflectedS, transmittedP, transmittedS };
}
