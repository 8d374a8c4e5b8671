// Builds the site from the manual and the API reference in docs/api. A warning or a dead link fails it.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { build } from "vitepress";
import { deadLinks } from "./anchors.js";
import { config } from "./config.js";
import { PACKAGE, REPOSITORY, SITE, SOURCES } from "./folders.js";
import { gatherPages } from "./pages.js";

rmSync(SOURCES, { recursive: true, force: true });
gatherPages(REPOSITORY, join(PACKAGE, "pages"), SOURCES);
const settings = join(SOURCES, ".vitepress");
mkdirSync(join(settings, "theme"), { recursive: true });
writeFileSync(
  join(settings, "config.js"),
  'import { config } from "../../../dist/config.js";\nexport default config();\n',
);
writeFileSync(join(settings, "theme/index.js"), 'export { default } from "../../../../theme/index.js";\n');

let warnings = 0;
const { warn } = console;
console.warn = (...words) => {
  warnings++;
  warn(...words);
};
await build(SOURCES, { outDir: SITE });

const dead = new Set(deadLinks(SITE, config().base ?? "/"));
for (const line of dead) console.error(line);
if (warnings + dead.size === 0) console.log(`The site is in ${relative(REPOSITORY, SITE)}.`);
else console.error(`The site has ${warnings} warnings and ${dead.size} dead links.`);
process.exitCode = Math.sign(warnings + dead.size);
