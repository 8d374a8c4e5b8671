// Cuts a table of pairs into pieces, each of which fits the device's buffers and one short dispatch.
import { ENTRY_LENGTH, GROUP_SIZE, ROW_LENGTH } from "@farfield/codegen";
import type { DeviceTable } from "@farfield/core";

/** Some sources, as an entry of a table has them. */
export interface Run {
  readonly first: number;
  readonly count: number;
  readonly firstStrength: number;
  readonly stride: number;
  readonly centre: number;
}

/** The work of one workgroup: some targets, as a row of a table has them, and their sources. */
export interface Group {
  readonly first: number;
  readonly count: number;
  readonly firstResult: number;
  readonly stride: number;
  readonly runs: readonly Run[];
  readonly sources: number;
  /** Whether it is the last for these sources, and its targets come again with others. */
  readonly isCut: boolean;
}

/** The bytes of a point, a group or an entry. */
export const POINT_BYTES = 48;

/** A sum of more terms than this would lose too much in floats. Its parts are added in doubles. */
const MOST_SOURCES = 2 ** 14;

/** Systems reset a card whose dispatch takes seconds. A slow one gets through this many operations in less. */
const MOST_COST = 2 ** 32;

/** The runs of some entries, in parts of at most `most` sources. */
function partsOf(entries: Int32Array, most: number): Pick<Group, "runs" | "sources">[] {
  const parts: { runs: Run[]; sources: number }[] = [];
  for (let at = 0; at < entries.length; at += ENTRY_LENGTH) {
    const [first, length, firstStrength, stride, centre] = entries.subarray(at, at + ENTRY_LENGTH);
    for (let done = 0; done < length; ) {
      if ((parts.at(-1)?.sources ?? most) === most) parts.push({ runs: [], sources: 0 });
      const part = parts[parts.length - 1];
      const count = Math.min(length - done, most - part.sources);
      part.runs.push({ first: first + done, count, firstStrength: firstStrength + done, stride, centre });
      part.sources += count;
      done += count;
    }
  }
  return parts;
}

function* groupsOf({ rows, entries }: DeviceTable, mostSources: number, mostTargets: number): Generator<Group> {
  for (let at = 0; at < rows.length; ) {
    const [first, , firstResult, stride, firstEntry, endEntry] = rows.subarray(at, at + ROW_LENGTH);
    // A table cuts long rows for the processor's threads.
    let length = 0;
    for (; rows[at + 4] === firstEntry; at += ROW_LENGTH) length += rows[at + 1];
    const parts = partsOf(entries.subarray(ENTRY_LENGTH * firstEntry, ENTRY_LENGTH * endEntry), mostSources);
    for (const part of parts) {
      for (let done = 0; done < length; done += mostTargets) {
        const count = Math.min(mostTargets, length - done);
        const isCut = done + count === length && part !== parts.at(-1);
        yield { first: first + done, count, firstResult: firstResult + done, stride, isCut, ...part };
      }
    }
  }
}

/** The groups of each piece. Sources are counted once for each part of a row, which is more than a piece needs. */
export function* piecesOf(table: DeviceTable, limits: GPUSupportedLimits): Generator<Group[]> {
  const { formula, cost } = table.routine;
  const bytes = Math.min(limits.maxBufferSize, limits.maxStorageBufferBindingSize);
  const most = {
    groups: Math.min(limits.maxComputeWorkgroupsPerDimension, Math.floor(bytes / POINT_BYTES) - 1),
    entries: Math.floor(bytes / POINT_BYTES),
    targets: Math.floor(bytes / Math.max(POINT_BYTES, 4 * formula.results.length)),
    sources: Math.floor(bytes / Math.max(POINT_BYTES, 4 * formula.strengthCount)),
    cost: MOST_COST,
  };
  const kinds = Object.keys(most) as (keyof typeof most)[];
  const empty = () => ({ groups: 0, entries: 0, targets: 0, sources: 0, cost: 0 });
  let [piece, used]: [Group[], typeof most] = [[], empty()];
  for (const group of groupsOf(table, Math.min(MOST_SOURCES, most.sources), Math.min(GROUP_SIZE, most.targets))) {
    const { runs, count, sources } = group;
    const isNew = () => piece.at(-1)?.runs !== runs;
    const needs = () => ({
      groups: 1,
      entries: runs.length,
      targets: count,
      sources: isNew() ? sources : 0,
      cost: GROUP_SIZE * sources * cost,
    });
    let more = needs();
    if (piece.length > 0 && kinds.some((kind) => used[kind] + more[kind] > most[kind])) {
      yield piece;
      [piece, used] = [[], empty()];
      more = needs();
    }
    for (const kind of kinds) used[kind] += more[kind];
    piece.push(group);
  }
  yield piece;
}
