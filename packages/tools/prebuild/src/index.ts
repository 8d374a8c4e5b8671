// Run in a package's folder after tsc: compiles the `routines` that its dist/shipped.js exports.
// A build compiles for this processor; the `prepack` script adds --every-set.
import { pathToFileURL } from "node:url";
import { prebuild } from "@farfield/backend-native/prebuild";
import type { Routine } from "@farfield/codegen";

const list = pathToFileURL("dist/shipped.js");
const { routines }: { routines: Routine[] } = await import(list.href);
prebuild(list, routines, process.argv.includes("--every-set"));
