import { derivative, derivativeAlong, type Expression, product, sum } from "@farfield/codegen";
import type { Kernel, PlainForm } from "./kernel.js";

/** A kernel with charges and dipoles as inputs, and the potential and its derivatives as outputs. */
export type ScalarKernel = Kernel<
  "charges" | "dipoles",
  "potential" | "gradient" | "hessian",
  PlainForm<"charges", "potential">
>;

const vectorComponents = { 2: ["x", "y"], 3: ["x", "y", "z"] };
const hessianComponents = { 2: ["xx", "yy", "xy"], 3: ["xx", "yy", "zz", "xy", "xz", "yz"] };

/** Derives dipoles, gradients and Hessians from the potential of a unit charge, `factor · formula`. */
export function scalarKernel({
  factor,
  formula,
  ...description
}: Omit<ScalarKernel, "inputs" | "outputs" | "plain" | "contribution"> & {
  factor: number;
  formula: Expression;
}): ScalarKernel {
  const scalar = { components: [""], derivatives: 0 };
  const vector = { components: vectorComponents[description.dimension], derivatives: 1 };
  const hessian = { components: hessianComponents[description.dimension], derivatives: 2 };
  const outputs = { potential: scalar, gradient: vector, hessian };
  return {
    ...description,
    inputs: { charges: scalar, dipoles: vector },
    outputs,
    plain: { input: "charges", output: "potential" },
    contribution({ charges, dipoles }, output) {
      // A dipole differentiates by the source's position, which is minus the derivative by the target's.
      const ofDipole = dipoles ? product(-1, derivativeAlong(formula, dipoles)) : 0;
      const potential = product(factor, sum(charges ? product(charges[0], formula) : 0, ofDipole));
      return outputs[output].components.map((axes) =>
        [...axes].reduce((result, axis) => derivative(result, "xyz".indexOf(axis)), potential),
      );
    },
  };
}
