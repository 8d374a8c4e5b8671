// Solid harmonics as loops, whose order is an argument. A harmonic is Xₙᵐ = Xₘᵐ·Qₙᵐ, where Q is real and follows the
// recurrence in n from Qₘᵐ = 1. So a step down a column of one m costs four operations, however the two parts are used.
import { type Code, type Int, type Reals, vector } from "@farfield/codegen";
import { assign, constantLike, type Jet, keep, product, scaled, withProduct } from "./jet.js";

/** The arguments of a recurrence, for one vector of points. */
export interface Seed {
  readonly start: Jet;
  readonly point: readonly Jet[];
  readonly square: Jet;
}

/** One column, for each of some vectors. */
export interface Column {
  /** How many degrees it has. */
  readonly length: Int;
  /** The real and the imaginary part of Xₘᵐ. */
  readonly diagonals: readonly (readonly [Jet, Jet])[];
  /** Visits Q for the next degrees. The calls for one column must add up to its length. */
  descend(count: Int, visit: (values: readonly Jet[]) => void): void;
}

/** Goes through the columns of an order, with several vectors in step to hide each other's latency. */
export function eachColumn(
  code: Code,
  order: Int,
  factors: Reals,
  seeds: readonly Seed[],
  body: (column: Column) => void,
) {
  const next = code.let(factors);
  const diagonals = seeds.map(({ start }) => [keep(code, start), keep(code, constantLike(start, 0))] as const);
  code.for(0, order, 1, (m) => {
    const [values, earlier] = [1, 0].map((value) => seeds.map(({ start }) => keep(code, constantLike(start, value))));
    const descend: Column["descend"] = (count, visit) =>
      code.for(0, count, 1, () => {
        visit(values);
        const [a, minusB] = [0, 1].map((index) => code.let(vector(next.get(index))));
        for (const [index, { point, square }] of seeds.entries()) {
          const older = product(keep(code, scaled(square, minusB)), earlier[index]);
          const value = keep(code, withProduct(older, "plusProduct", keep(code, scaled(point[2], a)), values[index]));
          assign(code, earlier[index], values[index]);
          assign(code, values[index], value);
        }
        code.set(next, next.at(2));
      });
    body({ length: code.let(order.minus(m)), diagonals, descend });

    const factor = code.let(vector(next.get(0)));
    code.set(next, next.at(1));
    for (const [index, [re, im]] of diagonals.entries()) {
      const [x, y] = seeds[index].point.map((jet) => keep(code, scaled(jet, factor)));
      const turned = [
        withProduct(product(re, x), "minusProduct", im, y),
        withProduct(product(im, x), "plusProduct", re, y),
      ];
      for (const [part, jet] of turned.map((each) => keep(code, each)).entries()) assign(code, [re, im][part], jet);
    }
  });
}
