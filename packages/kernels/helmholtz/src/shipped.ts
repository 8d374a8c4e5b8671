// The routines that are compiled when this package is built. Other choices are compiled on first use.
import type { Routine } from "@farfield/codegen";
import { pairRoutinesOf } from "@farfield/core";
import { helmholtz2d, helmholtz3d } from "./index.js";

const common = { inputs: [["charges"]], outputs: [["potential"], ["potential", "gradient"]] };
const kernels = [
  helmholtz2d({ wavenumber: 1 }),
  helmholtz3d({ wavenumber: 1 }),
  helmholtz3d({ wavenumber: { re: 1, im: 1 } }),
];

export const routines: Routine[] = kernels.flatMap((kernel) => pairRoutinesOf(kernel, common));
