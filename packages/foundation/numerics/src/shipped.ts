// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { addRunsRoutine } from "./add-runs.js";
import { clearRoutine } from "./clear.js";
import { eliminateRoutine } from "./cross-approximation.js";
import { multiplyRoutine } from "./multiply-routine.js";
import { invertTriangleRoutine, reflectRoutine } from "./pseudo-inverse.js";

export const routines: Routine[] = [
  addRunsRoutine,
  clearRoutine,
  eliminateRoutine,
  multiplyRoutine,
  reflectRoutine,
  invertTriangleRoutine,
];
