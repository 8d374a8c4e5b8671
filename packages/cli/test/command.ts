import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, vi } from "vitest";
import { main } from "../dist/index.js";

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

/** Runs `main` in this process, which is quicker than starting the command. File names are in the test's folder. */
export async function runMain(words) {
  const args = words.flatMap((word) => (/\.[a-z]{3}$/.test(word) ? files.path(word) : word || []));
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  try {
    return { status: await main(args), stderr: write.mock.calls.map(([text]) => text).join("") };
  } finally {
    write.mockRestore();
  }
}

/** Runs `eval` in this process, on the backend that compiles a new kernel fastest. */
export const evalHere = (...args) => runMain(["eval", ...args, "--backend", "wasm"]);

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
