// What makes a discretised interface a poor stand-in for an endless one.
import { FarfieldError } from "@farfield/core";
import type { GaussianBeam } from "./beam.js";
import {
  BEAM_AT_ENDS,
  ENOUGH_SEGMENTS,
  FEWEST_SEGMENTS,
  LARGEST_JUMP,
  LEAST_ARRIVAL,
  LEAST_PHASE,
  MOTION_AT_ENDS,
} from "./heuristics.js";
import type { Polyline } from "./polyline.js";
import { largestWavenumber, type Solid } from "./solids.js";

const rounded = (value: number) => `${Number(value.toPrecision(3))}`;
const percent = (share: number) => `${Number((100 * share).toPrecision(2))}%`;

/** Refuses segments that are far too long or too short for the frequency, and warns of those that are rather long. */
export function checkResolution(
  { shortest, longest, lengths }: Polyline,
  solids: readonly Solid[],
  frequency: number,
): string[] {
  const least = (2 * LEAST_PHASE) / Math.min(...solids.map(({ wavenumbers }) => wavenumbers.S));
  if (shortest < least) {
    const problem = `Segment ${lengths.indexOf(shortest)} of vertices is ${rounded(shortest)} m long`;
    const remedy = `at ${rounded(frequency)} Hz the least is ${rounded(least)} m, so merge its ends or raise the frequency`;
    throw new FarfieldError("BAD_MESH", `${problem}; ${remedy}.`);
  }
  const wavelength = (2 * Math.PI) / largestWavenumber(solids);
  const segments = wavelength / longest;
  if (segments >= ENOUGH_SEGMENTS * (1 - 1e-9)) return [];
  const span = `the shortest wavelength of ${rounded(wavelength)} m is ${rounded(segments)} times the longest segment`;
  const problem = `The interface is too coarse: ${span}`;
  const reach = `so it resolves frequencies up to ${rounded((frequency * segments) / ENOUGH_SEGMENTS)} Hz`;
  const message = `${problem}, ${reach}; give vertices at most ${rounded(wavelength / ENOUGH_SEGMENTS)} m apart.`;
  if (segments < FEWEST_SEGMENTS) throw new FarfieldError("BAD_MESH", message);
  return [message];
}

/** The largest length of some complex vectors, and the shares of it that the first and the last have. */
function profileOf(vectors: Float64Array): { peak: number; ends: number[] } {
  const sizes = new Float64Array(vectors.length / 4).map((_, at) =>
    Math.hypot(...vectors.subarray(4 * at, 4 * at + 4)),
  );
  const peak = sizes.reduce((most, size) => Math.max(most, size));
  return { peak, ends: [sizes[0] / peak, sizes[sizes.length - 1] / peak] };
}

/** The beam where the plane of its waist meets the interface. It has no field just behind that. */
function largestJump({ count, vertices }: Polyline, beam: GaussianBeam): number {
  let largest = 0;
  for (let segment = 0; segment < count; segment++) {
    const [x0, z0, x1, z1] = vertices.subarray(2 * segment, 2 * segment + 4);
    const [start, end] = [beam.ahead(x0, z0), beam.ahead(x1, z1)];
    const share = start / (start - end);
    if (start < 0 !== end < 0) largest = Math.max(largest, beam.jumpAt(x0 + share * (x1 - x0), z0 + share * (z1 - z0)));
  }
  return largest;
}

/** Takes the incident and the total displacement at the midpoints. */
export function beamWarnings(
  polyline: Polyline,
  beam: GaussianBeam,
  incident: Float64Array,
  total: Float64Array,
): string[] {
  const [arriving, motion] = [profileOf(incident), profileOf(total)];
  if (arriving.peak < LEAST_ARRIVAL * beam.amplitude)
    return ["The beam misses the interface; extend vertices to where its axis arrives, or turn the beam."];
  const truncations = ["left", "right"].flatMap((side, end) => {
    const remedy = `extend vertices to the ${side}`;
    const [ofBeam, ofMotion] = [arriving.ends[end], motion.ends[end]];
    if (ofBeam > BEAM_AT_ENDS)
      return `The interface truncates the beam, which has ${percent(ofBeam)} of its peak at the ${side} end; ${remedy}.`;
    const problem = `Waves along the interface reach its ${side} end with ${percent(ofMotion)} of the peak displacement`;
    return ofMotion > MOTION_AT_ENDS ? `${problem}, and scatter there; ${remedy}.` : [];
  });
  const jump = largestJump(polyline, beam) / arriving.peak;
  const cut = `The plane of the beam's waist cuts the interface, where the beam jumps by ${percent(jump)} of its peak`;
  return jump > LARGEST_JUMP ? [...truncations, `${cut}; move beam.source back along the axis.`] : truncations;
}
