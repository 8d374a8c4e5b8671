import { type Complex, type ComplexLike, complex, complexProduct, partial, position } from "@farfield/codegen";

/** A term of a {@link Field}. */
export interface FieldTerm {
  readonly field: number;
  readonly axes: readonly number[];
  readonly coefficient: Complex;
}

/** A combination of a kernel's fields and their derivatives at one point: a component of an input or an output. */
export class Field {
  readonly terms: readonly FieldTerm[];

  constructor(terms: readonly FieldTerm[]) {
    this.terms = terms;
  }

  /** The sum of some combinations; zero for none. */
  static sum(fields: readonly Field[]): Field {
    return new Field(fields.flatMap(({ terms }) => terms));
  }

  plus(...others: Field[]): Field {
    return Field.sum([this, ...others]);
  }

  minus(other: Field): Field {
    return this.plus(other.times(-1));
  }

  /** Factors may hold parameters and the point's `position`. */
  times(...factors: ComplexLike[]): Field {
    return new Field(
      this.terms.map((term) => ({ ...term, coefficient: complexProduct(term.coefficient, ...factors) })),
    );
  }

  /** The derivative by the point's own position: the source's for an input, the target's for an output. */
  derivative(...axes: number[]): Field {
    if (axes.length === 0) return this;
    const [axis, ...rest] = axes;
    const terms = this.terms.flatMap(({ field, axes, coefficient: { re, im } }) => [
      { field, axes: [...axes, axis].sort(), coefficient: { re, im } },
      { field, axes, coefficient: complex(partial(re, position(axis)), partial(im, position(axis))) },
    ]);
    return new Field(terms).derivative(...rest);
  }
}

/** One field itself. For a scalar basis, `index` is the channel. */
export const field = (index: number): Field => new Field([{ field: index, axes: [], coefficient: complex(1) }]);
