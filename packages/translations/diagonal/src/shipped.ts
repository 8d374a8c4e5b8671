// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { moveRoutine } from "./in-place.js";
import { raysRoutine } from "./rays.js";
import { pointRoutines } from "./routines/point-routines.js";
import { resampleRoutines } from "./routines/resample-routine.js";
import { tableRoutines, translateRoutines } from "./routines/translation-routines.js";

export const routines: Routine[] = [
  ...Object.values(pointRoutines).flat(2),
  ...tableRoutines.flat(),
  ...translateRoutines.flat(),
  ...resampleRoutines,
  moveRoutine,
  raysRoutine,
];
