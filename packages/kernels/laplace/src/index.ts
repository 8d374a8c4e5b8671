import { distance, parameter, power, product, sum } from "@farfield/codegen";
import { type ScalarKernel, scalarKernel } from "@farfield/core";
import { log } from "@farfield/numerics";

const shared = { wavenumber: { re: 0, im: 0 }, home: import.meta.url };

/** The potential 1/(4πr) of a charge or a mass in space. It solves −Δu = δ. */
export function laplace3d(): ScalarKernel {
  return scalarKernel({
    ...shared,
    name: "laplace3d",
    dimension: 3,
    basis: product(1 / (4 * Math.PI), power(distance, -1)),
    parameters: [],
    scaling: { degree: -1, parametersAt: () => [], selfSimilar: true },
  });
}

/** The potential −log(r)/(2π) of a charge in the plane. It solves −Δu = δ. */
export function laplace2d(): ScalarKernel {
  return scalarKernel({
    ...shared,
    name: "laplace2d",
    dimension: 2,
    // log r = ½ log r² needs no root. In a unit of length L, the logarithm gains log L².
    basis: product(-1 / (4 * Math.PI), sum(log(power(distance, 2)), parameter(0))),
    parameters: [0],
    scaling: { degree: 0, parametersAt: (length) => [2 * Math.log(length)], selfSimilar: true },
  });
}
