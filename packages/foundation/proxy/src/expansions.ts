import { MAX_LANES } from "@farfield/codegen";
import { FarfieldError, type Pass, roundUp, type Setting } from "@farfield/core";
import type { Vectors } from "@farfield/numerics";
import type { Grid } from "./grid.js";

/**
 * The expansions of one pass. A box has a run of its level's `stride` for each field of each density: a value for each
 * node, and one spare. The `parts` fields that one copy of the basis connects make one vector.
 */
export class Expansions {
  readonly pass: Pass;
  readonly parts: number;
  readonly copies: number;
  readonly values: Float64Array;
  /** Where each box's values start. */
  readonly offsets: Int32Array;
  readonly strides: readonly number[];
  private readonly grids: readonly (Grid | undefined)[];
  private readonly orders = new Map<string, Int32Array[]>();

  /** `grids` has the nodes of each level with expansions. */
  constructor(
    { workspace, kernel, tree, densities }: Setting,
    pass: Pass,
    parts: number,
    grids: readonly (Grid | undefined)[],
  ) {
    this.pass = pass;
    this.parts = parts;
    this.copies = kernel.channels * densities;
    this.grids = grids;
    this.strides = grids.map((grid) => roundUp((grid?.nodes.length ?? 0) + 1, MAX_LANES));
    this.offsets = new Int32Array(tree.boxCount);
    let length = 0;
    pass.boxes.forEach((boxes, level) => {
      for (const box of boxes) {
        this.offsets[box] = length;
        length += this.copies * parts * this.strides[level];
      }
    });
    if (length >= 2 ** 31) {
      throw new FarfieldError(
        "LIMIT_EXCEEDED",
        "The expansions need more than 16 GB; use fewer points or a larger tolerance.",
      );
    }
    this.values = workspace.reals(length);
  }

  /** The values of each copy of the basis on one level, to be indexed by `offsets`. */
  copiesOn(level: number): Float64Array[] {
    return Array.from({ length: this.copies }, (_, copy) =>
      this.values.subarray(copy * this.parts * this.strides[level]),
    );
  }

  /** A level's vectors in the orders of its grid's symmetries. Each order ends with the first part's spare value. */
  vectorsOn(level: number, which: "mirrors" | "all" = "mirrors"): Vectors {
    const [grid, stride] = [this.grids[level], this.strides[level]];
    const key = `${grid?.side} ${which}`;
    const orders =
      this.orders.get(key) ??
      (grid?.symmetries(which) ?? []).map((order) => {
        const all = new Int32Array(this.parts * order.length + 1).fill(order.length);
        for (let part = 0; part < this.parts; part++)
          all.set(
            order.map((node) => part * stride + node),
            part * order.length,
          );
        return all;
      });
    this.orders.set(key, orders);
    return { copies: this.copiesOn(level), orders };
  }
}
