// Derivatives of potentials within a routine.
import { type Code, type Vector, vector } from "@farfield/codegen";
import { emitExp, emitSeries, factorial } from "@farfield/numerics";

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

/** Series take over below this, where the closed forms of cores cancel. */
export const SMALL = 0.5625;

/** ∫₀¹ uᵃ·exp(−t·uᵇ) du for t up to `SMALL`. */
export const emitMoment = (code: Code, a: number, b: number, t: Vector): Vector =>
  emitSeries(
    code,
    Array.from({ length: 20 }, (_, k) => (-1) ** k / (factorial(k) * (a + b * k + 1))),
    SMALL,
    t,
    FULL / 16,
  );

/** Beyond this, exp(−t) is nothing beside 1, even after the factors of three derivatives. */
export const FADED = 52;

export const emitBell = (code: Code, t: Vector): Vector =>
  code.let(emitExp(code, code.let(t.min(2 * FADED).times(-1)), FULL));

/** 1 − exp(−t), and exp(−t). */
export function emitRise(code: Code, t: Vector): [rise: Vector, bell: Vector] {
  const bell = emitBell(code, t);
  const rise = code.let(vector(1).minus(bell));
  code.if(t.below(SMALL).any(), () => code.set(rise, t.below(SMALL).choose(t.times(emitMoment(code, 0, 1, t)), rise)));
  return [rise, bell];
}
