import type { Work } from "@farfield/core";

/**
 * A linear map from the unknowns of the segments, eight numbers each, to displacements at targets, four numbers each.
 * Both of its products add to `into`.
 */
export interface Layer {
  /** The multiplications of a product. */
  readonly operations: number;
  apply(unknowns: Float64Array, into: Float64Array): Work;
  applyAdjoint(values: Float64Array, into: Float64Array): Work;
}

/** The numbers of a block: two rows of four complex entries. */
export const BLOCK = 16;

/** The blocks of one target, and the segment of each. */
export interface BlockRow {
  readonly segments: Int32Array;
  readonly blocks: Float64Array;
}

const PAUSE_AFTER = 2 ** 16;

/** A stored matrix, dense or sparse. A target without a row has only zeros. */
export class BlockMatrix implements Layer {
  readonly operations: number;
  private readonly rows: readonly (BlockRow | undefined)[];

  constructor(rows: readonly (BlockRow | undefined)[]) {
    this.rows = rows;
    this.operations = rows.reduce((count, row) => count + 2 * (row?.blocks.length ?? 0), 0);
  }

  apply(unknowns: Float64Array, into: Float64Array): Work {
    return this.overRows((target, { segments, blocks }) => {
      let [xRe, xIm, zRe, zIm] = [0, 0, 0, 0];
      for (let entry = 0; entry < segments.length; entry++) {
        for (let at = BLOCK * entry, from = 8 * segments[entry], end = at + 8; at < end; at += 2, from += 2) {
          const re = unknowns[from];
          const im = unknowns[from + 1];
          xRe += blocks[at] * re - blocks[at + 1] * im;
          xIm += blocks[at] * im + blocks[at + 1] * re;
          zRe += blocks[at + 8] * re - blocks[at + 9] * im;
          zIm += blocks[at + 8] * im + blocks[at + 9] * re;
        }
      }
      for (const [part, value] of [xRe, xIm, zRe, zIm].entries()) into[4 * target + part] += value;
    });
  }

  applyAdjoint(values: Float64Array, into: Float64Array): Work {
    return this.overRows((target, { segments, blocks }) => {
      const [xRe, xIm, zRe, zIm] = [
        values[4 * target],
        values[4 * target + 1],
        values[4 * target + 2],
        values[4 * target + 3],
      ];
      for (let entry = 0; entry < segments.length; entry++) {
        for (let at = BLOCK * entry, to = 8 * segments[entry], end = at + 8; at < end; at += 2, to += 2) {
          into[to] += blocks[at] * xRe + blocks[at + 1] * xIm + blocks[at + 8] * zRe + blocks[at + 9] * zIm;
          into[to + 1] += blocks[at] * xIm - blocks[at + 1] * xRe + blocks[at + 8] * zIm - blocks[at + 9] * zRe;
        }
      }
    });
  }

  private *overRows(visit: (target: number, row: BlockRow) => void): Work {
    for (let target = 0, handled = 0; target < this.rows.length; target++) {
      const row = this.rows[target];
      if (!row) continue;
      visit(target, row);
      handled += row.segments.length;
      if (handled < PAUSE_AFTER) continue;
      handled = 0;
      yield;
    }
  }
}
