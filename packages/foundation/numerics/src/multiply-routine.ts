import { type Code, defineRoutine, type Int, type Machine, type Reals, vector } from "@farfield/codegen";
import { home } from "./home.js";

/** How many vectors meet a matrix while it passes through the cache. */
export const GROUP = 48;

/** How many vectors meet a panel at once: as many as the registers can hold sums for. */
const tileWidth = ({ registers, name }: Machine) => (registers >= 32 ? 8 : name === "avx2" ? 6 : 4);

function multiplyTile(code: Code, panel: Reals, packed: Reals, columns: Int, result: Reals, height: Int): void {
  const { lanes } = code.machine;
  const width = tileWidth(code.machine);
  const sums = Array.from({ length: width }, () => [code.let(vector(0)), code.let(vector(0))]);
  const [left, right] = [code.let(panel), code.let(packed)];
  code.for(0, columns, 1, () => {
    const halves = [code.let(left.vector(0)), code.let(left.vector(lanes))];
    sums.forEach((pair, index) => {
      const factor = code.let(vector(right.get(index)));
      for (const [half, sum] of pair.entries()) code.set(sum, sum.plusProduct(halves[half], factor));
    });
    code.set(left, left.at(2 * lanes));
    code.set(right, right.at(width));
  });
  sums.forEach((pair, index) => {
    for (const [half, sum] of pair.entries()) code.store(result.at(height.times(index)).at(half * lanes), sum);
  });
}

/**
 * Gathers vectors, multiplies them by `first` and then, if `secondRows` is not 0, by `second`, and scatters them.
 * A link is four integers: where its input and its output start, and where their orders do.
 * A thread's scratch has two halves of `GROUP` vectors of the length `height`.
 */
export const multiplyRoutine = defineRoutine(
  {
    name: "multiply",
    home,
    signature: {
      tasks: "ints",
      links: "ints",
      input: "reals",
      inputOrders: "ints",
      output: "reals",
      outputOrders: "ints",
      first: "reals",
      firstRows: "int",
      columns: "int",
      second: "reals",
      secondRows: "int",
      scale: "real",
      add: "int",
      scratch: "reals",
      height: "int",
    },
  },
  (code, given) => {
    const { tasks, firstRows, secondRows, height } = given;
    const [panelHeight, width] = [2 * code.machine.lanes, tileWidth(code.machine)];
    const products = code.let(given.scratch.at(code.thread.times(2 * GROUP).times(height)));
    const packed = code.let(products.at(height.times(GROUP)));
    const end = code.let(tasks.get(code.task.plus(1)));

    code.for(tasks.get(code.task), end, GROUP, (start) => {
      const count = code.let(end.minus(start).min(GROUP));
      const linkAt = (index: Int) => code.let(given.links.at(start.plus(index).times(4)));
      const pack = (index: Int, length: Int, entry: (column: Int) => Reals) => {
        const lane = code.let(index.modulo(width));
        const to = code.let(packed.at(index.minus(lane).times(length).plus(lane)));
        code.for(0, length, 1, (column) => code.store(to.at(column.times(width)), entry(column).get(0)));
      };
      const multiply = (matrix: Reals, rows: Int, columns: Int) =>
        code.for(0, rows, panelHeight, (top) => {
          code.for(0, count, width, (index) => {
            const result = code.let(products.at(index.times(height).plus(top)));
            multiplyTile(code, matrix.at(top.times(columns)), packed.at(index.times(columns)), columns, result, height);
          });
        });

      code.for(0, count, 1, (index) => {
        const link = linkAt(index);
        const [from, order] = [code.let(given.input.at(link.get(0))), code.let(given.inputOrders.at(link.get(2)))];
        pack(index, given.columns, (column) => from.at(order.get(column)));
      });
      multiply(given.first, firstRows, given.columns);
      code.if(secondRows, () => {
        code.for(0, count, 1, (index) => {
          const from = code.let(products.at(index.times(height)));
          pack(index, firstRows, (column) => from.at(column));
        });
        multiply(given.second, secondRows, firstRows);
      });
      code.for(0, count, 1, (index) => {
        const [link, from] = [linkAt(index), code.let(products.at(index.times(height)))];
        const [to, order] = [code.let(given.output.at(link.get(1))), code.let(given.outputOrders.at(link.get(3)))];
        const write = (adding: boolean) => () =>
          code.for(0, secondRows.choose(secondRows, firstRows), 1, (row) => {
            const [place, value] = [code.let(to.at(order.get(row))), from.get(row).times(given.scale)];
            code.store(place, adding ? place.get(0).plus(value) : value);
          });
        code.if(given.add, write(true), write(false));
      });
    });
  },
);
