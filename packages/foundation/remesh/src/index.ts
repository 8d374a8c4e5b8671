export { curvatureMetric } from "./metric/curvature.js";
export { recoverHessian } from "./metric/hessian.js";
export { optimalMetric } from "./metric/optimal.js";
export { remesh } from "./remesh.js";
export type {
  CurvatureMetricOptions,
  FieldOptions,
  Metric,
  MetricMode,
  OptimalMetric,
  OptimalMetricOptions,
  Projection,
  Remeshed,
  RemeshInfo,
  RemeshOptions,
  SizeOptions,
  SurfaceOptions,
} from "./types.js";
