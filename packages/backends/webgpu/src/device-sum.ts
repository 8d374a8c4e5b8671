import { floatRange, GROUP_SIZE, pairShader, valueAt } from "@farfield/codegen";
import {
  type Batch,
  cached,
  type DeviceTable,
  FarfieldError,
  type Pace,
  PairTable,
  type Work,
  type Workspace,
} from "@farfield/core";
import type { Card } from "./card.js";
import { Dispatch, type Sums } from "./dispatch.js";
import { Layout } from "./layout.js";
import { type Group, POINT_BYTES, piecesOf } from "./pieces.js";

/** Enough pieces are queued to keep a card busy between two pauses, and few enough for an abort to end soon. */
const QUEUED = 6;

/** A table may keep this many bytes on the card, and so many more for each point. Only a large direct sum needs more. */
const [KEPT_BYTES, KEPT_PER_POINT] = [2 ** 28, 1024];

const WAIT_MS = 10;

/** The dispatches of one run of a table. They go on whenever the event loop turns. */
interface Flight {
  /** For each piece, the sums of each density. */
  readonly sums: Sums[][];
  landed: Promise<void>;
  done: number;
  isOver: boolean;
  error?: unknown;
}

/** A table of pairs on a graphics card. The targets that the shader cannot serve are summed by the processor. */
export class DeviceSum implements Batch {
  readonly cost: number;
  /** Those that the card summed in the last run. */
  pairs = 0;
  readonly ahead: Batch = { cost: 0, runSync: () => this.runSync(), run: async () => void this.start() };
  private readonly workspace: Workspace;
  private readonly table: Pick<DeviceTable, "routine" | "data">;
  private readonly scales: readonly number[];
  private readonly dispatches: readonly Dispatch[];
  private latest: Flight | undefined;
  private isAhead = false;

  private constructor(workspace: Workspace, { routine, data }: DeviceTable, scales: number[], dispatches: Dispatch[]) {
    [this.workspace, this.table, this.scales, this.dispatches] = [workspace, { routine, data }, scales, dispatches];
    const groups = dispatches.flatMap(({ layout }) => layout.groups);
    this.cost = groups.reduce(
      (sum, { count, sources }) => sum + count * sources * routine.cost * (data.densities ?? 1),
      0,
    );
  }

  /** Nothing if floats will not do for the table's formula, or the card has no room for it. */
  static plan(card: Card, workspace: Workspace, table: DeviceTable): DeviceSum | undefined {
    const [{ formula }, { parameters, diameter, limits, sources, targets }] = [table.routine, table.data];
    const { results, strengthCount } = formula;
    const key = ["float range", results.map(({ id }) => id), parameters, Math.ceil(Math.log2(diameter))];
    const { range } = cached(key, () => ({
      range: floatRange(formula, parameters, 2 ** Math.ceil(Math.log2(diameter))),
    }));
    if (!range || GROUP_SIZE * (32 + 4 * strengthCount) > card.device.limits.maxComputeWorkgroupStorageSize)
      return undefined;
    const shader = pairShader(formula);
    const [scales, invariants] = [shader.scales, shader.invariants].map((all) =>
      all.map((each) => valueAt(each, [], parameters)),
    );
    const atZero = Array.from({ length: strengthCount * results.length }, (_, at) =>
      limits?.[at] ? limits[at] / scales[at % results.length] : 0,
    );
    const constants = Float32Array.of(0, ...range.map((r) => r * r), ...invariants, ...atZero);
    if (!constants.every(Number.isFinite)) return undefined;

    const dispatches: Dispatch[] = [];
    let room = KEPT_BYTES + KEPT_PER_POINT * (sources.count + targets.count);
    for (const groups of piecesOf(table, card.device.limits)) {
      const layout = new Layout(table, groups);
      room -= POINT_BYTES * (layout.sourceCount + layout.targetCount);
      if (room < 0) return undefined;
      dispatches.push(new Dispatch(card, shader.code, constants, layout, results.length));
    }
    return new DeviceSum(workspace, table, scales, dispatches);
  }

  runSync(): never {
    throw new FarfieldError("UNSUPPORTED", "A graphics card answers later; use run, and not runSync.");
  }

  async run(pace: Pace): Promise<void> {
    const flight = (this.isAhead && this.latest) || this.start();
    this.isAhead = false;
    while (!flight.isOver) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      await Promise.race([flight.landed, new Promise((resolve) => (timer = setTimeout(resolve, WAIT_MS)))]);
      clearTimeout(timer);
      if (pace.due()) await pace.pause(flight.done / this.dispatches.length);
    }
    if (flight.error) throw flight.error;
    for (const step of this.collect(flight.sums.splice(0))) {
      if (step && "run" in step) await step.run({ due: pace.due, pause: () => pace.pause(1) });
      else if (pace.due()) await pace.pause(1);
    }
  }

  dispose(): void {
    const landed = this.latest?.landed;
    this.latest = undefined;
    void Promise.resolve(landed).then(() => {
      for (const dispatch of this.dispatches) dispatch.free();
    });
  }

  /** An earlier flight, of a run that was stopped, ends first. */
  private start(): Flight {
    const before = this.latest?.landed;
    const flight: Flight = { sums: this.dispatches.map(() => []), landed: Promise.resolve(), done: 0, isOver: false };
    [this.latest, this.isAhead] = [flight, true];
    let next = 0;
    const line = async () => {
      await before;
      for (let piece = next++; piece < this.dispatches.length; piece = next++, flight.done++) {
        for (let density = 0; density < (this.table.data.densities ?? 1); density++) {
          if (this.latest !== flight || flight.error) return;
          flight.sums[piece]?.push(await this.dispatches[piece].run(density));
        }
      }
    };
    const lines = Array.from({ length: QUEUED }, () =>
      line().catch((error) => {
        flight.error ??= error;
      }),
    );
    flight.landed = Promise.all(lines).then(() => {
      flight.isOver = true;
    });
    return flight;
  }

  /** Adds the card's sums to the results, and has the processor make up for those that are missing. */
  private *collect(sums: readonly (readonly Sums[])[]): Work {
    const { routine, data } = this.table;
    const missing = new PairTable();
    this.pairs = 0;
    for (const [piece, { layout }] of this.dispatches.entries()) {
      let slot = 0;
      for (const group of layout.groups) {
        for (let target = 0, unserved = 0; target <= group.count; target++) {
          const isEnd = target === group.count;
          if (!isEnd && !this.add(sums[piece], slot++, group, target)) unserved++;
          else if (unserved > 0) {
            for (const run of group.runs)
              missing.addSources(run.first, run.count, run.stride, run.firstStrength, run.centre);
            missing.endRow(
              group.first + target - unserved,
              unserved,
              group.stride,
              group.firstResult + target - unserved,
            );
            unserved = 0;
          }
        }
        if (group.isCut) missing.endRound();
      }
      yield;
    }
    yield* this.workspace.briefly(function* (scratch) {
      yield* missing.batches(scratch, routine, { ...data, device: undefined });
    });
  }

  /** Adds one target's sums, unless one of them is not finite. */
  private add(sums: readonly Sums[], slot: number, { firstResult, stride, sources }: Group, target: number): boolean {
    const { scales } = this;
    const { results } = this.table.data;
    const start = slot * scales.length;
    for (const { values } of sums)
      for (let row = 0; row < scales.length; row++) if (!Number.isFinite(values[start + row])) return false;
    let place = firstResult + target;
    for (const { values, unit } of sums)
      for (let row = 0; row < scales.length; row++, place += stride)
        results[place] += values[start + row] * unit * scales[row];
    this.pairs += sources;
    return true;
  }
}
