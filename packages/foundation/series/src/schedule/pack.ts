import { copyInts, IntList, type Workspace } from "@farfield/core";
import { Kind, ONE, type Schedule, type Slot, ZERO } from "./schedule.js";

/** The steps that hand out a result, and that end a run. The others are the kinds of rows. */
export const [STORE, END] = [8, 9];

/**
 * A schedule as the interpreter reads it. A step is four integers: its kind, its cell, and either an index or a cell to
 * read, or the counts of its linear and its product terms, whose cells follow. Cell 0 holds 1, and the given inputs follow.
 */
export interface Packed {
  readonly steps: Int32Array;
  readonly factors: Float64Array;
  readonly cells: number;
}

/** For each row, the last row that reads it; −1 if nothing needs it. An output is stored at once, so it reads itself. */
function lastReaders({ kinds, terms: { first, a, b } }: Schedule, outputs: readonly Slot[]): Int32Array {
  const last = new Int32Array(kinds.length).fill(-1);
  for (const slot of outputs) last[slot] = slot;
  for (let row = kinds.length - 1; row > ONE; row--) {
    for (let term = first[row]; last[row] >= 0 && term < first[row + 1]; term++) {
      if (last[a[term]] < row) last[a[term]] = row;
      if (last[b[term]] < row) last[b[term]] = row;
    }
  }
  return last;
}

/**
 * Drops the rows that the outputs do not need, and lets the others share cells, so that a run stays in the cache.
 * Output i is stored at index `places[i]`.
 */
export function pack(
  schedule: Schedule,
  outputs: readonly Slot[],
  places: readonly number[] = [...outputs.keys()],
): Packed {
  const { kinds, indices, terms } = schedule;
  const last = lastReaders(schedule, outputs);
  const stores = new Map<Slot, number[]>();
  for (const [index, slot] of outputs.entries()) stores.set(slot, [...(stores.get(slot) ?? []), places[index]]);

  const [steps, factors] = [new IntList(), new Float64Array(terms.factors.length)];
  const [cellOf, free]: [Int32Array, number[]] = [new Int32Array(kinds.length).fill(-1), []];
  let [cells, factorCount] = [0, 0];
  const step = (kind: number, cell: number, third: number, fourth: number) => {
    const items = steps.reserve(4);
    items[steps.length++] = kind;
    items[steps.length++] = cell;
    items[steps.length++] = third;
    items[steps.length++] = fourth;
  };
  const begin = (row: Slot, third: number, fourth: number) => {
    cellOf[row] = free.pop() ?? cells++;
    step(kinds[row], cellOf[row], third, fourth);
  };
  const fetch = (slot: Slot) => cellOf[slot] < 0 && begin(slot, indices[slot], 0);
  const release = (slot: Slot, reader: Slot) => {
    if (last[slot] !== reader || kinds[slot] === Kind.given) return;
    last[slot] = -1;
    free.push(cellOf[slot]);
  };

  function compute(row: Slot): void {
    const { a, b } = terms;
    const [first, end] = [terms.first[row], terms.first[row + 1]];
    let linear = 0;
    for (let term = first; term < end; term++) {
      fetch(a[term]);
      fetch(b[term]);
      if (b[term] === ONE) linear++;
    }
    // A row is summed in registers, so it may take the cell of one of its terms.
    for (let term = first; term < end; term++) {
      release(a[term], row);
      release(b[term], row);
    }
    begin(row, kinds[row] === Kind.sum ? linear : cellOf[a[first]], end - first - linear);
    for (let pass = 0; pass < 2 && kinds[row] === Kind.sum; pass++) {
      for (let term = first; term < end; term++) {
        if ((b[term] === ONE) !== (pass === 0)) continue;
        factors[factorCount++] = terms.factors[term];
        steps.push(cellOf[a[term]]);
        if (pass) steps.push(cellOf[b[term]]);
      }
    }
  }

  for (let row = ZERO + 1; row < kinds.length; row++) if (kinds[row] === Kind.given) cellOf[row] = cells++;
  for (let row = ZERO + 1; row < kinds.length; row++) {
    if (last[row] >= 0 && kinds[row] >= Kind.sum) compute(row);
    const own = stores.get(row);
    if (!own) continue;
    fetch(row);
    for (const place of own) step(STORE, cellOf[row], place, 0);
    release(row, row);
  }
  step(END, 0, 0, 0);
  return { steps: steps.view().slice(), factors: factors.slice(0, factorCount), cells };
}

/** Schedules in a workspace. Entry 2n of `starts` is where the steps of schedule n start, and the next one its factors. */
export interface Library {
  readonly starts: Int32Array;
  readonly steps: Int32Array;
  readonly factors: Float64Array;
  readonly cells: number;
  /** Roughly the multiplications of each schedule. */
  readonly costs: readonly number[];
}

/** Copies schedules into a workspace. The list may have holes. */
export function loadLibrary(workspace: Workspace, schedules: readonly (Packed | undefined)[]): Library {
  const starts = [0, 0];
  for (const [index, own] of schedules.entries())
    starts.push(starts[2 * index] + (own?.steps.length ?? 0), starts[2 * index + 1] + (own?.factors.length ?? 0));
  const [steps, factors] = [workspace.ints(starts[starts.length - 2]), workspace.reals(starts[starts.length - 1])];
  for (const [index, own] of schedules.entries()) {
    steps.set(own?.steps ?? [], starts[2 * index]);
    factors.set(own?.factors ?? [], starts[2 * index + 1]);
  }
  return {
    starts: copyInts(workspace, starts),
    steps,
    factors,
    cells: Math.max(...Array.from(schedules, (own) => own?.cells ?? 0)),
    costs: Array.from(schedules, (own) => 2 * (own?.steps.length ?? 0)),
  };
}
