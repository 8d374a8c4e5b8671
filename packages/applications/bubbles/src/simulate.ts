import { FarfieldError } from "@farfield/core";
import { expect, RUN_OPTIONS, readObject, readRunOptions, stepOf } from "@farfield/fmm/internal";
import { Cloud } from "./cloud.js";
import { readSettings } from "./settings.js";
import type { BubbleHistory, SimulateBubblesOptions } from "./types.js";

/** From a row for each time to a series for each bubble. */
const seriesOf = (rows: readonly Float64Array[], width: number): Float64Array[] =>
  Array.from({ length: rows[0].length / width }, (_, bubble) =>
    new Float64Array(width * rows.length).map((_, at) => rows[Math.floor(at / width)][width * bubble + (at % width)]),
  );

/**
 * Follows bubbles from rest until `duration`. If a jet pierces one or two of them touch, the run ends there with all
 * that it has found, and `stop` says when and where.
 *
 * @example
 * ```ts
 * const { times, volumes } = await simulateBubbles({
 *   bubbles: [{ center: [0, 0, 0], radius: 1e-5 }],
 *   drive: { amplitude: 1e5, frequency: 2e5 },
 *   duration: 5e-6,
 * });
 * ```
 */
export async function simulateBubbles(options: SimulateBubblesOptions): Promise<BubbleHistory> {
  const settings = readSettings(options, [...RUN_OPTIONS, "onStep"]);
  const [{ signal, onProgress }, { onStep }] = [readRunOptions(readObject("options", options)), options];
  expect(onStep === undefined || typeof onStep === "function", "onStep", onStep, "give a function");
  const cloud = new Cloud(settings);
  const [times, energyErrors]: number[][] = [[], []];
  const [volumes, centers]: Float64Array[][] = [[], []];
  for (;;) {
    if (cloud.step === times.length) {
      times.push(cloud.time);
      energyErrors.push(cloud.energyError);
      volumes.push(cloud.volumes);
      centers.push(cloud.centers);
      await onStep?.(cloud);
      if (cloud.step >= times.length)
        throw new FarfieldError(
          "OUT_OF_TURN",
          "onStep has advanced the cloud; use createBubbleCloud to take the steps yourself.",
        );
    }
    if (cloud.isOver) break;
    const [from, to] = [cloud.time, cloud.nextTime].map((time) => time / settings.duration);
    await cloud.advance(1, stepOf({ signal, onProgress }, from, to));
  }
  onProgress?.({ stage: `step ${cloud.step}`, fraction: 1 });
  const { stop } = cloud;
  return {
    times: Float64Array.from(times),
    volumes: seriesOf(volumes, 1),
    centers: seriesOf(centers, 3),
    energyErrors: Float64Array.from(energyErrors),
    shapes: cloud.shapes(),
    stop,
    warnings: [...cloud.warnings, ...(stop ? [stop.message] : [])],
  };
}
