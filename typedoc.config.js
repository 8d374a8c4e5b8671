import { workspacePackages } from "./scripts/workspace.js";

export default {
  name: "Farfield",
  entryPointStrategy: "packages",
  entryPoints: workspacePackages()
    .filter(({ manifest }) => !manifest.private)
    .map(({ folder }) => folder),
  // Each package's entry points come from its `exports` map.
  packageOptions: { excludeInternal: true, disableSources: true, readme: "none" },
  readme: "none",
  plugin: ["typedoc-plugin-markdown"],
  // One page for each entry point, in a form that VitePress reads.
  out: "docs/api",
  router: "module",
  entryFileName: "index",
  hideBreadcrumbs: true,
  hidePageHeader: true,
  sanitizeComments: true,
  useCodeBlocks: true,
  tableColumnSettings: { hideSources: true },
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  treatWarningsAsErrors: true,
};
