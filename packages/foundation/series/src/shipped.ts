// The routines that are compiled when this package is built. They serve every series, order and kernel.
import type { Routine } from "@farfield/codegen";
import { chooseRoutine, translateRoutine } from "./routines/pair-routines.js";
import { evaluateRoutine, spreadRoutine } from "./routines/point-routines.js";

export const routines: Routine[] = [spreadRoutine, evaluateRoutine, translateRoutine, chooseRoutine];
