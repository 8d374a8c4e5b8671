// Spheres of many wavelengths beside peers, and the growth of the time at a fixed number of points for each wavelength.
import { findCase } from "./cases.js";
import { type Check, withVerdicts } from "./checks.js";
import { compare } from "./compare.js";
import { farfieldContestant, peerContestant } from "./contestant.js";
import type { Options } from "./options.js";
import { writeProblem } from "./problem.js";
import { summarise } from "./results.js";
import { formatComparison } from "./tables.js";

/** The cases, with the most that Farfield may take of a peer's time and memory. Peers run only where there is a bound. */
const ROWS: readonly { name: string; time?: number; memory?: number }[] = [
  { name: "helmholtz-sphere", time: 1 / 2 },
  { name: "waves-24" },
  { name: "waves-48", time: 1 / 3, memory: 1 },
  { name: "waves-96" },
];

const MOST_EXPONENT = 1.2;

export async function waveCosts({ peer = [], threads: [threads], runs, backend, scheme }: Options, folder: string) {
  const [tables, checks]: [string[], Check[]] = [[], []];
  const series: { points: number; seconds: number }[] = [];
  for (const { name, time, memory } of ROWS) {
    const benchmarkCase = findCase(name);
    const {
      points,
      tolerances: [tolerance],
    } = benchmarkCase;
    const contestants = [farfieldContestant(backend[0], scheme[0]), ...(time ? peer.map(peerContestant) : [])];
    const conditions = { tolerance, threads, phases: ["first"] as const, runs, onStep: () => {} };
    const comparison = await compare(contestants, writeProblem(benchmarkCase, points, folder), conditions);
    tables.push(formatComparison(comparison));

    // A program that failed has no figures, and no check holds for those.
    const [own, ...others] = comparison.entries.map((entry) => {
      const { seconds, peakBytes = Number.NaN, error = Number.NaN } = summarise(entry, tolerance);
      return { label: entry.name, seconds: seconds.first ?? Number.NaN, peakBytes, error };
    });
    checks.push([`${name}: error`, own.error, tolerance]);
    for (const { label, seconds, peakBytes } of others) {
      if (time) checks.push([`${name}: time ÷ ${label}'s`, own.seconds / seconds, time]);
      if (memory) checks.push([`${name}: memory ÷ ${label}'s`, own.peakBytes / peakBytes, memory]);
    }
    if (!name.startsWith("waves")) continue;
    const before = series.at(-1);
    series.push({ points, seconds: own.seconds });
    if (!before) continue;
    const exponent = Math.log(own.seconds / before.seconds) / Math.log(points / before.points);
    checks.push([`exponent of the time, from ${before.points} to ${points} points`, exponent, MOST_EXPONENT]);
  }
  return withVerdicts(tables, checks);
}
