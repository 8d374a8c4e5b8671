// Builds the self-contained root package.
//
// npm runs `prepare` when it packs the root or installs it from git. pnpm runs `prepare` after every install too,
// the one this script starts included, so under pnpm the work is left to `prepack`.
import { basename } from "node:path";
import { buildWorkspace } from "./build-workspace.js";
import { assembleRootPackage } from "./root-package.js";

// The user agent would not tell them apart: an npm started from a pnpm script inherits pnpm's.
const underPnpm = basename(process.env.npm_execpath ?? "").startsWith("pnpm");
const isTheEvent = process.env.npm_lifecycle_event === (underPnpm ? "prepack" : "prepare");

if (isTheEvent && !process.env.FARFIELD_PREPARING) {
  process.env.FARFIELD_PREPARING = "1";
  buildWorkspace();
  assembleRootPackage();
}
