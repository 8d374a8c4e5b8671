import { defineRoutine, real } from "@farfield/codegen";
import { home } from "./home.js";

/**
 * M2M and L2L: one small matrix along each axis in turn, which is exact for polynomials of the order.
 * A link is three integers: where its input and output start, and a bit for each axis on whose low side the child lies.
 * A thread's scratch holds two arrays of `nodeCount` values.
 */
export const transferRoutine = defineRoutine(
  {
    name: "transfer",
    home,
    signature: {
      tasks: "ints",
      links: "ints",
      matrices: "reals",
      order: "int",
      dimension: "int",
      nodeCount: "int",
      values: "reals",
      stride: "int",
      fields: "int",
      scratch: "reals",
    },
  },
  (code, { tasks, links, matrices, order, dimension, nodeCount, values, stride, fields, scratch }) => {
    const lines = code.let(nodeCount.over(order));
    code.for(tasks.get(code.task), tasks.get(code.task.plus(1)), 1, (index) => {
      const link = code.let(links.at(index.times(3)));
      code.for(0, fields.times(stride), stride, (field) => {
        const [from, sides] = [code.let(values.at(link.get(0)).at(field)), code.let(link.get(2))];
        code.for(0, dimension, 1, (axis) => {
          // Each pass works on the slowest axis and makes it the fastest, so that after the last all are back in place.
          const to = code.let(scratch.at(code.thread.times(2).plus(axis.modulo(2)).times(nodeCount)));
          const matrix = code.let(matrices.at(sides.modulo(2).times(order).times(order)));
          code.for(0, lines, 1, (line) => {
            code.for(0, order, 1, (row) => {
              const [sum, weights] = [code.let(real(0)), code.let(matrix.at(row.times(order)))];
              code.for(0, order, 1, (node) =>
                code.set(sum, sum.plus(weights.get(node).times(from.get(node.times(lines).plus(line))))),
              );
              code.store(to.at(line.times(order).plus(row)), sum);
            });
          });
          code.set(from, to);
          code.set(sides, sides.over(2));
        });
        const to = code.let(values.at(link.get(1)).at(field));
        code.for(0, nodeCount, 1, (node) => code.store(to.at(node), to.get(node).plus(from.get(node))));
      });
    });
  },
);
