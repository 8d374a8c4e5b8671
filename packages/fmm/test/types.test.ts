import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

test("TypeScript infers the names of inputs and outputs, and rejects others", () => {
  const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const usage = fileURLToPath(new URL("./typed-usage.ts", import.meta.url));
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2023".split(" ");
  const { status, stdout } = spawnSync(process.execPath, [compiler, ...flags, usage], { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
