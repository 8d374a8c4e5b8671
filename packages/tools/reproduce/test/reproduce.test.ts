import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { inRange } from "../dist/experiment.js";
import { experiments } from "../dist/experiments.js";
import { report } from "../dist/report.js";

async function pageOf(experiment) {
  const lines = [];
  return { failures: await report(experiment, true, (line) => lines.push(line)), page: lines.join("\n") };
}

test.each(experiments)("a quick run of $name holds", async (experiment) => {
  const { failures, page } = await pageOf(experiment);
  expect(failures, page).toBe(0);
  expect(page.match(/[≤≥] [^|]* \|$/gm).length).toBeGreaterThan(2);
});

test("a value out of its range, or no number, is marked and counted", async () => {
  const run = async function* () {
    for (const value of [0.5, 1.5, 3, Number.NaN]) yield { quantity: "x", ...inRange(value, { least: 1, most: 2 }) };
  };
  const { failures, page } = await pageOf({ ...experiments[0], run });
  expect([failures, page.match(/MISSED/g).length]).toEqual([3, 3]);
});

test("an unknown name is refused, with the names that there are", () => {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [main, "newton"], { encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("greengard-rokhlin, ihler")]);
});
