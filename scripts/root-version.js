// Gives the root package the version of the others, which changesets does not reach.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { publicPackages, readPackage, root } from "./workspace.js";

const [
  {
    manifest: { version },
  },
] = publicPackages();
writeFileSync(join(root, "package.json"), `${JSON.stringify({ ...readPackage(root).manifest, version }, null, 2)}\n`);
