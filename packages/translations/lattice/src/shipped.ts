// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { productRoutine } from "./product-routine.js";

export const routines: Routine[] = [productRoutine];
