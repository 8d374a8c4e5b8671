export { type ChartOptions, chart, type Series } from "./chart.js";
export { type FieldMapOptions, fieldMap } from "./field-map.js";
export { type Grid, gridPoints } from "./grid.js";
export type { Arrows, Axis, ColorOptions, Figure } from "./options.js";
export { type SurfaceMapOptions, surfaceMap } from "./surface-map.js";
