// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { convolutionRoutines } from "./convolution/shipped.js";
import { spreadRoutine } from "./marching/fast/spread-routine.js";
import { farRoutine, nearRoutine } from "./marching/field/routines.js";
import { stencilsOf } from "./temporal/schemes.js";
import { dampedScheme, optimalScheme } from "./temporal/usual.js";

export const routines: Routine[] = [
  ...convolutionRoutines,
  nearRoutine,
  ...[false, true].flatMap((flag) => [farRoutine(stencilsOf(optimalScheme()), flag), spreadRoutine(4, flag)]),
  ...[false, true].map((flag) => farRoutine(stencilsOf(dampedScheme()), flag)),
];
