// One process of `pnpm bench --bubbles`. It steps one cloud, and prints what it measured as JSON.
import { createBubbleCloud } from "@farfield/bubbles";
import { peakBytes } from "./peak-memory.js";

export interface BubbleJob {
  /** The bubbles along each axis. */
  readonly side: number;
  readonly threads: number;
}

/** The times and the iterations are means over the timed steps. */
export type BubbleFigures = Record<"vertices" | "seconds" | "sumSeconds" | "iterations" | "peak", number>;

/** The first five steps are Runge-Kutta's, of four solves each. The timed ones follow, and are like all the rest. */
const [STARTING, TIMED] = [5, 3];

const { side, threads }: BubbleJob = JSON.parse(process.argv[2]);
const radius = 1e-5;
const bubbles = Array.from({ length: side ** 3 }, (_, at) => ({
  center: [1, side, side ** 2].map((stride) => 4 * radius * (Math.floor(at / stride) % side)),
  radius,
}));
const cloud = createBubbleCloud({ bubbles, drive: { amplitude: 1e5, frequency: 2e5 }, duration: 5e-6, threads });
await cloud.advance(STARTING);
const means = { seconds: 0, sumSeconds: 0, iterations: 0 };
while (cloud.step < STARTING + TIMED) {
  await cloud.advance();
  if (cloud.stop || !cloud.info) throw new Error(cloud.stop?.message);
  for (const name of ["seconds", "sumSeconds", "iterations"] as const) means[name] += cloud.info[name] / TIMED;
}
const peak = peakBytes();
console.log(JSON.stringify({ ...means, peak, vertices: cloud.shapes().potential.length } satisfies BubbleFigures));
