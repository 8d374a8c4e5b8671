/** The program that does one timed Farfield evaluation. Its argument is the backend. */
import { writeFileSync } from "node:fs";
import { createPlan, evaluate } from "@farfield/fmm";
import { readArray, writeArray } from "./array-files.js";
import { type Fields, findCase } from "./cases.js";
import { BACKENDS } from "./contestant.js";
import { peakBytes } from "./peak-memory.js";
import { arrayPath, jobFromEnvironment, reportPath, type Timing, warmUpName } from "./protocol.js";

const job = jobFromEnvironment(process.env);
const { interaction } = findCase(job.case);
const backend = BACKENDS.find((name) => name === process.argv[2]);
if (!backend) throw new Error(`The backend must be one of ${BACKENDS.join(", ")}, but is ${process.argv[2]}.`);

const read = (name: string, width: number) => readArray(arrayPath(job.folder, name), job.points * width);
const readInputs = (fileName: (input: string) => string): Fields =>
  Object.fromEntries(Object.entries(interaction.inputs).map(([name, width]) => [name, read(fileName(name), width)]));

const inputs = readInputs((name) => name);
const options = {
  sources: read("sources", interaction.dimension),
  outputs: Object.keys(interaction.outputs),
  tolerance: job.tolerance,
  threads: job.threads,
  backend,
};

async function timed<Result>(work: () => Promise<Result>): Promise<{ result: Result; seconds: number }> {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

function timeFirst() {
  // Object.assign keeps the type of inputs whose names are known only at run time; a spread would drop it.
  return timed(() => evaluate(Object.assign({ kernel: interaction.kernel(), ...options }, inputs)));
}

async function timeRepeat() {
  const plan = await createPlan({ kernel: interaction.kernel(), ...options, inputs: Object.keys(inputs) });
  try {
    await plan.apply(readInputs(warmUpName));
    return await timed(() => plan.apply(inputs));
  } finally {
    plan.dispose();
  }
}

const { result, seconds } = await (job.mode === "first" ? timeFirst() : timeRepeat());
const { info } = result;
const method = info.scheme === "direct" ? ["direct"] : [info.scheme, `order ${info.order}`, `leaf ${info.leafSize}`];
const report: Timing = {
  name: `Farfield ${info.backend}`,
  seconds,
  peakBytes: peakBytes(),
  settings: [info.instructionSet, ...method].filter(Boolean).join(", "),
  stages: info.timings,
  notes: [...(info.backendNote ? [info.backendNote] : []), ...info.warnings],
};
for (const name of options.outputs) writeArray(arrayPath(job.folder, name), result[name]);
writeFileSync(reportPath(job.folder), JSON.stringify(report));
