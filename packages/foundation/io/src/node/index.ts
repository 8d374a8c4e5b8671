export { checkOutputPath, writeFileAtomically } from "./output-file.js";
export { readParticleFile } from "./particle-file.js";
