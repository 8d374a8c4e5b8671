import { constant, type Expression, type ExpressionLike, power, product, sum } from "./expression.js";

/** A complex expression. Where the imaginary part is the constant 0, the arithmetic simplifies to the real one. */
export interface Complex {
  readonly re: Expression;
  readonly im: Expression;
}

/** A complex or a real expression, or a number. */
export type ComplexLike = Complex | ExpressionLike;

/** re + i·im, or any of the three forms as a complex expression. */
export function complex(re: ComplexLike, im: ExpressionLike = 0): Complex {
  return typeof re === "object" && "re" in re
    ? { re: re.re, im: sum(re.im, im) }
    : { re: constant(re), im: constant(im) };
}

/** Whether the imaginary part is zero whatever the symbols stand for. */
export const isReal = (value: ComplexLike): boolean => complex(value).im === constant(0);

/** The sum of the terms. */
export function complexSum(...terms: ComplexLike[]): Complex {
  const parts = terms.map((term) => complex(term));
  return { re: sum(...parts.map(({ re }) => re)), im: sum(...parts.map(({ im }) => im)) };
}

/** The product of the factors. */
export function complexProduct(...factors: ComplexLike[]): Complex {
  const parts = factors.map((factor) => complex(factor));
  // Real factors go last, where they stay outside the sums.
  return [...parts.filter((part) => !isReal(part)), ...parts.filter(isReal)].reduce(
    (a, b) => ({
      re: sum(product(a.re, b.re), product(-1, a.im, b.im)),
      im: sum(product(a.re, b.im), product(a.im, b.re)),
    }),
    complex(1),
  );
}

/** 1 divided by a value. */
export function complexInverse(value: ComplexLike): Complex {
  const { re, im } = complex(value);
  if (isReal(value)) return complex(power(re, -1));
  return complexProduct(complex(re, product(-1, im)), power(sum(power(re, 2), power(im, 2)), -1));
}
