import { FarfieldError } from "@farfield/core";
import { cornersOf, cross, minus, norm, placeOf, pointAt, pointIn } from "./geometry.js";
import type { CheckedMesh } from "./mesh.js";
import { type Edges, following, Partition } from "./topology.js";

/** What can be wrong with a surface. */
export type DefectKind = "hole" | "non-manifold edge" | "degenerate triangle" | "one-sided surface";

/** One fault of a mesh. */
export interface Defect {
  readonly kind: DefectKind;
  /** A point on it: on the rim of a hole, the middle of an edge, or the centroid of a triangle. */
  readonly place: readonly [x: number, y: number, z: number];
}

/** A triangle lower than this share of its length has no normal to speak of. */
const LEAST_HEIGHT = 1e-9;

export function isDegenerate(mesh: CheckedMesh, triangle: number): boolean {
  const [a, b, c] = cornersOf(mesh, triangle);
  const [ab, bc, ca] = [minus(b, a), minus(c, b), minus(a, c)];
  return !(norm(cross(ab, bc)) > LEAST_HEIGHT * Math.max(norm(ab), norm(bc), norm(ca)) ** 2);
}

export const defectAt = (kind: DefectKind, mesh: CheckedMesh, triangle: number): Defect => ({
  kind,
  place: pointIn(cornersOf(mesh, triangle), 1 / 3, 1 / 3),
});

/** The edges with more than two triangles, and one hole for each connected rim of edges with only one. */
export function edgeDefects({ vertices, triangles }: CheckedMesh, { count, first, items }: Edges): Defect[] {
  const [rims, open, crowded] = [new Partition(vertices.length / 3), [] as number[], [] as number[]];
  for (let edge = 0; edge < count; edge++) {
    const [side, sides] = [items[first[edge]], first[edge + 1] - first[edge]];
    if (sides === 1) rims.join(triangles[side], triangles[following(side)]);
    if (sides !== 2) (sides === 1 ? open : crowded).push(side);
  }
  const at = (kind: DefectKind) => (side: number) => {
    const [from, to] = [side, following(side)].map((corner) => pointAt(vertices, triangles[corner]));
    return { kind, place: pointIn([from, to, to], 0.5, 0) };
  };
  const holes = new Map(open.map((side) => [rims.rootOf(triangles[side]), side]));
  return [...holes.values()].map(at("hole")).concat(crowded.map(at("non-manifold edge")));
}

const PLACES_SHOWN = 3;

/** A phrase for each kind of defect, such as "2 holes, at (0, 0, 1) and (1, 0, 0)". */
export function describeDefects(defects: readonly Defect[]): string[] {
  return [...new Set(defects.map(({ kind }) => kind))].map((kind) => {
    const own = defects.filter((defect) => defect.kind === kind);
    const places = own.slice(0, PLACES_SHOWN).map(({ place }) => placeOf(place));
    if (own.length > PLACES_SHOWN) places.push("elsewhere");
    const last = places.pop();
    return `${own.length} ${kind}${own.length > 1 ? "s" : ""}, at ${places.length ? `${places.join(", ")} and ` : ""}${last}`;
  });
}

/** Throws `BAD_MESH` if there are defects. `need` says what wants none, as in "EEG needs closed surfaces". */
export function refuseDefects(defects: readonly Defect[], name: string, need: string): void {
  if (defects.length === 0) return;
  throw new FarfieldError("BAD_MESH", `${name} has ${describeDefects(defects).join("; ")}; ${need}, so mend it there.`);
}
