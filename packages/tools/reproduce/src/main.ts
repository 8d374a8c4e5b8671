import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { Argument, Command } from "commander";
import { experiments } from "./experiments.js";
import { report } from "./report.js";

const command = new Command("reproduce")
  .description("Runs the papers' experiments, and prints each paper's numbers beside Farfield's.")
  .addArgument(new Argument("[names...]", "by default all").choices(experiments.map(({ name }) => name)))
  .option("--quick", "fewer points, and no timing")
  .option("-o, --out <file>", "also writes the page to a file, once it is complete")
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse();
const { quick = false, out } = command.opts<{ quick?: boolean; out?: string }>();

const lines: string[] = [];
function print(text: string): void {
  console.log(text);
  lines.push(text);
}

const manner = quick ? " with `--quick`, which has fewer points than are stated below," : "";
const machine = `${cpus().length} cores (${cpus().at(0)?.model.trim()}), with Node ${process.versions.node}`;
print(`# Validation

The experiments of the papers that Farfield implements, with each paper's number beside Farfield's. This page is the output
of \`pnpm reproduce\`${manner} on ${machine}. The last column is Farfield's own test of
what counts as reproduced. Rounding and automatic choices depend on the processor, so another one gives somewhat
different errors and counts. Vortex streets are chaotic: their tones move by some percent, and their levels by about 3 dB.`);
let failures = 0;
for (const experiment of experiments.filter(({ name }) => command.args.length === 0 || command.args.includes(name)))
  failures += await report(experiment, quick, print);
if (out) writeFileSync(out, `${lines.join("\n")}\n`);
process.exitCode = failures > 0 ? 1 : 0;
