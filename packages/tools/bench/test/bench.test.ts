import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { exactSum, largestError, smallProblem } from "@farfield/testing";
import { generatedSum } from "@farfield/testing/backends";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { cases } from "../dist/cases.js";
import { parseReport } from "../dist/protocol.js";

const program = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "farfield-bench-test-"));
// A shell would trip over this name if the benchmark pasted it into a command.
const temporary = join(scratch, "it's $HOME; a folder");
mkdirSync(temporary);
afterAll(() => rmSync(scratch, { recursive: true }));

const SMALL = "--cases cube --points 300 --tolerance 1e-3 --runs 1 --threads 2";

function bench(flags, ...quirks) {
  const json = join(scratch, "results.json");
  const peers = quirks.flatMap((quirk) => ["--peer", `node plain-peer.mjs ${quirk}`]);
  const outcome = spawnSync(process.execPath, [program, ...flags.split(" "), ...peers, "--json", json], {
    cwd: fileURLToPath(new URL(".", import.meta.url)),
    env: { ...process.env, TMPDIR: temporary },
    encoding: "utf8",
  });
  return { ...outcome, ...(outcome.status === 2 ? {} : JSON.parse(readFileSync(json, "utf8"))) };
}

test("the chart names each program", () => {
  const file = join(scratch, "chart.svg");
  expect(bench(`${SMALL} --tolerance 1e-3,1e-6 --phases first --chart ${file}`, "honest").status).toBe(0);
  expect(readFileSync(file, "utf8")).toMatch(/Farfield (native|wasm)/);
});

describe("beside two peers", () => {
  let outcome = {};
  beforeAll(() => {
    outcome = bench(`${SMALL} --runs 2`, "honest", "partial");
  });

  test("Farfield has every phase, its stages, its memory and its error", () => {
    expect(outcome.status).toBe(0);
    const [own] = outcome.comparisons[0].entries;
    expect(Object.values(own.runs).map((runs) => runs.length)).toEqual([2, 2, 2, 0, 0]);
    expect(own.seconds.first).toBe(Math.min(...own.runs.first.map((run) => run.seconds)));
    expect(Object.keys(own.runs.repeat[0].errors)).toEqual(["potential", "gradient"]);
    expect(own.error).toBeLessThan(1e-3);
    expect(own.peakBytes).toBeGreaterThan(1e7);
    expect(outcome.stdout).toMatch(/Stages of Farfield (native|wasm)/);
  });

  test("a peer gets the same problem, with an empty cache for each cold run only", () => {
    const { runs, error } = outcome.comparisons[0].entries[1];
    expect(error).toBe(0);
    expect(runs.cold.map((run) => run.settings)).toEqual(["first empty 2 0.001", "first empty 2 0.001"]);
    expect([runs.first[1].settings, runs.repeat[1].settings]).toEqual(["first warm 2 0.001", "repeat warm 2 0.001"]);
  });

  test("ratios are Farfield's figure over the peer's", () => {
    const [own] = outcome.comparisons[0].entries;
    const row = /÷ honest +(.*)/.exec(outcome.stdout)[1].split(/ +/);
    const { cold, first, repeat } = own.seconds;
    expect(row).toEqual([cold / 3, first / 3, repeat / 3, own.peakBytes / 4e8, cold / 3].map((x) => x.toFixed(2)));
  });

  test("what a peer leaves out is said", () => {
    expect(outcome.stdout).toContain("partial: It does not compute the potential.");
    expect(outcome.stdout).toContain("partial: Unsupported: no plans");
  });

  test("no temporary file is left", () => {
    expect(readdirSync(temporary)).toEqual([]);
  });
});

test("a peer that misses the bound is flagged, and does not fail the run", () => {
  const { status, stdout, comparisons } = bench(`${SMALL} --phases repeat`, "stale", "nan");
  expect(comparisons[0].entries.map((entry) => entry.missesBound)).toEqual([false, true, true]);
  expect(stdout).toMatch(/stale .*MISSES THE BOUND/);
  expect(stdout).toMatch(/÷ nan .*not comparable/);
  expect(status).toBe(0);
});

test("a broken peer fails the run with the cause, and the others keep their figures", () => {
  const { status, comparisons } = bench(`${SMALL} --phases cold`, "crashing", "silent", "short", "honest", "idle");
  expect(comparisons[0].entries.map((entry) => entry.failure)).toEqual([
    undefined,
    expect.stringMatching(/status 1.*out of luck/s),
    "It wrote no report.json.",
    "potential.f64 has 2392 bytes, but 300 doubles take 2400.",
    undefined,
    "It wrote none of potential.f64, gradient.f64.",
  ]);
  expect(status).toBe(1);
});

test("two point counts give the growth in time and memory, and a first call alone still has a warm cache", () => {
  const { stdout, comparisons } = bench(`${SMALL} --cases square --points 1e2,3e2 --phases first`, "honest");
  expect(stdout.split("300 ÷ 100 points")[1]).toMatch(/honest +- +3\.00 +- +2\.00/);
  expect(comparisons[0].entries[1].runs.first[0].settings).toContain("warm");
});

test("the direct sum and many densities are timed and checked for Farfield alone", () => {
  const { status, stdout, comparisons } = bench(`${SMALL} --backend wasm --phases repeat,direct,many`, "honest");
  const [own, peer] = comparisons[0].entries;
  const { direct, repeat, many } = own.seconds;
  const row = /many ÷ applies\n +Farfield wasm +(.*)/.exec(stdout)[1].split(/ +/);
  expect([row[1], row[4]]).toEqual([direct / repeat, many / own.runs.many[0].separateSeconds].map((x) => x.toFixed(2)));
  expect([...peer.runs.direct, ...peer.runs.many]).toEqual([]);
  expect(status).toBe(0);
});

test.each(cases)("the case $name has a reference for its kernel", async ({ interaction }) => {
  const { kernel, reference, inputs, outputs } = interaction;
  const problem = { ...smallProblem(reference, inputs), outputs };
  expect(largestError(await generatedSum(kernel(), problem), exactSum(reference, problem))).toBeLessThan(1e-12);
});

test.each([
  ["--cases torus", '"torus" is not one of cube, sphere'],
  ["--points 1e3,2.5", '"2.5" is not a positive whole number'],
  ["--tolerance tight", '"tight" is not a number between 0 and 1'],
  ["--runs 0", '"0" is not a positive whole number'],
])("%s is refused", (flags, message) => {
  const { status, stderr } = bench(flags);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test.each([
  ["done", 'a JSON object, but begins "done"'],
  ['{ "seconds": 1 }', '"name" in report.json must be text'],
  ['{ "name": "p", "seconds": "1" }', '"seconds" in report.json must be a positive number, but is "1"'],
  ['{ "name": "p", "seconds": 1, "stages": [1] }', '"stages" in report.json must be an object of numbers'],
])("the report %s is refused", (text, message) => {
  expect(() => parseReport(text)).toThrow(message);
});
