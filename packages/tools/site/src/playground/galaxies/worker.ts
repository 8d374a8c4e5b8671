// Moves the bodies, one leapfrog step for each message. The first message is their number.
import { defineKernel, evaluate } from "@farfield/fmm";
import { messageOf } from "../dom.js";
import { collidingGalaxies, SOFTENING } from "./model.js";

/** The state after a step, and what that took. */
export interface Step {
  readonly time: number;
  readonly positions: Float32Array;
  readonly seconds: number;
  readonly error: number;
  readonly threads: number;
}

const TIME_STEP = 0.07;

// With this kernel, the gradient is the acceleration.
const kernel = defineKernel({ dimension: 3, formula: "1 / sqrt(r^2 + a^2)", parameters: { a: SOFTENING } });

let bodies: ReturnType<typeof collidingGalaxies> | undefined;
let time = 0;

async function step({ positions, velocities, masses }: NonNullable<typeof bodies>): Promise<Step> {
  const { gradient, info } = await evaluate({
    ...{ kernel, sources: positions, charges: masses, outputs: ["gradient"] as const },
    ...{ tolerance: 1e-2, backend: "wasm" as const },
  });
  const shown = { time, positions: Float32Array.from(positions) };
  const kick = time === 0 ? TIME_STEP / 2 : TIME_STEP;
  for (let at = 0; at < positions.length; at++) {
    velocities[at] += kick * gradient[at];
    positions[at] += TIME_STEP * velocities[at];
  }
  time += TIME_STEP;
  return { ...shown, seconds: info.seconds, error: info.estimatedError, threads: info.threads };
}

globalThis.onmessage = async ({ data: count }: MessageEvent<number>) => {
  bodies ??= collidingGalaxies(count);
  postMessage(await step(bodies).catch(messageOf));
};
