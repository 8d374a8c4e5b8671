import { FarfieldError, type RunOptions, type SavedFlow } from "@farfield/core";
import { Stepper } from "@farfield/fmm/internal";
import { type Doubt, doubtsAt, energyErrorOf, stopAt } from "./messages.js";
import { Motion, Unresolved } from "./motion.js";
import { checkRoom } from "./room.js";
import { readSettings, type Settings } from "./settings.js";
import { checkState, meetingOf, type State } from "./state.js";
import type { Event } from "./surface/events.js";
import type { BubbleCloud, BubbleCloudOptions, BubbleShapes, BubbleStepInfo, BubbleStop } from "./types.js";

/** Of a run, were all as long as the first. */
const MOST_STEPS = 1e6;

export class Cloud extends Stepper<State> implements BubbleCloud {
  readonly #motion: Motion;
  /** Where the next step failed. A resumed run finds that again, so it is no part of the state. */
  #failure: Event | undefined;
  #info: BubbleStepInfo | undefined;
  readonly #doubts = new Map<string, Doubt>();

  constructor(settings: Settings, saved?: SavedFlow) {
    checkRoom(settings);
    const motion = new Motion(settings);
    super(motion.start, saved, ["times", "rates", "fluxes", "meeting"]);
    this.#motion = motion;
    checkState(motion.layout, motion.start, this.state);
    this.#judge(this.state);
    const step = motion.stepFrom(motion.start);
    if (settings.duration <= MOST_STEPS * step) return;
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `duration is ${settings.duration} s, which is over a million steps of ${step.toPrecision(2)} s; give a shorter one, and check that all units are SI.`,
    );
  }

  get time(): number {
    return this.state.times[0];
  }

  get nextTime(): number {
    return this.isOver ? this.time : this.#motion.timeAfter(this.state);
  }

  get stop(): BubbleStop | undefined {
    const event = meetingOf(this.state) ?? this.#failure;
    return event && stopAt(this.#motion, event, this.time);
  }

  get isOver(): boolean {
    return this.time >= this.#motion.settings.duration || this.stop !== undefined;
  }

  get info(): BubbleStepInfo | undefined {
    return this.#info;
  }

  get #surface() {
    return this.#motion.surfaceOf(this.state.coefficients);
  }

  get volumes(): Float64Array {
    return this.#surface.volumes.slice();
  }

  get centers(): Float64Array {
    return this.#placed(this.#surface.centers);
  }

  get gasPressures(): Float64Array {
    return this.#motion.dynamics.gasPressures(this.#surface.volumes);
  }

  get energyError(): number {
    return energyErrorOf(this.#motion, this.state);
  }

  get warnings(): readonly string[] {
    return Array.from(this.#doubts.values(), ({ message }) => message);
  }

  shapes(): BubbleShapes {
    const [{ parts, vertexCount }, { fluxes }] = [this.#motion.layout, this.state];
    const { positions, normals, weights, curvature, potential, slip } = this.#surface;
    const corners = parts.reduce((sum, { template }) => sum + template.mesh.triangles.length, 0);
    const [triangles, groups] = [new Int32Array(corners), new Int32Array(corners / 3)];
    let at = 0;
    for (const [bubble, { first, template }] of parts.entries()) {
      groups.fill(bubble, at / 3, (at + template.mesh.triangles.length) / 3);
      for (const vertex of template.mesh.triangles) triangles[at++] = first + vertex;
    }
    const groupNames = parts.map((_, bubble) => `bubble${bubble}`);
    return {
      mesh: { vertices: this.#placed(positions), triangles, groups, groupNames },
      firstVertices: Int32Array.from([...parts.map(({ first }) => first), vertexCount]),
      normals: normals.slice(),
      weights: weights.slice(),
      curvature: curvature.slice(),
      potential: potential.slice(),
      velocity: slip.map((along, at) => along + fluxes[Math.floor(at / 3)] * normals[at]),
    };
  }

  protected async next(options: RunOptions): Promise<State | undefined> {
    if (this.isOver) return undefined;
    const [effort, started] = [{ iterations: 0, sumSeconds: 0, backend: "", scheme: "" }, performance.now()];
    try {
      const state = await this.#motion.next(this.state, effort, options);
      this.#judge(state);
      this.#info = { ...effort, seconds: (performance.now() - started) / 1000 };
      return state;
    } catch (error) {
      if (!(error instanceof Unresolved)) throw error;
      this.#failure = error.event;
      return undefined;
    }
  }

  #judge(state: State): void {
    for (const doubt of doubtsAt(this.#motion, state))
      if (doubt.size > (this.#doubts.get(doubt.kind)?.size ?? 0)) this.#doubts.set(doubt.kind, doubt);
  }

  #placed(points: Float64Array): Float64Array {
    const { origin } = this.#motion.layout;
    return points.map((value, at) => value + origin[at % 3]);
  }
}

/**
 * Bubbles at rest, to be advanced step by step.
 *
 * @param saved - What `save` gave, to go on from there with the same bits. Only `duration`, `backend` and `threads` may
 * differ from the options of then.
 */
export const createBubbleCloud = (options: BubbleCloudOptions, saved?: SavedFlow): BubbleCloud =>
  new Cloud(readSettings(options), saved);
