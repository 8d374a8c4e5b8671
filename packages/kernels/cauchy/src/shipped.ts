// The routines that are compiled when this package is built. Other choices are compiled on first use.
import type { Routine } from "@farfield/codegen";
import { pairRoutinesOf } from "@farfield/core";
import { cauchy2d } from "./index.js";

const common = { inputs: [["charges"], ["dipoles"]], outputs: [["potential"], ["potential", "gradient"]] };

export const routines: Routine[] = pairRoutinesOf(cauchy2d(), common);
