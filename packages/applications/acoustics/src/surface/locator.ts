import { FarfieldError } from "@farfield/core";
import { minus, norm, type Point, placeOf, type SurfacePoint, TriangleSearch } from "@farfield/mesh/internal";
import { ON_SURFACE } from "../heuristics.js";
import type { Wave } from "../incident.js";
import { piecesAround, piecesByEdges } from "./nesting.js";
import type { Obstacle } from "./obstacle.js";

/** Says where points lie: in the medium, inside a body, or at a place on the surface. */
export function locatorOf({
  mesh,
  onBody,
  middle,
  radius,
}: Obstacle): (point: Point) => "outside" | "inside" | SurfacePoint {
  const [search, { pieces }, gap] = [new TriangleSearch(mesh), piecesByEdges(mesh), 2 * radius * ON_SURFACE];
  return (point) => {
    if (norm(minus(point, middle)) > radius + gap) return "outside";
    const nearest = search.nearest(point);
    if (nearest.distance <= gap) return nearest;
    return piecesAround(search, pieces, onBody, point).size > 0 ? "inside" : "outside";
  };
}

export function checkSources(obstacle: Obstacle, waves: readonly Wave[]): void {
  const sources = waves.filter(({ isPlane }) => !isPlane);
  if (sources.length === 0) return;
  const locate = locatorOf(obstacle);
  for (const { vector } of sources) {
    const place = locate(vector);
    if (place === "outside") continue;
    const problem = place === "inside" ? "inside a body, from which no sound gets out" : "on the surface";
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `The point source at ${placeOf(vector)} lies ${problem}; move it into the medium, and check its units.`,
    );
  }
}
