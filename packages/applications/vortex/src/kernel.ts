import { axesOf, composeKernel, field, type Kernel, tensor } from "@farfield/core";
import { laplace3d } from "@farfield/fmm";
import { flowOf } from "@farfield/translation-harmonic";

/** The flow of point vortices, sources and dipoles: the curl of three potentials, less the gradient of a fourth. */
export function flowKernel(): Kernel {
  const { basis, wavenumber, parameters, scaling } = laplace3d();
  const vector = axesOf(3);
  const matrix = vector.flatMap((row) => vector.map((column) => row + column));
  return composeKernel<string, string, Kernel["plain"]>({
    ...{ name: "flow", dimension: 3, basis, wavenumber, parameters, scaling },
    inputs: {
      vorticity: tensor(vector, 0, field),
      outflows: tensor([""], 0, () => field(3)),
      dipoles: tensor(vector, 1, (axis) => field(3).derivative(axis)),
    },
    outputs: {
      velocity: tensor(vector, 1, (i) => flowOf(i, true)),
      gradient: tensor(matrix, 2, (i, j) => flowOf(i, true).derivative(j)),
    },
    plain: { input: "vorticity", output: "velocity" },
  });
}
