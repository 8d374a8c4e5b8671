/**
 * What Farfield's own solvers need of a mesh. It may change in any release.
 *
 * @module
 * @internal
 */
export { flipTriangles, rowsOf, selectTriangles } from "./combine.js";
export { defectAt, edgeDefects, isDegenerate, refuseDefects } from "./defects.js";
export {
  boxAround,
  cornersOf,
  cross,
  dot,
  measure,
  minus,
  norm,
  type Point,
  placeOf,
  plus,
  pointAt,
  pointIn,
  quartersOf,
  solidAngle,
  times,
  unit,
  volumesOf,
} from "./geometry.js";
export { type CheckedLagrangeMesh, checkLagrangeMesh } from "./lagrange.js";
export { checkMesh, readRows } from "./mesh.js";
export { orientSheets } from "./orient.js";
export { splitTriangles } from "./refine.js";
export { repeatedTriangles } from "./repair.js";
export { nearestIn, type SurfacePoint, TriangleSearch } from "./search.js";
export { checkTetrahedra, FACES, outerFaces, sixVolumesOf, surfaceOf, withUsedVertices } from "./tetrahedra.js";
export { type Buckets, bucketsOf, edgesOf, following, Partition, piecesOf, triangleOf } from "./topology.js";
export { weldedVertices } from "./weld.js";
