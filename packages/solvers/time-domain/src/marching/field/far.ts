// Far pairs, summed one by one.
import { IntList } from "@farfield/core";
import { CHUNK } from "./routines.js";
import type { Sources } from "./sources.js";

/** The first and the end of some targets, or of some panels. */
export type Range = readonly [first: number, end: number];

/** Some targets, and the panels that they meet one by one. */
export interface Group {
  readonly targets: Range;
  readonly panels: readonly Range[];
}

/** The tasks of a far batch. */
export class Entries {
  readonly tasks = [0];
  readonly list = new IntList();
  pairs = 0;

  add([firstTarget, endTarget]: Range, firstNode: number, endNode: number): void {
    if (endNode <= firstNode) return;
    for (const value of [firstTarget, endTarget, firstNode, endNode]) this.list.push(value);
    this.pairs += (endTarget - firstTarget) * (endNode - firstNode);
  }

  endTask(): void {
    this.tasks.push(this.list.length / 4);
  }
}

/** The pairs of some groups, less the near ones that `lists` has for each target. */
export function entriesOf({ firstNodes }: Sources, groups: Iterable<Group>, lists: readonly Int32Array[]): Entries {
  const entries = new Entries();
  for (const { targets, panels } of groups) {
    const own = lists.slice(...targets);
    const next = own.map(() => 0);
    for (const [from, to] of panels.toSorted(([a], [b]) => a - b)) {
      let clear = from;
      for (let first = from; first < to; first += CHUNK) {
        const end = Math.min(to, first + CHUNK);
        if (own.every((list, at) => !(list[next[at]] < end))) continue;
        entries.add(targets, firstNodes[clear], firstNodes[first]);
        for (const [at, list] of own.entries()) {
          const one: Range = [targets[0] + at, targets[0] + at + 1];
          let start = first;
          for (; list[next[at]] < end; start = list[next[at]++] + 1)
            entries.add(one, firstNodes[start], firstNodes[list[next[at]]]);
          entries.add(one, firstNodes[start], firstNodes[end]);
        }
        clear = end;
      }
      entries.add(targets, firstNodes[clear], firstNodes[to]);
    }
    entries.endTask();
  }
  return entries;
}
