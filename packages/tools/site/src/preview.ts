import { existsSync } from "node:fs";
import { SITE } from "./folders.js";
import { ISOLATION, serve } from "./serve.js";

if (existsSync(SITE)) console.log(`The site is at ${(await serve(SITE, ISOLATION, 4173)).url}. Ctrl-C ends this.`);
else {
  console.error("There is no site yet; run npm run docs:build.");
  process.exitCode = 1;
}
