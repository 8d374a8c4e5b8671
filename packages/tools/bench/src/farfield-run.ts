/** The program that does one timed Farfield evaluation. Its arguments are the backend and the method. */
import { writeFileSync } from "node:fs";
import { createPlan, direct, evaluate, FarfieldError, type SchemeName, type TraversalName } from "@farfield/fmm";
import { pickRows, randomStrengths, seededRandom } from "@farfield/testing";
import { readArray, writeArray } from "./array-files.js";
import { findCase } from "./cases.js";
import { BACKENDS, farfieldName } from "./contestant.js";
import type { Fields } from "./interactions.js";
import { peakBytes } from "./peak-memory.js";
import { checkedTargets } from "./problem.js";
import { arrayPath, DENSITIES, jobFromEnvironment, reportPath, type Timing, warmUpName } from "./protocol.js";

/** About how many pairs the phase `direct` sums: enough for a steady time. */
const DIRECT_PAIRS = 2e9;

const job = jobFromEnvironment(process.env);
const { interaction } = findCase(job.case);
const { reference } = interaction;
const backend = BACKENDS.find((name) => name === process.argv[2]);
if (!backend) throw new Error(`The backend must be one of ${BACKENDS.join(", ")}, but is ${process.argv[2]}.`);

const [scheme, traversal] = process.argv[3].split("/") as ["auto" | SchemeName, TraversalName?];

const read = (name: string, width: number) => readArray(arrayPath(job.folder, name), job.points * width);
const makeInputs = (make: (name: string, width: number) => Float64Array): Fields =>
  Object.fromEntries(interaction.inputs.map((name) => [name, make(name, reference.inputs[name])]));

const inputs = makeInputs(read);
const options = {
  sources: read("sources", reference.dimension),
  outputs: interaction.outputs,
  tolerance: job.tolerance,
  threads: job.threads,
  ...{ backend, scheme, traversal },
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

const makePlan = () => createPlan({ kernel: interaction.kernel(), ...options, inputs: interaction.inputs });

async function timeRepeat() {
  const plan = await makePlan();
  try {
    await plan.apply(makeInputs((name, width) => read(warmUpName(name), width)));
    return await timed(() => plan.apply(inputs));
  } finally {
    plan.dispose();
  }
}

/** The problem's own strengths come last, so that its error would show densities that are mixed up. */
async function timeMany() {
  const random = seededRandom(DENSITIES);
  const another = () => makeInputs((_, width) => randomStrengths(job.points * width, random));
  const densities = [...Array.from({ length: DENSITIES - 1 }, another), inputs];
  const plan = await makePlan();
  try {
    await plan.apply(inputs);
    const separate = await timed(async () => {
      for (const density of densities) await plan.apply(density);
    });
    await plan.applyMany(densities);
    const together = await timed(async () => (await plan.applyMany(densities))[DENSITIES - 1]);
    return { ...together, separateSeconds: separate.seconds };
  } finally {
    plan.dispose();
  }
}

/** Sums at some targets, the checked ones among them, and scales the time to all. */
async function timeDirect() {
  const checked = checkedTargets(job.points);
  const others = Array.from({ length: Math.min(job.points, Math.ceil(DIRECT_PAIRS / job.points)) }, (_, i) => i);
  const chosen = [...new Set([...checked, ...others])];
  const sumAt = (indices: number[]) => {
    const targets = pickRows(options.sources, indices, reference.dimension);
    return timed(() => direct(Object.assign({ kernel: interaction.kernel(), ...options, targets }, inputs)));
  };
  // This compiles the loop and starts the workers.
  await sumAt(checked);
  const { result, seconds } = await sumAt(chosen);
  for (const name of options.outputs) {
    const width = reference.outputs[name];
    const all = new Float64Array(job.points * width);
    for (const [row, index] of chosen.entries())
      all.set(result[name].subarray(row * width, (row + 1) * width), index * width);
    Object.assign(result, { [name]: all });
  }
  // Reading the sources costs the same for any number of targets, so only the pairs are scaled.
  return { result, seconds: seconds + result.info.timings.P2P * (job.points / chosen.length - 1) };
}

/** A scheme that was picked may not serve the case. */
function giveUp(error: unknown): never {
  if (!(scheme !== "auto" && error instanceof FarfieldError && error.code === "UNSUPPORTED")) throw error;
  writeFileSync(
    reportPath(job.folder),
    JSON.stringify({ name: farfieldName(process.argv[2], process.argv[3]), unsupported: error.message }),
  );
  process.exit();
}

const modes = { first: timeFirst, repeat: timeRepeat, direct: timeDirect, many: timeMany };
const { result, ...times } = await modes[job.mode]().catch(giveUp);
const { info } = result;
const method =
  info.scheme === "direct"
    ? ["direct"]
    : [
        info.scheme,
        `order ${info.order}`,
        `leaf ${info.leafSize}`,
        info.separation === 2 && "separation 2",
        info.acceptance && `θ ${info.acceptance}`,
      ];
const report: Timing = {
  name: farfieldName(info.backend, process.argv[3]),
  ...times,
  peakBytes: peakBytes(),
  settings: [info.instructionSet, ...method].filter(Boolean).join(", "),
  stages: info.timings,
  notes: [...(info.backendNote ? [info.backendNote] : []), ...info.warnings],
};
for (const name of options.outputs) writeArray(arrayPath(job.folder, name), result[name]);
writeFileSync(reportPath(job.folder), JSON.stringify(report));
