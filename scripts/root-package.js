// Assembles the root package's dist folder: the command, an entry point for each package, and a node_modules folder.
//
// The packages are copied whole and not bundled, as they find workers and native code beside their own files and use
// `imports` and `exports` conditions. They sit under dist because installers manage a top-level node_modules folder.
import { cpSync, existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, posix } from "node:path";
import { publicEntries, publicPackages, readPackage, root } from "./workspace.js";

/** @import { Package } from "./workspace.js" */

/** The installed copy of a dependency, found as Node would find it. */
function findDependency(/** @type {Package} */ dependent, /** @type {string} */ name) {
  const searched = createRequire(join(dependent.folder, "package.json")).resolve.paths(`${name}/package.json`) ?? [];
  const folder = searched.map((modules) => join(modules, name)).find((path) => existsSync(path));
  if (!folder) throw new Error(`${dependent.manifest.name} depends on ${name}, which is not installed.`);
  return readPackage(realpathSync(folder));
}

/**
 * Copies a package's dependencies into a node_modules folder inside its copy, all but those it can already see.
 *
 * @param {Package} dependent
 * @param {string} copy
 * @param {Map<string, string>} visible the original folder of each package in the node_modules folders above
 */
function copyDependencies(dependent, copy, visible) {
  const missing = Object.keys(dependent.manifest.dependencies ?? {})
    .map((name) => ({ name, found: findDependency(dependent, name) }))
    .filter(({ name, found }) => visible.get(name) !== found.folder);
  const visibleBelow = new Map(visible);
  for (const { name, found } of missing) visibleBelow.set(name, found.folder);
  for (const { name, found } of missing) {
    const destination = join(copy, "node_modules", name);
    cpSync(found.folder, destination, { recursive: true, filter: (path) => basename(path) !== "node_modules" });
    copyDependencies(found, destination, visibleBelow);
  }
}

/** Copies what a workspace package publishes. Its manifest keeps what Node reads, and no `workspace:` range. */
function copyWorkspacePackage(/** @type {Package} */ { folder, manifest }, /** @type {string} */ destination) {
  const { scripts, dependencies, devDependencies, ...atRunTime } = manifest;
  for (const path of manifest.files ?? []) cpSync(join(folder, path), join(destination, path), { recursive: true });
  writeFileSync(join(destination, "package.json"), `${JSON.stringify(atRunTime, null, 2)}\n`);
}

/** Writes a module, with its types, that stands for another one. */
function writeEntry(/** @type {string} */ path, /** @type {string} */ specifier) {
  mkdirSync(dirname(path), { recursive: true });
  for (const extension of [".js", ".d.ts"]) writeFileSync(path + extension, `export * from "${specifier}";\n`);
}

export function assembleRootPackage() {
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);

  const carried = publicPackages();
  const visible = new Map(carried.map(({ folder, manifest }) => [manifest.name, realpathSync(folder)]));
  for (const found of carried) {
    const destination = join(dist, "node_modules", found.manifest.name);
    copyWorkspacePackage(found, destination);
    copyDependencies(found, destination, visible);
    const standalone = join(destination, "dist", "standalone.js");
    if (existsSync(standalone)) cpSync(standalone, join(dist, "standalone", `${basename(destination)}.js`));
    for (const [entry] of publicEntries(found.manifest)) {
      const specifier = posix.join(found.manifest.name, entry);
      writeEntry(join(dist, specifier.replace("@farfield", "packages")), specifier);
    }
  }

  const command = carried.find(({ manifest }) => manifest.name === "@farfield/cli")?.manifest.bin?.farfield;
  if (!command) throw new Error("@farfield/cli has no bin.farfield for the root package to start.");
  const start = `#!/usr/bin/env node\nimport "./${posix.join("node_modules/@farfield/cli", command)}";\n`;
  writeFileSync(join(dist, "farfield.js"), start, { mode: 0o755 });
  writeEntry(join(dist, "index"), "@farfield/fmm");
}
