// Puts one piece into the form that the pair shader reads.
import type { DeviceTable, PointSet } from "@farfield/core";
import { type Group, POINT_BYTES, type Run } from "./pieces.js";

/** Sources that lie in a row in the piece too, from `start` on. */
type Stretch = Omit<Run, "centre" | "count"> & { count: number; readonly start: number };

const SMALLEST_NORMAL = 2 ** -126;
const WORDS = POINT_BYTES / 4;

/** Points of the shader: three floats for each coordinate, and three integers. */
class Points {
  readonly floats: Float32Array<ArrayBuffer>;
  private readonly words: Uint32Array;
  private count = 0;

  constructor(room: number) {
    this.floats = new Float32Array(WORDS * room);
    this.words = new Uint32Array(this.floats.buffer);
  }

  /** Without integers, the first says whether the floats fail to hold the point exactly. */
  add(coordinates: readonly number[], a?: number, b = 0, c = 0): void {
    const at = WORDS * this.count++;
    let isInexact = 0;
    for (let axis = 0; axis < coordinates.length; axis++) {
      let rest = coordinates[axis];
      for (let part = 0; part < 3; part++) {
        // A graphics card may take a subnormal float for zero.
        const float = Math.abs(rest) < SMALLEST_NORMAL ? 0 : Math.fround(rest);
        this.floats[at + 4 * part + axis] = float;
        rest -= float;
      }
      if (rest !== 0) isInexact = 1;
    }
    this.words[at + 3] = a ?? isInexact;
    this.words[at + 7] = b;
    this.words[at + 11] = c;
  }

  addRange({ coordinates, stride }: PointSet, dimension: number, first: number, count: number): void {
    const point = new Array<number>(dimension).fill(0);
    for (let index = first; index < first + count; index++) {
      for (let axis = 0; axis < dimension; axis++) point[axis] = coordinates[axis * stride + index];
      this.add(point);
    }
  }
}

const total = (counts: readonly { readonly count: number }[]) => counts.reduce((sum, { count }) => sum + count, 0);

/** One piece's sources, each once, and what its buffers start with. */
export class Layout {
  readonly groups: readonly Group[];
  readonly targetCount: number;
  readonly sourceCount: number;
  private readonly table: Pick<DeviceTable, "routine" | "data">;
  private readonly stretches: Stretch[] = [];
  private readonly starts = new Map<Run, number>();

  constructor({ routine, data }: DeviceTable, groups: readonly Group[]) {
    [this.table, this.groups, this.targetCount] = [{ routine, data }, groups, total(groups)];
    const runs = [...new Set(groups.map((group) => group.runs))]
      .flat()
      .sort((a, b) => a.firstStrength - b.firstStrength);
    for (const run of runs) {
      let last = this.stretches.at(-1);
      const lead = run.firstStrength - (last?.firstStrength ?? 0);
      if (!last || lead > last.count || run.first - last.first !== lead || run.stride !== last.stride) {
        last = { ...run, start: last ? last.start + last.count : 0 };
        this.stretches.push(last);
      }
      last.count = Math.max(last.count, run.firstStrength - last.firstStrength + run.count);
      this.starts.set(run, last.start + run.firstStrength - last.firstStrength);
    }
    this.sourceCount = total(this.stretches);
  }

  /** The groups, the entries, the targets and the sources. */
  geometry(): Float32Array<ArrayBuffer>[] {
    const { data, routine } = this.table;
    const { dimension, centred } = routine.formula;
    const entryCount = this.groups.reduce((sum, { runs }) => sum + runs.length, 0);
    const all = [this.groups.length + 1, entryCount, this.targetCount, this.sourceCount].map(
      (room) => new Points(room),
    );
    const [groups, entries, targets, sources] = all;
    const sign = centred === "sources" ? 1 : -1;
    let [entry, target] = [0, 0];
    for (const { first, count, runs } of this.groups) {
      const origin = Array.from(
        { length: dimension },
        (_, axis) => data.targets.coordinates[axis * data.targets.stride + first],
      );
      groups.add(origin, entry, entry + runs.length, target);
      for (const run of runs) {
        const seen = origin.map((x, axis) => x + sign * (data.centres?.[run.centre + axis] ?? 0));
        const isShifted = origin.some((_, axis) => data.centres?.[run.centre + axis]);
        entries.add(seen, this.starts.get(run) ?? 0, run.count, Number(isShifted));
      }
      targets.addRange(data.targets, dimension, first, count);
      [entry, target] = [entry + runs.length, target + count];
    }
    groups.add([], 0, 0, target);
    for (const { first, count } of this.stretches) sources.addRange(data.sources, dimension, first, count);
    return all.map(({ floats }) => floats);
  }

  /** One density's strengths as they are now, divided by the power of two `unit`. */
  strengths(density: number): { floats: Float32Array<ArrayBuffer>; unit: number } {
    const [{ strengths }, width] = [this.table.data, this.table.routine.formula.strengthCount];
    const rows = this.stretches.flatMap(({ firstStrength, count, stride, start }) =>
      Array.from({ length: width }, (_, row) => ({
        from: firstStrength + (density * width + row) * stride,
        to: start * width + row,
        count,
      })),
    );
    let largest = 0;
    for (const { from, count } of rows)
      for (let index = from; index < from + count; index++) largest = Math.max(largest, Math.abs(strengths[index]));
    const unit = 2 ** Math.max(-1000, Math.round(Math.log2(largest)));
    const floats = new Float32Array(this.sourceCount * width);
    for (const { from, to, count } of rows)
      for (let index = 0; index < count; index++) floats[to + index * width] = strengths[from + index] / unit;
    return { floats, unit };
  }
}
