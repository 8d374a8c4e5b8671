import * as ascii from "./ascii.js";
import * as powers from "./powers-of-ten.js";

// V8 folds local constants into a hot loop, and looks imported ones up each time.
const { LETTER_D, LETTER_E, MINUS, PLUS, ZERO } = ascii;
const { MAX_POWER, POWER_HIGH, POWER_LOW, productError } = powers;

/**
 * The double nearest to the number in bytes[start, end), whose decimal mark is the byte `mark` and whose exponent
 * follows E or D. Returns NaN for anything else, and for the rare number that this fast route cannot round with
 * certainty; the caller then takes the slow one.
 */
export function parseDecimal(bytes: Uint8Array, start: number, end: number, mark: number): number {
  let at = start;
  const sign = bytes[at] === MINUS ? -1 : 1;
  if (sign < 0 || bytes[at] === PLUS) at++;

  // The first 15 significant digits are exact in `head`, and up to 15 more in `tail`.
  const first = at;
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let markAt = -1;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) {
      if (bytes[at] !== mark || markAt >= 0) break;
      markAt = at;
    } else if (head < 1e14) {
      head = head * 10 + digit;
    } else {
      tail = tail * 10 + digit;
      tailDigits++;
    }
  }
  if (at - first === (markAt < 0 ? 0 : 1) || tailDigits > 15) return Number.NaN;
  let power = markAt < 0 ? 0 : markAt + 1 - at;

  if (at < end) {
    const letter = bytes[at++] | 0x20;
    if (letter !== LETTER_E && letter !== LETTER_D) return Number.NaN;
    const exponentSign = bytes[at] === MINUS ? -1 : 1;
    if (exponentSign < 0 || bytes[at] === PLUS) at++;
    if (at >= end || end - at > 4) return Number.NaN;
    let exponent = 0;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) return Number.NaN;
      exponent = exponent * 10 + digit;
    }
    power += exponentSign * exponent;
  }

  // Powers of ten up to 10²² are exact, so one operation rounds once.
  if (tailDigits === 0 && power >= -22 && power <= 22) {
    return sign * (power < 0 ? head / POWER_HIGH[MAX_POWER - power] : head * POWER_HIGH[MAX_POWER + power]);
  }
  if (power < -MAX_POWER || power > MAX_POWER) return Number.NaN;
  return sign * roundProduct(head, tail, tailDigits, power);
}

/** (head·10^tailDigits + tail)·10^power, or NaN if it lies too near the midpoint of two doubles to tell. */
function roundProduct(head: number, tail: number, tailDigits: number, power: number): number {
  const shift = POWER_HIGH[MAX_POWER + tailDigits];
  const shifted = head * shift;
  const digitsHigh = shifted + tail;
  const digitsLow = tail - (digitsHigh - shifted) + productError(head, shift, shifted);
  const scale = POWER_HIGH[MAX_POWER + power];
  const high = digitsHigh * scale;
  const low = productError(digitsHigh, scale, high) + digitsHigh * POWER_LOW[MAX_POWER + power] + digitsLow * scale;
  const doubt = high * 1e-28;
  const rounded = high + (low + doubt);
  return rounded === high + (low - doubt) ? rounded : Number.NaN;
}
