// The routines that are compiled when this package is built. Other choices are compiled on first use.
import type { Routine } from "@farfield/codegen";
import { pairRoutinesOf } from "@farfield/core";
import { kelvin2d, kelvin3d } from "./index.js";

const anyMaterial = { shearModulus: 1, poissonRatio: 0.25 };
const common = { outputs: [["displacement"], ["displacement", "stress"]] };

export const routines: Routine[] = [kelvin2d, kelvin3d].flatMap((kelvin) =>
  pairRoutinesOf(kelvin(anyMaterial), common),
);
