// The near field of boxes: one target at a time, with a source in each lane. In the adjoint the targets are the boxes.
import {
  type Code,
  defineRoutine,
  type Int,
  int,
  MAX_LANES,
  type Mask,
  type ParametersOf,
  type Vector,
  vector,
} from "@farfield/codegen";
import { NEAR_SIGNATURE } from "@farfield/tree/internal";
import { home } from "../home.js";
import { axesOf, gravityOutputs } from "../outputs.js";
import { emitPrism, emitRectangle, type Wanted } from "./closed-form.js";
import { emitQuadrature, type Seen } from "./quadrature.js";

const signature = {
  ...NEAR_SIGNATURE,
  strengthStride: "int",
  resultStride: "int",
  /** A run for each axis. The step from box to box is 0 if all are alike. */
  halfWidths: "reals",
  halfWidthStride: "int",
  halfWidthStep: "int",
  /** For each of `gravityOutputs`, its run among the values at the stations, or −1. */
  rows: "ints",
  /** `MAX_LANES` zeros, and as many ones. */
  tail: "reals",
  rule: "reals",
  nodes: "int",
  /** The rule serves a box from this many of its half-widths on, where distance³/volume is above `cancellation` too. */
  clearance: "real",
  cancellation: "real",
  /** A station this near to the plane of a face lies in it. */
  snap: "real",
} as const;

type Arguments = ParametersOf<typeof signature>;

/** A station in the plane of a face is moved off it by this much: up, west or south. Its eighth power is a normal double. */
const NUDGE = 2 ** -100;

/** The mean of each output over a box. The closed form cancels far from it, where a Gauss rule takes over. */
function emitMeans(code: Code, given: Arguments, box: Seen, isFlat: boolean, isUsed: Mask, wanted: Wanted): Vector[] {
  const { offsets, halfWidths, snap } = box;
  const spans = halfWidths.slice(0, isFlat ? 2 : 3).map((half) => half.times(2));
  const size = code.let(spans.reduce((all, span) => all.times(span)));
  const square = code.let(offsets.reduce((sum, x) => sum.plusProduct(x, x), vector(0)));
  const reach = halfWidths.reduce((most, half) => code.let(most.below(half).choose(half, most))).times(given.clearance);
  const lost = code.let(size.times(given.cancellation));
  const cancels = isFlat ? lost.below(square) : lost.times(lost).below(square.times(square).times(square));
  const isFar = code.let(square.below(reach.times(reach)).not().and(cancels));

  const values = gravityOutputs.map(() => code.let(vector(0)));
  const scale = code.let(vector(0));
  code.if(isFar.not().and(isUsed).any(), () => {
    const bounds = offsets.map((x, axis) =>
      (isFlat && axis === 2 ? [x] : [x.minus(halfWidths[axis]), x.plus(halfWidths[axis])]).map((way) =>
        code.let(snap.below(way.abs()).choose(way, NUDGE)),
      ),
    );
    (isFlat ? emitRectangle : emitPrism)(code, bounds, wanted, values);
    code.set(scale, vector(1).over(size));
  });
  code.if(isFar.and(isUsed).any(), () => {
    for (const [index, mean] of emitQuadrature(code, box, given.rule, given.nodes, wanted).entries())
      code.set(values[index], isFar.choose(mean, values[index]));
    code.set(scale, isFar.choose(1, scale));
  });
  return values.map((value) => value.times(scale));
}

function nearRoutine(kind: "prisms" | "adjoint" | "rectangles") {
  const [isAdjoint, isFlat] = [kind === "adjoint", kind === "rectangles"];
  return defineRoutine({ name: `gravity-${kind}`, home, signature }, (code, given) => {
    const { tasks, sourceStride, targetStride } = given;
    const { lanes } = code.machine;
    const rows = gravityOutputs.map((_, index) => code.let(given.rows.get(index)));
    const isAsked = rows.map((row) => code.let(int(-1).below(row)));
    const wanted: Wanted = (test) =>
      gravityOutputs.reduce((any, name, index) => (test(axesOf(name)) ? any.or(isAsked[index]) : any), int(0));
    const [box, from, to] = [0, 1, 2].map((field) => code.let(tasks.get(code.task.times(3).plus(field))));
    const snap = code.let(vector(given.snap));

    code.for(from, to, 1, (target) => {
      const own = [0, 1, 2].map((axis) => code.let(vector(given.targets.get(targetStride.times(axis).plus(target)))));
      const sums = (isAdjoint ? [0] : rows).map(() => code.let(vector(0)));
      const addSources = (at: Int, end: Int) => {
        const isUsed = code.let(given.tail.vector(int(MAX_LANES).minus(end.minus(at).min(lanes))).equals(0));
        const offsets = own.map((x, axis) => {
          const source = given.sources.vector(sourceStride.times(axis).plus(at));
          return code.let(isAdjoint ? x.minus(source) : source.minus(x));
        });
        const halfWidths = [0, 1, 2].map((axis) => {
          const place = given.halfWidthStride.times(axis).plus(given.halfWidthStep.times(isAdjoint ? target : at));
          return code.let(isAdjoint ? vector(given.halfWidths.get(place)) : given.halfWidths.vector(place));
        });
        for (const [index, mean] of emitMeans(
          code,
          given,
          { offsets, halfWidths, snap },
          isFlat,
          isUsed,
          wanted,
        ).entries()) {
          const sum = sums[isAdjoint ? 0 : index];
          const strength = given.strengths.vector(given.strengthStride.times(isAdjoint ? rows[index] : 0).plus(at));
          code.if(isAsked[index], () => code.set(sum, sum.plus(isUsed.choose(mean.times(strength), 0))));
        }
      };
      code.for(given.first.get(box), given.first.get(box.plus(1)), 1, (entry) => {
        const start = code.let(given.starts.get(given.boxes.get(entry)));
        const end = code.let(start.plus(given.counts.get(given.boxes.get(entry))));
        code.for(start, end, lanes, (at) => addSources(at, end));
      });
      for (const [index, sum] of sums.entries()) {
        const result = given.results.at(given.resultStride.times(isAdjoint ? 0 : rows[index]).plus(target));
        code.if(isAdjoint ? int(1) : isAsked[index], () => code.store(result, result.get(0).plus(sum.sum())));
      }
    });
  });
}

export const nearRoutines = {
  prisms: nearRoutine("prisms"),
  adjoint: nearRoutine("adjoint"),
  rectangles: nearRoutine("rectangles"),
};
