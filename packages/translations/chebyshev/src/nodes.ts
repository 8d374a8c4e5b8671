// Interpolation on one axis, from −1 to 1, at the roots of the Chebyshev polynomial T_p.
import { chebyshevNodes, lagrangeAt } from "@farfield/numerics";

const angleOf = (order: number, node: number) => (Math.PI * (2 * (order - node) - 1)) / (2 * order);

/** The Lagrange polynomial of node k is Σₘ c[m·p + k]·Tₘ, by the discrete orthogonality of the Tₘ on the nodes. @internal */
export const lagrangeCoefficients = (order: number): number[] =>
  Array.from({ length: order * order }, (_, index) => {
    const [degree, node] = [Math.floor(index / order), index % order];
    return ((degree ? 2 : 1) / order) * Math.cos(degree * angleOf(order, node));
  });

/** A node's Lagrange polynomial is also its weight times the product of t − xⱼ over the other nodes. */
export const lagrangeWeights = (nodes: readonly number[]): number[] =>
  nodes.map((own, k) => 1 / nodes.reduce((product, x, j) => (j === k ? product : product * (own - x)), 1));

/**
 * Two matrices, for the child on the high side and that on the low one. Entry (k, n) of each, at k·p + n, is the
 * parent's polynomial k at the child's node n: going up. `transposed` gives the matrices for going down.
 */
export function childMatrices(order: number, transposed: boolean): number[] {
  const nodes = chebyshevNodes(order);
  return [1, -1].flatMap((side) => {
    const atChild = nodes.map((node) => lagrangeAt(nodes, (side + node) / 2));
    return nodes.flatMap((_, row) =>
      nodes.map((_, column) => (transposed ? atChild[row][column] : atChild[column][row])),
    );
  });
}
