/** Nodes and their weights. */
export interface Rule {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

/** Pₙ(x) and its derivative, for |x| < 1. */
function legendre(degree: number, x: number): [value: number, slope: number] {
  let [before, value] = [1, x];
  for (let n = 2; n <= degree; n++) [before, value] = [value, ((2 * n - 1) * x * value - (n - 1) * before) / n];
  return [value, (degree * (before - x * value)) / (1 - x * x)];
}

/** The Gauss-Legendre rule on an interval, with rising nodes. It is exact for polynomials below degree 2·count. */
export function gaussLegendre(count: number, from = -1, to = 1): Rule {
  const half = (to - from) / 2;
  const roots = Array.from({ length: count }, (_, index) => {
    let x = -Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    for (let step = 0; step < 6; step++) {
      const [value, slope] = legendre(count, x);
      x -= value / slope;
    }
    return x;
  });
  return {
    nodes: roots.map((x) => from + half * (1 + x)),
    weights: roots.map((x) => (2 * half) / ((1 - x * x) * legendre(count, x)[1] ** 2)),
  };
}

/** The roots of the Chebyshev polynomial of degree `count`, in rising order. They are exactly symmetric about 0. */
export const chebyshevNodes = (count: number): number[] =>
  Array.from({ length: count }, (_, node) => Math.sin((Math.PI * (2 * node + 1 - count)) / (2 * count)));

/** The Lagrange polynomial of each of some distinct nodes at x: the weights that interpolate, or extrapolate, to it. */
export const lagrangeAt = (nodes: readonly number[], x: number): number[] =>
  nodes.map((own, k) =>
    nodes.reduce((value, other, j) => (j === k ? value : (value * (x - other)) / (own - other)), 1),
  );

/** The orthonormal polynomials of a recurrence at x, from degree 0 to its length. The last one is not normalised. */
function orthonormalAt(diagonal: readonly number[], beside: readonly number[], x: number): number[] {
  const values = [1];
  for (const [n, centre] of diagonal.entries())
    values.push(((x - centre) * values[n] - (n ? beside[n - 1] * values[n - 1] : 0)) / (beside[n] ?? 1));
  return values;
}

/**
 * The Gauss rule that agrees with a longer rule of positive weights on all polynomials below degree 2·count, by
 * Stieltjes's procedure. It has fewer nodes if those already leave nothing but rounding errors.
 */
export function gaussRuleFor({ nodes, weights }: Rule, count: number): Rule {
  const mass = weights.reduce((sum, weight) => sum + weight, 0);
  if (!(mass > 0)) return { nodes: [], weights: [] };
  const [low, high] = [Math.min(...nodes), Math.max(...nodes)];
  const mean = (of: (x: number) => number) => nodes.reduce((sum, x, k) => sum + (weights[k] / mass) * of(x), 0);
  const [diagonal, beside]: number[][] = [[], []];
  const top = (x: number) => orthonormalAt(diagonal, beside, x)[diagonal.length];
  let roots: number[] = [];
  for (let norm = 1; ; ) {
    diagonal.push(mean((x) => x * top(x) ** 2));
    // The roots of each degree lie between those of the one before.
    roots = [low, ...roots].map((from, k) => {
      let to = roots[k] ?? high;
      for (let step = 0; step < 64; step++) {
        const middle = (from + to) / 2;
        if ((-1) ** (roots.length - k) * top(middle) > 0) to = middle;
        else from = middle;
      }
      return to;
    });
    const next = Math.sqrt(mean((x) => top(x) ** 2));
    norm *= next / (high - low);
    if (diagonal.length >= count || !(norm > 1e-8)) break;
    beside.push(next);
  }
  const squares = (x: number) =>
    orthonormalAt(diagonal, beside, x).reduce((sum, p, n) => sum + (n < roots.length ? p * p : 0), 0);
  return { nodes: roots, weights: roots.map((x) => mass / squares(x)) };
}
