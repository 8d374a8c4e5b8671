// Derivatives of potentials within a routine.
import type { Code, Vector } from "@farfield/codegen";

export const FULL = 2 ** -53;

/** A potential's derivative by some axes of the target. */
export type Jet = (axes: readonly number[]) => Vector;

export const total = (terms: readonly Vector[]): Vector => terms.reduce((sum, term) => sum.plus(term));

/** Each derivative is computed once, where it is first asked for. */
export function kept(code: Code, jet: Jet): Jet {
  const known = new Map<string, Vector>();
  return (axes) => {
    const sorted = axes.toSorted();
    const value = known.get(`${sorted}`) ?? code.let(jet(sorted));
    known.set(`${sorted}`, value);
    return value;
  };
}

/** The three ways to take one of three axes out. */
export const splitsOf = ([i, j, k]: readonly number[]): number[][] => [
  [i, j, k],
  [j, i, k],
  [k, i, j],
];

/** Of a function of the length of r. `slope(n)` is (1/r·d/dr)ⁿ of it. */
export function radialJet(code: Code, r: readonly Vector[], slope: (n: number) => Vector): Jet {
  const slopes = kept(code, ({ length }) => slope(length));
  const G = (n: number) => slopes(new Array<number>(n).fill(0));
  return kept(code, (axes) => {
    const [i, j] = axes;
    const plain = axes.reduce((product, axis) => product.times(r[axis]), G(axes.length));
    if (axes.length < 3) return i === j ? plain.plus(G(1)) : plain;
    return splitsOf(axes).reduce((sum, [a, b, c]) => (b === c ? sum.plusProduct(G(2), r[a]) : sum), plain);
  });
}

/** The slopes of r to an odd power, from 1/r. */
export function powerSlopes(code: Code, exponent: 1 | -1, inverse: Vector): (n: number) => Vector {
  const square = code.let(inverse.times(inverse));
  const slopeOf = (n: number): Vector => {
    if (n === 1) return exponent === 1 ? inverse : inverse.times(square).times(-1);
    return slopeOf(n - 1).times(square.times(exponent - 2 * (n - 1)));
  };
  return slopeOf;
}
