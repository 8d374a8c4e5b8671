import { pairRoutinesOf } from "@farfield/core";
import { transformedKernel } from "./kernel.js";

export const convolutionRoutines = pairRoutinesOf(transformedKernel({ re: 1, im: 1 }, 1), {
  inputs: [["charges"], ["dipoles"], ["charges", "dipoles"]],
  outputs: [["potential"]],
});
