// What the surface's past makes at some targets, step by step.
import { MAX_LANES } from "@farfield/codegen";
import { type Batch, type Work, type Workspace, within } from "@farfield/core";
import { boxAround, minus, norm, type Point, pointAt } from "@farfield/mesh/internal";
import type { Stencils } from "../../temporal/schemes.js";
import { BLOCK } from "../heuristics.js";
import { type Engine, type EngineMaker, processorEngine } from "./engine.js";
import { entriesOf, type Group } from "./far.js";
import { History } from "./history.js";
import { LAG, TARGET_LENGTH } from "./kernel.js";
import { type Near, planNear, rowOf, type Targets } from "./near.js";
import type { Sources } from "./sources.js";

/** A method that takes most far pairs, and may hold what is on its way to the targets. */
export interface Shortcut {
  /** The pairs that it leaves to be summed one by one. */
  readonly groups: readonly Group[];
  /** The steps of the past that it holds on to, beyond the longest delay. */
  readonly memory: number;
  plan(workspace: Workspace, engine: Engine, targets: Targets): Work<Carrier>;
}

export interface Carrier {
  /** Adds the block that starts at the history's present step to each target's. It `isSteady` if all before were like it. */
  deliver(blocks: Float64Array, isSteady: boolean): Work;
  clear(): void;
}

const GROUP_SIZE = 32;

const groupsOfAll = (targets: number, panels: number): Group[] =>
  Array.from({ length: Math.ceil(targets / GROUP_SIZE) }, (_, at) => ({
    targets: [GROUP_SIZE * at, Math.min(targets, GROUP_SIZE * (at + 1))],
    panels: [[0, panels]],
  }));

/** A ball around the panels. */
export function ballOf({ panels: { centers, radii } }: Sources): { middle: Point; radius: number } {
  const { middle } = boxAround(centers);
  return {
    middle,
    radius: radii.reduce((most, own, panel) => Math.max(most, own + norm(minus(pointAt(centers, panel), middle))), 0),
  };
}

/** The steps that a history needs for some targets. */
export function historyLength(sources: Sources, targets: Targets, stencils: Stencils): number {
  const { middle, radius } = ballOf(sources);
  let longest = 0;
  for (let target = 0; target < targets.rows.length / TARGET_LENGTH; target++) {
    const row = rowOf(targets, target);
    longest = Math.max(longest, norm(minus(pointAt(row, 0), middle)) + radius + row[LAG]);
  }
  return Math.ceil(longest) + stencils[0].length + MAX_LANES;
}

type Batches = Record<"near" | "far", () => Batch>;

export class Field {
  readonly history: History;
  readonly near: Near;
  /** Of targets and nodes, summed one by one. */
  readonly farPairs: number;
  /** So many past steps decide all that it holds. It is a number of blocks. */
  readonly memory: number;
  readonly #batches: Batches;
  readonly #blocks: Float64Array;
  readonly #carrier: Carrier | undefined;
  /** The first step of the block that `#blocks` has. */
  #ready = -1;

  static *plan(
    workspace: Workspace,
    sources: Sources,
    targets: Targets,
    stencils: Stencils,
    shortcut?: Shortcut,
    engineOf: EngineMaker = processorEngine,
  ): Work<Field> {
    const [count, lists] = [targets.rows.length / TARGET_LENGTH, [] as Int32Array[]];
    const history = new History(workspace, sources.rowCount, historyLength(sources, targets, stencils));
    while (lists.length < count) {
      lists.push(sources.near(pointAt(rowOf(targets, lists.length), 0)));
      yield;
    }
    const near = yield* within(0, 0.95, planNear(workspace, history, sources, targets, lists, stencils));
    const entries = entriesOf(sources, shortcut?.groups ?? groupsOfAll(count, sources.panels.count), lists);
    const [engine, blocks] = [engineOf(workspace, history, sources, stencils), workspace.reals(BLOCK * count)];
    const carrier = shortcut && (yield* shortcut.plan(workspace, engine, targets));
    const memory = BLOCK * Math.ceil((history.length + (shortcut?.memory ?? 0)) / BLOCK);
    const batches = { near: engine.near(near), far: engine.far(entries, targets.rows, blocks) };
    return new Field({ history, near, memory, farPairs: entries.pairs }, batches, blocks, carrier);
  }

  private constructor(
    { history, near, memory, farPairs }: Pick<Field, "history" | "near" | "memory" | "farPairs">,
    batches: Batches,
    blocks: Float64Array,
    carrier: Carrier | undefined,
  ) {
    [this.history, this.near, this.memory, this.farPairs] = [history, near, memory, farPairs];
    [this.#batches, this.#blocks, this.#carrier] = [batches, blocks, carrier];
  }

  /** The targets' values in the present step, without what the present signals add. It may be asked again. */
  *past(): Work<Float64Array> {
    yield* this.#prepareBlock();
    yield this.#batches.near();
    const [blocks, within] = [this.#blocks, this.history.step % BLOCK];
    return this.near.results.map((value, target) => value + blocks[BLOCK * target + within]);
  }

  /** What some signals add at once. */
  present(signals: Float64Array): Float64Array {
    const { firsts, columns, values } = this.near.present;
    const results = new Float64Array(firsts.length - 1);
    for (let target = 0; target < results.length; target++) {
      let sum = 0;
      for (let at = firsts[target]; at < firsts[target + 1]; at++) sum += values[at] * signals[columns[at]];
      results[target] = sum;
    }
    return results;
  }

  /** Goes to a step as if it had come through it, after these signals, the oldest first, and zeros before them. */
  *restore(step: number, past: readonly Float64Array[]): Work {
    const start = Math.max(0, BLOCK * Math.floor((step - past.length) / BLOCK));
    this.history.clear(start);
    this.#carrier?.clear();
    this.#ready = -1;
    for (let at = start; at < step; at++) {
      // Only a carrier remembers anything of an earlier block.
      if (this.#carrier || step - at < BLOCK) yield* this.#prepareBlock();
      this.history.put(past[past.length - step + at] ?? new Float64Array(this.history.rows));
    }
  }

  /** Goes to a step before which the signals have always been these. Only `restore` leads on from there. */
  *settle(signals: Float64Array): Work {
    for (let step = 0; step < this.memory; step++) this.history.put(signals);
    yield* this.#prepareBlock(true);
  }

  *#prepareBlock(isSteady = false): Work {
    const { step } = this.history;
    if (step % BLOCK !== 0 || this.#ready === step) return;
    this.#blocks.fill(0);
    yield this.#batches.far();
    if (this.#carrier) yield* this.#carrier.deliver(this.#blocks, isSteady);
    this.#ready = step;
  }
}
