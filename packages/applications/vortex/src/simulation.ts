// What the flows in space and in the plane share: steps that count, and a state that can be kept.
import { checkWhole, FarfieldError, nextTurn, type RunOptions } from "@farfield/core";
import { RUN_OPTIONS, readObject, readRunOptions, schema } from "@farfield/fmm/internal";

/** All that a flow needs, beside its options, to go on with the same bits. `encodeCheckpoint` stores it. */
export interface SavedFlow {
  readonly step: number;
  readonly arrays: Readonly<Record<string, Float64Array>>;
}

/** A flow in time. */
export interface Simulation {
  /** How many steps it has taken. */
  readonly step: number;
  readonly time: number;
  /** Takes some steps, one by default. After an error or an abort, the flow is at the last step that it finished. */
  advance(steps?: number, options?: RunOptions): Promise<void>;
  /** A copy of its state, for the second argument of the function that made it. */
  save(): SavedFlow;
}

export type Arrays = SavedFlow["arrays"];

/** The state after one more step. It must leave the given one as it is. */
export type Step<State> = (state: State, step: number, options: RunOptions) => Promise<State>;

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

export class Stepper<State extends Arrays> implements Simulation {
  #step: number;
  #state: State;
  #isBusy = false;
  readonly #timeStep: number;
  readonly #next: Step<State>;

  constructor(start: State, timeStep: number, next: Step<State>, saved: unknown, open: readonly string[] = []) {
    [this.#step, this.#state] = saved === undefined ? [0, start] : restored(saved, start, open);
    [this.#timeStep, this.#next] = [timeStep, next];
  }

  get step(): number {
    return this.#step;
  }

  get time(): number {
    return this.#step * this.#timeStep;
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
        this.#state = this.#finite(
          await this.#next(this.#state, this.#step, { signal, onProgress: ({ fraction }) => report(fraction) }),
        );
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

  #finite(state: State): State {
    for (const values of Object.values(state)) checkBounded(values, this.#step);
    return state;
  }
}

/** Squares of anything larger would overflow. */
const LARGEST = 1e150;

export function checkBounded(values: Float64Array, step: number): void {
  if (values.every((value) => Math.abs(value) < LARGEST)) return;
  throw new FarfieldError(
    "OVERFLOW",
    `The flow has blown up in step ${step + 1}; use a smaller timeStep or larger cores.`,
  );
}

export function joined(arrays: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(arrays.reduce((length, array) => length + array.length, 0));
  let at = 0;
  for (const array of arrays) {
    all.set(array, at);
    at += array.length;
  }
  return all;
}
