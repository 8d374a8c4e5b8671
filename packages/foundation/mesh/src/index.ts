export { joinMeshes } from "./combine.js";
export { type Defect, type DefectKind, describeDefects } from "./defects.js";
export { measureTriangles, type TriangleMeasures } from "./geometry.js";
export type { ElevationGrid, TensorMesh } from "./grids.js";
export { type CheckedMesh, MAX_TRIANGLES, type Mesh } from "./mesh.js";
export { refineMesh } from "./refine.js";
export { type Repair, type RepairOptions, repairMesh } from "./repair.js";
export { type BoxOptions, boxMesh, type SphereOptions, sphereMesh, tetrahedralBox } from "./shapes.js";
export { boundaryOf, type CheckedTetrahedralMesh, type TetrahedralMesh } from "./tetrahedra.js";
