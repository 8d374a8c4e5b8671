// What all runs in time share: steps that count, and a state that can be kept.
import { checkWhole, FarfieldError, nextTurn, type RunOptions, type SavedFlow, type Simulation } from "@farfield/core";
import { readObject } from "./expect.js";
import { RUN_OPTIONS, readRunOptions } from "./request.js";
import * as schema from "./schema.js";

type Arrays = SavedFlow["arrays"];

/** The options of a flow that go to each of its sums. */
export const SUM_OPTIONS = ["tolerance", "backend", "threads"];

/** Checks a saved flow against the arrays of a new one. Those that are `open` may have any length. */
function restored<State extends Arrays>(given: unknown, start: State, open: readonly string[]): [number, State] {
  const readers = Object.fromEntries(Object.keys(start).map((name) => [name, schema.points(1)]));
  const saved = schema.fields({ step: schema.whole(0), arrays: schema.fields(readers) }, [
    "kind",
    "settings",
    "records",
  ])("saved", given);
  for (const [name, { length }] of Object.entries(start)) {
    if (open.includes(name) || saved.arrays[name].length === length) continue;
    const problem = `saved.arrays.${name} has length ${saved.arrays[name].length}, and this flow needs ${length}`;
    throw new FarfieldError("LENGTH_MISMATCH", `${problem}; give the options that it was saved with.`);
  }
  return [saved.step, saved.arrays as State];
}

export abstract class Stepper<State extends Arrays> implements Simulation {
  #step: number;
  #state: State;
  #isBusy = false;

  constructor(start: State, saved: unknown, open: readonly string[] = []) {
    [this.#step, this.#state] = saved === undefined ? [0, start] : restored(saved, start, open);
  }

  abstract get time(): number;

  /** The state after one more step, or nothing if the run is over. It must leave the present one as it is. */
  protected abstract next(options: RunOptions): Promise<State | undefined>;

  get step(): number {
    return this.#step;
  }

  protected get state(): State {
    return this.#state;
  }

  async advance(steps = 1, options: RunOptions = {}): Promise<void> {
    checkWhole("steps", steps, 0);
    const { signal, onProgress } = readRunOptions(readObject("options", options, RUN_OPTIONS));
    if (this.#isBusy) throw new FarfieldError("OUT_OF_TURN", "The flow is still advancing; await that first.");
    this.#isBusy = true;
    try {
      for (let done = 0; done < steps; done++) {
        // Short steps never pause by themselves.
        await nextTurn();
        const stage = `step ${this.#step + 1}`;
        const report = (fraction: number) => onProgress?.({ stage, fraction: (done + fraction) / steps });
        const state = await this.next({ signal, onProgress: ({ fraction }) => report(fraction) });
        if (!state) return onProgress?.({ stage, fraction: 1 });
        this.#state = state;
        this.#step++;
        report(1);
      }
    } finally {
      this.#isBusy = false;
    }
  }

  save(): SavedFlow {
    const copies = Object.entries(this.#state).map(([name, values]) => [name, values.slice()]);
    return { step: this.#step, arrays: Object.fromEntries(copies) };
  }
}

export function joined(arrays: readonly ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(arrays.reduce((length, array) => length + array.length, 0));
  let at = 0;
  for (const array of arrays) {
    all.set(array, at);
    at += array.length;
  }
  return all;
}
