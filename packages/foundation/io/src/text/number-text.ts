const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/;

/**
 * The value of a number written with a decimal point, or NaN. Unlike `Number`, it takes neither an empty string,
 * hexadecimal nor "Infinity", and it knows the typographic minus and Fortran's exponents: 1.0D-3, and 1.0-100, where a
 * third digit has pushed the letter out.
 */
export function numberFromText(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  const plain = text
    .replaceAll("\u2212", "-")
    .replace(/[dDE]/, "e")
    .replace(/(\.\d+)([+-]\d{3})$/, "$1e$2");
  return DECIMAL.test(plain) ? Number(plain) : Number.NaN;
}
