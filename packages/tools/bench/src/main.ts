import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { constants, cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { savePlot } from "@farfield/plot/node";
import { bubbleCosts } from "./bubbles.js";
import { findCase } from "./cases.js";
import { cellCosts } from "./cells.js";
import { compare } from "./compare.js";
import { farfieldContestant, peerContestant } from "./contestant.js";
import { errorChart } from "./error-chart.js";
import { gpuGains } from "./gpu.js";
import { gravityCosts } from "./gravity.js";
import { headCosts } from "./heads.js";
import { layoutGains } from "./layouts.js";
import { hardwareShares } from "./limits.js";
import { monteCarloMoves } from "./moves.js";
import { type Options, parseOptions } from "./options.js";
import { writeProblem } from "./problem.js";
import { ALL_PHASES } from "./protocol.js";
import { rankCosts } from "./ranks.js";
import { type Comparison, summarise } from "./results.js";
import { smallProblems } from "./small.js";
import { formatComparison, formatGrowth } from "./tables.js";
import { marchCosts } from "./transient.js";
import { volumeCosts } from "./volumes.js";
import { vortexCosts } from "./vortices.js";
import { waveCosts } from "./waves.js";

/** Benchmarks with a table of their own, by their flags. */
const SPECIALS = [
  ["cells", cellCosts],
  ["ranks", rankCosts],
  ["gpu", gpuGains],
  ["d3", layoutGains],
  ["eeg", headCosts],
  ["gravity", gravityCosts],
  ["vortices", vortexCosts],
  ["bubbles", bubbleCosts],
  ["transient", marchCosts],
  ["volumes", (options: Options) => volumeCosts(options, temporaryFolder())],
  ["waves", (options: Options) => waveCosts(options, temporaryFolder())],
] as const;

const machine = {
  processor: cpus().at(0)?.model ?? "unknown processor",
  cores: cpus().length,
  memoryBytes: totalmem(),
  platform: `${process.platform}-${process.arch}`,
  node: process.version,
};

/** Shows the current step on a line that the next one replaces. */
function showStep(description: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${description.slice(0, process.stderr.columns - 1)}`);
}

/** A folder that goes when the process ends, on Ctrl-C too: a large problem fills hundreds of megabytes. */
function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "farfield-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  return folder;
}

async function* runComparisons(options: Options): AsyncGenerator<Comparison> {
  const own = options.backend.flatMap((backend) => options.scheme.map((method) => farfieldContestant(backend, method)));
  const contestants = [...own, ...(options.peer ?? []).map(peerContestant)];
  const phases = ALL_PHASES.filter((phase) => options.phases.includes(phase));
  const folder = temporaryFolder();
  for (const benchmarkCase of options.cases.map(findCase)) {
    for (const points of options.points ?? [benchmarkCase.points]) {
      showStep(`${benchmarkCase.name}: drawing the points and summing the reference`);
      const problem = writeProblem(benchmarkCase, points, folder);
      for (const tolerance of options.tolerance ?? benchmarkCase.tolerances) {
        for (const threads of options.threads) {
          yield compare(contestants, problem, { tolerance, threads, phases, runs: options.runs, onStep: showStep });
        }
      }
    }
  }
}

function saveJson(path: string, comparisons: readonly Comparison[]): void {
  const summarised = comparisons.map((comparison) => ({
    ...comparison,
    entries: comparison.entries.map((entry) => ({ ...summarise(entry, comparison.tolerance), ...entry })),
  }));
  const document = { arguments: process.argv.slice(2), machine, comparisons: summarised };
  writeFileSync(path, `${JSON.stringify(document, null, 2)}\n`);
}

/** A peer that misses the bound is a finding. Farfield missing it, or any program failing, is a fault. */
function isFaulty({ entries, tolerance }: Comparison): boolean {
  return entries.some((entry) => entry.failure || (!entry.isPeer && summarise(entry, tolerance).missesBound));
}

async function main(options: Options): Promise<number> {
  const comparisons: Comparison[] = [];
  // Saved before the first run and after each, so a bad path fails at once and an interrupted run keeps its figures.
  const save = () => options.json && saveJson(options.json, comparisons);
  save();
  console.log(`${machine.processor}, ${machine.cores} cores, ${machine.platform}, Node ${machine.node}`);
  if (options.small) console.log(`\n${await smallProblems(options.threads[0], temporaryFolder())}`);
  if (options.limits) console.log(`\n${await hardwareShares(options.points?.[0] ?? 1e6, options.threads[0])}`);
  const special = SPECIALS.find(([flag]) => options[flag])?.[1];
  if (special) {
    const { text, holds } = await special(options);
    console.log(`\n${text}`);
    return holds ? 0 : 1;
  }
  if (options.moves) {
    let status = 0;
    for (const backend of options.backend) {
      const { text, holds } = await monteCarloMoves(backend);
      console.log(`\n${text}`);
      if (!holds) status = 1;
    }
    return status;
  }
  if (options.small || options.limits) return 0;
  for await (const comparison of runComparisons(options)) {
    comparisons.push(comparison);
    showStep("");
    console.log(`\n${formatComparison(comparison)}`);
    save();
  }
  const growth = formatGrowth(comparisons);
  if (growth) console.log(`\n${growth}`);
  if (options.chart) await savePlot(options.chart, errorChart(comparisons));
  return comparisons.some(isFaulty) ? 1 : 0;
}

try {
  process.exitCode = await main(parseOptions(process.argv.slice(2)));
} catch (error) {
  showStep("");
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
