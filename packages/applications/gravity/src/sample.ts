// The error of a sum, from far more accurate values at a sample of its stations.
import { judgeSample, spreadOver, type Work } from "@farfield/core";
import { isCheapDirectly, REFERENCE_MARGIN, SAMPLE_SIZE } from "./heuristics.js";
import type { Operator, Place } from "./operator.js";
import { axesOf, type Fields, type GravityOutput } from "./outputs.js";
import { type Problem, settingsFor, summed } from "./problem.js";
import type { GravityMethod } from "./types.js";

/** The worst output at the sample. */
export interface Verdict {
  readonly error: number;
  readonly output: GravityOutput;
}

/** Takes the fields at all stations. */
export type Judge = (fields: Fields) => Verdict;

/** The prism sum has only rounding to look for, and a few stations show that. */
export function sampleOf({ stations }: Problem, method: GravityMethod): number[] {
  const count = stations.length / 3;
  return spreadOver(count, Math.min(SAMPLE_SIZE, method === "prism" ? Math.ceil(count / 32) : count));
}

const stationsAt = ({ stations }: Problem, sample: readonly number[]) =>
  Float64Array.from(sample.flatMap((station) => [...stations.subarray(3 * station, 3 * station + 3)]));

function judgeBy({ outputs, bodies, onEdge }: Problem, sample: readonly number[], exact: Fields): Judge {
  // This many derivatives are infinite on an edge.
  const [flagged, singular] = [new Set(onEdge), bodies.isFlat ? 1 : 2];
  return (fields) => {
    const verdicts = outputs.map((output) => {
      const pairs = sample.flatMap((station, index) => {
        if (axesOf(output).length === singular && flagged.has(station)) return [];
        return [
          { size: Math.abs(exact[output][index]), error: Math.abs(fields[output][station] - exact[output][index]) },
        ];
      });
      return { output, error: judgeSample(pairs).relative };
    });
    return verdicts.reduce((worst, verdict) => (verdict.error > worst.error ? verdict : worst));
  };
}

/**
 * A sum of its own over the prisms, or for "fmm-points" over the point masses: pair by pair where that is cheap, and else
 * with expansions between boxes that lie far apart. The prism sum always gets those, since it would round alike.
 */
export function* separateJudge(place: Place, problem: Problem, method: GravityMethod, accuracy: number): Work<Judge> {
  const sample = sampleOf(problem, method);
  const settings = settingsFor(problem, method === "fmm-points" ? method : "fmm", accuracy / REFERENCE_MARGIN, true);
  const isDirect = method !== "prism" && isCheapDirectly(problem.masses.length, sample.length);
  const own = { ...problem, stations: stationsAt(problem, sample) };
  return judgeBy(problem, sample, yield* summed(place, own, isDirect ? { ...settings, far: undefined } : settings));
}

/** The operator's own multipole expansions once more, between boxes that lie farther apart. */
export function* recheckingJudge(operator: Operator, problem: Problem, sample: readonly number[]): Work<Judge> {
  const exact = yield* operator.recheck(sample);
  if (problem.counterweight) yield* problem.counterweight.addTo(exact, stationsAt(problem, sample));
  return judgeBy(problem, sample, exact);
}
