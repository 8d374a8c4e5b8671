// Galerkin's method for a soft surface, with σ constant on each triangle. Just inside a body, the total field has
// ∂u/∂n − iηu = 0, which no resonance satisfies: (½ + D* − iηS)σ = ∂u_inc/∂n − iηu_inc.
// On a screen, u = 0 alone is left.
import type { Work } from "@farfield/core";
import { addMultiple, fromReals, MINUS_ONE, multipleOf, ONE } from "../complex.js";
import { softCoupling } from "../heuristics.js";
import { constantsOn, hatsOn, transfer } from "./bases.js";
import type { Equations, Problem, Tested } from "./equations.js";
import { testIncident } from "./loads.js";
import { selfPotentials } from "./self-integrals.js";

export function* combinedSoft(problem: Problem): Work<Equations> {
  const { obstacle, wavenumber } = problem;
  const { mesh, panels, onBody, screenTriangles, radius } = obstacle;
  const basis = constantsOn(panels);
  const coupling = { re: 0, im: -softCoupling(wavenumber, radius) };
  const halves = panels.areas.map((area, triangle) => (onBody[triangle] * area) / 2);
  const selves = selfPotentials(mesh).map((mean, triangle) => mean * panels.areas[triangle] ** 2);
  const combine = ({ value, slope }: Tested) => addMultiple(multipleOf(coupling, value), ONE, slope, onBody);
  const incident = yield* testIncident(problem, basis);
  return {
    ...{ tests: basis, trials: basis, blocks: { value: true, slope: screenTriangles < panels.count, single: true } },
    diagonal: addMultiple(fromReals(halves), coupling, fromReals(selves)),
    masses: panels.areas,
    rhs: async () => combine(incident),
    apply: async (layers, single, options) =>
      addMultiple(multipleOf(ONE, single, halves), MINUS_ONE, combine(await layers.apply({ single }, options))),
    guessFrom: (density) => transfer(density, hatsOn(obstacle), basis),
    solvedBy: (single) => ({ basis, densities: { single }, jumps: { single } }),
  };
}
