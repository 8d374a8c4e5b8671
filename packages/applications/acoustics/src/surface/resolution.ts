// Whether the triangles are small enough for a wave.
import { FarfieldError } from "@farfield/core";
import { type CheckedMesh, refineMesh } from "@farfield/mesh";
import { cornersOf, minus, norm } from "@farfield/mesh/internal";
import {
  LEAST_EDGES_PER_WAVELENGTH,
  MOST_EDGE_RADIANS,
  MOST_FORCED_TRIANGLES,
  MOST_SPLIT_TRIANGLES,
} from "../heuristics.js";
import type { Request, Tone } from "../request.js";
import { type Obstacle, obstacleOf } from "./obstacle.js";
import { withStripsSplit } from "./strips.js";

/** A wave longer than so many radii of the mesh would underflow. */
export const LEAST_RADIANS = 1e-12;

export const longestEdges = (mesh: CheckedMesh) =>
  new Float64Array(mesh.triangles.length / 3).map((_, triangle) => {
    const [a, b, c] = cornersOf(mesh, triangle);
    return Math.max(norm(minus(a, b)), norm(minus(b, c)), norm(minus(c, a)));
  });

export const highestWavenumberOf = (mesh: CheckedMesh): number =>
  (2 * Math.PI) / (LEAST_EDGES_PER_WAVELENGTH * longestEdges(mesh).reduce((a, b) => Math.max(a, b)));

/** Three digits, rounded down, so that the figure itself is resolved. */
function roundedDown(value: number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((Math.floor(value / unit) * unit).toPrecision(3));
}

export const nameOf = ({ wavenumber, frequency, isInHertz }: Tone) =>
  isInHertz ? `${Number(frequency.toPrecision(6))} Hz` : `the wavenumber ${Number(wavenumber.toPrecision(6))}`;

export function tooCoarse(highest: number, tone: Tone, { speedOfSound }: Pick<Request, "speedOfSound">): string {
  const [hertz, wavenumber] = [(highest * speedOfSound) / (2 * Math.PI), highest].map(roundedDown);
  const limit = tone.isInHertz
    ? `${hertz} Hz (wavenumber ${wavenumber})`
    : `at the wavenumber ${wavenumber} (${hertz} Hz at a speed of sound of ${speedOfSound})`;
  return `The mesh is too coarse for ${nameOf(tone)}: the highest frequency that it resolves is ${limit}`;
}

export function coarsenessWarnings(highest: number, tone: Tone, request: Request): string[] {
  if (tone.wavenumber <= highest * (1 + 1e-9)) return [];
  const remedy = `use a finer mesh, or ask for ${LEAST_EDGES_PER_WAVELENGTH} or more edges per wavelength`;
  return [`${tooCoarse(highest, tone, request)}; ${remedy}.`];
}

/** The mesh with no edge longer than `longest`, unless that takes more than `most` triangles. */
function splitTo(mesh: CheckedMesh, longest: number, most: number): CheckedMesh | undefined {
  for (let own = mesh; ; ) {
    const edges = longestEdges(own);
    if (edges.every((edge) => edge <= longest)) return own;
    if (edges.reduce((sum, edge) => sum + Math.ceil(edge / longest) ** 2, 0) > most) return undefined;
    own = refineMesh(own, (triangle) => edges[triangle] > longest);
  }
}

/** The obstacle with the triangles that some tones are solved on. */
export function resolvedFor(obstacle: Obstacle, tones: readonly Tone[], request: Request): Obstacle {
  const rising = tones.toSorted((a, b) => a.wavenumber - b.wavenumber);
  const [lowest, tone] = [rising[0], rising[rising.length - 1]];
  const [{ edgesPerWavelength: edges }, { wavenumber }] = [request, tone];
  if (!(lowest.wavenumber * obstacle.radius >= LEAST_RADIANS)) {
    const problem = `At ${nameOf(lowest)}, the mesh spans less than ${LEAST_RADIANS} radians of the wave`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; check the units of both.`);
  }
  const mesh = edges
    ? splitTo(obstacle.mesh, (2 * Math.PI) / (edges * wavenumber), MOST_SPLIT_TRIANGLES)
    : splitTo(obstacle.mesh, MOST_EDGE_RADIANS / wavenumber, MOST_FORCED_TRIANGLES);
  const whole = mesh && request.admittance ? withStripsSplit(mesh) : mesh;
  if (whole) return whole === obstacle.mesh ? obstacle : obstacleOf(whole, obstacle.isCut);
  const problem = edges
    ? `At ${nameOf(tone)}, ${edges} edges per wavelength take more than the limit of ${MOST_SPLIT_TRIANGLES} triangles`
    : `${tooCoarse(highestWavenumberOf(obstacle.mesh), tone, request)}, and its edges are as long as the wave`;
  throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; check the units of the mesh, or lower the frequency.`);
}
