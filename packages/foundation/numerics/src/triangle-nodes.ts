// Nodes on a triangle that serve both interpolation and quadrature, as those of Vioreanu and Rokhlin do ("Spectra of
// multiplication operators as a numerical tool"). They are computed on first use.
import { cached, checkWhole } from "@farfield/core";
import { gaussLegendre } from "./quadrature.js";
import { polynomialCount, triangleBasis } from "./triangle-basis.js";
import type { TriangleRule } from "./triangle-rules.js";

/** The highest order of {@link interpolatingRule}. */
export const HIGHEST_RULE_ORDER = 16;

/** The degree up to which the rule of an order is exact. Order 5 has one unknown too few for degree 9. */
export const exactDegreeOf = (order: number): number => (order === 5 ? 8 : Math.floor((5 * order + 2) / 3));

/** A node: the unknown that is its weight, and its u and v as a constant plus multiples of unknowns. */
interface Node {
  readonly weight: number;
  readonly place: readonly (readonly [constant: number, ...terms: (readonly [unknown: number, factor: number])[]])[];
}

/** A lattice that is spaced like Gauss's nodes along each side. Nodes that mirror each other share their unknowns. */
function latticeOf(order: number): { nodes: Node[]; unknowns: number[] } {
  const { nodes: gauss, weights } = gaussLegendre(order + 1, 0, 1);
  const [nodes, unknowns]: [Node[], number[]] = [[], []];
  for (let i = 0; 3 * i <= order; i++) {
    for (let j = i; i + 2 * j <= order; j++) {
      const indices = [i, j, order - i - j];
      const excess = (indices.reduce((sum, index) => sum + gauss[index], 0) - 1) / 3;
      const start = (index: number) => unknowns.push(gauss[index] - excess) - 1;
      const kinds = [...new Set(indices)];
      const twice = indices.find((index, at) => indices.indexOf(index) < at) ?? -1;
      const free = kinds.length === 3 ? [i, j] : kinds.length === 2 ? [twice] : [];
      const own = free.map(start);
      const coordinate = (index: number): Node["place"][number] => {
        if (free.includes(index)) return [0, [own[free.indexOf(index)], 1]];
        return own.length > 0 ? [1, ...own.map((unknown) => [unknown, -2 / own.length] as const)] : [1 / 3];
      };
      const weight = unknowns.push((2 / 3) * indices.reduce((all, index) => all * weights[index], 1) ** (2 / 3)) - 1;
      for (const a of kinds)
        for (const b of indices.filter((_, at) => at !== indices.indexOf(a)).filter((x, at, all) => all[at - 1] !== x))
          nodes.push({ weight, place: [coordinate(a), coordinate(b)] });
    }
  }
  return { nodes, unknowns };
}

const placeOf = ({ place }: Node, unknowns: readonly number[]) =>
  place.map(([constant, ...terms]) => terms.reduce((sum, [at, factor]) => sum + factor * unknowns[at], constant));

/** The errors in the means of the polynomials up to a degree, and their derivatives by each unknown. */
function momentErrors(nodes: readonly Node[], unknowns: readonly number[], degree: number) {
  const [errors, ...slopes] = [0, ...unknowns].map(() => new Float64Array(polynomialCount(degree)));
  const add = (into: Float64Array, values: Float64Array, factor: number) => {
    for (let at = 0; at < into.length; at++) into[at] += factor * values[at];
  };
  errors[0] = -1;
  for (const node of nodes) {
    const [[u, v], weight] = [placeOf(node, unknowns), unknowns[node.weight]];
    const { values, byU, byV } = triangleBasis(degree, u, v);
    add(errors, values, weight);
    add(slopes[node.weight], values, 1);
    for (const [axis, [, ...terms]] of node.place.entries())
      for (const [unknown, factor] of terms) add(slopes[unknown], axis ? byV : byU, factor * weight);
  }
  return { errors, slopes, size: Math.hypot(...errors) };
}

const dot = (a: Float64Array, b: Float64Array) => a.reduce((sum, x, at) => sum + x * b[at], 0);

/** The x that makes |Σ xₖ·slopes[k] − errors|² + damping·|x|² least, from the normal equations. */
function dampedStep(slopes: readonly Float64Array[], errors: Float64Array, damping: number): number[] {
  const rows = slopes.map((own, k) => [...slopes, errors].map((other, l) => dot(own, other) + (k === l ? damping : 0)));
  for (const [k, pivot] of rows.entries()) {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[k] / pivot[k];
      for (let l = k; l < row.length; l++) row[l] -= factor * pivot[l];
    }
  }
  return rows.map((row, k) => row[rows.length] / row[k]);
}

/** Levenberg and Marquardt's method, until nothing but rounding is left. */
function madeExact(nodes: readonly Node[], start: readonly number[], degree: number): readonly number[] {
  let [unknowns, found, caution] = [start, momentErrors(nodes, start, degree), 10];
  for (let step = 0; step < 200 && found.size > 1e-15 * degree; step++) {
    const change = dampedStep(found.slopes, found.errors, caution * Math.max(1e-9, found.size));
    const tried = unknowns.map((x, at) => x - change[at]);
    const next = momentErrors(nodes, tried, degree);
    if (next.size < found.size) [unknowns, found, caution] = [tried, next, caution / 2];
    else caution *= 4;
  }
  return unknowns;
}

/**
 * A symmetric rule with positive weights, and as many inner nodes as there are polynomials up to the order. Those are
 * interpolated stably from its nodes, and it integrates exactly up to about 5/3 of the order.
 */
export function interpolatingRule(order: number): TriangleRule {
  checkWhole("order", order, 1, HIGHEST_RULE_ORDER);
  return cached(["interpolating rule", order], () => {
    const { nodes, unknowns: start } = latticeOf(order);
    let unknowns: readonly number[] = start;
    // Each degree starts from the one before, so that the nodes stay near the lattice.
    for (let degree = order; degree <= exactDegreeOf(order); degree++) unknowns = madeExact(nodes, unknowns, degree);
    return {
      nodes: nodes.map((node) => placeOf(node, unknowns) as [number, number]),
      weights: nodes.map(({ weight }) => unknowns[weight]),
    };
  });
}
