// Galerkin's method for a hard surface or an impedance, with φ and σ linear on each triangle. With ρ = ik/Z, and braces
// for the mean of the two sides:
//
//   on a body      σ = −ρφ, and just inside it ∂u/∂n − iηu = 0, which is the equation of Burton and Miller;
//   on a screen    {∂u/∂n} + ρφ/2 = 0 and σ + 2ρ{u} = 0, of which a hard one needs only the first.
import type { Work } from "@farfield/core";
import { joined } from "@farfield/fmm/internal";
import { cornersOf, dot, minus } from "@farfield/mesh/internal";
import { massOf, type Sparse } from "@farfield/solver-bem/internal";
import {
  addMultiple,
  fromReals,
  MINUS_I,
  MINUS_ONE,
  multipleOf,
  ONE,
  quotientOf,
  scaled,
  sparseTimes,
} from "../complex.js";
import { hardCoupling, isValueEnough } from "../heuristics.js";
import { backgroundOf } from "./background.js";
import { hatsOn, massesOf, sumOverCorners, transfer } from "./bases.js";
import type { Densities, Equations, Problem, Tested } from "./equations.js";
import { jumpSpaceOf } from "./jump-space.js";
import { testIncident } from "./loads.js";
import { selfPotentials } from "./self-integrals.js";

const unsigned = (matrix: Sparse): Sparse => ({ ...matrix, values: matrix.values.map(Math.abs) });

export function* combinedHard(problem: Problem): Work<Equations> {
  const { obstacle, wavenumber: k, admittance = { re: 0, im: 0 } } = problem;
  const { mesh, panels, faces, screenTriangles } = obstacle;
  const space = jumpSpaceOf(obstacle);
  const { basis, onBody, size, spread, gather } = space;
  const rate = { re: -k * admittance.im, im: k * admittance.re };
  const hasImpedance = rate.re !== 0 || rate.im !== 0;
  const hasSlope = screenTriangles > 0 || !faces.cavities.every(({ volume, area }) => isValueEnough(k, volume, area));
  const onScreen = onBody.map((flag) => 1 - flag);
  /** The nodes whose σ is an unknown of its own. Those come after the unknowns of φ. */
  const free = hasImpedance ? [...onBody.keys()].filter((node) => onScreen[node]) : [];
  const atFree = (x: Float64Array) => new Float64Array(2 * free.length).map((_, at) => x[2 * free[at >> 1] + (at % 2)]);

  // Each triangle's own share of the diagonals of −N and S.
  const [masses, potentials] = [massesOf(basis), selfPotentials(mesh)];
  const stiffness = sumOverCorners(basis, (triangle, corner) => {
    const corners = cornersOf(mesh, triangle);
    const side = minus(corners[(corner + 1) % 3], corners[(corner + 2) % 3]);
    return (potentials[triangle] * dot(side, side)) / 4;
  });
  const selves = fromReals(sumOverCorners(basis, (own) => (potentials[own] * panels.areas[own] ** 2) / 3));
  const couplings = onBody.map((flag, node) => flag * hardCoupling(k, stiffness[node] / masses[node]));
  const mass = massOf(basis.layer, basis.layer, panels.areas, basis.size);
  const nothing = new Float64Array(2 * basis.size);

  /** The residuals at the nodes, of the equation for φ and of that for σ, from a field and the tested densities. */
  function residuals({ value, slope }: Tested, double: Float64Array, single: Float64Array) {
    const ofDouble = multipleOf(MINUS_I, addMultiple(value.slice(), scaled(ONE, -0.5), double), couplings);
    if (hasSlope) {
      addMultiple(addMultiple(ofDouble, ONE, slope), scaled(ONE, -0.5), single, onBody);
      addMultiple(ofDouble, scaled(rate, 0.5), double, onScreen);
    }
    return { ofDouble, ofSingle: atFree(addMultiple(single.slice(), scaled(rate, 2), value)) };
  }
  function rowsOf(field: Tested, { double = nothing, single = nothing }: Densities): Float64Array {
    const { ofDouble, ofSingle } = residuals(field, sparseTimes(mass, double), sparseTimes(mass, single));
    return joined([sparseTimes(gather, ofDouble), ofSingle]);
  }
  function densitiesOf(unknowns: Float64Array) {
    const double = sparseTimes(spread, unknowns);
    const single = multipleOf(scaled(rate, -1), double, onBody);
    for (const [index, node] of free.entries())
      single.set(unknowns.subarray(2 * (size + index), 2 * (size + index + 1)), 2 * node);
    return { double, single };
  }

  const lumped = fromReals(masses);
  const ownField = { value: multipleOf(rate, selves, onBody), slope: multipleOf(MINUS_ONE, fromReals(stiffness)) };
  const ownDouble = residuals(ownField, lumped, multipleOf(scaled(rate, -1), lumped)).ofDouble;
  const ownSingle = residuals({ value: multipleOf(MINUS_ONE, selves), slope: nothing }, nothing, lumped).ofSingle;
  const ownMasses = sparseTimes(unsigned(gather), lumped);

  const whole = yield* testIncident(problem, basis);
  const background = yield* backgroundOf(problem, space, whole, rate);
  const hasSingle = hasImpedance || background !== undefined;
  const hasValue = hasImpedance || screenTriangles < panels.count;
  return {
    ...{ tests: basis, trials: basis },
    blocks: { value: hasValue, slope: hasSlope, single: hasSingle, double: true },
    diagonal: joined([sparseTimes(unsigned(gather), ownDouble), ownSingle]),
    masses: joined([ownMasses, atFree(lumped)]).filter((_, at) => at % 2 === 0),
    async rhs(layers, options) {
      const rhs = multipleOf(MINUS_ONE, rowsOf(background?.incident ?? whole, {}));
      const known = background && { single: background.single };
      return known ? addMultiple(rhs, MINUS_ONE, rowsOf(await layers.apply(known, options), known)) : rhs;
    },
    async apply(layers, unknowns, options) {
      const densities = densitiesOf(unknowns);
      return rowsOf(await layers.apply(densities, options), densities);
    },
    guessFrom(density) {
      const double = addMultiple(
        transfer(density, hatsOn(obstacle), basis),
        MINUS_ONE,
        background?.pressure ?? nothing,
      );
      return joined([quotientOf(sparseTimes(gather, multipleOf(ONE, double, masses)), ownMasses), atFree(nothing)]);
    },
    solvedBy(unknowns) {
      const { double, single } = densitiesOf(unknowns);
      const { pressure = nothing, single: known = nothing } = background ?? {};
      return {
        basis,
        densities: { double, single: hasSingle ? addMultiple(single.slice(), ONE, known) : undefined },
        jumps: {
          double: addMultiple(double.slice(), ONE, pressure),
          single: addMultiple(single, scaled(rate, -1), pressure),
        },
      };
    },
  };
}
