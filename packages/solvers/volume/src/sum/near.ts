// The U list. All pairs of one class, on all levels that share tables, are one product with its table.
import type { Batch, BoxLists, Work } from "@farfield/core";
import { clear, Links, type Matrix, Multiplier } from "@farfield/numerics";
import { largestOf } from "../field/series.js";
import { cutoffAt } from "../heuristics.js";
import { cachedTable, type Table } from "../tables/cache.js";
import { compressed } from "../tables/compress.js";
import { nearTable } from "../tables/near-table.js";
import { inputOf, outputOf, powerOf } from "../tables/operator.js";
import { signedPlaces } from "../tables/symmetry.js";
import type { Promised } from "./batches.js";
import { Classes, eachPair, type Leaves, Signed } from "./leaves.js";

/** The rows and the columns of a table that are even, or odd, in the same mirrors. No other entries are there. */
interface Block {
  readonly columns: Int32Array;
  readonly rows: Int32Array;
}

function blockOf({ rows: height, entries }: Matrix, { rows, columns }: Block): Matrix {
  const block = new Float64Array(rows.length * columns.length);
  for (let j = 0; j < columns.length; j++)
    for (let i = 0; i < rows.length; i++) block[j * rows.length + i] = entries[columns[j] * height + rows[i]];
  return { rows: rows.length, columns: columns.length, entries: block };
}

export class NearCells {
  /** The source, times its cell's half-width to the operator's power. */
  readonly sources: Signed;
  readonly results: Signed;
  private readonly leaves: Leaves;
  private readonly multiplier: Multiplier;
  /** For the sources and the results, the order of each symmetry. */
  private readonly orders: readonly Int32Array[][];

  constructor(leaves: Leaves, lists: BoxLists) {
    const { workspace, operator, basis, tree, own } = leaves;
    const names = [inputOf(operator).components, outputOf(operator).components];
    const [from, to] = names.map(({ length }) => length * basis.size);
    this.sources = new Signed(workspace, tree.boxCount, lists.boxes, from);
    this.results = new Signed(workspace, tree.boxCount, own, to);
    this.orders = [
      operator.symmetries.map((symmetry) => signedPlaces(basis, names[0], symmetry, from)),
      operator.symmetries.map((symmetry) => signedPlaces(basis, names[1], symmetry, to, symmetry.handedness)),
    ];
    [this.leaves, this.multiplier] = [leaves, new Multiplier(workspace)];
  }

  load(box: number, coefficients: Float64Array): void {
    const [{ values, length, starts }, { leaves }] = [this.sources, this];
    const [from, to, scale] = [
      leaves.cellOf(box) * length,
      starts[box],
      leaves.halfWidth(box) ** powerOf(leaves.operator),
    ];
    for (let at = 0; at < length; at++) values[to + at] = scale * coefficients[from + at];
    this.sources.negate(box);
  }

  clear(): Batch {
    return clear(this.leaves.workspace, this.results.values);
  }

  batches(lists: BoxLists, promised: Promised): Batch[] {
    const [{ leaves }, classes] = [this, new Classes()];
    eachPair(leaves.own, lists, (target, source) => {
      const kind = 3 * leaves.familyOf(source) + 1 + leaves.levels[target] - leaves.levels[source];
      classes.add(leaves.routeBetween(source, target), kind, target, source);
    });
    return classes.list().map(({ offset, pairs }) => promised.batch(() => this.planClass(offset, pairs)));
  }

  private *planClass(offset: readonly number[], pairs: readonly number[]): Work<Batch[]> {
    const [{ sources, results }, links] = [this, new Links()];
    for (let at = 0; at < pairs.length; at += 3)
      links.add(sources.starts[pairs[at + 1]], results.starts[pairs[at]], pairs[at + 2]);
    const blocks = this.blocksAt(offset);
    const table = yield* this.tableFor(offset, pairs[0], pairs[1], blocks);
    return blocks.flatMap(({ columns, rows }, index) => {
      const [input, output] = [columns, rows].map((places, side) => ({
        copies: [[sources, results][side].values],
        orders: this.orders[side].map((order) => places.map((place) => order[place])),
      }));
      return this.multiplier.batches({ factors: table[index], links, input, output, mode: "add" });
    });
  }

  private blocksAt(offset: readonly number[]): Block[] {
    const mirrors = this.leaves.operator.symmetries.flatMap(({ number }, index) =>
      offset.some((along, axis) => along === 0 && number === 1 << axis) ? index : [],
    );
    const [columns, rows] = this.orders.map((orders) =>
      orders[0].map((_, place) =>
        mirrors.reduce((label, mirror) => 2 * label + Number(orders[mirror][place] !== place), 0),
      ),
    );
    const having = (labels: Int32Array, label: number) =>
      labels.map((_, place) => place).filter((place) => labels[place] === label);
    return Array.from({ length: 2 ** mirrors.length }, (_, label) => ({
      columns: having(columns, label),
      rows: having(rows, label),
    })).filter((block) => block.columns.length > 0 && block.rows.length > 0);
  }

  private tableFor(offset: readonly number[], target: number, source: number, blocks: readonly Block[]): Work<Table> {
    const { leaves } = this;
    const [{ workspace, operator, basis }, integrand] = [leaves, leaves.integrandAt(source)];
    const halfWidth = leaves.halfWidth(target) / leaves.halfWidth(source);
    const place = { halfWidth, centre: offset.map((steps) => steps * Math.min(1, halfWidth)) };
    const cutoff = offset.some(Boolean) ? cutoffAt(leaves.order) : 0;
    const details = [
      "near",
      operator.content,
      integrand.parameters,
      integrand.aspects,
      basis.degree,
      place,
      cutoff,
      blocks.length,
    ];
    return cachedTable(workspace, details, function* (scratch) {
      const matrix = yield* scratch.briefly((room) => nearTable(room, integrand, basis, place));
      const [least, table] = [cutoff * largestOf(matrix.entries), []] as [number, Table[number][]];
      for (const block of blocks) table.push(yield* compressed(scratch, blockOf(matrix, block), least));
      return table;
    });
  }
}
