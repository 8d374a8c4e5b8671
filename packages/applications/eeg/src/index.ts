export { formulations } from "./formulations/all.js";
export { leadField } from "./lead-field.js";
export { type HeadLayer, nestedHead } from "./nested-head.js";
export { surfacePotential } from "./surface-potential.js";
export type {
  Coils,
  Dipoles,
  Formulation,
  Head,
  HeadInfo,
  HeadOptions,
  HeadSurface,
  LeadField,
  LeadFieldOptions,
  Patch,
  SurfacePotential,
  SurfacePotentialOptions,
} from "./types.js";
