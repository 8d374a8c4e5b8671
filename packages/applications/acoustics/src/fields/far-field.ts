// Far away in the direction d, exp(ikr)/(4πr) tends to exp(ik|x|)/|x| times exp(−ik d·y)/(4π). So the amplitude is
// −∫ (σ + ik d·n φ) exp(−ik d·y) dy / 4π.
import type { Work } from "@farfield/core";
import { cornersOf, type Point, pointAt, pointIn } from "@farfield/mesh/internal";
import { triangleRule } from "@farfield/numerics";
import { functionAt } from "../formulations/bases.js";
import type { Problem, Solved } from "../formulations/equations.js";
import { waveDegreeFor } from "../heuristics.js";
import { unitVector } from "../incident.js";

export function* farFieldOf(
  { obstacle, wavenumber: k }: Problem,
  { basis, densities }: Solved,
  directions: Float64Array,
): Work<Float64Array> {
  const { areas, radii, records, count } = obstacle.panels;
  const [waves, amplitudes] = [new Float64Array(directions.length), new Float64Array((2 * directions.length) / 3)];
  for (let index = 0; 3 * index < waves.length; index++) {
    const unit = unitVector(`Direction ${index}`, pointAt(directions, index));
    for (let axis = 0; axis < 3; axis++) waves[3 * index + axis] = k * unit[axis];
  }
  /** Adds a node with the densities σ and φ, each times its weight. */
  function addNode([x, y, z]: Point, [nx, ny, nz]: Point, [singleRe, singleIm, doubleRe, doubleIm]: number[]): void {
    for (let at = 0, to = 0; at < waves.length; at += 3, to += 2) {
      const phase = waves[at] * x + waves[at + 1] * y + waves[at + 2] * z;
      const along = waves[at] * nx + waves[at + 1] * ny + waves[at + 2] * nz;
      const re = singleRe - along * doubleIm;
      const im = singleIm + along * doubleRe;
      const cosine = Math.cos(phase);
      const sine = Math.sin(phase);
      amplitudes[to] += re * cosine + im * sine;
      amplitudes[to + 1] += im * cosine - re * sine;
    }
  }
  const step = Math.ceil(2 ** 16 / (amplitudes.length + 64));
  for (let triangle = 0; triangle < count; triangle++) {
    if (triangle % step === 0) yield { stage: "far field", from: triangle / count, to: triangle / count };
    const [corners, normal] = [cornersOf(obstacle.mesh, triangle), pointAt(records, 4 * triangle + 3)];
    const [a, b, c] = [0, 1, 2].map((corner) => 2 * functionAt(basis.layer, 3 * triangle + corner));
    const { nodes, weights } = triangleRule(waveDegreeFor(k * radii[triangle]));
    for (const [node, [u, v]] of nodes.entries()) {
      const weight = (-weights[node] * areas[triangle]) / (4 * Math.PI);
      const strengths = [densities.single, densities.double].flatMap((own) =>
        [0, 1].map((part) =>
          own ? weight * ((1 - u - v) * own[a + part] + u * own[b + part] + v * own[c + part]) : 0,
        ),
      );
      addNode(pointIn(corners, u, v), normal, strengths);
    }
  }
  return amplitudes;
}
