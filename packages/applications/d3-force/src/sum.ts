import { wasmBackend } from "@farfield/backend-wasm";
import { allPairs, planSum, runSync, singleBox } from "@farfield/core";
import { cubeTree, dualTree } from "@farfield/tree";
import { DIRECT_BELOW, METHODS, precisionFor, ruleFor } from "./heuristics.js";
import { manyBodyKernel, type Reach } from "./kernel.js";
import { manyBodyScheme } from "./scheme.js";

/** Sums the kernel over the nodes, at once and on the calling thread. */
export function sumOver(
  dimension: 1 | 2 | 3,
  sources: Float64Array,
  charges: Float64Array,
  reach: Reach,
  theta: number,
): Float64Array {
  const { order, leafSize, few } = METHODS[dimension];
  const kernel = manyBodyKernel(dimension, reach);
  let hasInnerPairs = false;
  const workspace = wasmBackend().open(1);
  try {
    const method =
      charges.length <= few
        ? { tree: singleBox, traversal: allPairs }
        : {
            tree: cubeTree({ leafSize, stretch: false }),
            traversal: dualTree({
              accept: ruleFor(METHODS[dimension], theta, reach, () => {
                hasInnerPairs = true;
              }),
              directBelow: DIRECT_BELOW,
            }),
            scheme: manyBodyScheme(order, () => hasInnerPairs),
            precision: precisionFor(theta),
          };
    const sum = runSync(planSum({ kernel, workspace, sources, inputs: ["charges"], outputs: ["gradient"], ...method }));
    runSync(sum.compute({ charges }));
    return runSync(sum.results()).gradient;
  } finally {
    workspace.dispose();
  }
}
