// Run in a package's folder, last: writes dist/standalone.js, one file that a page can import without a bundler.
import { build } from "esbuild";

await build({
  entryPoints: ["dist/index.js"],
  outfile: "dist/standalone.js",
  bundle: true,
  minify: true,
  format: "esm",
});
