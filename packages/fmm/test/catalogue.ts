// Every built-in kernel and some formulas, each beside a reference that shares no code with it.
import * as testing from "@farfield/testing";
import * as fmm from "../dist/index.js";

const [kernels, references] = [{ ...fmm }, { ...testing }];

const same = (name, parameters) => [kernels[name](parameters), references[`${name}Reference`](parameters)];
const withDimension = (name, dimension, parameters) => [
  kernels[`${name}${dimension}d`](parameters),
  references[`${name}Reference`](parameters ? { dimension, ...parameters } : dimension),
];
const solid = { shearModulus: 3, poissonRatio: 0.3 };

export const catalogue = {
  laplace3d: withDimension("laplace", 3),
  laplace2d: withDimension("laplace", 2),
  helmholtz3d: withDimension("helmholtz", 3, { wavenumber: 12 }),
  "helmholtz3d, complex": withDimension("helmholtz", 3, { wavenumber: { re: -6, im: 2 } }),
  helmholtz2d: withDimension("helmholtz", 2, { wavenumber: 60 }),
  "helmholtz2d, complex": withDimension("helmholtz", 2, { wavenumber: { re: 20, im: 3 } }),
  yukawa3d: withDimension("yukawa", 3, { screening: 5 }),
  yukawa2d: withDimension("yukawa", 2, { screening: 20 }),
  "yukawa2d, complex": withDimension("yukawa", 2, { screening: { re: 4, im: -15 } }),
  stokes3d: same("stokes3d", { viscosity: 2 }),
  stokes2d: same("stokes2d", { viscosity: 2 }),
  kelvin3d: same("kelvin3d", solid),
  kelvin2d: same("kelvin2d", solid),
  biotSavart3d: same("biotSavart3d"),
  gaussian3d: same("gaussian", { dimension: 3, bandwidth: 0.4 }),
  gaussian2d: same("gaussian", { dimension: 2, bandwidth: 0.1 }),
  inversePower: same("inversePower", { exponent: 2.5 }),
  maxwell3d: same("maxwell3d", { wavenumber: 5 }),
  cauchy2d: same("cauchy2d"),
  biharmonic2d: same("biharmonic2d"),
  modifiedBiharmonic2d: same("modifiedBiharmonic2d", { screening: 4 }),
};

/** Random values for the named inputs or outputs of `count` points. */
export function randomFor(quantities, names, count, seed = 2) {
  const random = testing.seededRandom(seed);
  return Object.fromEntries(
    names.map((name) => [name, testing.randomStrengths(count * quantities[name].components.length, random)]),
  );
}

/** Each output's error at 100 random targets, against a reference. */
export function errorsAgainst(reference, problem, result) {
  const { sources, targets = sources, outputs, kernel } = problem;
  const count = targets.length / kernel.dimension;
  const sample = testing.sampleIndices(count, 100, testing.seededRandom(7));
  const exact = testing.exactSum(reference, {
    ...problem,
    targets: testing.pickRows(targets, sample, kernel.dimension),
  });
  return outputs.map((name) =>
    testing.relativeError(testing.pickRows(result[name], sample, result[name].length / count), exact[name]),
  );
}
