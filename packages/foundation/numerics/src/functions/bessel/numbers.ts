import { type ComplexNumber, FarfieldError, quote } from "@farfield/core";
import { conjugate, number, plus, quarterTurns, scaled } from "./arithmetic.js";
import { modifiedPair } from "./modified.js";

/** One value takes up to order²/2 steps. */
const LARGEST_ORDER = 2000;

/** A function of order n ≥ 0 in the closed upper half plane, without zero. */
type Upper = (n: number, z: ComplexNumber) => ComplexNumber;

const upperI: Upper = (n, z) =>
  z.re < 0 ? quarterTurns(modifiedPair(n, scaled(z, -1)).i, 2 * n) : modifiedPair(n, z).i;

/** Kₙ(−w) = (−1)ⁿ·Kₙ(w) − iπ·Iₙ(w). */
const upperK: Upper = (n, z) => {
  if (z.re >= 0) return modifiedPair(n, z).k;
  const { i, k } = modifiedPair(n, scaled(z, -1));
  return plus(quarterTurns(k, 2 * n), quarterTurns(scaled(i, Math.PI), -1));
};

/** Jₙ(z) = iⁿ·Iₙ(−iz) and Hₙ(z) = (2/π)·i⁻ⁿ⁻¹·Kₙ(−iz). */
function cylinderPair(n: number, z: ComplexNumber): Record<"j" | "h", ComplexNumber> {
  const { i, k } = modifiedPair(n, quarterTurns(z, -1));
  const [j, h] = [quarterTurns(i, n), quarterTurns(scaled(k, 2 / Math.PI), -n - 1)];
  // On the real axis J is real, and is ± the real part of H, however much larger the imaginary part is.
  return z.im === 0 ? { j: number(j.re), h: number(Math.sign(z.re) * j.re, h.im) } : { j, h };
}

const upperJ: Upper = (n, z) => cylinderPair(n, z).j;
const upperH: Upper = (n, z) => cylinderPair(n, z).h;
const upperY: Upper = (n, z) => {
  const { j, h } = cylinderPair(n, z);
  return quarterTurns(plus(h, scaled(j, -1)), -1);
};
/** H⁽²⁾ = 2J − H⁽¹⁾, whose mirror image is H⁽¹⁾ in the lower half plane. */
const upperSecondH: Upper = (n, z) => {
  const { j, h } = cylinderPair(n, z);
  return plus(scaled(j, 2), scaled(h, -1));
};

/** How a function extends from the upper half plane and the orders n ≥ 0. */
interface Family {
  readonly upper: Upper;
  /** The function whose mirror image is this one below the real axis, if that is another. */
  readonly mirrored?: Upper;
  /** Whether a negative odd order changes the sign. */
  readonly alternates: boolean;
  atZero(n: number): ComplexNumber;
}

function valueIn(
  { upper, mirrored = upper, alternates, atZero }: Family,
  order: number,
  argument: ComplexNumber | number,
) {
  if (!Number.isInteger(order) || Math.abs(order) > LARGEST_ORDER) {
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `order is ${quote(order)}, but must be a whole number from -${LARGEST_ORDER} to ${LARGEST_ORDER}.`,
    );
  }
  const [n, z] = [Math.abs(order), typeof argument === "number" ? number(argument) : argument];
  if (!Number.isFinite(z.re) || !Number.isFinite(z.im)) return number(Number.NaN, Number.NaN);
  const apart = () => (z.im < 0 ? conjugate(mirrored(n, conjugate(z))) : upper(n, z));
  const { re, im } = quarterTurns(z.re === 0 && z.im === 0 ? atZero(n) : apart(), alternates && order < 0 ? 2 * n : 0);
  return number(re + 0, im + 0);
}

const regular = (n: number) => number(n === 0 ? 1 : 0);

/** The Bessel function Jₙ(z), for a whole order up to ±2000. */
export const besselJ = (order: number, z: ComplexNumber | number): ComplexNumber =>
  valueIn({ upper: upperJ, alternates: true, atZero: regular }, order, z);

/** The Bessel function Yₙ(z). On the negative real axis it is the limit from above. */
export const besselY = (order: number, z: ComplexNumber | number): ComplexNumber =>
  valueIn({ upper: upperY, alternates: true, atZero: () => number(-Infinity) }, order, z);

/** The Hankel function of the first kind, Hₙ⁽¹⁾(z) = Jₙ(z) + i·Yₙ(z), without the cancellation of that sum. */
export const besselH = (order: number, z: ComplexNumber | number): ComplexNumber =>
  valueIn(
    { upper: upperH, mirrored: upperSecondH, alternates: true, atZero: (n) => number(regular(n).re, -Infinity) },
    order,
    z,
  );

/** The modified Bessel function Iₙ(z). */
export const besselI = (order: number, z: ComplexNumber | number): ComplexNumber =>
  valueIn({ upper: upperI, alternates: false, atZero: regular }, order, z);

/** The modified Bessel function Kₙ(z). On the negative real axis it is the limit from above. */
export const besselK = (order: number, z: ComplexNumber | number): ComplexNumber =>
  valueIn({ upper: upperK, alternates: false, atZero: () => number(Infinity) }, order, z);
