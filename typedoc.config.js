import { workspacePackages } from "./scripts/workspace.js";

export default {
  name: "Farfield",
  entryPointStrategy: "packages",
  entryPoints: workspacePackages()
    .filter(({ manifest }) => !manifest.private)
    .map(({ folder }) => folder),
  // Each package's entry points come from its `exports` map.
  packageOptions: { excludeInternal: true, disableSources: true },
  readme: "none",
  out: "docs/api",
  treatWarningsAsErrors: true,
};
