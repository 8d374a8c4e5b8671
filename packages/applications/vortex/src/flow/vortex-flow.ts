// The vortex particle and filament methods: dx/dt = u for every point, and dω/dt = (ω·∇)u for a particle's strength.
// A filament is stretched by the motion of its ends.
import type { RunOptions, SavedFlow } from "@farfield/core";
import { joined, RUN_OPTIONS, readObject, readTolerance } from "@farfield/fmm/internal";
import { cross, minus, norm, pointAt } from "@farfield/mesh/internal";
import { integrate, lowPass } from "@farfield/numerics";
import { inducedVelocity } from "../induced-velocity.js";
import { readOwnPlace } from "../place.js";
import { stretchingOf } from "../sample.js";
import { checkBounded, EvenStepper } from "../simulation.js";
import type { SumOptions, VelocityOutput } from "../types.js";
import { filamentsOf, layOut, type Part, readFlow, type Settings } from "./layout.js";
import type { RingState, VortexFlow, VortexFlowOptions } from "./types.js";

type State = { readonly points: Float64Array; readonly strengths: Float64Array };

class Motion {
  readonly parts: readonly Part[];
  readonly warnings = new Set<string>();
  private readonly settings: Settings;
  private readonly sums: SumOptions;

  constructor(settings: Settings, parts: readonly Part[], sums: SumOptions) {
    [this.settings, this.parts, this.sums] = [settings, parts, sums];
  }

  async fieldsAt(
    { points, strengths }: State,
    targets: ArrayLike<number> | undefined,
    outputs: VelocityOutput[],
    options: RunOptions,
  ) {
    const particles = this.parts
      .filter(({ isChain }) => !isChain)
      .map(({ first, end, coreRadius, core }) => ({
        ...{ positions: points.subarray(first, end), strengths: strengths.subarray(first, end), coreRadius, core },
      }));
    const filaments = this.parts
      .filter(({ isChain }) => isChain)
      .map((part) => {
        const { starts, ends } = filamentsOf(points, part);
        const circulations = new Float64Array(starts.length / 3).fill(part.circulation);
        return { starts, ends, circulations, coreRadius: part.coreRadius };
      });
    const fields = await inducedVelocity({ ...this.sums, ...options, particles, filaments, targets, outputs });
    for (let at = 0; at < fields.velocity.length; at++) fields.velocity[at] += this.settings.freestream[at % 3];
    return fields;
  }

  async next(state: State, step: number, { signal, onProgress }: RunOptions): Promise<State> {
    const { integrator, timeStep, highestMode } = this.settings;
    const [{ length }, stages] = [state.points, { euler: 1, midpoint: 2, rk4: 4 }[integrator]];
    const split = (all: Float64Array) => ({ points: all.subarray(0, length), strengths: all.subarray(length) });
    const rate = async (all: Float64Array, _: number, stage: number) => {
      checkBounded(all, step);
      const { points, strengths } = split(all);
      const { velocity, gradient, info } = await this.fieldsAt(
        { points, strengths },
        strengths.length < length ? points : undefined,
        strengths.length ? ["velocity", "gradient"] : ["velocity"],
        { signal, onProgress: (own) => onProgress?.({ ...own, fraction: (stage + own.fraction) / stages }) },
      );
      for (const warning of info.warnings) this.warnings.add(warning);
      return strengths.length
        ? joined([velocity, stretchingOf(gradient.subarray(0, 3 * strengths.length), strengths)])
        : velocity;
    };
    this.warnings.clear();
    const moved = split(await integrate(integrator, rate, joined([state.points, state.strengths]), 0, timeStep));
    for (const { first, end, isLoop } of this.parts)
      if (isLoop && highestMode)
        for (const values of Object.values(moved)) lowPass(values.subarray(first, end), 3, highestMode);
    return moved;
  }
}

function ringAt(points: Float64Array): RingState {
  const count = points.length / 3;
  const center = [0, 1, 2].map((axis) => points.reduce((sum, x, at) => (at % 3 === axis ? sum + x : sum), 0) / count);
  let radius = 0;
  for (let point = 0; point < count; point++) radius += norm(minus(pointAt(points, point), pointAt(center, 0)));
  return { center, radius: radius / count };
}

class Flow extends EvenStepper<State> implements VortexFlow {
  readonly #motion: Motion;

  constructor(start: State, timeStep: number, motion: Motion, saved: unknown) {
    super(start, timeStep, (state, step, options) => motion.next(state, step, options), saved);
    this.#motion = motion;
  }

  get particles(): VortexFlow["particles"] {
    const { points, strengths } = this.state;
    return { positions: points.slice(0, strengths.length), strengths: strengths.slice() };
  }

  get curves(): VortexFlow["curves"] {
    return this.#motion.parts
      .filter(({ isChain }) => isChain)
      .map(({ first, end, circulation, isLoop }) => ({
        points: this.state.points.slice(first, end),
        circulation,
        closed: isLoop,
      }));
  }

  get rings(): RingState[] {
    const rings: RingState[] = [];
    for (const { ring, first, end } of this.#motion.parts)
      if (ring !== undefined) rings[ring] = ringAt(this.state.points.subarray(first, end));
    return rings;
  }

  get impulse(): number[] {
    const [{ points, strengths }, total] = [this.state, [0, 0, 0]];
    const add = (a: Float64Array, b: Float64Array, factor: number) => {
      for (let at = 0; at < b.length / 3; at++)
        for (const [axis, part] of cross(pointAt(a, at), pointAt(b, at)).entries()) total[axis] += (factor * part) / 2;
    };
    add(points, strengths, 1);
    for (const part of this.#motion.parts.filter(({ isChain }) => isChain)) {
      const { starts, ends } = filamentsOf(points, part);
      add(starts, ends, part.circulation);
    }
    return total;
  }

  get warnings(): string[] {
    return [...this.#motion.warnings];
  }

  async velocityAt(targets: ArrayLike<number>, options: RunOptions = {}): Promise<Float64Array> {
    return (await this.#motion.fieldsAt(this.state, targets, ["velocity"], readObject("options", options, RUN_OPTIONS)))
      .velocity;
  }
}

/**
 * Rings, curves and particles of vorticity that move each other in an inviscid fluid.
 *
 * @param saved What `save` returned for a flow with the same options, to go on from there.
 * @example
 * ```ts
 * const flow = createVortexFlow({ rings: [{ radius: 1, circulation: 1, count: 200, coreRadius: 0.05 }], timeStep: 0.01 });
 * await flow.advance(10);
 * console.log(flow.rings[0].center);
 * ```
 */
export function createVortexFlow(options: VortexFlowOptions, saved?: SavedFlow): VortexFlow {
  const [settings, given] = [readFlow("", options), readObject("options", options)];
  const { backend, threads } = readOwnPlace(given);
  const { parts, start } = layOut(settings);
  const sums = { tolerance: readTolerance(given), backend, threads } as SumOptions;
  return new Flow(start, settings.timeStep, new Motion(settings, parts, sums), saved);
}
