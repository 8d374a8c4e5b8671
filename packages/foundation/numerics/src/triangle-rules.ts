import { gaussLegendre, gaussRuleFor } from "./quadrature.js";

/** A rule for the mean over a triangle. A node is its second and its third barycentric coordinate. */
export interface TriangleRule {
  readonly nodes: readonly (readonly [u: number, v: number])[];
  readonly weights: readonly number[];
}

/**
 * For the degrees 2, 4 and 6, each orbit's weight and two barycentric coordinates (Dunavant, "High degree efficient
 * symmetrical Gaussian quadrature rules for the triangle").
 */
const ORBITS = [
  [[0.3333333333333333, 0.16666666666666666, 0.16666666666666666]],
  [
    [0.223381589678011, 0.445948490915965, 0.445948490915965],
    [0.109951743655322, 0.091576213509771, 0.091576213509771],
  ],
  [
    [0.116786275726379, 0.24928674517091, 0.24928674517091],
    [0.050844906370207, 0.063089014491502, 0.063089014491502],
    [0.082851075618374, 0.053145049844817, 0.310352451033784],
  ],
];

/** Gauss rules on a square, one side of which shrinks to a corner. */
function conicalRule(count: number): TriangleRule {
  const [across, long] = [gaussLegendre(count, 0, 1), gaussLegendre(count + 1, 0, 1)];
  const outwards = gaussRuleFor({ ...long, weights: long.weights.map((w, k) => 2 * w * long.nodes[k]) }, count);
  return {
    nodes: outwards.nodes.flatMap((s) => across.nodes.map((t) => [s * (1 - t), s * t] as const)),
    weights: outwards.weights.flatMap((w) => across.weights.map((other) => w * other)),
  };
}

/** A rule with positive weights and inner nodes that is exact up to this degree. Up to 6 it is symmetric, and avoids the centroid. */
export function triangleRule(degree: number): TriangleRule {
  const orbits = ORBITS[Math.max(0, Math.ceil(degree / 2) - 1)];
  if (!orbits) return conicalRule(Math.ceil((degree + 1) / 2));
  const all = orbits.flatMap(([weight, a, b]) => {
    const corners = [a, b, 1 - a - b];
    const turns = a === b ? [1] : [1, 2];
    return turns.flatMap((turn) => corners.map((u, k) => ({ weight, node: [u, corners[(k + turn) % 3]] as const })));
  });
  return { nodes: all.map(({ node }) => node), weights: all.map(({ weight }) => weight) };
}
