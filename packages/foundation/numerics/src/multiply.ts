import { type Batch, copyInts, IntList, roundUp, type Workspace } from "@farfield/core";
import type { PackedMatrix } from "./matrix.js";
import { GROUP, multiplyRoutine } from "./multiply-routine.js";

/** Which vectors a matrix is applied to. Links with the same `to` must follow each other. */
export class Links {
  readonly list = new IntList();

  /** The input's vector that starts at `from` gives the output's at `to`, both taken in the numbered order. */
  add(from: number, to: number, order = 0): void {
    this.list.push(from);
    this.list.push(to);
    this.list.push(order);
    this.list.push(order);
  }
}

/** The inputs or the outputs of a product. */
export interface Vectors {
  /** In the workspace. The links are followed once in each of these arrays. */
  readonly copies: readonly Float64Array[];
  /** Entry i of a vector in the order π lies π(i) after its start. All orders have one length. */
  readonly orders: readonly Int32Array[];
}

/** One matrix, applied to many vectors. */
export interface Product {
  /** The matrix, or two factors that are applied in turn. */
  readonly factors: readonly PackedMatrix[];
  readonly links: Links;
  /** The two may be the same if no link reads what another one writes. */
  readonly input: Vectors;
  readonly output: Vectors;
  readonly scale?: number;
  /** Whether products are added to the output or replace it. */
  readonly mode: "add" | "replace";
}

function once<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}

/**
 * Makes the batches of matrix products for one workspace, which share their matrices and their scratch space.
 * With orders π and ρ, a link computes out[π(i)] = Σ M(i, j) · in[ρ(j)], so one matrix serves all its mirror images.
 */
export class Multiplier {
  private readonly workspace: Workspace;
  private readonly orders = new Map<Vectors["orders"], Int32Array>();
  private readonly scratches = new Map<number, Float64Array>();

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** A batch for each copy, or none if there are no links. */
  batches({ factors, links, input, output, scale = 1, mode }: Product): Batch[] {
    const { workspace } = this;
    const count = links.list.length / 4;
    if (count === 0) return [];
    const table = copyInts(workspace, links.list.view());
    const tasks = [0];
    for (let link = 0, run = 0; link < count; link++) {
      table[4 * link + 2] *= input.orders[0].length;
      table[4 * link + 3] *= output.orders[0].length;
      if (link > 0 && table[4 * link + 1] !== table[4 * link - 3]) run = link;
      if (link - tasks[tasks.length - 1] >= GROUP && run > tasks[tasks.length - 1]) tasks.push(run);
    }
    const [first, second] = factors.map(({ panels }) => workspace.borrow(panels));
    const [inputOrders, outputOrders] = [input, output].map(({ orders }) =>
      once(this.orders, orders, () => this.load(orders)),
    );
    const height = roundUp(
      Math.max(...factors.flatMap(({ rows, columns }) => [rows, columns])),
      2 * workspace.machine.lanes,
    );
    const scratch = once(this.scratches, height, () => workspace.reals(workspace.threads * 2 * GROUP * height));
    const shape = {
      firstRows: factors[0].rows,
      columns: factors[0].columns,
      secondRows: factors[1]?.rows ?? 0,
      height,
    };
    const tables = { tasks: copyInts(workspace, [...tasks, count]), links: table, inputOrders, outputOrders };
    const values = { ...shape, ...tables, first, second: second ?? first, scale, add: Number(mode === "add"), scratch };
    const cost = count * factors.reduce((sum, { rows, columns }) => sum + (rows + 8) * (columns + 8), 0);
    return input.copies.map((copy, index) =>
      workspace.batch(
        multiplyRoutine,
        { ...values, input: copy, output: output.copies[index] },
        { tasks: tasks.length, cost },
      ),
    );
  }

  private load(orders: Vectors["orders"]): Int32Array {
    const all = this.workspace.ints(orders.length * orders[0].length);
    for (const [index, order] of orders.entries()) all.set(order, index * order.length);
    return all;
  }
}
