// From settings to the tree, the traversal and the scheme that carry them out.
import type { AcceptanceRule, CellTree, CubeTree, SumOptions, TreeBuilder } from "@farfield/core";
import { bandwidthOf, gaussianRule } from "@farfield/translation-hermite";
import { chebyshevLattice } from "@farfield/translation-lattice";
import {
  adaptiveLists,
  type CubeTreeOptions,
  cellTree,
  cubeTree,
  dualTree,
  kdTree,
  medianTree,
  openingAngle,
  revisedBinaryTree,
  separatedSpheres,
  treecode,
} from "@farfield/tree";
import type { Cell } from "./boundary/cell.js";
import type { Grid } from "./boundary/grid.js";
import { breakEven, isControlled, layoutFor, treeFor } from "./heuristics.js";
import type { Request } from "./request.js";
import { models } from "./schemes.js";
import type { Far, Precision, Settings } from "./settings.js";

const balanced = (options: CubeTreeOptions) => cubeTree({ ...options, balanced: true });
const trees = { cube: cubeTree, balanced, kd: kdTree, median: medianTree, "revised-binary": revisedBinaryTree };

function ruleFor(request: Request, far: Far, precision: Precision): AcceptanceRule {
  const { kernel, method } = request;
  const { model, order, threshold, cutoff = 1 } = far;
  if (typeof method.acceptance === "function") return method.acceptance;
  if (model === models.hermite) {
    const pairs = Array.from({ length: order + 1 }, (_, each) => breakEven(request, far, precision, Math.max(1, each)));
    return gaussianRule({
      bandwidth: bandwidthOf(kernel) ?? 1,
      order,
      accuracy: cutoff,
      pairsPerM2l: (each) => pairs[each],
    });
  }
  const varies = method.order === undefined && !isControlled(request, far);
  return (far.traversal === "dual" ? separatedSpheres : openingAngle)({ threshold, order: varies ? order : undefined });
}

/** `halfWidth` is that of an earlier tree's root, which is kept if it fits. */
export function plugsFor(
  request: Request,
  far: Far,
  precision: Precision,
  halfWidth: number | undefined,
): Pick<SumOptions<CubeTree, string, string>, "scheme" | "tree" | "traversal" | "allowance"> {
  const { model, order, cutoff, separation } = far;
  const scheme = model.make({ order, cutoff, separation });
  const layout = layoutFor(request, far, precision);
  // Only schemes that need no cubes are offered the other trees.
  const tree = trees[treeFor(request, far)]({ ...layout, halfWidth }) as TreeBuilder<CubeTree>;
  if (far.traversal === "lists") return { scheme, tree, traversal: adaptiveLists(layout) };
  const directBelow = model === models.hermite ? 0 : breakEven(request, far, precision, order);
  const traversal = (far.traversal === "dual" ? dualTree : treecode)({
    accept: ruleFor(request, far, precision),
    directBelow,
  });
  if (!isControlled(request, far)) return { scheme, tree, traversal };
  const { absoluteTolerance, tolerance } = request;
  const share = cutoff ?? 1;
  return {
    scheme,
    tree,
    traversal,
    allowance: absoluteTolerance ? { absolute: share * absoluteTolerance } : { relative: share * tolerance },
  };
}

/** Without a far field, the boxes of the grid are the leaves. */
export function cellPlugsFor(
  request: Request,
  { periods, inRows }: Cell,
  { divisions, order }: Grid,
  { far, precision }: Settings,
): Pick<SumOptions<CellTree, string, string>, "scheme" | "tree" | "traversal" | "lattice"> {
  return {
    scheme: far?.model.make(far),
    tree: cellTree({ periods, divisions, leafSize: far?.leafSize ?? Infinity }),
    traversal: adaptiveLists(far && layoutFor(request, far, precision)),
    lattice: chebyshevLattice({ period: Math.max(...periods), order, inRows }),
  };
}
