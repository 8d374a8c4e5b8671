import * as ascii from "./ascii.js";
import * as powers from "./powers-of-ten.js";

// V8 folds local constants into a hot loop, and looks imported ones up each time.
const { LETTER_E, MINUS, PLUS, POINT, ZERO } = ascii;
const { MAX_POWER, POWER_HIGH, POWER_LOW, productError } = powers;

/** The longest text of a double: -0.0000012345678901234567. */
export const MAX_DECIMAL_BYTES = 25;

const bits = new DataView(new ArrayBuffer(8));
const digits = new Uint8Array(17);
const digitView = new DataView(digits.buffer);

/** The text of 0000 to 9999, with the first digit in the lowest byte. */
const FOUR_DIGITS = new Int32Array(1e4).map((_, value) => {
  const text = (value / 1000) | 0 | ((((value / 100) | 0) % 10) << 8) | ((((value / 10) | 0) % 10) << 16);
  return (text | ((value % 10) << 24)) + ZERO * 0x01010101;
});

/**
 * Writes `value` at `start`, in the notation of `String(value)` and with the first of 15, 16 and 17 digits that
 * is sure to read back as the same double, less trailing zeros.
 * Returns where the text ends.
 */
export function formatDecimal(value: number, bytes: Uint8Array, start: number): number {
  const size = Math.abs(value);
  let at = start;
  if (!(size > 1e-200 && size < 1e200)) {
    const text = String(value);
    for (let index = 0; index < text.length; index++) bytes[at++] = text.charCodeAt(index);
    return at;
  }
  if (value < 0) bytes[at++] = MINUS;
  const exponent = findDigits(size);
  let count = 17;
  while (digits[count - 1] === ZERO) count--;

  const scientific = exponent < -6 || exponent > 20;
  const whole = scientific ? 1 : exponent + 1;
  if (whole <= 0) bytes[at++] = ZERO;
  for (let index = 0; index < whole; index++) bytes[at++] = index < count ? digits[index] : ZERO;
  if (count > whole) bytes[at++] = POINT;
  for (let index = whole; index < count; index++) bytes[at++] = index < 0 ? ZERO : digits[index];
  if (scientific) {
    const magnitude = Math.abs(exponent);
    bytes[at++] = LETTER_E;
    bytes[at++] = exponent < 0 ? MINUS : PLUS;
    if (magnitude >= 100) bytes[at++] = ZERO + ((magnitude / 100) | 0);
    if (magnitude >= 10) bytes[at++] = ZERO + (((magnitude / 10) | 0) % 10);
    bytes[at++] = ZERO + (magnitude % 10);
  }
  return at;
}

/** Fills `digits` so that d.ddd…·10^exponent rounds to `size`, and returns the exponent. */
function findDigits(size: number): number {
  bits.setFloat64(0, size);
  const top = bits.getInt32(0);
  const isPowerOfTwo = (top & 0xfffff) === 0 && bits.getInt32(4) === 0;
  let exponent = Math.floor(((top >> 20) - 1023) * Math.LOG10E * Math.LN2);
  const next = MAX_POWER + exponent + 1;
  if (size > POWER_HIGH[next] || (size === POWER_HIGH[next] && POWER_LOW[next] <= 0)) exponent++;

  // size·10^(16 − exponent) has 17 digits before the point. It is split as upper·10⁸ + lower.
  const scale = POWER_HIGH[MAX_POWER + 16 - exponent];
  const high = size * scale;
  const low = productError(size, scale, high) + size * POWER_LOW[MAX_POWER + 16 - exponent];
  let upper = Math.floor(high * 1e-8);
  const lower = high - upper * 1e8 + low;

  // Whatever lies within half the gap to the neighbouring doubles reads back as `size`. Below a power of two the gap
  // is half as wide. The margin covers the rounding of `lower`.
  bits.setInt32(0, (top & 0x7ff00000) - ((isPowerOfTwo ? 54 : 53) << 20));
  bits.setInt32(4, 0);
  const reach = bits.getFloat64(0) * scale - 1e-6;
  let rounded = Math.floor(lower * 0.01 + 0.5) * 100;
  if (Math.abs(rounded - lower) >= reach) rounded = Math.floor(lower * 0.1 + 0.5) * 10;
  if (Math.abs(rounded - lower) >= reach) rounded = Math.floor(lower + 0.5);

  const carry = rounded < 0 ? -1 : rounded >= 1e8 ? 1 : 0;
  upper += carry;
  if (upper === 1e9) {
    upper = 1e8;
    exponent++;
  }
  const leading = ((upper | 0) / 1e8) | 0;
  digits[0] = ZERO + leading;
  fillEightDigits((upper - leading * 1e8) | 0, 1);
  fillEightDigits((rounded - carry * 1e8) | 0, 9);
  return exponent;
}

function fillEightDigits(value: number, start: number): void {
  const leading = (value / 1e4) | 0;
  digitView.setInt32(start, FOUR_DIGITS[leading], true);
  digitView.setInt32(start + 4, FOUR_DIGITS[value - leading * 1e4], true);
}
