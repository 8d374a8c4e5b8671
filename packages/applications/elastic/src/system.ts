// The integral equations. With Λ = ∫ (G t + D u) in each solid, the displacement is u_inc + Λ₀ in the first and −Λ₁ in the
// second, so on the interface u/2 − Λ₀ = u_inc and u/2 + Λ₁ = 0.
import { type Work, within } from "@farfield/core";
import { probeNumbers } from "@farfield/fmm/internal";
import { CHECKED_SEGMENTS, MARGIN, TIGHTENINGS } from "./heuristics.js";
import type { Layer } from "./layers/block-matrix.js";
import { denseLayer } from "./layers/dense.js";
import { inShares, summedLayer, sumOfLayers } from "./layers/layers.js";
import { nearLayer } from "./layers/near.js";
import { Planners } from "./layers/planners.js";
import type { Problem } from "./settings.js";
import type { Solid } from "./solids.js";
import type { OperatorInfo } from "./types.js";

const SIGNS = [-1, 1];

/** The products with the matrix, given each solid's Λ. */
export class System {
  private readonly layers: readonly Layer[];

  constructor(layers: readonly Layer[]) {
    this.layers = layers;
  }

  *apply(unknowns: Float64Array): Work<Float64Array> {
    const values = new Float64Array(unknowns.length);
    yield* inShares(this.layers, function* (layer, side) {
      const own = new Float64Array(unknowns.length / 2);
      yield* layer.apply(unknowns, own);
      for (let at = 0; at < own.length; at++) {
        const place = 2 * at - (at & 3);
        values[place + 4 * side] = unknowns[place] / 2 + SIGNS[side] * own[at];
      }
    });
    return values;
  }

  *applyAdjoint(values: Float64Array): Work<Float64Array> {
    const unknowns = new Float64Array(values.length);
    yield* inShares(this.layers, (layer, side) => {
      const own = new Float64Array(values.length / 2);
      for (let at = 0; at < own.length; at++) {
        const place = 2 * at - (at & 3);
        own[at] = SIGNS[side] * values[place + 4 * side];
        unknowns[place] += values[place + 4 * side] / 2;
      }
      return layer.applyAdjoint(own, unknowns);
    });
    return unknowns;
  }
}

/** The relative error of the product with random numbers, if each solid's one-point rule is taken from `rules`. */
function* errorOf(problem: Problem, system: System, rules: readonly Layer[]): Work<number> {
  const { count, midpoints } = problem.polyline;
  const size = Math.min(count, CHECKED_SEGMENTS);
  // Jumps by the golden ratio meet no period of the groups.
  const rows = Array.from({ length: size }, (_, row) =>
    size === count ? row : Math.floor(((row * 0.6180339887) % 1) * count),
  );
  const targets = Float64Array.from(rows.flatMap((row) => [midpoints[2 * row], midpoints[2 * row + 1]]));
  const [unknowns, planners] = [probeNumbers(8 * count), new Planners(problem)];
  const product = yield* system.apply(unknowns);
  let [error, norm] = [0, 0];
  try {
    for (const [side, solid] of problem.solids.entries()) {
      const [fast, exact] = [new Float64Array(4 * count), new Float64Array(4 * size)];
      yield* rules[side].apply(unknowns, fast);
      yield* (yield* summedLayer(problem, solid, () => planners.direct(), targets)).apply(unknowns, exact);
      for (const [at, value] of exact.entries()) {
        const row = rows[at >> 2];
        error += (fast[4 * row + (at & 3)] - value) ** 2;
        norm += product[8 * row + 4 * side + (at & 3)] ** 2;
      }
    }
  } finally {
    planners.dispose();
  }
  return Math.sqrt(error / norm);
}

/** Plans the products, more accurately after a miss. `planners` holds their memory. */
export function* planSystem(problem: Problem, planners: Planners): Work<{ system: System; info: OperatorInfo }> {
  const { polyline, solids, method, tolerance } = problem;
  yield* polyline.checkSimple();
  const near = yield* within(
    0,
    0.1,
    inShares(solids, (solid) => nearLayer(polyline, solid, polyline.midpoints)),
  );

  function* attempt(share: number) {
    const plannerFor = (part: number) =>
      method === "multilevel" ? planners.multilevel(part) : planners.singleLevel(polyline, part, method === "rays");
    const ruleIn = (solid: Solid): Work<Layer> =>
      method === "dense"
        ? denseLayer(polyline, solid)
        : summedLayer({ polyline, tolerance: share * tolerance }, solid, plannerFor);
    planners.dispose();
    const rules = yield* within(0.1, 0.9, inShares(solids, ruleIn), "matrix");
    const layers = rules.map((rule, side) => sumOfLayers([rule, near[side]]));
    const system = new System(layers);
    const estimatedError = method === "dense" ? 0 : yield* within(0.9, 1, errorOf(problem, system, rules), "check");
    return { system, estimatedError, operations: sumOfLayers(layers).operations };
  }

  let planned = yield* attempt(TIGHTENINGS[0]);
  for (const share of TIGHTENINGS.slice(1))
    if (planned.estimatedError > MARGIN * tolerance) planned = yield* attempt(share);
  const { system, estimatedError, operations } = planned;
  const [found, wanted] = [estimatedError.toExponential(1), tolerance.toExponential()];
  const miss = `Products have a relative error of ${found}, against a tolerance of ${wanted}`;
  const misses = estimatedError > tolerance ? [`${miss}; lengthen the shortest segments, or give another method.`] : [];
  const warnings = [...problem.warnings, ...misses];
  return { system, info: { method, unknowns: 4 * polyline.count, operations, estimatedError, warnings } };
}
