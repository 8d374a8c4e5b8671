// Installs the last commit the two ways a user can, each into an empty folder, and tries the result.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { LOCAL_MPI } from "../packages/tools/testing/dist/engines.js";
import { pnpm } from "./pnpm.js";
import { packTarballs } from "./tarballs.js";
import { describeCompiler } from "./toolchain.js";
import { root } from "./workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "farfield-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A user's shell has none of the variables that a package manager sets for its scripts. */
const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_|package_|lifecycle_)|^NODE_PATH$/.test(name)),
);

/**
 * @param {string} cwd
 * @param {string[]} commandLine
 * @param {Record<string, string>} [env]
 */
function run(cwd, [command, ...args], env = {}) {
  const result = spawnSync(command, args, { cwd, env: { ...userEnvironment, ...env }, encoding: "utf8" });
  if (result.status === 0) return result.stdout;
  throw new Error(`${command} ${args.join(" ")} failed:\n${result.error ?? result.stdout + result.stderr}`);
}

/** A program that compiles only if the types are real, and runs only if workers and both backends were shipped. */
const consumer = (/** @type {string} */ entry) => `
import { direct, evaluate, laplace3d } from "${entry}";

const count = 20_000;
const sources = Float64Array.from({ length: 3 * count }, () => Math.random());
const charges = Float64Array.from({ length: count }, () => Math.random());
const problem = { kernel: laplace3d(), sources, charges };
const exact = await direct({ ...problem, targets: sources.slice(0, 3) });

for (const backend of ["native", "wasm"] as const) {
  const result = await evaluate({ ...problem, outputs: ["potential"], backend, threads: 2, allowDirect: false });
  const potential: Float64Array = result.potential;
  const error = Math.abs(potential[0] / exact.potential[0] - 1);
  if (result.info.backend !== backend || !(error < 1e-5)) throw new Error(\`\${backend} is off by \${error}.\`);
  // @ts-expect-error: the gradient was not asked for.
  result.gradient;
}
`;

/** The optional engines either run, or say what to install. */
const engines = (/** @type {string} */ scope) => `
import { mpiBackend } from "${scope}/backend-mpi";
import { webgpuBackend } from "${scope}/backend-webgpu";

for (const open of [async () => mpiBackend(), webgpuBackend]) {
  const refusal = (error: { code: string; message: string }) =>
    error.code === "BACKEND_UNAVAILABLE" && /install/.test(error.message) ? error.message : Promise.reject(error);
  console.log(" ", await open().then(({ name }) => \`\${name} starts\`, refusal));
}
`;

/**
 * @param {string} route
 * @param {string[]} specifiers what to give `npm install`
 * @param {string} entry the package to import
 * @param {string} scope what the names of the others start with
 */
function checkRoute(route, specifiers, entry, scope) {
  console.log(`Installing from ${route}`);
  const folder = join(scratch, `from ${route}`);
  mkdirSync(folder);
  run(folder, ["npm", "install", "--prefix", folder, ...specifiers]);

  // With no compiler and an empty cache, native code can only come from the installed files.
  const shippedOnly = { CC: join(folder, "no-compiler"), FARFIELD_CACHE_DIR: join(folder, "cache") };
  writeFileSync(join(folder, "pair.csv"), "x,y,z,q\n0,0,0,1\n0,0,2,3\n");
  const command = join(folder, "node_modules", ".bin", "farfield");
  const table = run(folder, [command, "eval", "pair.csv", "--backend", "native"], shippedOnly);
  const [header, firstRow] = table.split("\n").map((line) => line.split(","));
  const potential = Number(firstRow[header.indexOf("potential")]);
  assert.ok(Math.abs((potential * 8 * Math.PI) / 3 - 1) < 1e-6, `farfield eval should give 3/(8π):\n${table}`);
  console.log("  farfield eval runs on the native backend");

  writeFileSync(join(folder, "consumer.mts"), consumer(entry));
  const tsc = join(root, "node_modules", "typescript", "bin", "tsc");
  const strict = ["--strict", "--module", "nodenext", "--target", "es2023"];
  run(folder, [process.execPath, tsc, ...strict, "consumer.mts"]);
  run(folder, [process.execPath, "consumer.mjs"], shippedOnly);
  console.log(`  a typed import of ${entry} compiles and runs on both backends`);

  writeFileSync(join(folder, "engines.mts"), engines(scope));
  run(folder, [process.execPath, tsc, ...strict, "engines.mts"]);
  console.log(run(folder, [process.execPath, "engines.mjs"], LOCAL_MPI).trimEnd());
}

/** Packs in a clone, so that a file which was never committed cannot help. */
function packInClone() {
  const clone = join(scratch, "clone");
  run(scratch, ["git", "clone", "--quiet", root, clone]);
  run(clone, [process.execPath, join("scripts", "build.js")]);
  return packTarballs(["@farfield/cli", "@farfield/fmm"], join(scratch, "tarballs"), { clone });
}

try {
  assert.ok(describeCompiler(), "This check needs a C compiler, to build the native code that the packages ship.");
  pnpm(["install", "--frozen-lockfile"], { quiet: true });
  checkRoute("tarballs", packInClone(), "@farfield/fmm", "@farfield");
  checkRoute("git", [`git+${pathToFileURL(root)}`], "farfield", "farfield");
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
