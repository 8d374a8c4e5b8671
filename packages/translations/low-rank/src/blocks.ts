import type { Work } from "@farfield/core";
import { type Factors, truncated } from "./factor.js";

/** A square of `span` by `span` smallest blocks, which starts at one of them. Its vectors hold one of their parts after another. */
export interface Block extends Factors {
  readonly row: number;
  readonly column: number;
  readonly span: number;
}

/** The factors of siblings side by side, each padded with zeros to the size of their parent. */
function joined(
  siblings: readonly Block[],
  parent: Pick<Block, "row" | "column">,
  side: "left" | "right",
): Float64Array[] {
  const axis = side === "left" ? "row" : "column";
  return siblings.flatMap((block) =>
    block[side].map((vector) => {
      const padded = new Float64Array(2 * vector.length);
      padded.set(vector, block[axis] > parent[axis] ? vector.length : 0);
      return padded;
    }),
  );
}

/** Four siblings become one block if its rank is below half the sum of theirs, which is when it is smaller. And so on upwards. */
export function* merged(smallest: readonly Block[], tolerance: number): Work<Block[]> {
  const settled: Block[] = [];
  for (let open = smallest; open.length > 0; ) {
    const span = 2 * open[0].span;
    const families = new Map<string, Block[]>();
    for (const block of open) {
      const key = `${Math.floor(block.row / span)} ${Math.floor(block.column / span)}`;
      families.set(key, [...(families.get(key) ?? []), block]);
    }
    const parents: Block[] = [];
    for (const siblings of families.values()) {
      const [row, column] = [siblings[0].row, siblings[0].column].map((start) => start - (start % span));
      const [left, right] = (["left", "right"] as const).map((side) => joined(siblings, { row, column }, side));
      const factors = siblings.length === 4 ? truncated({ left, right }, tolerance) : undefined;
      if (factors && (2 * factors.left.length < left.length || left.length === 0))
        parents.push({ ...factors, row, column, span });
      else settled.push(...siblings);
      yield;
    }
    open = parents;
  }
  return settled.filter(({ left }) => left.length > 0);
}
