export { Contour } from "./contour.js";
export { FourierTransform, smoothLength } from "./fourier.js";
export { transformedKernel } from "./kernel.js";
export { boxOf, distanceFromBox, propagate } from "./propagate.js";
export { crosses, distanceTo, type Panel, Walls } from "./walls.js";
export { checkSamples, readSums } from "./waves.js";
export { weightsOn } from "./weights.js";
