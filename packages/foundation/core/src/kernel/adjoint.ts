import { product, substitute } from "@farfield/codegen";
import type { Kernel } from "../plugs/kernel.js";

/**
 * The kernel of the adjoint sum, whose sources are the targets: its inputs are the outputs, and the other way round.
 * Transposing a complex number's block conjugates it, so this is the Hermitian adjoint.
 */
export function adjointOf<Input extends string, Output extends string>(
  kernel: Kernel<Input, Output>,
): Kernel<Output, Input> {
  const { basis, inputs, outputs, plain, wavenumber } = kernel;
  const reversed = (row: number, column: number) =>
    substitute(basis[row][column], (part) => (part.kind === "offset" ? product(-1, part) : undefined));
  return {
    ...kernel,
    name: `adjoint of ${kernel.name}`,
    inputs: outputs,
    outputs: inputs,
    plain: { input: plain.output, output: plain.input },
    basis: basis[0].map((_, column) => basis.map((_, row) => reversed(row, column))),
    wavenumber: wavenumber && { re: -wavenumber.re, im: wavenumber.im },
    shifts: kernel.shifts?.map(({ axis, from, to, factor }) => ({ axis, from: to, to: from, factor: -factor })),
    atZero(output, input, parameters) {
      const limits = kernel.atZero?.(input, output, parameters);
      const [height, width] = [inputs[input].components.length, outputs[output].components.length];
      return limits?.map((_, index) => limits[(index % height) * width + Math.floor(index / height)]);
    },
  };
}
