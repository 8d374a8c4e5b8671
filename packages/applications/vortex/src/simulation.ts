// What the flows in space and in the plane share: steps of one length, and a guard against blowing up.
import { FarfieldError, type RunOptions, type SavedFlow } from "@farfield/core";
import { Stepper } from "@farfield/fmm/internal";

/** The state after one more step. It must leave the given one as it is. */
export type Step<State> = (state: State, step: number, options: RunOptions) => Promise<State>;

export class EvenStepper<State extends SavedFlow["arrays"]> extends Stepper<State> {
  readonly #timeStep: number;
  readonly #next: Step<State>;

  constructor(start: State, timeStep: number, next: Step<State>, saved: unknown, open: readonly string[] = []) {
    super(start, saved, open);
    [this.#timeStep, this.#next] = [timeStep, next];
  }

  get time(): number {
    return this.step * this.#timeStep;
  }

  protected async next(options: RunOptions): Promise<State> {
    const state = await this.#next(this.state, this.step, options);
    for (const values of Object.values(state)) checkBounded(values, this.step);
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
