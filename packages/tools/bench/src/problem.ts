import { existsSync, rmSync } from "node:fs";
import { exactSum, pickRows, randomStrengths, relativeError, sampleIndices, seededRandom } from "@farfield/testing";
import { readRows, writeArray } from "./array-files.js";
import type { BenchmarkCase } from "./cases.js";
import type { Fields } from "./interactions.js";
import { arrayPath, reportPath, warmUpName } from "./protocol.js";

const SEED = 1;
const CHECKED_TARGETS = 200;

/** The targets at which errors are measured. */
export const checkedTargets = (points: number): number[] =>
  sampleIndices(points, CHECKED_TARGETS, seededRandom(SEED + 1));

/** A case's points and strengths as files in a folder, and the exact answer on a sample of targets. */
export interface Problem {
  benchmarkCase: BenchmarkCase;
  points: number;
  folder: string;
  sample: number[];
  exact: Fields;
}

export function writeProblem(benchmarkCase: BenchmarkCase, points: number, folder: string): Problem {
  const { interaction, cloud } = benchmarkCase;
  const { reference, outputs } = interaction;
  const random = seededRandom(SEED);
  const sources = cloud(points, random, reference.dimension);
  writeArray(arrayPath(folder, "sources"), sources);
  const inputs: Fields = {};
  for (const name of interaction.inputs) {
    const width = reference.inputs[name];
    inputs[name] = randomStrengths(points * width, random);
    writeArray(arrayPath(folder, name), inputs[name]);
    writeArray(arrayPath(folder, warmUpName(name)), randomStrengths(points * width, random));
  }
  const sample = checkedTargets(points);
  const targets = pickRows(sources, sample, reference.dimension);
  const exact = exactSum(reference, { ...inputs, sources, targets, outputs });
  return { benchmarkCase, points, folder, sample, exact };
}

/** The relative L2 error of each output that a program has left in the folder. */
export function measureErrors({ benchmarkCase, points, folder, sample, exact }: Problem): Record<string, number> {
  const { reference, outputs } = benchmarkCase.interaction;
  const written = outputs.filter((name) => existsSync(arrayPath(folder, name)));
  if (written.length === 0) {
    const expected = outputs.map((name) => `${name}.f64`);
    throw new Error(`It wrote none of ${expected.join(", ")}.`);
  }
  const errorOf = (name: string) =>
    relativeError(readRows(arrayPath(folder, name), points, reference.outputs[name], sample), exact[name]);
  return Object.fromEntries(written.map((name) => [name, errorOf(name)]));
}

/** Removes what a program has written, so that the next one cannot pass on its results. */
export function clearAnswers({ benchmarkCase, folder }: Problem): void {
  rmSync(reportPath(folder), { force: true });
  for (const name of benchmarkCase.interaction.outputs) rmSync(arrayPath(folder, name), { force: true });
}
