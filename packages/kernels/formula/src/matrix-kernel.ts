import type { ComplexLike } from "@farfield/codegen";
import { axesOf, composeKernel, field, type Kernel, type PlainForm, type ScalarKernelDefinition } from "@farfield/core";

/**
 * A kernel from a matrix of formulas. Charges have a component for each column, and the potential has one for each row.
 * The gradient is ∂uᵢ/∂xⱼ, row by row.
 */
export type MatrixKernel = Kernel<"charges", "potential" | "gradient", PlainForm<"charges", "potential">>;

/** A vector in space has the names of the axes; any other has numbers from 1. */
function componentsOf(count: number, dimension: number): string[] {
  if (count === dimension) return axesOf(dimension);
  return count === 1 ? [""] : Array.from({ length: count }, (_, index) => String(index + 1));
}

export function matrixKernel(
  basis: readonly (readonly ComplexLike[])[],
  definition: Omit<ScalarKernelDefinition, "basis" | "atZero"> & Pick<MatrixKernel, "atZero">,
): MatrixKernel {
  const { dimension } = definition;
  const [rows, columns] = [basis.length, basis[0].length].map((count) => componentsOf(count, dimension));
  const vector = (names: string[]) => ({
    derivatives: 0,
    fields: Object.fromEntries(names.map((name, index) => [name, field(index)])),
  });
  const slopes = rows.flatMap((name, row) =>
    axesOf(dimension).map((by, axis) => [name + by, field(row).derivative(axis)] as const),
  );
  return composeKernel({
    ...definition,
    basis,
    inputs: { charges: vector(columns) },
    outputs: { potential: vector(rows), gradient: { derivatives: 1, fields: Object.fromEntries(slopes) } },
    plain: { input: "charges", output: "potential" },
  });
}
