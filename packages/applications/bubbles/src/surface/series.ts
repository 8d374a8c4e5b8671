// The geometry of the smooth surface that a bubble's series describes. It is exact but for the rule that sums over the
// vertices, so a sphere has its true volume and curvature, and stays at rest.
import { defineRoutine, MAX_LANES, vector } from "@farfield/codegen";
import { copyReals, roundUp, type Work, type Workspace } from "@farfield/core";
import { dotOf } from "@farfield/numerics";
import { home } from "../home.js";
import { coefficientsOf, type Layout } from "../layout.js";
import { FIELDS, type Filter } from "../shapes/filter.js";
import { JET_LENGTH } from "../shapes/jets.js";
import { measure, type Surface } from "./surface.js";

/** Where the runs of a bubble's results start: its fields, and then these. */
const [NORMAL, SLIP, JACOBIAN, CURVATURE, RUNS] = [4, 7, 10, 11, 12];

/** The vertices of one batch, whose results stay in the cache. */
const BATCH_VERTICES = 2 ** 15;

/** A task is a bubble. */
export const seriesRoutine = defineRoutine(
  {
    name: "bubbleSeries",
    home,
    signature: { jets: "reals", size: "int", stride: "int", coefficients: "reals", results: "reals" },
  },
  (code, { jets, size, stride, coefficients, results }) => {
    const own = code.let(coefficients.at(code.task.times(size).times(FIELDS)));
    code.for(0, stride, code.machine.lanes, (vertex) => {
      const lane = code.let(vertex.modulo(MAX_LANES));
      const block = code.let(jets.at(vertex.minus(lane).times(size).times(JET_LENGTH).plus(lane)));
      // The potential needs no second derivatives.
      const sums = Array.from({ length: JET_LENGTH }, (_, part) =>
        Array.from({ length: part < 3 ? FIELDS : 3 }, () => code.let(vector(0))),
      );
      code.for(0, size, 1, (index) => {
        const factors = sums[0].map((_, field) => code.let(vector(own.get(index.times(FIELDS).plus(field)))));
        for (const [part, fields] of sums.entries()) {
          const jet = code.let(block.vector(index.times(JET_LENGTH).plus(part).times(MAX_LANES)));
          for (const [field, sum] of fields.entries()) code.set(sum, sum.plusProduct(jet, factors[field]));
        }
      });
      // With the metric E, F, G and J² = EG − F²: 2H = −n·(G xᵤᵤ − 2F xᵤᵥ + E xᵥᵥ)/J².
      const [[, u, v, uu, uv, vv], [byU, byV]] = [sums.map((fields) => fields.slice(0, 3)), [sums[1][3], sums[2][3]]];
      const [e, f, g] = [dotOf(u, u), dotOf(u, v), dotOf(v, v)].map((entry) => code.let(entry));
      const square = code.let(e.times(g).minus(f.times(f)));
      const jacobian = code.let(square.sqrt());
      const alongU = code.let(g.times(byU).minus(f.times(byV)).over(square));
      const alongV = code.let(e.times(byV).minus(f.times(byU)).over(square));
      const normal = [1, 2, 0].map((a) => {
        const b = (a + 1) % 3;
        return code.let(u[a].times(v[b]).minus(u[b].times(v[a])).over(jacobian));
      });
      const slip = u.map((_, axis) => alongU.times(u[axis]).plusProduct(alongV, v[axis]));
      const bends = uu.map((_, axis) => g.times(uu[axis]).minus(f.times(uv[axis]).times(2)).plusProduct(e, vv[axis]));
      const curvature = dotOf(normal, bends).over(square.times(-2));
      for (const [run, result] of [...sums[0], ...normal, ...slip, jacobian, curvature].entries())
        code.store(results.at(code.task.times(RUNS).plus(run).times(stride).plus(vertex)), result);
    });
  },
);

function unpack(layout: Layout, bubble: number, results: Float64Array, values: Float64Array, surface: Surface): void {
  const [{ first, count, template }, { normals, weights, curvature, slip }] = [layout.parts[bubble], surface];
  const stride = roundUp(count, MAX_LANES);
  for (let own = 0, vertex = first; own < count; own++, vertex++) {
    for (let field = 0; field < FIELDS; field++) values[FIELDS * own + field] = results[field * stride + own];
    for (let axis = 0; axis < 3; axis++) {
      normals[3 * vertex + axis] = results[(NORMAL + axis) * stride + own];
      slip[3 * vertex + axis] = results[(SLIP + axis) * stride + own];
    }
    weights[vertex] = results[JACOBIAN * stride + own] * template.weights[own];
    curvature[vertex] = results[CURVATURE * stride + own];
  }
  measure(layout.parts[bubble], values, surface, bubble);
}

/** Fills in a surface. The bubbles that share a filter are summed together. */
export function* sumSeries(workspace: Workspace, layout: Layout, all: Float64Array, surface: Surface): Work {
  const [groups, values] = [new Map<Filter, number[]>(), new Float64Array(FIELDS * layout.largest)];
  for (const [bubble, { filter }] of layout.parts.entries())
    (groups.get(filter) ?? groups.set(filter, []).get(filter))?.push(bubble);
  for (const [{ size, jets: table }, bubbles] of groups) {
    const stride = roundUp(layout.parts[bubbles[0]].count, MAX_LANES);
    const most = Math.min(bubbles.length, Math.ceil(BATCH_VERTICES / stride));
    yield* workspace.briefly(function* (scratch) {
      const jets = copyReals(scratch, table);
      const [coefficients, results] = [FIELDS * size, RUNS * stride].map((length) => scratch.reals(most * length));
      for (let done = 0; done < bubbles.length; done += most) {
        const some = bubbles.slice(done, done + most);
        for (const [task, bubble] of some.entries())
          coefficients.set(coefficientsOf(all, layout.parts[bubble]), FIELDS * size * task);
        const extent = { tasks: some.length, cost: FIELDS * table.length * some.length };
        yield scratch.batch(seriesRoutine, { jets, size, stride, coefficients, results }, extent);
        for (const [task, bubble] of some.entries())
          unpack(layout, bubble, results.subarray(RUNS * stride * task), values, surface);
      }
    });
  }
}
