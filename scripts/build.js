// Takes a fresh clone to a built one with only Node and npm. Arguments name further turbo tasks.
import { buildWorkspace } from "./build-workspace.js";

buildWorkspace(process.argv.slice(2));
