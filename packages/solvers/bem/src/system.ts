// Every matrix here tests the fields of single and double layers, by their values and by their slopes.
import type { ComplexNumber } from "@farfield/core";
import type { Sparse } from "./algebra/sparse.js";
import type { Sites } from "./sites.js";

/** Functions on sites, each of which belongs to a row or to a column. */
export interface Layer {
  /** 1 for a constant on each site, and 3 for a linear function on each panel. */
  readonly width: 1 | 3;
  /** `width` rows or columns for each site. */
  readonly numbers: Int32Array;
  /** What each site's functions are multiplied by. With 0, the site takes no part. */
  readonly factors: Float64Array;
}

/** As sources, a single and a double layer. As tests, the field's value and its derivative along each site's direction. */
export interface Side {
  readonly value?: Layer | undefined;
  readonly slope?: Layer | undefined;
}

/** One field and its tests. Where panels test the slope of a double layer, both layers must be continuous and without a rim. */
export interface Field {
  readonly test: Side;
  readonly trial: Side;
}

/** A matrix that is the sum of some tested fields. */
export interface System {
  readonly rows: number;
  readonly columns: number;
  /** If these are panels, they are the same object as `trials`. */
  readonly tests: Sites;
  readonly trials: Sites;
  readonly fields: readonly Field[];
  /** Not there for Laplace's equation, whose vectors are real. */
  readonly wavenumber?: ComplexNumber | undefined;
  /** True if the fields make a symmetric matrix, of which only half is then integrated and stored. */
  readonly isSymmetric?: boolean | undefined;
  /** Real terms to add: a sparse matrix, and products u vᵀ. */
  readonly local?: Sparse | undefined;
  readonly rankOne?: readonly (readonly [u: Float64Array, v: Float64Array])[] | undefined;
}

const filled = (count: number, factors: number | Float64Array) =>
  typeof factors === "number" ? new Float64Array(count).fill(factors) : factors;

/** One function for each site, numbered as the sites are. */
export const constantLayer = (count: number, factors: number | Float64Array = 1): Layer => ({
  width: 1,
  numbers: new Int32Array(count).map((_, site) => site),
  factors: filled(count, factors),
});

/** A function for each number that corners have. */
export const linearLayer = (numbers: Int32Array, factors: number | Float64Array = 1): Layer => ({
  width: 3,
  numbers,
  factors: filled(numbers.length / 3, factors),
});

export const layersOf = ({ value, slope }: Side): Layer[] => [value, slope].filter((layer) => layer !== undefined);

/** The real numbers in one entry. */
export const partsOf = ({ wavenumber }: Pick<System, "wavenumber">): 1 | 2 => (wavenumber ? 2 : 1);
