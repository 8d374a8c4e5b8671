import { unavailable } from "./unavailable.js";

export const DRIVER_ADVICE = "turn on hardware acceleration in the browser";

export async function findGpu(): Promise<GPU> {
  const gpu = globalThis.navigator?.gpu;
  if (!gpu) throw unavailable("there is no navigator.gpu; open the page over HTTPS in a browser that has WebGPU");
  return gpu;
}
