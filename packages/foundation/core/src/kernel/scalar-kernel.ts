import type { ComplexLike } from "@farfield/codegen";
import type { Kernel, PlainForm } from "../plugs/kernel.js";
import { composeKernel, type KernelDefinition, type QuantityDefinition } from "./compose.js";
import { type Field, field } from "./field.js";

/** The inputs of a {@link ScalarKernel}. */
export type ScalarInput = "charges" | "dipoles";
/** The outputs of a {@link ScalarKernel}. */
export type ScalarOutput = "potential" | "gradient" | "hessian";

/** A kernel with charges and dipoles as inputs, and the potential and its derivatives as outputs. */
export type ScalarKernel = Kernel<ScalarInput, ScalarOutput, PlainForm<"charges", "potential">>;

/** The names of the axes. */
export const axesOf = (dimension: number): string[] => ["x", "y", "z"].slice(0, dimension);

/** A quantity with a component for each name: a word of axes such as `"xy"`, whose numbers `make` gets. */
export function tensor(
  names: readonly string[],
  derivatives: number,
  make: (...axes: number[]) => Field,
): QuantityDefinition {
  const fieldOf = (name: string) => make(...[...name].map((axis) => "xyz".indexOf(axis)));
  return { derivatives, fields: Object.fromEntries(names.map((name) => [name, fieldOf(name)])) };
}

/** The names of a Hessian's components, in the order of every output. */
export const hessianAxesOf = (dimension: number): string[] =>
  ["xx", "yy", "zz", "xy", "xz", "yz"].filter(([, last]) => axesOf(dimension).includes(last));

/** The argument of {@link scalarKernel}. */
export interface ScalarKernelDefinition
  extends Omit<KernelDefinition<ScalarInput, ScalarOutput, ScalarKernel["plain"]>, "inputs" | "outputs" | "plain"> {
  /** The potential of a unit charge. */
  readonly basis: ComplexLike;
}

/** Derives dipoles, gradients and Hessians from the potential of a unit charge. */
export function scalarKernel(definition: ScalarKernelDefinition): ScalarKernel {
  const { dimension } = definition;
  const [value, gradient, hessian] = [[""], axesOf(dimension), hessianAxesOf(dimension)].map((names, derivatives) =>
    tensor(names, derivatives, (...axes) => field(0).derivative(...axes)),
  );
  return composeKernel({
    ...definition,
    inputs: { charges: value, dipoles: gradient },
    outputs: { potential: value, gradient, hessian },
    plain: { input: "charges", output: "potential" },
  });
}
