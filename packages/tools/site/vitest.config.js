import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/tools/site/test/*.test.ts"],
    server: { deps: { external: [/\/packages\/.+\/dist\//] } },
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
