import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** `npm test` leaves these to `npm run test:long`, so that it ends within ten minutes on two cores. */
const LONG = [
  "packages/backends/mpi/test/tolerance-ranks.test.ts",
  "packages/fmm/test/tolerance-gpu.test.ts",
  "packages/solvers/bem/test/tolerance-operators.test.ts",
  "packages/solvers/volume/test/tolerance-*.test.ts",
  "packages/tools/bench/test/bench.test.ts",
  "packages/tools/conformance/test/tolerance-schemes.test.ts",
  "packages/tools/reproduce/test/reproduce.test.ts",
];

const { FARFIELD_LONG, FARFIELD_SWEEP } = process.env;

export default defineConfig({
  test: {
    include: FARFIELD_LONG ? LONG : ["packages/**/test/*.test.ts", "test/*.test.ts"],
    exclude: [
      "**/node_modules/**",
      "**/dist/**",
      "packages/tools/site/**",
      ...(FARFIELD_LONG || FARFIELD_SWEEP ? [] : LONG),
    ],
    // Built packages start workers and find their files through import.meta.url, so Node must load them as they ship.
    server: { deps: { external: [/\/packages\/.+\/dist\//] } },
    // A crash in native code then takes down one test file's process, and not the runner.
    pool: "forks",
    // Most tests use one thread.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // These limits only end a hang: no test is about speed.
    testTimeout: FARFIELD_SWEEP ? 900_000 : 300_000,
    hookTimeout: 300_000,
  },
});
