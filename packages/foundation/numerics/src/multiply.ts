import { type Code, defineRoutine, type Int, type Machine, type Reals, vector } from "@farfield/codegen";
import { type Batch, copyInts, copyReals, IntList, roundUp, type Workspace } from "@farfield/core";
import { home } from "./home.js";
import type { PackedMatrix } from "./matrix.js";

/** How many vectors meet the matrix while it passes through the cache. */
const GROUP = 48;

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

export const multiplyRoutine = defineRoutine(
  {
    name: "multiply",
    home,
    signature: {
      tasks: "ints",
      links: "ints",
      orders: "ints",
      matrix: "reals",
      rows: "int",
      columns: "int",
      input: "reals",
      output: "reals",
      stride: "int",
      scale: "real",
      add: "int",
      scratch: "reals",
    },
  },
  (code, { tasks, links, orders, matrix, rows, columns, input, output, stride, scale, add, scratch }) => {
    const [panelHeight, width] = [2 * code.machine.lanes, tileWidth(code.machine)];
    const height = code.let(
      rows
        .plus(panelHeight - 1)
        .over(panelHeight)
        .times(panelHeight),
    );
    const products = code.let(scratch.at(code.thread.times(GROUP).times(height.plus(columns))));
    const packed = code.let(products.at(height.times(GROUP)));
    const end = code.let(tasks.get(code.task.plus(1)));
    code.for(tasks.get(code.task), end, GROUP, (first) => {
      const count = code.let(end.minus(first).min(GROUP));
      const linkAt = (index: Int, field: number) => links.at(first.plus(index).times(3)).get(field);
      code.for(0, count, 1, (index) => {
        const [from, order] = [
          code.let(input.at(linkAt(index, 0).times(stride))),
          code.let(orders.at(linkAt(index, 2))),
        ];
        const to = code.let(packed.at(index.minus(index.modulo(width)).times(columns).plus(index.modulo(width))));
        code.for(0, columns, 1, (column) => code.store(to.at(column.times(width)), from.get(order.get(column))));
      });
      code.for(0, height, panelHeight, (top) => {
        code.for(0, count, width, (index) => {
          const result = code.let(products.at(index.times(height).plus(top)));
          multiplyTile(code, matrix.at(top.times(columns)), packed.at(index.times(columns)), columns, result, height);
        });
      });
      code.for(0, count, 1, (index) => {
        const [to, order] = [
          code.let(output.at(linkAt(index, 1).times(stride))),
          code.let(orders.at(linkAt(index, 2))),
        ];
        const from = code.let(products.at(index.times(height)));
        const write = (adding: boolean) => () =>
          code.for(0, rows, 1, (row) => {
            const [place, value] = [code.let(to.at(order.get(row))), from.get(row).times(scale)];
            code.store(place, adding ? place.get(0).plus(value) : value);
          });
        code.if(add, write(true), write(false));
      });
    });
  },
);

/** Which vectors a matrix is applied to. Links with the same `to` must follow each other. */
export class Links {
  readonly list = new IntList();

  /** Vector `from` of the input gives vector `to` of the output, both taken in the numbered order. */
  add(from: number, to: number, order = 0): void {
    this.list.push(from);
    this.list.push(to);
    this.list.push(order);
  }
}

/** One matrix, applied to many vectors that lie `stride` apart. */
export interface Product {
  readonly matrix: PackedMatrix;
  readonly links: Links;
  /** In the workspace. The two may be one array if no link reads what another one writes. */
  readonly input: Float64Array;
  readonly output: Float64Array;
  readonly stride: number;
  readonly scale?: number;
  /** Whether products are added to the output or replace it. */
  readonly mode: "add" | "replace";
}

/**
 * Makes the batches of matrix products for one workspace, which share their matrices and their scratch space.
 * With an order π, a link computes out[π(i)] = Σ M(i, j) · in[π(j)], so one matrix serves all its mirror images.
 */
export class Multiplier {
  private readonly workspace: Workspace;
  private readonly size: number;
  private readonly orders: Int32Array;
  private readonly scratch: Float64Array;
  private readonly loaded = new Map<PackedMatrix, Float64Array>();

  /** `orders` are permutations of one length, which no matrix exceeds. */
  constructor(workspace: Workspace, orders: readonly Int32Array[]) {
    this.workspace = workspace;
    this.size = orders[0].length;
    this.orders = workspace.ints(orders.length * this.size);
    for (const [index, order] of orders.entries()) this.orders.set(order, index * this.size);
    this.scratch = workspace.reals(workspace.threads * GROUP * 2 * roundUp(this.size, 2 * workspace.machine.lanes));
  }

  /** The batch of a product, or none if it has no links. */
  batches({ matrix, links, input, output, stride, scale = 1, mode }: Product): Batch[] {
    const { workspace, orders, scratch } = this;
    const count = links.list.length / 3;
    if (count === 0) return [];
    const table = copyInts(workspace, links.list.view());
    const tasks = [0];
    for (let link = 0, run = 0; link < count; link++) {
      table[3 * link + 2] *= this.size;
      if (link > 0 && table[3 * link + 1] !== table[3 * link - 2]) run = link;
      if (link - tasks[tasks.length - 1] >= GROUP && run > tasks[tasks.length - 1]) tasks.push(run);
    }
    const panels = this.loaded.get(matrix) ?? copyReals(workspace, matrix.panels);
    this.loaded.set(matrix, panels);
    const { rows, columns } = matrix;
    const values = {
      tasks: copyInts(workspace, [...tasks, count]),
      links: table,
      orders,
      matrix: panels,
      rows,
      columns,
    };
    const extent = { tasks: tasks.length, cost: count * (rows + 8) * (columns + 8) };
    const add = Number(mode === "add");
    return [workspace.batch(multiplyRoutine, { ...values, input, output, stride, scale, add, scratch }, extent)];
  }
}
