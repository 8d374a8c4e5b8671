import { complex, position } from "@farfield/codegen";
import { composeKernel, type Field, field, type Kernel, type PlainForm } from "@farfield/core";
import { laplace2d } from "@farfield/kernel-laplace";

/** The kernel of plane Stokes flow and elasticity in complex form. */
export type BiharmonicKernel = Kernel<"charges" | "dipoles", "velocity" | "gradient", PlainForm<"charges", "velocity">>;

const wirtinger = (sign: number) => (of: Field) =>
  of
    .derivative(0)
    .plus(of.derivative(1).times(complex(0, sign)))
    .times(0.5);
/** ∂/∂z and ∂/∂z̄, which are (∂/∂x ∓ i ∂/∂y)/2. */
const [byZ, byConjugate] = [wirtinger(-1), wirtinger(1)];

/**
 * Two complex charges and three complex dipoles for each source. With z = target − source, the complex velocity is
 * (2c₁ log|z| + c₂ z/z̄ + d₁/z + d₂ z/z̄² + d₃/z̄)/(8π). The `gradient` is three complex numbers: the terms in 1/z of
 * its derivative by z, the terms in 1/z̄ of that derivative, and its derivative by z̄.
 */
export function biharmonic2d(): BiharmonicKernel {
  const { basis, wavenumber, parameters, scaling } = laplace2d();
  // The velocity at the point w is A + w ∂B/∂w̄, for two harmonic fields A and B (Goursat's form). A source in B also
  // feeds A with the part that turns w into w − source.
  const [a, b] = [field(0), field(1)];
  const point = complex(position(0), position(1));
  const velocity = a.plus(byConjugate(b).times(point));

  // The basis is −log|z|/(2π), so these feed log(z z̄)/(8π). A derivative by the source is minus that by the target.
  const [logA, logB] = [a.times(-0.5), b.times(-0.5)];
  const charges = { 1: logA, 2: logB.plus(byConjugate(logA).times(point)) };
  const dipoles = {
    1: byZ(logA).times(-1),
    2: byConjugate(logB).plus(byConjugate(byConjugate(logA)).times(point)),
    3: byConjugate(logA).times(-1),
  };
  return composeKernel({
    ...{ name: "biharmonic2d", dimension: 2, complex: true, basis, wavenumber, parameters, scaling },
    inputs: { charges: { derivatives: 0, fields: charges }, dipoles: { derivatives: 1, fields: dipoles } },
    outputs: {
      velocity: { derivatives: 0, fields: { "": velocity } },
      gradient: { derivatives: 1, fields: { 1: byZ(a), 2: byConjugate(b), 3: byConjugate(velocity) } },
    },
    plain: { input: "charges", output: "velocity" },
    home: import.meta.url,
  });
}
