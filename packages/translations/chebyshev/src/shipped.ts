// The routines that are compiled when this package is built: all that a real scalar kernel needs for its common sums.
import type { Routine } from "@farfield/codegen";
import { scalarKernel } from "@farfield/core";
import { leafRoutine } from "./leaf-routines.js";
import { transferRoutine } from "./transfer-routine.js";

export const routines: Routine[] = [
  transferRoutine,
  ...([2, 3] as const).flatMap((dimension) => {
    const { inputs, outputs } = scalarKernel({ name: "any", dimension, basis: 1, parameters: [] });
    return [
      leafRoutine("spread", dimension, inputs.charges.terms),
      leafRoutine("interpolate", dimension, outputs.potential.terms),
      leafRoutine("interpolate", dimension, outputs.gradient.terms),
      leafRoutine("interpolate", dimension, [...outputs.potential.terms, ...outputs.gradient.terms]),
    ];
  }),
];
