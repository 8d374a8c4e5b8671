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
