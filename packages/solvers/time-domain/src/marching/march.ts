import { FarfieldError, type RunOptions, run, type SavedFlow } from "@farfield/core";
import {
  checkCapacity,
  expect,
  joined,
  RUN_OPTIONS,
  readObject,
  readRunOptions,
  Stepper,
  schema,
} from "@farfield/fmm/internal";
import { pointAt } from "@farfield/mesh/internal";
import { wallOf } from "../walls/wall-of.js";
import { Model } from "./model.js";
import { readSettings } from "./settings.js";
import { signalsOf } from "./signals.js";
import { System } from "./system.js";
import type { March, MarchInfo, MarchOptions, SignalOptions, Signals } from "./types.js";

/** The signals of the last steps, the oldest first and each in the order of the panels; and what the wall remembers. */
type State = { readonly past: Float64Array; readonly wall: Float64Array };

/** A value beyond this has grown without bound. */
const LARGEST = 1e150;

const keptSteps = ({ model, field }: System) => (model.settings.record ? Infinity : field.memory);

const readSpan = schema.fields(
  { from: schema.optional(schema.finite), to: schema.optional(schema.finite) },
  RUN_OPTIONS,
);

export class Marcher extends Stepper<State> implements March {
  readonly system: System;
  /** The state's `past` is only that of the start: these rows are too many to be copied in each step. */
  readonly #past: Float64Array[];
  /** Whether the field is at the present step. It is not at first, nor after a step that failed. */
  #isInStep = false;
  #isDisposed = false;

  constructor(system: System, saved?: SavedFlow) {
    super({ past: new Float64Array(0), wall: system.wall.start }, saved, ["past"]);
    const [{ past }, { rowCount }] = [this.state, system.sources];
    const count = Math.min(this.step, keptSteps(system));
    if (past.length !== count * rowCount) {
      const problem = `saved.arrays.past has length ${past.length}, and this march needs ${count * rowCount}`;
      throw new FarfieldError("LENGTH_MISMATCH", `${problem}; give the options that it was saved with.`);
    }
    this.system = system;
    this.#past = Array.from({ length: count }, (_, at) => past.subarray(at * rowCount, (at + 1) * rowCount));
  }

  get info(): MarchInfo {
    return this.system.info;
  }

  get time(): number {
    const { firstTime, settings } = this.system.model;
    return (firstTime + this.step) * settings.timeStep;
  }

  /** The values and then the fluxes of the last step, in the order of the panels. */
  get signals(): Float64Array {
    return this.#past.at(-1) ?? new Float64Array(this.system.sources.rowCount);
  }

  get values(): Float64Array {
    const { signals } = this;
    return this.#ordered(1, (panel) => [signals[panel]]);
  }

  get centers(): Float64Array {
    const { frame, panels } = this.system.model;
    return this.#ordered(3, (panel) => frame.pointOf(pointAt(panels.centers, panel)));
  }

  get timeOffsets(): Float64Array {
    const { frame, panels, settings } = this.system.model;
    return this.#ordered(1, (panel) => [0 - settings.timeStep * frame.leadAt(pointAt(panels.centers, panel))]);
  }

  /** Those of the steps that are kept, the oldest first. */
  get record(): readonly Float64Array[] {
    return this.#past;
  }

  async signalsAt(targets: ArrayLike<number>, options: SignalOptions = {}): Promise<Signals> {
    this.#checkAlive();
    const { record } = this.system.model.settings;
    expect(record, "record", record, "signals need every step of the surface, so give true");
    const work = signalsOf(this.system, [...this.#past], schema.points(3)("targets", targets), readSpan("", options));
    return run(work, readRunOptions(readObject("options", options)));
  }

  override save(): SavedFlow {
    return { step: this.step, arrays: { past: joined(this.#past), wall: this.state.wall.slice() } };
  }

  dispose(): void {
    this.#isDisposed = true;
    this.system.dispose();
  }

  protected async next({ signal }: RunOptions): Promise<State> {
    this.#checkAlive();
    const { field, model, backend, sources } = this.system;
    const bytes = this.info.bytes + 8 * sources.rowCount * this.#past.length;
    checkCapacity(
      backend,
      `The elements and ${this.#past.length} of their steps`,
      bytes,
      "take fewer steps, or keep no record of them",
    );
    if (!this.#isInStep) await run(field.restore(this.step, this.#past.slice(-field.memory)), { signal });
    this.#isInStep = false;
    const incident = model.incidentAt(model.targets, model.firstTime + this.step + 1);
    const { signals, state } = await this.system.solve(incident, this.state.wall, { signal });
    if (!signals.every((value) => Math.abs(value) < LARGEST)) {
      const problem = `The solution has grown without bound by step ${this.step + 1}`;
      throw new FarfieldError("OVERFLOW", `${problem}; use the equation "burton-miller" with the default scheme.`);
    }
    field.history.put(signals);
    if (this.#past.push(signals) > keptSteps(this.system)) this.#past.shift();
    this.#isInStep = true;
    return { past: new Float64Array(0), wall: state };
  }

  #checkAlive(): void {
    if (this.#isDisposed) throw new FarfieldError("PLAN_DISPOSED", "The march has been disposed of; make a new one.");
  }

  #ordered(width: number, rowOf: (panel: number) => ArrayLike<number>): Float64Array {
    const { originals } = this.system.model.panels;
    const all = new Float64Array(width * originals.length);
    for (let panel = 0; panel < originals.length; panel++) all.set(rowOf(panel), width * originals[panel]);
    return all;
  }
}

export function systemOf(options: MarchOptions): Promise<System> {
  const model = new Model(readSettings(options));
  return System.open(model, wallOf(model), readRunOptions(readObject("options", options)));
}

/**
 * A rigid surface in silence, ready to be advanced while its sources sound.
 *
 * @param saved - What `save` gave, to go on from there with the same bits.
 */
export async function createMarch(options: MarchOptions, saved?: SavedFlow): Promise<March> {
  const system = await systemOf(options);
  try {
    return new Marcher(system, saved);
  } catch (error) {
    system.dispose();
    throw error;
  }
}
