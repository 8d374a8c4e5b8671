// The product with a compressed matrix. A piece is one part of a factor: `size` points of each component.
import { defineRoutine, vector } from "@farfield/codegen";
import { home } from "./home.js";

const signature = {
  first: "ints",
  pieces: "ints",
  factors: "reals",
  size: "int",
  components: "int",
  values: "reals",
  count: "int",
  stride: "int",
  weights: "reals",
} as const;

/** Task b finds the weight of each right factor from `first[b]` on. A factor is three integers: its place, its first point and its pieces. */
export const weighRoutine = defineRoutine(
  { name: "low-rank-weigh", home, signature },
  (code, { first, pieces, factors, size, components, values, count, stride, weights }) => {
    code.for(first.get(code.task), first.get(code.task.plus(1)), 1, (index) => {
      const [place, start, span] = [0, 1, 2].map((field) => code.let(pieces.get(index.times(3).plus(field))));
      const [factor, sum] = [code.let(factors.at(place)), code.let(vector(0))];
      code.for(0, span, 1, (piece) => {
        const point = code.let(start.plus(piece.times(size)));
        code.for(0, components, 1, (component) => {
          const own = code.let(values.at(component.times(stride).plus(point)));
          code.for(0, size.min(count.minus(point)), code.machine.lanes, (at) =>
            code.set(sum, sum.plusProduct(factor.vector(at), own.vector(at))),
          );
          code.set(factor, factor.at(size));
        });
      });
      code.store(weights.at(index), sum.sum());
    });
  },
);

/** Task t adds the weighted pieces from `first[t]` on to its own points. A piece is two integers: its place and its weight's. */
export const addRoutine = defineRoutine(
  { name: "low-rank-add", home, signature },
  (code, { first, pieces, factors, size, components, values, count, stride, weights }) => {
    const point = code.let(code.task.times(size));
    code.for(first.get(code.task), first.get(code.task.plus(1)), 1, (index) => {
      const factor = code.let(factors.at(pieces.get(index.times(2))));
      const weight = code.let(vector(weights.get(pieces.get(index.times(2).plus(1)))));
      code.for(0, components, 1, (component) => {
        const own = code.let(values.at(component.times(stride).plus(point)));
        code.for(0, size.min(count.minus(point)), code.machine.lanes, (at) =>
          code.store(own.at(at), own.vector(at).plusProduct(weight, factor.vector(at))),
        );
        code.set(factor, factor.at(size));
      });
    });
  },
);
