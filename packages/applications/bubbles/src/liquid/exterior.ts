// The flow outside the bubbles. Given the potential φ on their walls, L q = (M − ½) φ gives the normal velocity q.
// One sum of charges and dipoles finds what a guess leaves of that equation. GMRES then solves for the correction,
// which is small, and so gets by with a plan of few digits.
import { type RunOptions, reduced, run } from "@farfield/core";
import { createPlan, evaluate, laplace3d, type Plan } from "@farfield/fmm";
import { onBackend, stepOf, together } from "@farfield/fmm/internal";
import { dotProducts, gmres } from "@farfield/solver-krylov";
import type { Layout } from "../layout.js";
import type { Settings } from "../settings.js";
import type { Surface } from "../surface/surface.js";
import { type Diagonals, diagonalsOf } from "./identities.js";

/** What some solves have taken. */
export interface Effort {
  iterations: number;
  sumSeconds: number;
  backend: string;
  scheme: string;
}

/** A correction gains at most so much, which single precision can do. Plans are this much finer than their solves. */
const [MOST_GAIN, PLAN_MARGIN, LOOSEST_PLAN] = [1e-4, 0.1, 1e-2];
const MOST_ITERATIONS = 300;

const lengthOf = (values: Float64Array) => Math.sqrt(dotProducts([[values, values]], false)[0]);

/** On MPI ranks, each holds the whole cloud, and gives the sums its share of the vertices. */
export class Exterior {
  readonly #settings: Settings;
  readonly #layout: Layout;

  constructor(settings: Settings, layout: Layout) {
    [this.#settings, this.#layout] = [settings, layout];
  }

  diagonals(surface: Surface, options: RunOptions): Promise<Diagonals> {
    const [{ place }, layout] = [this.#settings, this.#layout];
    const bubbles = this.#shareOf(layout.parts.length);
    const work = onBackend(place, function* ({ backend }) {
      const own = yield* diagonalsOf({ ...place, backend: backend.local ?? backend }, layout, surface, bubbles);
      if (place.cluster)
        for (const values of Object.values(own)) values.set(yield* place.cluster.reduce(values, "sum"));
      return own;
    });
    return together(place, () => run(work, options));
  }

  /** The normal velocity, with a residual of at most the tolerance times the potential. */
  async solve(
    surface: Surface,
    diagonals: Diagonals,
    guess: Float64Array,
    effort: Effort,
    options: RunOptions,
  ): Promise<Float64Array> {
    const goal = this.#settings.tolerance * lengthOf(surface.potential);
    if (goal === 0) return new Float64Array(guess.length);
    const flux = guess.slice();
    for (let left = 1; ; left /= 10) {
      const round = stepOf(options, 1 - left, 1 - left / 10);
      const residual = await this.#residualOf(surface, diagonals, flux, effort, stepOf(round, 0, 0.3));
      const gain = goal / lengthOf(residual);
      if (!(gain < 1)) return flux;
      const rest = stepOf(round, 0.3, 1);
      const correction = await this.#correct(surface, diagonals, residual, Math.max(gain, MOST_GAIN), effort, rest);
      for (let at = 0; at < flux.length; at++) flux[at] += correction[at];
      if (gain >= MOST_GAIN) return flux;
    }
  }

  async #residualOf(
    surface: Surface,
    { single, double }: Diagonals,
    flux: Float64Array,
    effort: Effort,
    options: RunOptions,
  ) {
    const { weights, normals, potential } = surface;
    const [first, end] = this.#shareOf(flux.length);
    const [charges, dipoles] = [1, 3].map((width) => new Float64Array(width * (end - first)));
    for (let vertex = first, own = 0; vertex < end; vertex++, own++) {
      charges[own] = -weights[vertex] * flux[vertex];
      for (let axis = 0; axis < 3; axis++)
        dipoles[3 * own + axis] = weights[vertex] * potential[vertex] * normals[3 * vertex + axis];
    }
    const { tolerance } = this.#settings;
    const sum = await evaluate({ ...this.#problemOf(surface), charges, dipoles, tolerance, ...options });
    effort.sumSeconds += sum.info.seconds;
    [effort.backend, effort.scheme] = [sum.info.backend, sum.info.scheme];
    const residual = await this.#gathered(sum.potential);
    for (let at = 0; at < flux.length; at++) residual[at] += double[at] * potential[at] - single[at] * flux[at];
    return residual;
  }

  async #correct(
    surface: Surface,
    { single }: Diagonals,
    rhs: Float64Array,
    gain: number,
    effort: Effort,
    options: RunOptions,
  ) {
    const [{ weights }, [first, end]] = [surface, this.#shareOf(rhs.length)];
    const tolerance = Math.min(LOOSEST_PLAN, PLAN_MARGIN * gain);
    const plan: Plan<"charges", "potential"> = await createPlan({
      ...this.#problemOf(surface),
      tolerance,
      ...stepOf(options, 0, 0.25),
    });
    effort.sumSeconds += plan.info.seconds;
    const charges = new Float64Array(end - first);
    const operator = async (flux: Float64Array, { signal }: RunOptions) => {
      for (let vertex = first; vertex < end; vertex++) charges[vertex - first] = weights[vertex] * flux[vertex];
      const { potential, info } = await plan.apply({ charges }, { signal });
      effort.sumSeconds += info.seconds;
      const product = await this.#gathered(potential);
      for (let at = 0; at < flux.length; at++) product[at] += single[at] * flux[at];
      return product;
    };
    try {
      const { signal, onProgress } = stepOf(options, 0.25, 1);
      const { solution, iterations } = await gmres({
        ...{ operator, rhs, tolerance: gain, maxIterations: MOST_ITERATIONS, restart: 50, signal },
        onProgress: ({ fraction }) => onProgress?.({ stage: "solve", fraction }),
      });
      effort.iterations += iterations;
      return solution;
    } finally {
      plan.dispose();
    }
  }

  #problemOf({ positions }: Surface) {
    const [{ backend, threads }, [first, end]] = [this.#settings.place, this.#shareOf(positions.length / 3)];
    return { kernel: laplace3d(), sources: positions.subarray(3 * first, 3 * end), backend, threads };
  }

  /** The first and the end of this rank's part of some items. */
  #shareOf(count: number): number[] {
    const { rank = 0, size = 1 } = this.#settings.place.cluster ?? {};
    return [rank, rank + 1].map((end) => Math.floor((count * end) / size));
  }

  /** The values at all vertices, from those at this rank's. */
  async #gathered(own: Float64Array): Promise<Float64Array> {
    const [{ place }, { vertexCount }] = [this.#settings, this.#layout];
    if (!place.cluster) return own;
    const all = new Float64Array(vertexCount);
    all.set(own, this.#shareOf(vertexCount)[0]);
    return together(place, () => run(reduced(place.cluster, all, "sum")));
  }
}
