// Derivatives and products of fields. Components are named as in kernels: "", "x", "xy", and "x_re" or "re" if complex.
import { runSync } from "@farfield/core";
import { Basis } from "../chebyshev/basis.js";
import { addImage, seriesMap } from "../chebyshev/calculus.js";
import { byTail, Refiner, resolve } from "./refinement.js";
import { type Sampler, samplerOf } from "./sampling.js";
import { type Series, seriesOn } from "./series.js";

export const isComplex = (components: readonly string[]): boolean => /(^|_)re$/.test(components[0]);

/** For each component of the result, the component to differentiate and the axis. */
export function derivativesOf(series: Series, wanted: readonly (readonly [component: number, axis: number])[]): Series {
  const { cells, basis, width, coefficients } = series;
  const result = seriesOn(cells, basis, wanted.length);
  for (const [index, [component, axis]] of wanted.entries()) {
    const map = seriesMap(basis, basis, [axis]);
    for (let cell = 0; cell < cells.count; cell++) {
      const [start, place] = [(cell * width + component) * basis.size, (cell * wanted.length + index) * basis.size];
      addImage(
        map,
        1 / (cells.halfWidth(cell) * cells.frame.sides[axis]),
        coefficients,
        start,
        result.coefficients,
        place,
      );
    }
  }
  return result;
}

/** One term of a product: a component of the result gets `sign` × a component of each factor. */
export type ProductTerm = readonly [to: number, first: number, second: number, sign: number];

/** The terms of a scalar times any field. */
export function scalarTerms(scalar: readonly string[], other: readonly string[]): ProductTerm[] {
  if (scalar.length === 1) return other.map((_, own) => [own, 0, own, 1]);
  if (!isComplex(other))
    return other.flatMap((_, own) => [0, 1].map((part) => [2 * own + part, part, own, 1] as const));
  return other.flatMap((_, own) => [[own, 0, own, 1] as const, [own, 1, own ^ 1, own % 2 ? 1 : -1] as const]);
}

/** A product has twice the degree of its factors, so cells are split until it meets their tolerance at their degree. */
export function productOf(a: Series, b: Series, terms: readonly ProductTerm[], tolerance: number): Series {
  const basis = Basis.of(Math.max(a.basis.degree, b.basis.degree));
  const [factors, run] = [[samplerOf("", a), samplerOf("", b)], (basis.degree + 1) ** 3];
  const [first, second] = factors.map(({ width }) => new Float64Array(width * run));
  const sampler: Sampler = {
    name: "The product",
    width: 1 + Math.max(...terms.map(([to]) => to)),
    sample(cells, cell, nodes, values) {
      factors[0].sample(cells, cell, nodes, first);
      factors[1].sample(cells, cell, nodes, second);
      values.fill(0);
      for (const [to, i, j, sign] of terms)
        for (let at = 0; at < run; at++) values[to * run + at] += sign * first[i * run + at] * second[j * run + at];
    },
  };
  const refiner = new Refiner({ minDepth: 0, maxDepth: undefined }, sampler.width * basis.size);
  return runSync(
    resolve(sampler, { cells: refiner.start(a.cells.frame, factors), basis }, { refiner }, byTail(tolerance)),
  );
}
