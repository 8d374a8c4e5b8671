// One step of a cloud: from a state, which is a few arrays, to the next.
import { FarfieldError, type RunOptions, run, runSync } from "@farfield/core";
import { joined, stepOf } from "@farfield/fmm/internal";
import { adamsWeights, integrate, lagrangeAt } from "@farfield/numerics";
import { ConvergenceError } from "@farfield/solver-krylov";
import { Dynamics } from "./dynamics.js";
import { type Layout, layOut, startOf } from "./layout.js";
import { type Effort, Exterior } from "./liquid/exterior.js";
import type { Settings } from "./settings.js";
import { GUESS_ORDER, type State } from "./state.js";
import { combined, controlledStep, MOST_GROWTH, MOST_TURN, ORDER, pushed } from "./steps.js";
import { approachOf, creaseAt, type Event, MEETING, SHARPEST, sharpestEdge } from "./surface/events.js";
import { surfaceOf } from "./surface/geometry.js";
import type { Surface } from "./surface/surface.js";

/** A step that cannot be taken. */
export class Unresolved extends Error {
  readonly event: Event;

  constructor(event: Event) {
    super("The mesh cannot follow the shape.");
    this.event = event;
  }
}

/** A step closes at most this share of any gap. */
const MOST_CLOSING = 0.3;

/** Of a step, as a share of the duration. */
const SHORTEST = 1e-12;

/** Lᵢᵢ is about 0.3 times the root of its vertex's area. Below this share the mesh has bunched, and L is all but singular. */
const LEAST_DIAGONAL = 0.02;

export class Motion {
  readonly settings: Settings;
  readonly layout: Layout;
  readonly dynamics: Dynamics;
  readonly start: State;
  readonly #exterior: Exterior;
  #last: { coefficients: Float64Array; surface: Surface } | undefined;

