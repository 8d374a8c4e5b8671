// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { cellsToFaces, cellsToPoints, facesToCells } from "./near/routines.js";

export const routines: Routine[] = [cellsToPoints, cellsToFaces, facesToCells];
