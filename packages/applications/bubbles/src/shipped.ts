// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { identityRoutine } from "./liquid/identities.js";

export const routines: Routine[] = [identityRoutine];
