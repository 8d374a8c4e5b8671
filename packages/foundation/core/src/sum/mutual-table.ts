// Lists each near pair once, for a loop that adds to the results of both its points.
//
// The sorted points are cut into chunks, and a task has the pairs between two of them. Tasks that share no chunk make a
// round. None of this depends on the threads, so every result gets its terms in one order.
import { IntList } from "../int-list.js";
import type { Workspace } from "../plugs/backend.js";
import type { Setting } from "../plugs/scheme.js";
import type { BoxLists } from "../plugs/tree.js";
import { PairTable } from "./pair-table.js";

/** Long chunks save staging a leaf for many tasks, and many chunks keep many threads busy. */
const chunkLength = (points: number) => Math.max(384, Math.min(4096, Math.ceil(points / 256)));

/** The integers of a block of pairs: its first target, their count, its first source, their count, its task's next block, and its shift. */
const BLOCK_LENGTH = 6;

interface Task {
  readonly chunks: readonly [number, number];
  /** The places of its first and its last block. */
  readonly first: number;
  last: number;
  pairs: number;
}

/** The start of each chunk, and then the end of all. Only a leaf that is too long for one chunk is cut. */
function chunkStarts({ tree: { sources } }: Setting, leaves: Int32Array): number[] {
  const length = chunkLength(sources.count);
  const starts = [0];
  for (const leaf of leaves) {
    const [first, count] = [sources.first[leaf], sources.counts[leaf]];
    if (first - starts[starts.length - 1] >= length) starts.push(first);
    for (let done = length; count > 2 * length && done < count; done += length) starts.push(first + done);
  }
  return [...starts, sources.count];
}

function chunkOf(starts: readonly number[], point: number): number {
  let [low, high] = [0, starts.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= point) low = middle;
    else high = middle;
  }
  return low;
}

function tasksOf(setting: Setting, lists: BoxLists, blocks: IntList): Task[] {
  const { first, counts } = setting.tree.sources;
  const shiftStarts = setting.tree.images?.shiftStarts;
  const leaves = first
    .map((_, box) => box)
    .filter((box) => lists.first[box + 1] > lists.first[box])
    .sort((a, b) => first[a] - first[b]);
  const starts = chunkStarts(setting, leaves);
  const tasks: Task[] = [];
  /** For each chunk of sources, its latest task. */
  const latest = new Array<Task | undefined>(starts.length).fill(undefined);

  function addRow(target: number, end: number, own: number, leaf: number): void {
    for (let entry = lists.first[leaf]; entry < lists.first[leaf + 1]; entry++) {
      let source = first[lists.boxes[entry]];
      const last = Math.min(end, source + counts[lists.boxes[entry]]);
      if (source >= last) continue;
      const shift = shiftStarts ? shiftStarts[lists.boxes[entry]] : 0;
      for (let chunk = chunkOf(starts, source); source < last; source = starts[++chunk]) {
        let task = latest[chunk];
        if (task?.chunks[0] !== own) {
          task = { chunks: [own, chunk], first: blocks.length, last: -1, pairs: 0 };
          latest[chunk] = task;
          tasks.push(task);
        }
        const count = Math.min(last, starts[chunk + 1]) - source;
        const items = blocks.reserve(BLOCK_LENGTH);
        const before = task.last;
        const isAlike = before >= 0 && items[before] === target && items[before + 5] === shift;
        if (isAlike && items[before + 2] + items[before + 3] === source) {
          items[before + 3] += count;
        } else {
          task.last = blocks.length;
          if (before >= 0) items[before + 4] = task.last;
          items[blocks.length++] = target;
          items[blocks.length++] = end - target;
          items[blocks.length++] = source;
          items[blocks.length++] = count;
          items[blocks.length++] = -1;
          items[blocks.length++] = shift;
        }
        task.pairs += (end - target) * count;
      }
    }
  }

  for (const leaf of leaves) {
    const end = first[leaf] + counts[leaf];
    for (let target = first[leaf], own = chunkOf(starts, target); target < end; target = starts[++own])
      addRow(target, Math.min(end, starts[own + 1]), own, leaf);
  }
  return tasks;
}

/** Puts each task, the longest first, into the first round that has neither of its chunks. */
function roundsOf(tasks: Task[]): Task[][] {
  const rounds: Task[][] = [];
  const taken: boolean[][] = [];
  for (const task of tasks.sort((a, b) => b.pairs - a.pairs)) {
    const [a, b] = task.chunks.map((chunk) => {
      taken[chunk] ??= [];
      return taken[chunk];
    });
    let round = 0;
    while (a[round] || b[round]) round++;
    a[round] = b[round] = true;
    rounds[round] ??= [];
    rounds[round].push(task);
  }
  return rounds;
}

/** The table of a mutual loop, for lists that hold each pair of points in both directions. */
export function mutualTable(setting: Setting, lists: BoxLists, scratch: Workspace): PairTable {
  const blocks = new IntList(scratch.ints(BLOCK_LENGTH * Math.ceil(lists.boxes.length / 2)));
  const rounds = roundsOf(tasksOf(setting, lists, blocks));
  const table = new PairTable({ scratch, entries: blocks.length / BLOCK_LENGTH });
  const { items } = blocks;
  const addRows = ({ first }: Task) => {
    for (let block = first; block >= 0; block = items[block + 4]) {
      const next = items[block + 4];
      table.addSources(
        items[block + 2],
        items[block + 3],
        setting.strengths.stride,
        items[block + 2],
        items[block + 5],
      );
      if (next < 0 || items[next] !== items[block])
        table.endRow(items[block], items[block + 1], setting.results.stride);
    }
  };
  for (const round of rounds) {
    for (const task of round) table.inOneTask(() => addRows(task));
    table.endRound();
  }
  return table;
}
