export { formatAmong, inputFormats, outputFormatOf, outputFormats } from "./formats.js";
export { type ElevationFile, type ElevationOptions, readElevations } from "./grids/read-elevations.js";
export { gridOfPoints } from "./grids/xyz.js";
export {
  type FileOptions,
  type MeshFile,
  type MeshFormat,
  type MeshReadOptions,
  meshFormats,
  readMesh,
} from "./mesh/read-mesh.js";
export { readTetrahedralMesh, type TetrahedralMeshFile } from "./mesh/read-tetrahedra.js";
export { MAX_GMSH_ORDER } from "./mesh/write-gmsh.js";
export {
  encodeLagrangeMesh,
  encodeMesh,
  type LagrangeMeshFields,
  type MeshFields,
  type MeshOutputFormat,
} from "./mesh/write-mesh.js";
export { encodeGridValues, type GridValues, readGridValues } from "./npy/grid.js";
export { type GeometryOptions, type GeometrySurface, readGeometry } from "./openmeeg/geometry.js";
export { type CoilFile, readCoils, readConductivities, readDipoles, readElectrodes } from "./openmeeg/tables.js";
export type {
  Bytes,
  Field,
  InputFormat,
  OutputFormat,
  Particles,
  PointFields,
  Quantity,
  ReadOptions,
} from "./particles.js";
export { readParticles } from "./read.js";
export { type Case, type CaseOptions, readCase } from "./runs/case-file.js";
export { type Checkpoint, encodeCheckpoint, readCheckpoint } from "./runs/checkpoint.js";
export { encodeWav, type Sound } from "./sound/write-wav.js";
export { readUbcMesh, readUbcModel, type UbcModel, type UbcModelOptions } from "./ubc/model.js";
export { encodeUbcGravity, readStations, type StationFile, type StationOptions } from "./ubc/stations.js";
export { encodeSeries, type Frame } from "./vtk/write-pvd.js";
export { encodeVoxels, type VoxelFields } from "./vtk/write-vtu.js";
export { encodeFields, encodeTable, type Table } from "./write.js";
