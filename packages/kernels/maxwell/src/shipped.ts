// The routines that are compiled when this package is built. Other choices are compiled on first use.
import type { Routine } from "@farfield/codegen";
import { pairRoutinesOf } from "@farfield/core";
import { maxwell3d } from "./index.js";

const common = { inputs: [["electricCurrents"], ["electricCurrents", "charges"]], outputs: [["field"]] };

export const routines: Routine[] = pairRoutinesOf(maxwell3d({ wavenumber: 1 }), common);