  constructor(settings: Settings) {
    const layout = layOut(settings);
    [this.settings, this.layout, this.#exterior] = [settings, layout, new Exterior(settings, layout)];
    const coefficients = startOf(settings, layout);
    const surface = this.surfaceOf(coefficients);
    this.dynamics = new Dynamics(settings, layout, surface);
    const fluxes = new Float64Array(layout.vertexCount);
    const rates = runSync(this.dynamics.rates(coefficients, surface, fluxes, 0));
    const { stored, volume } = this.dynamics.energies(surface, fluxes);
    const [times, closing] = [Float64Array.of(0), Float64Array.of(Number.MAX_VALUE)];
    const [balance, meeting] = [Float64Array.of(stored, stored, 0, volume, 0), new Float64Array(0)];
    const bubbles = joined([surface.volumes, this.dynamics.gasPressures(surface.volumes)]);
    this.start = { bubbles, coefficients, times, rates, fluxes, closing, balance, meeting };
  }

  /** The last one is kept, since a step and its observers all ask for it. */
  surfaceOf(coefficients: Float64Array): Surface {
    if (this.#last?.coefficients !== coefficients)
      this.#last = { coefficients, surface: runSync(surfaceOf(this.settings, this.layout, coefficients, 1)) };
    return this.#last.surface;
  }

  /** The greatest speed of the liquid at each bubble's wall. */
  speedsOf({ coefficients, fluxes }: State): Float64Array {
    const { slip } = this.surfaceOf(coefficients);
    return Float64Array.from(this.layout.parts, ({ first, count }) => {
      let square = 0;
      for (let vertex = first, at = 3 * first; vertex < first + count; vertex++, at += 3)
        square = Math.max(square, fluxes[vertex] ** 2 + slip[at] ** 2 + slip[at + 1] ** 2 + slip[at + 2] ** 2);
      return Math.sqrt(square);
    });
  }

  /** The length of the next step, were the run to go on for ever. */
  stepFrom(state: State): number {
    const { timeStep, tolerance } = this.settings;
    if (timeStep) return timeStep;
    const [times, surface] = [[...state.times], this.surfaceOf(state.coefficients)];
    const rate = this.dynamics.fastestRate(surface, this.speedsOf(state), times[0]);
    const before = times.length > 1 ? times[0] - times[1] : Infinity;
    const longest = Math.min(MOST_TURN / rate, MOST_GROWTH * before, MOST_CLOSING * state.closing[0]);
    if (times.length < ORDER) return longest;
    const scales = Array.from(surface.reaches, (size) => [tolerance * size, tolerance * size * size * rate] as const);
    return controlledStep(this.layout, times, state.rates, longest, scales);
  }

  /** The time after the next step. The last two share what is left, so that neither is tiny. */
  timeAfter(state: State): number {
    const [{ duration, timeStep }, [now], step] = [this.settings, state.times, this.stepFrom(state)];
    if (duration - now <= step * (1 + 1e-6)) return duration;
    return now + (timeStep ? step : Math.min(step, (duration - now) / 2));
  }

  async next(state: State, effort: Effort, options: RunOptions): Promise<State> {
    const [times, time] = [[...state.times], this.timeAfter(state)];
    const [step, isStarting] = [time - times[0], times.length < ORDER];
    if (!(step > SHORTEST * this.settings.duration) || time === times[0])
      throw new Unresolved(sharpestEdge(this.layout, this.surfaceOf(state.coefficients)).event);
    // Each solve starts from the last few, of which those of Runge and Kutta's stages are the nearest.
    let [known, fluxes] = [times.slice(0, GUESS_ORDER), state.fluxes];
    const solveAt = async (coefficients: Float64Array, at: number, stage: number) => {
      const [stages, { vertexCount }] = [isStarting ? 4 : 1, this.layout];
      const guess = combined(fluxes, lagrangeAt(known, at), new Float64Array(vertexCount));
      const own = stepOf(options, stage / stages, (stage + 1) / stages);
      const solved = await this.#solve(coefficients, at, guess, effort, own);
      const replaced = Number(Math.abs(at - known[0]) < step / 4);
      if (stage < stages - 1) {
        fluxes = pushed(fluxes.subarray(replaced * vertexCount), solved.flux, GUESS_ORDER);
        known = [at, ...known.slice(replaced)].slice(0, GUESS_ORDER);
      }
      return solved;
    };
    const rateAt = async (coefficients: Float64Array, at: number, stage: number) =>
      stage ? (await solveAt(coefficients, at, stage - 1)).rates : state.rates.subarray(0, coefficients.length);
    const coefficients = isStarting
      ? await integrate("rk4", rateAt, state.coefficients, times[0], step)
      : combined(state.rates, adamsWeights(times, step), state.coefficients);

    const { surface, opposite, flux, rates } = await solveAt(coefficients, time, isStarting ? 3 : 0);
    const { spacings, event, time: closing } = approachOf(this.layout, surface, opposite, flux);
    // Steps of one length cannot creep up to a wall.
    const hasMet = event && (spacings < MEETING || (closing < (this.settings.timeStep ?? 0) && spacings < 4 * MEETING));
    return {
      bubbles: state.bubbles,
      coefficients,
      times: pushed(state.times, [time], ORDER),
      rates: pushed(state.rates, rates, ORDER),
      fluxes: pushed(state.fluxes, flux, GUESS_ORDER),
      closing: Float64Array.of(Math.min(closing, Number.MAX_VALUE)),
      balance: this.#balanceAfter(state, step, surface, flux),
      meeting: Float64Array.from(hasMet ? [Number(event.kind === "contact"), ...event.bubbles, ...event.place] : []),
    };
  }

  #balanceAfter(
    { times, balance: [, owed, greatest, volume, growth] }: State,
    step: number,
    surface: Surface,
    flux: Float64Array,
  ) {
    const now = this.dynamics.energies(surface, flux);
    const work = this.dynamics.work(times[0], step, { volume, growth }, now);
    return Float64Array.of(
      now.kinetic + now.stored,
      owed + work,
      Math.max(greatest, now.kinetic),
      now.volume,
      now.growth,
    );
  }

  /** The flow around the shapes of some coefficients, starting from a guess at its normal velocity. */
  async #solve(coefficients: Float64Array, time: number, guess: Float64Array, effort: Effort, options: RunOptions) {
    const { layout } = this;
    const { signal } = options;
    const surface = await run(surfaceOf(this.settings, layout, coefficients), { signal });
    this.#last = { coefficients, surface };
    const { cosine, event } = sharpestEdge(layout, surface);
    if (cosine < SHARPEST) throw new Unresolved(event);
    const diagonals = await this.#exterior.diagonals(surface, { signal });
    const bunched = diagonals.single.findIndex(
      (entry, at) => !(entry > LEAST_DIAGONAL * Math.sqrt(surface.weights[at])),
    );
    if (bunched >= 0) throw new Unresolved(creaseAt(layout, surface, bunched));
    try {
      const flux = await this.#exterior.solve(surface, diagonals, guess, effort, stepOf(options, 0.1, 0.98));
      const rates = await run(this.dynamics.rates(coefficients, surface, flux, time), { signal });
      return { surface, opposite: diagonals.opposite, flux, rates };
    } catch (error) {
      const hasBlownUp = error instanceof FarfieldError && ["OVERFLOW", "NOT_FINITE"].includes(error.code);
      throw error instanceof ConvergenceError || hasBlownUp ? new Unresolved(event) : error;
    }
  }
}
