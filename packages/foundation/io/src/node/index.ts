export { readElevationFile } from "./elevation-file.js";
export { type HeadFiles, readFileWith, readHeadFiles, readMeshFile, readTetrahedralMeshFile } from "./mesh-files.js";
export { checkOutputPath, writeFileAtomically } from "./output-file.js";
export { readParticleFile } from "./particle-file.js";
export { type Ranks, readOnFirstRank, readParticleShare, writeNpyShares } from "./slices.js";
