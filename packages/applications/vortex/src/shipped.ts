// The routines that are compiled when this package is built. Those for other dipoles are compiled on first use.
import type { Routine } from "@farfield/codegen";
import { Kind } from "./elements/elements.js";
import { blobRoutine } from "./near/blobs.js";
import { nearRoutine } from "./near/routines.js";

export const routines: Routine[] = [
  blobRoutine,
  ...[false, true].flatMap((hasGradient) => [
    ...Object.values(Kind).map((kind) => nearRoutine(kind, hasGradient, false)),
    nearRoutine(Kind.triangle, hasGradient, true),
  ]),
];
