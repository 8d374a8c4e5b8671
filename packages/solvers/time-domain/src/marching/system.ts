// The equations of one step, B₀uⁿ = qⁿ − Σ Bₖuⁿ⁻ᵏ (Hu, Pizzo and Nark, "On a time domain boundary integral equation
// formulation for acoustic scattering by rigid bodies in uniform mean flow").
import type { WebGpuBackend } from "@farfield/backend-webgpu";
import { type Backend, type RunOptions, run, type Work, type Workspace, within } from "@farfield/core";
import { joined, onBackend } from "@farfield/fmm/internal";
import { gmres } from "@farfield/solver-krylov";
import { bytesOf, checkBudget } from "./budget.js";
import { type Buffers, cardEngine } from "./card/engine.js";
import { Relay } from "./fast/relay.js";
import { Field } from "./field/field.js";
import { Sources } from "./field/sources.js";
import { STEP_TOLERANCE } from "./heuristics.js";
import type { Model } from "./model.js";
import type { MarchInfo } from "./types.js";
import type { Wall } from "./wall.js";

export class System {
  readonly model: Model;
  readonly wall: Wall;
  readonly sources: Sources;
  readonly field: Field;
  readonly backend: Backend;
  readonly workspace: Workspace;
  readonly info: MarchInfo;
  readonly dispose: () => void;
  /** Added to the weight of each panel's own present value. */
  readonly #balance: Float64Array;
  readonly #diagonal: Float64Array;

  /** `spare` are bytes that the caller will need besides. */
  static async open(model: Model, wall: Wall, options: RunOptions = {}, spare = 0): Promise<System> {
    const { backend } = model.settings.place;
    const gpu = backend === "webgpu" ? await (await import("@farfield/backend-webgpu")).webgpuBackend() : backend;
    const buffers = typeof gpu === "object" && "buffers" in gpu ? (gpu as WebGpuBackend).buffers() : undefined;
    return run(System.#plan(model, wall, spare, buffers), options);
  }

  static #plan(model: Model, wall: Wall, spare: number, buffers: Buffers | undefined): Work<System> {
    const { settings, panels, targets, stencils } = model;
    const sources = new Sources(panels, wall.panels);
    return onBackend(settings.place, function* ({ backend }) {
      let bytes = spare + bytesOf(sources, targets, stencils, backend.machine.lanes);
      checkBudget(backend, panels.count, bytes);
      const relay = settings.method === "fast" ? yield* Relay.survey(sources, settings) : undefined;
      bytes += relay?.bytes ?? 0;
      checkBudget(backend, panels.count, bytes);
      const workspace = backend.open(settings.place.threads);
      const dispose = () => {
        buffers?.free();
        workspace.dispose();
      };
      let system: System | undefined;
      try {
        const field = yield* within(
          0,
          0.8,
          Field.plan(workspace, sources, targets, stencils, relay, buffers && cardEngine(buffers)),
        );
        const sums = yield* within(0.8, 1, steadySumsOf(field, panels.count));
        const info = {
          unknowns: panels.count,
          method: settings.method,
          backend: buffers ? "webgpu" : backend.name,
          nearPairs: field.near.pairs.length / 2,
          farWork: field.farPairs + (relay?.cost ?? 0),
          historySteps: field.history.length,
          bytes,
        };
        system = new System({ model, wall, sources, field, backend, workspace, info, dispose }, sums);
        return system;
      } finally {
        if (!system) dispose();
      }
    });
  }

  private constructor(parts: Omit<System, "presentOf" | "solve">, sums: Float64Array) {
    const { model, wall, sources, field, backend, workspace, info, dispose } = parts;
    [this.model, this.wall, this.sources, this.field] = [model, wall, sources, field];
    [this.backend, this.workspace, this.info, this.dispose] = [backend, workspace, info, dispose];
    this.#balance = sums.map((sum) => model.steadySum - sum);
    const { firsts, columns, values } = field.near.present;
    this.#diagonal = this.#balance.map((own, panel) => own + values[columns.indexOf(panel, firsts[panel])]);
  }

  /** B₀ times some values, with their fluxes. */
  presentOf(values: Float64Array, fluxes: Float64Array): Float64Array {
    const results = this.field.present(fluxes.length ? joined([values, fluxes]) : values);
    for (let panel = 0; panel < results.length; panel++) results[panel] += this.#balance[panel] * values[panel];
    return results;
  }

  /** The values and fluxes of the field's present step, and the wall's state after it. It changes nothing. */
  async solve(incident: Float64Array, wallState: Float64Array, { signal }: RunOptions, tolerance = STEP_TOLERANCE) {
    const [{ wall }, diagonal, zeros] = [this, this.#diagonal, new Float64Array(incident.length)];
    const past = await run(this.field.past(), { signal });
    const pending = wall.panels.length ? this.presentOf(zeros, wall.next(wallState, zeros).fluxes) : zeros;
    const rhs = incident.map((value, panel) => (value - past[panel] - pending[panel]) / diagonal[panel]);
    // A pulse's first and last traces are too small to be squared.
    const scale = rhs.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    let values: Float64Array = zeros;
    if (!(scale < 1e-280)) {
      const operator = (own: Float64Array) => {
        const results = this.presentOf(own, wall.response(own));
        for (let panel = 0; panel < results.length; panel++) results[panel] /= diagonal[panel];
        return results;
      };
      const { solution } = await gmres({ operator, rhs: rhs.map((value) => value / scale), tolerance, signal });
      values = solution.map((value) => value * scale);
    }
    const { fluxes, state } = wall.next(wallState, values);
    return { signals: fluxes.length ? joined([values, fluxes]) : values, state };
  }
}

/**
 * What the quadrature makes of the value 1 at all places and times. Its error goes to the diagonal, which is the same as
 * taking the target's value off the surface's before the hypersingular kernel meets it.
 */
function* steadySumsOf(field: Field, count: number): Work<Float64Array> {
  const ones = new Float64Array(field.history.rows).fill(1, 0, count);
  yield { stage: "balance", from: 0, to: 1 };
  yield* field.settle(ones);
  const [past, present] = [yield* field.past(), field.present(ones)];
  yield* field.restore(0, []);
  return past.map((value, panel) => value + present[panel]);
}
