import { type CubeTree, FarfieldError, plainForm, quote, type Scheme, widthOf } from "@farfield/core";
import { SurfaceFarField } from "./far-field.js";
import { type Operators, passOperators } from "./operators.js";
import { Surface } from "./surface.js";

/** The options of {@link surfaceScheme}. */
export interface SurfaceSchemeOptions {
  /** The points along one edge of a surface, from 3 to 20 in space and to 40 in the plane. */
  readonly order: number;
}

const HIGHEST_ORDER = { 2: 40, 3: 20 };

/** How many points the surfaces of an order have. */
export const surfaceSize = (dimension: number, order: number): number => order ** dimension - (order - 2) ** dimension;

/**
 * The kernel-independent scheme of Ying, Biros and Zorin ("A kernel-independent adaptive fast multipole algorithm in
 * two and three dimensions"). It stands for a far field by charges on a cube, which is right for a kernel that is the
 * fundamental solution of an elliptic equation of second order, and for no other.
 */
export function surfaceScheme({ order }: SurfaceSchemeOptions): Scheme<CubeTree> {
  const checkOrder = (highest: number) => {
    if (Number.isInteger(order) && order >= 3 && order <= highest) return;
    throw new FarfieldError("INVALID_ARGUMENT", `order is ${quote(order)}; give a whole number from 3 to ${highest}.`);
  };
  checkOrder(HIGHEST_ORDER[2]);
  return {
    name: "surface",
    *prepare(setting, upward, downward) {
      const { workspace, kernel, tree, unit } = setting;
      checkOrder(HIGHEST_ORDER[kernel.dimension]);
      const { inputs, outputs } = plainForm(kernel);
      if (!kernel.radial || widthOf(kernel.inputs, inputs) * widthOf(kernel.outputs, outputs) > 1) {
        const message = `kernel ${quote(kernel.name)} is no real function of the distance; use direct sums for it.`;
        throw new FarfieldError("UNSUPPORTED", message);
      }
      const surface = new Surface(tree.dimension, order);
      const operators = new Map<number, Operators>();
      for (const [level, halfWidth] of tree.halfWidths.entries()) {
        if (upward.boxes[level].length + downward.boxes[level].length === 0) continue;
        const parameters = kernel.parametersAt(kernel.selfSimilar ? 1 : unit * halfWidth);
        operators.set(level, yield* passOperators(workspace, { kernel, parameters }, surface));
      }
      return new SurfaceFarField(setting, surface, operators, [upward, downward]);
    },
  };
}
