// The width σ = Σ σⱼ·gⱼ / Σ gⱼ, with gⱼ = wⱼ·exp(−aⱼ·|x − cⱼ|²), and the derivatives of log σ.
import { defineRoutine, type Vector, vector } from "@farfield/codegen";
import { dotOf, emitExp } from "@farfield/numerics";
import { home } from "../home.js";

/** The axes of a Hessian's components. */
export const HESSIAN_AXES = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [0, 2],
  [1, 2],
] as const;

/** A value, a gradient and a Hessian. */
export const JET_ROWS = 10;

/** From this aⱼ·r² on, gⱼ is left out. */
export const LAST_EXPONENT = 30;

export const [TASK_TARGETS, RECORD_LENGTH] = [256, 6];

const signature = {
  /** The boxes of `SphereSearch.flattened`, and in its order each triangle's cⱼ, aⱼ, wⱼ and σⱼ. */
  bounds: "reals",
  links: "ints",
  boxCount: "int",
  records: "reals",
  /** The width where no triangle has a say. */
  least: "real",
  /** A run for each axis, and for each of the rows. The stride is a whole number of tasks. */
  targets: "reals",
  results: "reals",
  stride: "int",
} as const;

export const widthRoutine = defineRoutine({ name: "smooth-width", home, signature }, (code, given) => {
  const { bounds, links, records, stride } = given;
  code.for(code.task.times(TASK_TARGETS), code.task.plus(1).times(TASK_TARGETS), code.machine.lanes, (at) => {
    const target = [0, 1, 2].map((axis) => code.let(given.targets.vector(stride.times(axis).plus(at))));
    const [below, above] = [0, 1].map(() => Array.from({ length: JET_ROWS }, () => code.let(vector(0))));
    const box = code.let(at.times(0));
    code.while(box.below(given.boxCount), () => {
      const [bound, link] = [code.let(bounds.at(box.times(4))), code.let(links.at(box.times(3)))];
      const gap = target.map((x, axis) => code.let(x.minus(bound.get(axis))));
      const isMet = code.let(
        dotOf(gap, gap)
          .below(bound.get(3).times(bound.get(3)))
          .any(),
      );
      code.set(box, isMet.choose(box.plus(1), link.get(0)));
      code.for(link.get(1), isMet.choose(link.get(2), 0), 1, (index) => {
        const record = code.let(records.at(index.times(RECORD_LENGTH)));
        const way = target.map((x, axis) => code.let(x.minus(record.get(axis))));
        const exponent = code.let(dotOf(way, way).times(record.get(3)));
        const counts = code.let(exponent.below(LAST_EXPONENT));
        code.if(counts.any(), () => {
          const bell = emitExp(code, code.let(exponent.min(LAST_EXPONENT).times(-1)), 1e-15);
          const [weight, rate] = [
            code.let(counts.choose(bell.times(record.get(4)), 0)),
            code.let(vector(record.get(3).times(-2))),
          ];
          const slopes = way.map((x) => code.let(x.times(rate)));
          const bends = HESSIAN_AXES.map(([i, j]) =>
            i === j ? rate.plusProduct(slopes[i], slopes[j]) : slopes[i].times(slopes[j]),
          );
          const weighted = code.let(weight.times(record.get(5)));
          for (const [row, factor] of [vector(1), ...slopes, ...bends].entries()) {
            const own = code.let(factor);
            code.set(below[row], below[row].plusProduct(weight, own));
            code.set(above[row], above[row].plusProduct(weighted, own));
          }
        });
      });
    });

    const isAlone = code.let(below[0].equals(0));
    const derivativesOfLog = ([value, ...rest]: readonly Vector[]) => {
      const inverse = code.let(vector(1).over(isAlone.choose(1, value)));
      const own = rest.map((x) => code.let(x.times(inverse)));
      return [...own.slice(0, 3), ...HESSIAN_AXES.map(([i, j], k) => own[3 + k].minusProduct(own[i], own[j]))];
    };
    const [ofAbove, ofBelow] = [above, below].map(derivativesOfLog);
    const width = isAlone.choose(given.least, above[0].over(below[0]));
    for (const [row, value] of [width, ...ofAbove.map((x, k) => x.minus(ofBelow[k]))].entries())
      code.store(given.results.at(stride.times(row).plus(at)), value);
  });
});
