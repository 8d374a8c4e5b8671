// How vertices move along a wall, which the physics leaves open. If they only followed the normal, they would gather
// behind a bubble that travels and at the rim of a jet, until the mesh folds there. So they move with the bubble's
// centre, go part of the way with the liquid, and spread out as the short waves of their places decay.
import type { Part } from "../layout.js";
import { FIELDS } from "../shapes/filter.js";
import type { Surface } from "./surface.js";

/** The share of the liquid's slip that a vertex follows. All of it would sweep the vertices into a jet's tip. */
const FOLLOWING = 0.3;

/** The shortest wave decays so many times while the liquid slips by the bubble's reach. */
const SPREADING = 20;

/** Per second. */
export function spreadingRate(
  { first, count }: Part,
  bubble: number,
  { slip, weights, areas, reaches }: Surface,
): number {
  let square = 0;
  for (let vertex = first, at = 3 * first; vertex < first + count; vertex++, at += 3)
    square += (slip[at] ** 2 + slip[at + 1] ** 2 + slip[at + 2] ** 2) * weights[vertex];
  return (SPREADING * Math.sqrt(square / areas[bubble])) / reaches[bubble];
}

/** Puts into `values` the velocities of a bubble's vertices, whose normal parts are the liquid's. */
export function vertexVelocities(
  part: Part,
  bubble: number,
  coefficients: Float64Array,
  surface: Surface,
  flux: Float64Array,
  values: Float64Array,
): void {
  const [{ first, count, filter }, { positions, normals, weights, slip, centers, volumes }] = [part, surface];
  const drift = new Float64Array(3);
  for (let vertex = first; vertex < first + count; vertex++) {
    const share = (flux[vertex] * weights[vertex]) / volumes[bubble];
    for (let axis = 0; axis < 3; axis++)
      drift[axis] += (positions[3 * vertex + axis] - centers[3 * bubble + axis]) * share;
  }
  const rate = spreadingRate(part, bubble, surface);
  const decay = coefficients.map((value, at) => -rate * filter.roughness[Math.floor(at / FIELDS)] * value);
  filter.synthesise(decay, values);
  for (let own = 0, vertex = first; vertex < first + count; own += FIELDS, vertex++) {
    let lead = flux[vertex];
    for (let axis = 0; axis < 3; axis++) {
      values[own + axis] += drift[axis] + FOLLOWING * slip[3 * vertex + axis];
      lead -= values[own + axis] * normals[3 * vertex + axis];
    }
    for (let axis = 0; axis < 3; axis++) values[own + axis] += lead * normals[3 * vertex + axis];
  }
}
