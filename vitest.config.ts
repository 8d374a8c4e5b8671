import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/**/test/*.test.ts", "test/*.test.ts"],
    exclude: ["**/node_modules/**", "**/dist/**", "packages/tools/site/**"],
    // Built packages start workers and find their files through import.meta.url, so Node must load them as they ship.
    server: { deps: { external: [/\/packages\/.+\/dist\//] } },
    // A crash in native code then takes down one test file's process, and not the runner.
    pool: "forks",
    // Most tests use one thread.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // These limits only end a hang: no test is about speed.
    testTimeout: process.env.FARFIELD_SWEEP ? 900_000 : 300_000,
    hookTimeout: 300_000,
  },
});
