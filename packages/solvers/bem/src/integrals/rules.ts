// Rules for the mean over a pair of triangles, as the tables that the routines read.
import { quartersOf } from "@farfield/mesh/internal";
import { gaussLegendre, type TriangleRule } from "@farfield/numerics";

/** For each node: u and v in the test triangle, u and v in the trial triangle, and the weight. */
export type PairRule = readonly (readonly number[])[];

/** The one node of a point. */
export const POINT_RULE: TriangleRule = { nodes: [[0, 0]], weights: [1] };

/** Every node of one rule with every node of another. On one and the same panel, no node meets itself. */
export const productRule = (test: TriangleRule, trial: TriangleRule, isSelf = false): PairRule =>
  test.nodes.flatMap((x, i) =>
    trial.nodes.flatMap((y, j) => (isSelf && i === j ? [] : [[...x, ...y, test.weights[i] * trial.weights[j]]])),
  );

/** A map from the cube (a, b, c): x₁, x₂, y₁, y₂ over ξ, in the triangle 0 ≤ x₂ ≤ x₁ ≤ 1, and its Jacobian over ξ³. */
type Regions = (a: number, b: number, c: number) => number[][];

const bothWays = (regions: number[][]) =>
  regions.flatMap(([x1, x2, y1, y2, w]) => [
    [x1, x2, y1, y2, w],
    [y1, y2, x1, x2, w],
  ]);

/** For triangles that share their first corner, their first two, or all three. */
const REGIONS: readonly Regions[] = [
  (a, b, c) => bothWays([[1, a, b, b * c, b]]),
  (a, b, c) => [
    [1, a * c, 1 - a * b, a * (1 - b), a * a],
    [1, a, 1 - a * b * c, a * b * (1 - c), a * a * b],
    [1 - a * b, a * (1 - b), 1, a * b * c, a * a * b],
    [1 - a * b * c, a * b * (1 - c), 1, a, a * a * b],
    [1 - a * b * c, a * (1 - b * c), 1, a * b, a * a * b],
  ],
  (a, b, c) =>
    bothWays([
      [1, 1 - a + a * b, 1 - a * b * c, 1 - a, a * a * b],
      [1, a * (1 - b + b * c), 1 - a * b, a * (1 - b), a * a * b],
      [1 - a * b * c, a * (1 - b * c), 1, a * (1 - b), a * a * b],
    ]),
];

/**
 * The rule of Sauter and Schwab ("Boundary element methods") for triangles with `shared` common corners, whose Jacobian
 * cancels the singularity. The distance is proportional to the first `shared` variables, so Laplace's integrands are
 * polynomials in those, and they get only `radial` nodes.
 */
export function sauterSchwabRule(shared: number, radial: number, angular: number): PairRule {
  const [outer, ...inner] = [0, 1, 2, 3].map((variable) => {
    const { nodes, weights } = gaussLegendre(variable < shared ? radial : shared === 3 ? 2 * angular : angular, 0, 1);
    return nodes.map((node, index) => [node, weights[index]]);
  });
  const cube = inner[0].flatMap(([a, u]) =>
    inner[1].flatMap(([b, v]) => inner[2].map(([c, w]) => [a, b, c, u * v * w])),
  );
  return cube.flatMap(([a, b, c, weight]) =>
    REGIONS[shared - 1](a, b, c).flatMap(([x1, x2, y1, y2, jacobian]) =>
      outer.map(([xi, w]) => [xi * (x1 - x2), xi * x2, xi * (y1 - y2), xi * y2, 4 * xi ** 3 * w * weight * jacobian]),
    ),
  );
}

/** The table of some rules, each with its factor in the result and in the error. */
export function tableOf(...parts: readonly (readonly [rule: PairRule, inResult: number, inError: number])[]): number[] {
  const table: number[] = [];
  for (const [rule, inResult, inError] of parts)
    for (const node of rule) table.push(node[0], node[1], node[2], node[3], inResult * node[4], inError * node[4]);
  return table;
}

const CORNERS = [
  [0, 0],
  [1, 0],
  [0, 1],
];

/** The piece that is a whole triangle, with these two of its corners first. */
export const turnedPiece = (first: number, second: number): number => 2 * first + Number(second !== (first + 1) % 3);

/** The whole triangle as the root of its quarters, and the first quarter of any piece from there on. */
export const ROOT_PIECE = 6;
export const firstQuarter = (piece: number): number => ROOT_PIECE + 4 * (piece - ROOT_PIECE) + 1;

/** The six turns of a triangle, and then its quarters down to a depth. */
export function pieceTable(depth: number): number[] {
  const turns = [0, 1, 2].flatMap((a) => [1, 2].map((step) => [0, step, 2 * step].map((k) => CORNERS[(a + k) % 3])));
  const pieces = [...turns, CORNERS];
  for (let piece = ROOT_PIECE; pieces.length < ROOT_PIECE + (4 ** (depth + 1) - 1) / 3; piece++) {
    pieces.push(...quartersOf(pieces[piece]));
  }
  return pieces.flatMap(([a, b, c]) => [a[0], a[1], b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]]);
}
