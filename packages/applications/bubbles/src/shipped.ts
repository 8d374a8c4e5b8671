// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { identityRoutine } from "./liquid/identities.js";
import { seriesRoutine } from "./surface/series.js";

export const routines: Routine[] = [identityRoutine, seriesRoutine];
