import { axesOf, composeKernel, field, type Kernel, type PlainForm, tensor } from "@farfield/core";
import { laplace3d } from "@farfield/kernel-laplace";

/** The kernel that gives a velocity from its curl. */
export type BiotSavartKernel = Kernel<"vorticity", "velocity" | "gradient", PlainForm<"vorticity", "velocity">>;

/** The velocity ω × r/(4πr³) of a vortex particle, or the magnetic field H of a current element. */
export function biotSavart3d(): BiotSavartKernel {
  const { basis, wavenumber, parameters, scaling } = laplace3d();
  const vector = axesOf(3);
  const matrix = vector.flatMap((row) => vector.map((column) => row + column));
  // The three fields are the vector potential Σ ω/(4πr), and the velocity is its curl.
  const curl = (i: number) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    return field(k).derivative(j).minus(field(j).derivative(k));
  };
  return composeKernel({
    ...{ name: "biotSavart3d", dimension: 3, basis, wavenumber, parameters, scaling },
    shifts: [],
    inputs: { vorticity: tensor(vector, 0, field) },
    outputs: { velocity: tensor(vector, 1, curl), gradient: tensor(matrix, 2, (i, j) => curl(i).derivative(j)) },
    plain: { input: "vorticity", output: "velocity" },
    home: import.meta.url,
  });
}
