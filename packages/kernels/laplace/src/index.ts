import { distance, parameter, power, sum } from "@farfield/codegen";
import { type ScalarKernel, scalarKernel } from "@farfield/core";
import { log } from "@farfield/numerics";

const traits = { selfSimilar: true, radial: true, home: import.meta.url };

/** The potential 1/(4πr) of a charge or a mass in space. It solves −Δu = δ. */
export function laplace3d(): ScalarKernel {
  return scalarKernel({
    ...traits,
    name: "laplace3d",
    dimension: 3,
    factor: 1 / (4 * Math.PI),
    formula: power(distance, -1),
    degree: -1,
    parametersAt: () => [],
  });
}

/** The potential −log(r)/(2π) of a charge in the plane. It solves −Δu = δ. */
export function laplace2d(): ScalarKernel {
  return scalarKernel({
    ...traits,
    name: "laplace2d",
    dimension: 2,
    // log r = ½ log r² needs no root. In a unit of length L, the logarithm gains log L².
    factor: -1 / (4 * Math.PI),
    formula: sum(log(power(distance, 2)), parameter(0)),
    degree: 0,
    parametersAt: (length) => [2 * Math.log(length)],
  });
}
