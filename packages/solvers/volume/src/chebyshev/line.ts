// Chebyshev polynomials on one axis, from −1 to 1. A *line matrix* has a row for each degree and a column for each node.
import { cached } from "@farfield/core";
import { chebyshevNodes, gaussLegendre, type Rule } from "@farfield/numerics";
import { lagrangeCoefficients } from "@farfield/translation-chebyshev";

/** Fills `out` with T₀(x), T₁(x), … */
export function fillPolynomials(x: number, out: Float64Array): Float64Array {
  out[0] = 1;
  for (let degree = 1, before = x; degree < out.length; before = out[degree++ - 1])
    out[degree] = 2 * x * out[degree - 1] - before;
  return out;
}

/** The line matrix of the polynomials at some nodes, each column times its weight if there are any. */
export function polynomialsAt(degree: number, nodes: ArrayLike<number>, weights?: ArrayLike<number>): Float64Array {
  const [matrix, column] = [new Float64Array((degree + 1) * nodes.length), new Float64Array(degree + 1)];
  for (let node = 0; node < nodes.length; node++) {
    fillPolynomials(nodes[node], column);
    for (let row = 0; row <= degree; row++) matrix[row * nodes.length + node] = column[row] * (weights?.[node] ?? 1);
  }
  return matrix;
}

/** Chebyshev nodes, with the line matrices that take coefficients to values there, and values to coefficients. */
export const interpolation = (count: number) =>
  cached(["chebyshev interpolation", count], () => {
    const nodes = Float64Array.from(chebyshevNodes(count));
    return { nodes, evaluate: polynomialsAt(count - 1, nodes), fit: Float64Array.from(lagrangeCoefficients(count)) };
  });

/** The mean of Tₙ from −1 to 1. */
export const meanOf = (degree: number): number => (degree % 2 ? 0 : 1 / (1 - degree * degree));

/** The line matrix with a row for each Chebyshev node: its Lagrange polynomial at some places. */
export const lagrangeAt = (count: number, places: ArrayLike<number>): Float64Array =>
  combined(interpolation(count).fit, polynomialsAt(count - 1, places), count, "down");

/** Σₖ a[k, i]·b[k, j] if the index that they share runs `down` both, or Σₖ a[i, k]·b[j, k] if `across`. */
export function combined(a: Float64Array, b: Float64Array, shared: number, runs: "down" | "across"): Float64Array {
  const [rows, columns] = [a.length / shared, b.length / shared];
  const [aStep, bStep, pitch] = runs === "down" ? [rows, columns, 1] : [1, 1, shared];
  const product = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      let sum = 0;
      for (let k = 0, left = i * pitch, right = j * pitch; k < shared; k++, left += aStep, right += bStep)
        sum += a[left] * b[right];
      product[i * columns + j] = sum;
    }
  }
  return product;
}

/** The line matrix of the Legendre polynomials. */
function legendreAt(degree: number, nodes: ArrayLike<number>): Float64Array {
  const { length } = nodes;
  const matrix = new Float64Array((degree + 1) * length).fill(1);
  for (let n = 1; n <= degree; n++)
    for (let node = 0, at = n * length; node < length; node++, at++)
      matrix[at] = ((2 * n - 1) * nodes[node] * matrix[at - length] - (n - 1) * (matrix[at - 2 * length] ?? 0)) / n;
  return matrix;
}

/** A potential is projected onto this many more degrees than are kept. With none, its error at a cell's corners is several times larger. */
export const EXTRA_DEGREES = 2;

/**
 * The *test functions* ψᵢ at the nodes of a rule, times its weights. ∫ψᵢ u is the i-th Chebyshev coefficient of u's L2
 * projection. Unlike Chebyshev's own weight, they are polynomials, so that their integrals over any interval are exact.
 */
export function testFunctionsAt(degree: number, { nodes, weights }: Rule): Float64Array {
  const count = degree + EXTRA_DEGREES + 1;
  const inLegendre = cached(["test functions", degree], () => {
    const { nodes: roots, fit } = interpolation(count);
    const matrix = combined(legendreAt(count - 1, roots), fit.subarray(0, (degree + 1) * count), count, "across");
    return matrix.map((entry, index) => entry * (Math.floor(index / (degree + 1)) + 0.5));
  });
  const matrix = combined(inLegendre, legendreAt(count - 1, nodes), count, "down");
  return matrix.map((entry, index) => entry * weights[index % nodes.length]);
}

/** The Gauss-Legendre rule on an interval. */
export function gaussOn(count: number, from = -1, to = 1): Rule {
  const { nodes, weights } = cached(["gauss", count], () => gaussLegendre(count, 0, 1));
  return { nodes: nodes.map((x) => from + x * (to - from)), weights: weights.map((weight) => weight * (to - from)) };
}
