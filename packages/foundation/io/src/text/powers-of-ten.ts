// Converting a 17-digit number to or from text takes more than double precision. The platform's own conversions go
// through a string for each number, which dominates the time for a large table. Here a value is an unevaluated sum
// high + low of two doubles (Dekker, 1971), good to about 2⁻¹⁰⁴.

/** Powers from 10^−MAX_POWER to 10^MAX_POWER are known. Within them no low part underflows. */
export const MAX_POWER = 250;

/** 10^power is POWER_HIGH[power + MAX_POWER] + POWER_LOW[power + MAX_POWER]. */
export const POWER_HIGH = new Float64Array(2 * MAX_POWER + 1);
export const POWER_LOW = new Float64Array(2 * MAX_POWER + 1);

for (let power = -MAX_POWER; power <= MAX_POWER; power++) {
  // A negative power is scaled by 2^shift, to an integer of more than 120 bits.
  const shift = power < 0 ? Math.ceil(-power * Math.log2(10)) + 120 : 0;
  const scaled = power < 0 ? (1n << BigInt(shift)) / 10n ** BigInt(-power) : 10n ** BigInt(power);
  const scale = Number(1n << BigInt(shift));
  const high = Number(scaled);
  POWER_HIGH[power + MAX_POWER] = high / scale;
  POWER_LOW[power + MAX_POWER] = Number(scaled - BigInt(high)) / scale;
}

const SPLITTER = 2 ** 27 + 1;

/** a·b − product exactly, where `product` is a·b rounded. */
export function productError(a: number, b: number, product: number): number {
  const aSpread = SPLITTER * a;
  const aHigh = aSpread - (aSpread - a);
  const aLow = a - aHigh;
  const bSpread = SPLITTER * b;
  const bHigh = bSpread - (bSpread - b);
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
