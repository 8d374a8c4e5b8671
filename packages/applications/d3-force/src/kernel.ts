// d3's force between two nodes at an offset δ is δ·w(r), with w = 1/(r·max(r, a)) for r < b and 0 beyond.
// Between a and b that is the gradient of log r, and within a that of r/a.
import { call, distance, parameter, power, product, type SpecialFunction, vector } from "@farfield/codegen";
import { axesOf, composeKernel, field, type Kernel, tensor } from "@farfield/core";

/** d3's `distanceMin` and `distanceMax`, squared: a² and b². */
export interface Reach {
  readonly least: number;
  readonly most: number;
}

const onlyTheForce = (): never => {
  throw new TypeError("Only the gradient of the many-body potential can be summed.");
};

/** w, from r², a² and, if there is a cutoff, b². */
const weight: SpecialFunction = {
  name: "many-body weight",
  cost: 8,
  singlePower: 4,
  derivative: onlyTheForce,
  values: ([square, least, most = Infinity]) => [square < most ? 1 / Math.max(square, Math.sqrt(least * square)) : 0],
  emit(code, [square, least, most]) {
    const [divisor, isClose] = [code.let(square), code.let(square.below(least))];
    code.if(isClose.any(), () => code.set(divisor, isClose.choose(least.times(square).sqrt(), square)));
    const inverse = vector(1).over(divisor);
    return [most ? square.below(most).choose(inverse, 0) : inverse];
  },
};

const potential: SpecialFunction = {
  name: "many-body potential",
  cost: 0,
  derivative: (inputs) => product(0.5, call(weight, inputs)),
  values: onlyTheForce,
  emit: onlyTheForce,
};

/** The kernel whose `gradient` is Σ q·δ·w. */
export function manyBodyKernel(dimension: 1 | 2 | 3, { least, most }: Reach): Kernel<"charges", "gradient"> {
  const parameters = most < Infinity ? [least, most] : [least];
  return composeKernel({
    name: "manyBody",
    dimension,
    basis: call(potential, [power(distance, 2), ...parameters.map((_, index) => parameter(index))]),
    parameters,
    scaling: { degree: 0, parametersAt: (unit) => parameters.map((square) => square / unit ** 2), selfSimilar: false },
    inputs: { charges: tensor([""], 0, () => field(0)) },
    outputs: { gradient: tensor(axesOf(dimension), 1, (axis) => field(0).derivative(axis)) },
    plain: { input: "charges", output: "gradient" },
  });
}
