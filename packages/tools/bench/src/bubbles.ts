// A step of a cubic cloud of bubbles, against one of a cloud with half its side.
import type { BubbleFigures, BubbleJob } from "./bubble-run.js";
import { withVerdicts } from "./checks.js";
import type { Options } from "./options.js";
import { fastestProcess } from "./processes.js";
import { layOut } from "./tables.js";

const VERTICES = 642;

/** `points` are about the vertices of the larger cloud. Each run is a process of its own. */
export function bubbleCosts({ points: [count] = [12 ** 3 * VERTICES], threads: [threads], runs }: Options): {
  text: string;
  holds: boolean;
} {
  const half = Math.max(1, Math.round(Math.cbrt(count / VERTICES) / 2));
  const sides = [half, 2 * half];
  const all = sides.map((side) => fastestProcess<BubbleJob, BubbleFigures>("./bubble-run.js", { side, threads }, runs));
  const costs = all.map(({ seconds, vertices }) => seconds / vertices);
  const rows = all.map(({ vertices, seconds, sumSeconds, iterations, peak }, index) => [
    ...[`${sides[index]}³`, `${vertices}`, iterations.toFixed(1), seconds.toFixed(2), (1e6 * costs[index]).toFixed(2)],
    ...[`${((100 * sumSeconds) / seconds).toFixed(0)}%`, (peak / 1e6).toFixed(0)],
  ]);
  const [, { seconds, sumSeconds, peak }] = all;
  return withVerdicts(
    [layOut([["bubbles", "vertices", "iterations", "s a step", "µs a vertex", "in sums", "peak MB"], ...rows])],
    [
      [`time per vertex, ${sides[1]}³ ÷ ${sides[0]}³`, costs[1] / costs[0], 1.3],
      ["share of the time outside the sums", 1 - sumSeconds / seconds, 0.3],
      ["GB", peak / 1e9, 4],
    ],
  );
}
