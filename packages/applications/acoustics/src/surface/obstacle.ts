// A mesh as the sound meets it: the skins of solid bodies, and thin screens.
import { type CheckedMesh, describeDefects, type Mesh, type Repair, refineMesh, repairMesh } from "@farfield/mesh";
import {
  boxAround,
  edgeDefects,
  edgesOf,
  flipTriangles,
  type Point,
  placeOf,
  selectTriangles,
} from "@farfield/mesh/internal";
import { panelsOf, type Sites } from "@farfield/solver-bem/internal";
import { SMALL_RIM } from "../heuristics.js";
import { type Faces, facesOf } from "./faces.js";
import { outermost } from "./nesting.js";
import { gapWarnings, rimLengthOf, withSeamsClosed } from "./seams.js";

export interface Obstacle {
  /** The normals of a body point out of it. */
  readonly mesh: CheckedMesh;
  readonly panels: Sites;
  readonly faces: Faces;
  /** For each triangle, 1 on a body and 0 on a screen. */
  readonly onBody: Float64Array;
  readonly screenTriangles: number;
  /** Whether two of its pieces cut or touch each other. */
  readonly isCut: boolean;
  /** A ball that holds it. */
  readonly middle: Point;
  readonly radius: number;
}

/** `mesh` has no wall within a body, and faces outwards. */
export function obstacleOf(mesh: CheckedMesh, isCut = false, faces = facesOf(mesh)): Obstacle {
  const [panels, { middle, diagonal }] = [panelsOf(mesh), boxAround(mesh.vertices)];
  const onBody = new Float64Array(panels.count).map((_, triangle) => faces.isEnclosed[2 * triangle + 1]);
  const screenTriangles = onBody.reduce((sum, flag) => sum + 1 - flag, 0);
  return { mesh, panels, faces, onBody, screenTriangles, isCut, middle, radius: diagonal / 2 };
}

/** Drops the walls that no sound reaches, and turns the rest of each body outwards. */
function exposed(mesh: CheckedMesh): Obstacle {
  const faces = facesOf(mesh);
  const { isEnclosed } = faces;
  if (!isEnclosed.some((flag, face) => flag && face % 2 === 0)) return obstacleOf(mesh, false, faces);
  flipTriangles(mesh, (triangle) => isEnclosed[2 * triangle]);
  return obstacleOf(selectTriangles(mesh, (triangle) => !(isEnclosed[2 * triangle] && isEnclosed[2 * triangle + 1])));
}

/** Whether the screens are all but closed, as a body with a few triangles missing is. */
function hasSmallRim({ mesh, panels, onBody }: Obstacle): boolean {
  const rim = rimLengthOf(mesh);
  return rim > 0 && rim ** 2 < SMALL_RIM * panels.areas.reduce((sum, area, own) => sum + area * (1 - onBody[own]), 0);
}

/** A caller's mesh, mended. */
export interface MendedObstacle {
  readonly obstacle: Obstacle;
  readonly mended: Repair["mended"];
  readonly warnings: readonly string[];
}

export function readObstacle(given: Mesh): MendedObstacle {
  const { mesh, defects, mended } = repairMesh(given);
  // Four flat triangles follow a curved one far better than its corners do.
  const flat = mesh.midpoints ? repairMesh(refineMesh(mesh)).mesh : mesh;
  const closed = withSeamsClosed(flat);
  const all = exposed(closed === flat ? flat : repairMesh(closed).mesh);
  const { mesh: outer, cut } = outermost(all.mesh, all.onBody);
  const obstacle = { ...(outer === all.mesh ? all : obstacleOf(outer)), isCut: cut !== undefined };
  const atEdges = hasSmallRim(obstacle) ? edgeDefects(obstacle.mesh, edgesOf(obstacle.mesh)) : [];
  const holes = atEdges.filter(({ kind }) => kind === "hole");
  const warnings = [
    ...gapWarnings(obstacle.mesh),
    ...describeDefects(holes).map(
      (phrase) =>
        `The mesh has ${phrase}. It is solved as a thin shell that sound can enter; close it to get a solid body.`,
    ),
    ...describeDefects(defects.filter(({ kind }) => kind !== "hole")).map(
      (phrase) => `The mesh has ${phrase}. That does not keep it from being solved.`,
    ),
  ];
  if (cut)
    warnings.push(`Pieces of the mesh cut or touch each other near ${placeOf(cut)}; join them to get more accuracy.`);
  return { obstacle, mended, warnings };
}
