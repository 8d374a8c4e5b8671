// Sσ = u_inc at the vertices, with σ linear on each triangle (Chaillat, Groth and Loseille, "Metric-based anisotropic mesh
// adaptation for 3D acoustic boundary element methods"). Their density is −σ.
import type { Work } from "@farfield/core";
import { cornersOf } from "@farfield/mesh/internal";
import { pointsAt } from "@farfield/solver-bem/internal";
import { MINUS_ONE, multipleOf } from "../complex.js";
import { incidentAt } from "../incident.js";
import { constantsOn, hatsOn, sumOverCorners } from "./bases.js";
import type { Equations, Problem } from "./equations.js";
import { cornerPotential } from "./self-integrals.js";

export function* singleLayerCollocation({ obstacle, waves, wavenumber }: Problem): Work<Equations> {
  const { mesh, panels } = obstacle;
  const basis = hatsOn(obstacle);
  const parts = [0, 1].map((part) =>
    sumOverCorners(basis, (own, k) => panels.areas[own] * cornerPotential(cornersOf(mesh, own), k, wavenumber)[part]),
  );
  const incident = yield* incidentAt(waves, wavenumber, mesh.vertices);
  return {
    ...{ tests: constantsOn(pointsAt(mesh.vertices)), trials: basis, blocks: { value: true, single: true } },
    diagonal: new Float64Array(2 * basis.size).map((_, at) => parts[at % 2][at >> 1]),
    rhs: async () => incident,
    apply: async (layers, single, options) => multipleOf(MINUS_ONE, (await layers.apply({ single }, options)).value),
    guessFrom: (density) => density,
    solvedBy: (single) => ({ basis, densities: { single }, jumps: { single } }),
  };
}
