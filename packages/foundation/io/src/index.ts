export { inputFormats, outputFormatOf, outputFormats } from "./formats.js";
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
export { encodeFields } from "./write.js";
