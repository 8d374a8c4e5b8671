// A volume potential beside peers, and its cost as the tree grows.
import { spawn } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { laplace3d } from "@farfield/fmm";
import { createVolumePlan, volumeField } from "@farfield/solver-volume";
import { bump, maximumError, PLATEAU, pointsIn, seededRandom, tabulated, UNIT_BOX } from "@farfield/testing";
import { readArray, writeArray } from "./array-files.js";
import { type Check, withVerdicts } from "./checks.js";
import { type Contestant, peerContestant, runJob } from "./contestant.js";
import type { Options } from "./options.js";
import { arrayPath, reportPath } from "./protocol.js";
import { layOut } from "./tables.js";

/** The error of the last row of Malhotra and Biros's Table IV. */
const BOUND = 6.2e-8;
const TARGETS = 40_000;
/** On the same cells and degree, two programs differ in their nodes and so by some percent in their error. */
const SAME_ERROR = 1.1;

const farfield: Contestant = {
  label: "Farfield",
  isPeer: false,
  start: (options) => spawn(process.execPath, [fileURLToPath(new URL("./volume-run.js", import.meta.url))], options),
};

async function sideBySide({ peer = [], threads: [threads], runs }: Options, folder: string) {
  const targets = pointsIn(UNIT_BOX, TARGETS, seededRandom(1)).map((x, at) => (at < 1.5 * TARGETS ? x : 0.3 * x));
  const exact = tabulated(bump(160).potential, targets);
  writeArray(arrayPath(folder, "targets"), targets);
  const contestants = [farfield, ...peer.map(peerContestant)];
  const entries = contestants.map(({ label }) => ({
    name: label,
    settings: "",
    first: Infinity,
    repeat: Infinity,
    error: 0,
  }));
  // A peer's tables may take minutes, so they are built once.
  for (const mode of ["first", ...new Array<"repeat">(runs).fill("repeat")] as const) {
    for (const [index, contestant] of contestants.entries()) {
      const [cache, entry] = [join(folder, `cache-${index}`), entries[index]];
      mkdirSync(cache, { recursive: true });
      for (const path of [reportPath(folder), arrayPath(folder, "potential")]) rmSync(path, { force: true });
      const job = {
        folder,
        case: "volume",
        kernel: "laplace3d",
        parameters: "{}",
        points: TARGETS,
        tolerance: BOUND,
        threads,
        mode,
        cache,
      };
      const report = await runJob(contestant, job);
      if ("unsupported" in report) throw new Error(`${report.name} has no volume potential: ${report.unsupported}`);
      [entry.name, entry.settings, entry[mode]] = [
        report.name,
        report.settings ?? "",
        Math.min(entry[mode], report.seconds),
      ];
      entry.error = Math.max(entry.error, maximumError(readArray(arrayPath(folder, "potential"), TARGETS), exact));
    }
  }
  const [own, ...others] = entries;
  const checks = others.flatMap(({ name, first, repeat, error }): Check[] => [
    [`error ÷ ${name}'s`, own.error / error, SAME_ERROR],
    [`repeat ÷ ${name}'s`, own.repeat / repeat, 1],
    [`tables ÷ ${name}'s`, own.first / first, 1],
  ]);
  const rows = entries.map(({ name, settings, first, repeat, error }) => [
    name,
    settings,
    first.toFixed(2),
    repeat.toFixed(4),
    error.toExponential(1),
  ]);
  return {
    table: [["", "settings", "tables, s", "repeat, s", "error"], ...rows],
    checks: [["error ÷ the paper's", own.error / BOUND, 1] as Check, ...checks],
  };
}

/** Two trees on one steep source. Their applies take turns, so that a slow spell of the machine meets both. */
async function growth({ threads: [threads], runs }: Options) {
  const sizes = [];
  for (const maxDepth of [4, 6]) {
    const cells = await volumeField({
      source: PLATEAU.source,
      domain: UNIT_BOX,
      tolerance: 1e-4,
      degree: 14,
      maxDepth,
    });
    sizes.push({
      cells,
      plan: await createVolumePlan({ kernel: laplace3d(), cells, order: 10, threads }),
      seconds: Infinity,
    });
  }
  for (let run = 0; run <= runs; run++)
    for (const size of sizes) size.seconds = Math.min(size.seconds, (await size.plan.apply(size.cells)).info.seconds);
  for (const { plan } of sizes) plan.dispose();
  const each = sizes.map(({ cells, seconds }) => seconds / cells.info.unknowns);
  const rows = sizes.map(({ cells: { info }, seconds }, index) => [
    `${info.cells}`,
    `${info.unknowns}`,
    seconds.toFixed(3),
    (1e9 * each[index]).toFixed(0),
  ]);
  const factor = sizes[1].cells.info.cells / sizes[0].cells.info.cells;
  const checks: Check[] = [[`time per unknown, at ${factor.toFixed(1)} times the leaves`, each[1] / each[0], 1.3]];
  return { table: [["leaves", "unknowns", "repeat, s", "ns each"], ...rows], checks };
}

export async function volumeCosts(options: Options, folder: string) {
  const parts = [await sideBySide(options, folder), await growth(options)];
  const checks = parts.flatMap((part) => part.checks);
  return withVerdicts(
    parts.map(({ table }) => layOut(table)),
    checks,
  );
}
