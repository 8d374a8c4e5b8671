// The integrals of known fields against a basis.
import type { Work } from "@farfield/core";
import { cornersOf, minus, norm, type Point, pointAt, pointIn, quartersOf } from "@farfield/mesh/internal";
import { triangleRule } from "@farfield/numerics";
import { SOURCE_CLEARANCE, waveDegreeFor } from "../heuristics.js";
import { type AddField, fieldOf } from "../incident.js";
import { functionAt } from "./bases.js";
import type { Basis, Problem, Tested } from "./equations.js";

/** A field, and the point where it is singular. */
interface Load {
  readonly add: AddField;
  readonly pole?: Point | undefined;
}

/** A part of a triangle, by the barycentric coordinates of its corners. */
const WHOLE: readonly Point[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function* testLoads(
  { obstacle, wavenumber }: Problem,
  basis: Basis,
  loadsOn: (triangle: number) => readonly Load[],
): Work<Tested> {
  const { areas, radii, records, count } = obstacle.panels;
  const [value, slope, found] = [2 * basis.size, 2 * basis.size, 4].map((length) => new Float64Array(length));
  for (let triangle = 0; triangle < count; triangle++) {
    const [corners, normal] = [cornersOf(obstacle.mesh, triangle), pointAt(records, 4 * triangle + 3)];
    const { nodes, weights } = triangleRule(waveDegreeFor(wavenumber * radii[triangle]));
    const placeOf = (shares: Point) => pointIn(corners, shares[1], shares[2]);
    const integrate = (load: Load, piece: readonly Point[], scale: number): void => {
      const distance = load.pole ? norm(minus(load.pole, placeOf(pointIn(piece, 1 / 3, 1 / 3)))) : Infinity;
      if (distance < SOURCE_CLEARANCE * scale * radii[triangle]) {
        for (const quarter of quartersOf(piece)) integrate(load, quarter, scale / 2);
        return;
      }
      for (const [node, [u, v]] of nodes.entries()) {
        const shares = pointIn(piece, u, v);
        load.add(placeOf(shares), normal, found.fill(0));
        for (let k = 0; k < 3; k++) {
          const at = 2 * functionAt(basis.layer, 3 * triangle + k);
          const weight = shares[k] * weights[node] * areas[triangle] * scale ** 2;
          for (let part = 0; part < 2; part++) {
            value[at + part] += weight * found[part];
            slope[at + part] += weight * found[2 + part];
          }
        }
      }
    };
    const loads = loadsOn(triangle);
    for (const load of loads) integrate(load, WHOLE, 1);
    if ((triangle * loads.length) % 256 < loads.length) yield;
  }
  return { value, slope };
}

export function testIncident(problem: Problem, basis: Basis): Work<Tested> {
  const { waves, wavenumber } = problem;
  const loads = waves.map((wave) => ({ add: fieldOf(wave, wavenumber), pole: wave.isPlane ? undefined : wave.vector }));
  return testLoads(problem, basis, () => loads);
}
