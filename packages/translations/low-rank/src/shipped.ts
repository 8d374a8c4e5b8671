// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { addRoutine, weighRoutine } from "./routines.js";

export const routines: Routine[] = [weighRoutine, addRoutine];
