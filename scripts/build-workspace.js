import { rmSync } from "node:fs";
import { join } from "node:path";
import { pnpm } from "./pnpm.js";
import { describeCompiler, toolchainKey } from "./toolchain.js";
import { workspacePackages } from "./workspace.js";

/** Installs the locked dependencies, builds every package, and runs any further turbo tasks. */
export function buildWorkspace(/** @type {string[]} */ furtherTasks = []) {
  // A node_modules folder that npm made is replaced without asking, and NODE_ENV=production still gets the build tools.
  pnpm(["install", "--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false"]);

  // Neither tsc nor turbo removes a file. What a deleted source or another compiler left would be tested and shipped.
  for (const { folder } of workspacePackages()) rmSync(join(folder, "dist"), { recursive: true, force: true });

  const compiler = describeCompiler();
  pnpm(["exec", "turbo", "run", "build", ...furtherTasks, "--output-logs=errors-only"], {
    env: { FARFIELD_TOOLCHAIN: toolchainKey(compiler), TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (compiler) return;
  const tried = process.env.CC ? `CC is "${process.env.CC}", which does not run` : "no cc, gcc or clang on PATH";
  console.error(`No C compiler was found (${tried}), so Farfield will run on WebAssembly and not native code.`);
}
