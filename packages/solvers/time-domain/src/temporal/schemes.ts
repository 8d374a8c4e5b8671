// A scheme takes a signal, its slope and its curvature each from a basis of its own.
import { expect, schema } from "@farfield/fmm/internal";
import { derivativeOf, LONGEST_STENCIL, lagrangeBasis, type TemporalBasis } from "./basis.js";

/** The bases of a signal and of its first two derivatives in time. */
export interface TemporalScheme {
  readonly value: TemporalBasis;
  readonly slope: TemporalBasis;
  readonly curvature: TemporalBasis;
}

/** For a signal, its slope and its curvature: a polynomial in η for each step, the latest first. All have as many steps. */
export type Stencils = readonly (readonly (readonly number[])[])[];

const MOST_TERMS = 2 * LONGEST_STENCIL + 1;

export const readBasis: schema.Reader<TemporalBasis> = (path, value) => {
  const readers = {
    future: schema.whole(0, LONGEST_STENCIL),
    polynomials: schema.listOf(schema.listOf(schema.finite)),
  };
  const basis = schema.fields(readers)(path, value);
  const fits = [basis.polynomials, ...basis.polynomials].every(({ length }) => length >= 1 && length <= MOST_TERMS);
  expect(
    fits,
    `${path}.polynomials`,
    basis.polynomials,
    `give 1 to ${MOST_TERMS} of them, each with 1 to ${MOST_TERMS} terms`,
  );
  return basis;
};

const readCausal: schema.Reader<TemporalBasis> = (path, value) => {
  const basis = readBasis(path, value);
  expect(basis.future === 0, `${path}.future`, basis.future, "a march cannot see later steps, so give 0");
  return basis;
};

export const readScheme: schema.Reader<TemporalScheme> = schema.fields({
  value: readCausal,
  slope: readCausal,
  curvature: readCausal,
});

export function stencilsOf({ value, slope, curvature }: TemporalScheme): Stencils {
  const all = [value, slope, curvature].map(derivativeOf);
  const length = Math.max(...all.map((own) => own.length));
  return all.map((own) => Array.from({ length }, (_, k) => own[k] ?? []));
}

/** The scheme of Lagrange's bases with so many earlier steps each. */
export const lagrangeScheme = (value: number, slope = value, curvature = slope): TemporalScheme => ({
  value: lagrangeBasis(value),
  slope: lagrangeBasis(slope),
  curvature: lagrangeBasis(curvature),
});
