// The routines that are compiled when this package is built. Other choices are compiled on first use.
import type { Routine } from "@farfield/codegen";
import { pairRoutinesOf } from "@farfield/core";
import { inversePower } from "./index.js";

const common = { inputs: [["charges"]], outputs: [["potential"], ["potential", "gradient"]] };

export const routines: Routine[] = [1, 6].flatMap((exponent) => pairRoutinesOf(inversePower({ exponent }), common));
