import { complex, complexProduct, parameter } from "@farfield/codegen";
import {
  axesOf,
  composeKernel,
  FarfieldError,
  Field,
  field,
  type Kernel,
  type PlainForm,
  quote,
  tensor,
} from "@farfield/core";
import { type HelmholtzOptions, helmholtz3d } from "@farfield/kernel-helmholtz";

/** The kernel of time-harmonic electromagnetic fields. */
export type MaxwellKernel = Kernel<
  "electricCurrents" | "magneticCurrents" | "charges",
  "field" | "curl" | "divergence",
  PlainForm<"electricCurrents", "field">
>;

function checkNames(options: HelmholtzOptions): void {
  const refuse = (problem: string) => new FarfieldError("INVALID_ARGUMENT", `${problem}; pass { wavenumber }.`);
  if (typeof options !== "object" || options === null) throw refuse(`The options of maxwell3d are ${quote(options)}`);
  const unknown = Object.keys(options).find((name) => name !== "wavenumber");
  if (unknown) throw refuse(`maxwell3d has no option ${quote(unknown)}`);
}

/** One component of the curl of the first three fields. */
function curl(i: number): Field {
  const [j, k] = [(i + 1) % 3, (i + 2) % 3];
  return field(k).derivative(j).minus(field(j).derivative(k));
}

/**
 * The field E = G J + ∇×(G M) + ρ ∇G of electric currents J, magnetic currents M and charges ρ, where G is
 * exp(ikr)/(4πr) for any k with Im k ≥ 0. All values are complex.
 */
export function maxwell3d(options: HelmholtzOptions): MaxwellKernel {
  checkNames(options);
  const { basis, wavenumber, parameters, scaling } = helmholtz3d(options);
  // The Helmholtz kernel's parameters are Re k and, unless it is zero, Im k.
  const k = complex(parameter(0), parameters.length > 1 ? parameter(1) : 0);
  const vector = axesOf(3);
  // E = A + ∇ψ. With the charges in a field ψ of their own, their curl is exactly zero and their divergence is
  // −k²ψ. Second derivatives of G would give both as differences of terms that are larger by 1/(kr)².
  const psi = field(3);
  const divergence = Field.sum(vector.map((_, j) => field(j).derivative(j))).minus(psi.times(complexProduct(k, k)));
  return composeKernel({
    ...{ name: "maxwell3d", dimension: 3, complex: true, wavenumber, parameters, scaling },
    basis: complex(basis[0][0], basis[1][0]),
    inputs: {
      electricCurrents: tensor(vector, 0, field),
      // The curl is its own adjoint, so the same combination feeds the fields and reads them.
      magneticCurrents: tensor(vector, 1, curl),
      charges: tensor([""], 1, () => psi),
    },
    outputs: {
      field: tensor(vector, 0, (i) => field(i).plus(psi.derivative(i))),
      curl: tensor(vector, 1, curl),
      divergence: tensor([""], 1, () => divergence),
    },
    plain: { input: "electricCurrents", output: "field" },
    home: import.meta.url,
  });
}
