// Fills the folder `tarballs` with the named packages and all that they need, or with every package.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildWorkspace } from "./build-workspace.js";
import { packTarballs } from "./tarballs.js";
import { publicPackages, root } from "./workspace.js";

const all = publicPackages().map(({ manifest }) => manifest.name);
const named = process.argv.slice(2).map((name) => (name.startsWith("@") ? name : `@farfield/${name}`));
const unknown = named.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no package ${unknown}; docs/packages.md lists them.`);
  process.exit(2);
}

buildWorkspace();
const folder = join(root, "tarballs");
rmSync(folder, { recursive: true, force: true });
const { length } = packTarballs(named.length > 0 ? named : all, folder);
console.log(`Packed ${length} packages. In your project, run: npm install "${folder}"/*.tgz`);
