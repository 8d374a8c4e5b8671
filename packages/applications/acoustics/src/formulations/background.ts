// A hard body that is small against the wave hardly changes it, so an error relative to the total pressure would swamp the
// scattered one. A standing wave w with the incident wave's mean is therefore taken out of φ and σ on each such body. By
// Green's formula, its layers radiate nothing and give −w inside.
import type { ComplexNumber, Work } from "@farfield/core";
import { boxAround, bucketsOf, piecesOf, pointAt, rowsOf } from "@farfield/mesh/internal";
import { addMultiple, fromReals, MINUS_ONE, multipleOf, ONE, productOf, quotientOf } from "../complex.js";
import { scattersWeakly } from "../heuristics.js";
import { standingWave } from "../incident.js";
import { massesOf } from "./bases.js";
import type { Problem, Tested } from "./equations.js";
import type { JumpSpace } from "./jump-space.js";
import { testLoads } from "./loads.js";

export interface Background {
  /** The incident field, less w on the bodies. */
  readonly incident: Tested;
  /** At the nodes: w, and what the boundary condition adds to the rest of σ, which is −(∂w/∂n + ikw/Z). */
  readonly pressure: Float64Array;
  readonly single: Float64Array;
}

/** `rate` is ik/Z. There is none if no body is small. */
export function* backgroundOf(
  problem: Problem,
  { basis }: JumpSpace,
  incident: Tested,
  rate: ComplexNumber,
): Work<Background | undefined> {
  const { obstacle, wavenumber } = problem;
  const { mesh, onBody, isCut } = obstacle;
  // What reaches into another body would meet its −w there.
  if (isCut) return undefined;
  const { pieces, count } = piecesOf(mesh);
  const { first, items } = bucketsOf(
    pieces.map((piece, triangle) => (onBody[triangle] ? piece : -1)),
    count,
  );
  const loads = Array.from({ length: count }, (_, piece) => {
    const corners = rowsOf(mesh.triangles, items.subarray(first[piece], first[piece + 1]), 3);
    const { middle, diagonal } = boxAround(rowsOf(mesh.vertices, corners, 3));
    const isSmall = corners.length > 0 && scattersWeakly(wavenumber, Math.hypot(rate.re, rate.im), diagonal / 2);
    return isSmall ? [{ add: standingWave(middle, wavenumber) }] : [];
  });
  if (loads.flat().length === 0) return undefined;
  const loadsOn = (triangle: number) => (onBody[triangle] ? loads[pieces[triangle]] : []);
  const tested = yield* testLoads(problem, basis, loadsOn);

  const [owners, standing, found] = [
    new Int32Array(basis.size).fill(-1),
    new Float64Array(basis.size),
    new Float64Array(4),
  ];
  for (const [corner, node] of basis.layer.numbers.entries()) {
    const [triangle, point] = [Math.floor(corner / 3), pointAt(mesh.vertices, mesh.triangles[corner])];
    for (const { add } of loadsOn(triangle)) {
      add(point, point, found.fill(0));
      [owners[node], standing[node]] = [pieces[triangle], found[0]];
    }
  }
  const [ofIncident, ofStanding] = [incident, tested].map(({ value }) => {
    const totals = new Float64Array(2 * count);
    for (const [at, part] of value.entries()) if (owners[at >> 1] >= 0) totals[2 * owners[at >> 1] + (at % 2)] += part;
    return totals;
  });
  const means = incident.value.map((_, at) => {
    const piece = owners[at >> 1];
    return piece < 0 ? 0 : ofIncident[2 * piece + (at % 2)] / ofStanding[2 * piece];
  });
  const [value, slope] = [productOf(means, tested.value), productOf(means, tested.slope)];
  const load = addMultiple(slope.slice(), rate, value);
  return {
    incident: {
      value: addMultiple(incident.value.slice(), MINUS_ONE, value),
      slope: addMultiple(incident.slope.slice(), MINUS_ONE, slope),
    },
    pressure: multipleOf(ONE, means, standing),
    single: multipleOf(MINUS_ONE, quotientOf(load, fromReals(massesOf(basis)))),
  };
}
