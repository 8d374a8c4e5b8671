// The beam as an integral of plane waves over kx, each of which is reflected and transmitted by itself.
import { type ComplexNumber, FarfieldError, run, type Work } from "@farfield/core";
import { expect, RUN_OPTIONS, readRunOptions, schema } from "@farfield/fmm/internal";
import { gaussLegendre } from "@farfield/numerics";
import { exponential, minus, number, over, plus, scaled, times } from "@farfield/numerics/internal";
import { GaussianBeam } from "../beam.js";
import { waveField } from "../fields.js";
import { MOST_NODES, MOST_TERMS } from "../heuristics.js";
import { readBeam, readMedia, readTargets } from "../settings.js";
import { type Solid, solidsOf } from "../solids.js";
import type { FlatOptions, WaveField } from "../types.js";
import { outgoingWaves, planeWave } from "./coefficients.js";

/** Plane waves weaker than the exponential of this are left out. */
const NEGLIGIBLE = -32;
/** The weakest plane waves of a beam get a warning if they are stronger than this. */
const NOTICEABLE = 1e-4;
const PANEL_NODES = 12;

/** The logarithm of the plane wave's weight at the point (source x, 0). */
function exponentOf({ range, axis, source, wavenumber }: GaussianBeam, kx: ComplexNumber, kz: ComplexNumber) {
  return plus(
    number(range * (kx.re * axis[0] - wavenumber), range * kx.im * axis[0]),
    times(kz, number(range * axis[1], -source[1])),
  );
}

/**
 * How far the spectrum reaches from its peak towards `sense`·∞, and its size there. Where the plane of the waist cuts the
 * interface, the evanescent waves grow again without bound, so the integral ends at the weakest.
 */
function endOf(beam: GaussianBeam, sense: number): { kx: number; size: number } {
  const { wavenumber: k, range, axis, source } = beam;
  const exponentAt = (kx: number) => {
    const root = Math.sqrt(Math.abs(k * k - kx * kx));
    return exponentOf(beam, number(kx), Math.abs(kx) < k ? number(root) : number(0, root)).re;
  };
  const growth = (sense * range * axis[0]) / -source[1];
  const weakest = growth > 1 ? (k * growth) / Math.sqrt(growth ** 2 - 1) : Infinity;
  let kx = k * axis[0];
  for (let step = k / Math.sqrt(1 + k * range) / 8; exponentAt(kx) > NEGLIGIBLE && sense * kx < weakest; step *= 1.02)
    kx = sense * Math.min(weakest, sense * kx + step);
  return { kx, size: Math.exp(exponentAt(kx)) };
}

function* integrate(solids: readonly Solid[], beam: GaussianBeam, targets: Float64Array): Work<WaveField> {
  const { source, range, wavenumber: k } = beam;
  const medium = Uint8Array.from({ length: targets.length / 2 }, (_, target) => Number(targets[2 * target + 1] > 0));
  const reach = targets.reduce((most, value, at) => Math.max(most, Math.abs(at % 2 ? value : value - source[0])), 0);
  // The path runs at this distance above the negative axis and below the positive one, past the branch points and any
  // pole of a Stoneley wave. Panels of twice that length resolve those, and the waves at the farthest target.
  const depth = Math.min(1 / (reach + range / 2 - source[1]), ...solids.map(({ wavenumbers }) => wavenumbers.P / 8));
  const ends = [endOf(beam, -1), endOf(beam, 1)];
  const [first, last] = [Math.floor(ends[0].kx / depth / 2), Math.ceil(ends[1].kx / depth / 2)];
  const nodes = (last - first) * PANEL_NODES;
  if (!(nodes <= MOST_NODES && nodes * medium.length <= MOST_TERMS)) {
    const need = `The wavenumber integral needs ${nodes.toExponential(1)} nodes for each of ${medium.length} targets`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${need}; give fewer or nearer targets, or a wider beam.`);
  }

  const rule = gaussLegendre(PANEL_NODES, 0, 1);
  const cornerOf = (panel: number) => number(2 * depth * panel, -depth * Math.sign(panel));
  const scattered = new Float64Array(4 * medium.length);
  for (let panel = first; panel < last; panel++) {
    const done = (panel - first) / (last - first);
    yield { stage: "integral", from: done, to: done };
    const step = minus(cornerOf(panel + 1), cornerOf(panel));
    for (const [node, place] of rule.nodes.entries()) {
      const kx = plus(cornerOf(panel), scaled(step, place));
      const incident = planeWave(solids[0], beam.wave, kx, 1);
      // The potential (i/4)·H₀ is (i/4π)·∫ exp(i k·r) dkx/kz, and its gradient brings ik.
      const density = over(times(beam.strength, exponential(exponentOf(beam, kx, incident.kz))), incident.kz);
      const weight = scaled(times(density, step), (-k * rule.weights[node]) / (4 * Math.PI));
      for (const [index, { kz, polarisation, amplitude }] of outgoingWaves(solids, kx, incident).entries()) {
        const [ux, uz] = polarisation.map((part) => times(part, times(weight, amplitude)));
        for (let target = 0; target < medium.length; target++) {
          if (medium[target] !== index >> 1) continue;
          const x = targets[2 * target] - source[0];
          const z = targets[2 * target + 1];
          const size = Math.exp(-kx.im * x - kz.im * z);
          const re = size * Math.cos(kx.re * x + kz.re * z);
          const im = size * Math.sin(kx.re * x + kz.re * z);
          scattered[4 * target] += ux.re * re - ux.im * im;
          scattered[4 * target + 1] += ux.re * im + ux.im * re;
          scattered[4 * target + 2] += uz.re * re - uz.im * im;
          scattered[4 * target + 3] += uz.re * im + uz.im * re;
        }
      }
      yield;
    }
  }
  const left = Math.max(...ends.map(({ size }) => size));
  const cut = `The beam's plane waves fall only to ${left.toExponential(1)} of their peak, which limits the accuracy`;
  const warnings = left > NOTICEABLE ? [`${cut}; move beam.source back along the axis.`] : [];
  return yield* waveField(beam, targets, medium, scattered, warnings);
}

/**
 * The field of a beam at the flat and endless interface z = 0, by the integral over the wavenumber along it. It needs no
 * segments, and is the reference for {@link scatterBeam}.
 */
export async function flatInterfaceField(options: FlatOptions): Promise<WaveField> {
  const readers = { media: readMedia, frequency: schema.positive, beam: readBeam, targets: readTargets };
  const { media, frequency, beam, targets } = schema.fields(readers, RUN_OPTIONS)("", options);
  expect(beam.source[1] < 0, "The z of beam.source", beam.source[1], "the first medium has z < 0, so give that");
  const { solids } = solidsOf(media, frequency);
  return run(integrate(solids, new GaussianBeam(beam, solids[0]), targets), readRunOptions({ ...options }));
}
