import { mkdirSync } from "node:fs";
import { join, relative } from "node:path";
import { pnpm } from "./pnpm.js";
import { root, withWorkspaceDependencies } from "./workspace.js";

/**
 * Packs some built packages and all that they need, and returns the paths of the tarballs.
 *
 * @param {string[]} names
 * @param {string} destination
 * @param {{ clone?: string, isQuick?: boolean }} [options] `clone` is another copy of the repository to pack in.
 *   A quick pack leaves out the native code for other processors than this one.
 */
export function packTarballs(names, destination, { clone = root, isQuick = false } = {}) {
  mkdirSync(destination, { recursive: true });
  const packages = withWorkspaceDependencies(names);
  const filters = packages.flatMap(({ folder }) => ["--filter", `./${relative(root, folder)}`]);
  const flags = isQuick ? ["--config.ignore-scripts=true"] : [];
  pnpm([...filters, "pack", "--pack-destination", destination, ...flags], { cwd: clone, quiet: true });
  const fileOf = (/** @type {string} */ name) => name.slice(1).replace("/", "-");
  return packages.map(({ manifest }) => join(destination, `${fileOf(manifest.name)}-${manifest.version}.tgz`));
}
