// Run in a package's folder after tsc: joins its modules into one file for each entry point, since Node spends longer
// on finding a small module than on running it. The files stay in dist, beside the native code that they look for.
// Only an entry point may have `export *` from another package: esbuild loses those names anywhere else.
import { existsSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { readPackage } from "./workspace.js";

const exported = Object.values(readPackage(".").manifest.exports ?? {}).map((target) => target.default);
const { metafile } = await build({
  entryPoints: [...exported, "./dist/shipped.js"].filter(existsSync),
  outdir: "dist",
  allowOverwrite: true,
  bundle: true,
  splitting: true,
  format: "esm",
  charset: "utf8",
  packages: "external",
  external: ["#*"],
  metafile: true,
});
for (const file of Object.keys(metafile.inputs)) if (!(file in metafile.outputs)) rmSync(file);
