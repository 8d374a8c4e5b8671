// The mean of 1/r and of its derivatives over a box, by a Gauss rule.
import { type Code, type Int, type Reals, type Vector, vector } from "@farfield/codegen";
import { gaussLegendre } from "@farfield/numerics";
import { axesOf, gravityOutputs } from "../outputs.js";
import type { Wanted } from "./closed-form.js";

/** The product rule on the box from −1 to 1: x, y, z and the weight of each node. The weights add up to 1. */
export function boxRule(count: number, isFlat: boolean): number[] {
  const [across, down] = [count, isFlat ? 1 : count].map((own) => gaussLegendre(own));
  return across.nodes.flatMap((x, i) =>
    across.nodes.flatMap((y, j) =>
      down.nodes.flatMap((z, k) => [x, y, z, (across.weights[i] * across.weights[j] * down.weights[k]) / 8]),
    ),
  );
}

/** A box as a station sees it. A node within `snap` of the station adds nothing. */
export interface Seen {
  readonly offsets: readonly Vector[];
  readonly halfWidths: readonly Vector[];
  readonly snap: Vector;
}

/** The outputs, in the order of `gravityOutputs`. Those of the tensor are zero unless one of them is wanted. */
export function emitQuadrature(code: Code, box: Seen, rule: Reals, nodes: Int, wanted: Wanted): Vector[] {
  const sums = gravityOutputs.map(() => code.let(vector(0)));
  const withDerivatives = (count: number) =>
    gravityOutputs.flatMap((name, index) =>
      axesOf(name).length === count ? [{ axes: axesOf(name), sum: sums[index] }] : [],
    );
  code.for(0, nodes.times(4), 4, (at) => {
    const way = box.offsets.map((x, axis) => code.let(x.plusProduct(box.halfWidths[axis], rule.get(at.plus(axis)))));
    const square = code.let(way.reduce((sum, x) => sum.plusProduct(x, x), vector(0)));
    const inverse = code.let(box.snap.times(box.snap).below(square).choose(vector(1).over(square.sqrt()), 0));
    const first = code.let(inverse.times(rule.get(at.plus(3))));
    const third = code.let(first.times(inverse.times(inverse)));
    code.set(sums[0], sums[0].plus(first));
    for (const { axes, sum } of withDerivatives(1)) code.set(sum, sum.plusProduct(way[axes[0]], third));
    code.if(
      wanted(({ length }) => length === 2),
      () => {
        const fifth = code.let(third.times(inverse.times(inverse)).times(3));
        for (const {
          axes: [a, b],
          sum,
        } of withDerivatives(2))
          code.set(sum, (a === b ? sum.minus(third) : sum).plusProduct(way[a].times(way[b]), fifth));
      },
    );
  });
  return sums;
}
