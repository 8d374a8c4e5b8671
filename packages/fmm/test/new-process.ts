import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";

const prelude = `
  import { distance, power } from "@farfield/codegen";
  import { scalarKernel } from "@farfield/core";
  import { clouds, randomStrengths, seededRandom } from "@farfield/testing";
  import { createPlan, direct, evaluate, laplace3d } from "./dist/index.js";
  const cloud = (count) => ({
    kernel: laplace3d(),
    sources: clouds.cube(count, seededRandom(1)),
    charges: randomStrengths(count, seededRandom(2)),
    threads: 2,
  });
  const print = (value) => console.log(JSON.stringify(value));
`;

/** Runs a script to its natural end and returns what it printed. */
export function inNewProcess(script, variables = {}) {
  const options = {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    env: { ...process.env, ...variables },
    timeout: 120_000,
  };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--input-type=module", "-e", prelude + script],
    options,
  );
  expect({ status, stderr: String(stderr) }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(String(stdout));
}
