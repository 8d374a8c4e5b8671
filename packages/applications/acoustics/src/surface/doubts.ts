// What a mesh may miss although it resolves the sound's own wavelength.
import { type Point, placeOf, TriangleSearch } from "@farfield/mesh/internal";
import { minus, number, squareRoot, times } from "@farfield/numerics/internal";
import { COLLOCATION_CLEARANCE, SHORTEST_SURFACE_WAVE, SURFACE_WAVE_DAMPING } from "../heuristics.js";
import type { Request } from "../request.js";
import type { Obstacle } from "./obstacle.js";
import { highestWavenumberOf, longestEdges } from "./resolution.js";

/** A surface that yields like a spring guides a wave of the wavenumber k·√(1 − 1/Z²). */
export function surfaceWaveWarnings({ mesh }: Obstacle, wavenumber: number, { admittance }: Request): string[] {
  if (!admittance || admittance.im >= 0) return [];
  const { re: ratio, im } = squareRoot(minus(number(1), times(admittance, admittance)));
  const isGuided = Math.abs(im) < SURFACE_WAVE_DAMPING * ratio && ratio > 1.5 && ratio <= SHORTEST_SURFACE_WAVE;
  if (!isGuided || ratio * wavenumber <= highestWavenumberOf(mesh)) return [];
  const problem = `This impedance guides a surface wave that is ${ratio.toPrecision(2)} times shorter than the sound`;
  return [`${problem}, and the mesh does not resolve it; compare with a finer one.`];
}

/** The first place that is nearer to the surface than a share of the edges there. */
export function closeSourceOf({ mesh }: Obstacle, places: readonly Point[], clearance: number): Point | undefined {
  if (places.length === 0) return undefined;
  const [search, edges] = [new TriangleSearch(mesh), longestEdges(mesh)];
  return places.find((place) => {
    const { distance, triangle } = search.nearest(place);
    return distance < clearance * edges[triangle];
  });
}

export function collocationWarnings(obstacle: Obstacle, { formulation, waves }: Request): string[] {
  const sources = waves.flatMap(({ isPlane, vector }) => (isPlane || formulation === "combined" ? [] : [vector]));
  const close = closeSourceOf(obstacle, sources, COLLOCATION_CLEARANCE);
  if (!close) return [];
  const problem = `The source at ${placeOf(close)} is too close to the surface for collocation on triangles of this size`;
  return [`${problem}; use the formulation "combined", or smaller triangles there.`];
}
