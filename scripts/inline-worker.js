// Run in a package's folder after tsc: replaces dist/worker.js with a module that holds its whole script as a string.
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const { outputFiles } = await build({ entryPoints: ["dist/worker.js"], bundle: true, minify: true, write: false });
writeFileSync("dist/worker-source.js", `export const WORKER_SOURCE = ${JSON.stringify(outputFiles[0].text)};\n`);
for (const file of ["dist/worker.js", "dist/worker.d.ts"]) rmSync(file);
