export type { MarchInfo, SignalOptions, Signals } from "@farfield/solver-time-domain";
export { scatterAdaptively } from "./adapt/loop.js";
export type { AdaptedScattering, AdaptiveOptions, AdaptiveStep } from "./adapt/types.js";
export { flowNoise } from "./flow-noise/flow-noise.js";
export { soundLevels } from "./flow-noise/levels.js";
export type {
  FlowNoise,
  FlowNoiseOptions,
  Recording,
  SoundLevels,
  SoundLevelsOptions,
  VortexFlow2d,
} from "./flow-noise/types.js";
export { scatterPulse } from "./pulse/scatter-pulse.js";
export type { Pulse, PulseInfo, PulseOptions, PulseRun, PulseTone } from "./pulse/types.js";
export { scatter, scatterSweep } from "./scatter.js";
export type {
  IncidentWave,
  NearField,
  PlaneWave,
  PointSource,
  Scattering,
  ScatteringInfo,
  ScatteringProblem,
  ScatterOptions,
  ScatterSweepOptions,
  SurfaceCondition,
} from "./types.js";
