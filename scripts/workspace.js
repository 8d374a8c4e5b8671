// The packages of this repository. It imports only Node's own modules, as it runs before anything is installed.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {string} [packageManager]
 * @property {string[]} [files] plain paths, with no patterns
 * @property {Record<string, { default: string }>} [exports]
 * @property {Record<string, string>} [bin]
 * @property {Record<string, string>} [scripts]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 *
 * @typedef {{ folder: string, manifest: Manifest }} Package
 */

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @returns {Package} */
export function readPackage(/** @type {string} */ folder) {
  return { folder, manifest: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) };
}

/** @returns {Package[]} */
function packagesUnder(/** @type {string} */ folder) {
  if (existsSync(join(folder, "package.json"))) return [readPackage(folder)];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "node_modules")
    .flatMap((entry) => packagesUnder(join(folder, entry.name)));
}

/** Every package but the root. */
export function workspacePackages() {
  return ["packages", "examples"].flatMap((folder) => packagesUnder(join(root, folder)));
}

/** The named workspace packages and all the others that they need at run time. */
export function withWorkspaceDependencies(/** @type {string[]} */ names) {
  const byName = new Map(workspacePackages().map((found) => [found.manifest.name, found]));
  const needed = new Set(names);
  for (const name of needed) {
    for (const dependency of Object.keys(byName.get(name)?.manifest.dependencies ?? {})) needed.add(dependency);
  }
  return [...needed].flatMap((name) => byName.get(name) ?? []);
}

/** The packages that users can install. */
export const publicPackages = () => workspacePackages().filter(({ manifest }) => !manifest.private);

/** A package's exports, without those that are only for the other packages. */
export const publicEntries = (/** @type {Manifest} */ { exports = {} }) =>
  Object.entries(exports).filter(([entry]) => !["./internal", "./addon"].includes(entry));
