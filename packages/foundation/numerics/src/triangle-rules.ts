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

/**
 * A rule for the mean over a segment, a triangle or a tetrahedron, exact below the degree 2·count: Gauss rules on a cube,
 * whose faces shrink to corners. A node is its barycentric coordinates after the first. @internal
 */
export function simplexRule(dimension: number, count: number): { nodes: number[][]; weights: number[] } {
  if (dimension === 1) {
    const { nodes, weights } = gaussLegendre(count, 0, 1);
    return { nodes: nodes.map((t) => [t]), weights: [...weights] };
  }
  const [across, long] = [simplexRule(dimension - 1, count), gaussLegendre(count + 1, 0, 1)];
  const weights = long.weights.map((w, k) => dimension * w * long.nodes[k] ** (dimension - 1));
  // A shorter rule would do for polynomials, but not for a function with a weak singularity on a face.
  const fitted = gaussRuleFor({ ...long, weights }, count);
  const outwards = fitted.nodes.length < count ? { ...long, weights } : fitted;
  const onFace = across.nodes.map((node) => [node.reduce((rest, t) => rest - t, 1), ...node]);
  return {
    nodes: outwards.nodes.flatMap((s) => onFace.map((node) => node.map((t) => s * t))),
    weights: outwards.weights.flatMap((w) => across.weights.map((other) => w * other)),
  };
}

/** A rule with positive weights and inner nodes that is exact up to this degree. Up to 6 it is symmetric, and avoids the centroid. */
export function triangleRule(degree: number): TriangleRule {
  const orbits = ORBITS[Math.max(0, Math.ceil(degree / 2) - 1)];
  if (!orbits) {
    const { nodes, weights } = simplexRule(2, Math.ceil((degree + 1) / 2));
    return { nodes: nodes.map(([u, v]) => [u, v]), weights };
  }
  const all = orbits.flatMap(([weight, a, b]) => {
    const corners = [a, b, 1 - a - b];
    const turns = a === b ? [1] : [1, 2];
    return turns.flatMap((turn) => corners.map((u, k) => ({ weight, node: [u, corners[(k + turn) % 3]] as const })));
  });
  return { nodes: all.map(({ node }) => node), weights: all.map(({ weight }) => weight) };
}
