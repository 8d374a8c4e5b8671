import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach } from "vitest";

export const BIN = fileURLToPath(new URL("../dist/bin.js", import.meta.url));

let folder = "";
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "farfield-cli-"));
});
afterEach(() => rmSync(folder, { recursive: true }));

/** The files of the empty folder in which each test runs the command. */
export const files = {
  path: (name) => join(folder, name),
  list: () => readdirSync(folder).sort(),
  read: (name) => readFileSync(join(folder, name), "utf8"),
  write: (name, content) => writeFileSync(join(folder, name), content),
};

/** Runs the built command to its end. */
export const farfield = (args, options = {}) =>
  spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28, ...options });

/** Starts the built command. `ended` resolves to its status and what it wrote to stderr. */
export function start(args) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd: folder });
  let stderr = "";
  child.stderr.on("data", (text) => {
    stderr += text;
  });
  const ended = Promise.all([
    new Promise((resolve) => child.on("exit", resolve)),
    new Promise((resolve) => child.stderr.on("close", resolve)),
  ]).then(([status]) => ({ status, stderr }));
  return { child, ended };
}

export function parseCsv(text) {
  const [header, ...lines] = text.trimEnd().split("\n");
  const rows = lines.map((line) => line.split(",").map(Number));
  return { header, columns: (first, count = 1) => rows.flatMap((row) => row.slice(first, first + count)) };
}
