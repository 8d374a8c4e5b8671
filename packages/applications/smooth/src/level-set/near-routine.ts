// The near pairs of Φ, which are Laplace dipoles q blurred by the target's Gaussian. With s = 1/(√2·σ), ρ = s·(x − y),
// t = ρ², λ = log s, Boys's functions Bₙ(t), and all divided by π^(3/2), a pair adds at a fixed width
//
//   U    s²·(q·ρ)·B₁                                ∂U/∂λ      s²·(q·ρ)·exp(−t)
//   ∇U   s³·(q·B₁ − 2(q·ρ)·ρ·B₂)                    ∇∂U/∂λ     s³·(q − 2(q·ρ)·ρ)·exp(−t)
//   ∇∇U  s⁴·(aρᵀ + ρaᵀ − 2(q·ρ)·B₂·I)               ∂²U/∂λ²    s²·(q·ρ)·(3 − 2t)·exp(−t)
//
// where a = 2(q·ρ)·B₃·ρ − 2·B₂·q. The chain rule then gives the derivatives of Φ(x) = U(x, λ(x)).
import { addLanes, type Code, defineRoutine, inverseRoot, MAX_LANES, type Vector, vector } from "@farfield/codegen";
import { dotOf } from "@farfield/numerics";
import { emitBell, emitBoys } from "@farfield/numerics/internal";
import { NEAR_SIGNATURE } from "@farfield/tree/internal";
import { home } from "../home.js";
import { HESSIAN_AXES, JET_ROWS } from "./width-routine.js";

const signature = {
  ...NEAR_SIGNATURE,
  strengthStride: "int",
  resultStride: "int",
  /** With the stride of the results: σ, and the gradient and the Hessian of log σ, in the tree's order and units. */
  widths: "reals",
  /** The t from which a pair counts as Laplace's. */
  lastExponent: "real",
  /** A vector for each thread. */
  spill: "reals",
} as const;

const [AXES, ROOT_PI] = [[0, 1, 2], Math.sqrt(Math.PI)];

/** The sums above for some targets, without their powers of s. */
class Sums {
  private readonly code: Code;
  private readonly value: Vector;
  private readonly gradient: Vector[];
  /** aρᵀ + ρaᵀ, but half of it on the diagonal, and the sum of 2(q·ρ)·B₂. */
  private readonly hessian: Vector[];
  private readonly diagonal: Vector;
  /** The derivatives by λ. The second is 3·`byWidth` less `moment`. */
  private readonly byWidth: Vector;
  private readonly mixed: Vector[];
  private readonly moment: Vector;

  constructor(code: Code) {
    const zeros = (length: number) => Array.from({ length }, () => code.let(vector(0)));
    [this.code, this.gradient, this.hessian, this.mixed] = [code, zeros(3), zeros(6), zeros(3)];
    [this.value, this.diagonal, this.byWidth, this.moment] = zeros(4);
  }

  /** `along` is q·ρ. It takes B₁, 2·B₂ and 2·B₃. */
  addPair(
    q: readonly Vector[],
    rho: readonly Vector[],
    along: Vector,
    [first, second, third]: readonly Vector[],
  ): void {
    const { code, value, gradient, hessian, diagonal } = this;
    const [inner, outer] = [second, third].map((B) => code.let(along.times(B)));
    const a = AXES.map((i) => code.let(outer.times(rho[i]).minusProduct(second, q[i])));
    code.set(value, value.plusProduct(along, first));
    code.set(diagonal, diagonal.plus(inner));
    for (const i of AXES) code.set(gradient[i], gradient[i].plusProduct(q[i], first).minusProduct(inner, rho[i]));
    for (const [k, [i, j]] of HESSIAN_AXES.entries()) {
      const half = hessian[k].plusProduct(a[i], rho[j]);
      code.set(hessian[k], i === j ? half : half.plusProduct(a[j], rho[i]));
    }
  }

  addBell(q: readonly Vector[], rho: readonly Vector[], along: Vector, t: Vector, bell: Vector): void {
    const { code, byWidth, mixed, moment } = this;
    const twice = code.let(along.plus(along).times(bell));
    code.set(byWidth, byWidth.plusProduct(along, bell));
    code.set(moment, moment.plusProduct(twice, t));
    for (const i of AXES) code.set(mixed[i], mixed[i].plusProduct(q[i], bell).minusProduct(twice, rho[i]));
  }

  /** Φ, ∇Φ and ∇∇Φ, divided by s². `ofLog` has the derivatives of log σ, which are those of −λ. */
  jet(s: Vector, ofLog: readonly Vector[]): Vector[] {
    const { value, gradient, hessian, diagonal, byWidth, mixed, moment } = this;
    const bend = this.code.let(byWidth.times(3).minus(moment));
    return [
      value,
      ...AXES.map((i) => gradient[i].times(s).minusProduct(byWidth, ofLog[i])),
      ...HESSIAN_AXES.map(([i, j], k) =>
        (i === j ? hessian[k].times(2).minus(diagonal) : hessian[k])
          .times(s)
          .minusProduct(mixed[i], ofLog[j])
          .minusProduct(mixed[j], ofLog[i])
          .times(s)
          .plusProduct(bend, ofLog[i].times(ofLog[j]))
          .minusProduct(byWidth, ofLog[3 + k]),
      ),
    ];
  }
}

export const nearRoutine = defineRoutine({ name: "smooth-near", home, signature }, (code, given) => {
  const { lanes } = code.machine;
  const [box, from, to] = AXES.map((field) => code.let(given.tasks.get(code.task.times(3).plus(field))));
  code.for(from, to, lanes, (at) => {
    const target = AXES.map((axis) => code.let(given.targets.vector(given.targetStride.times(axis).plus(at))));
    const widthRow = (row: number) => code.let(given.widths.vector(given.resultStride.times(row).plus(at)));
    const [s, sums] = [code.let(vector(Math.SQRT1_2).over(widthRow(0))), new Sums(code)];
    code.for(given.first.get(box), given.first.get(box.plus(1)), 1, (entry) => {
      const near = code.let(given.boxes.get(entry));
      code.for(given.starts.get(near), given.starts.get(near).plus(given.counts.get(near)), 1, (source) => {
        const place = (axis: number) => given.sources.get(given.sourceStride.times(axis).plus(source));
        const rho = target.map((x, axis) => code.let(x.minus(place(axis)).times(s)));
        const q = AXES.map((axis) =>
          code.let(vector(given.strengths.get(given.strengthStride.times(axis).plus(source)))),
        );
        // The tiny term keeps 1/ρ finite where a target lies on a source. The series there has no need of it.
        const t = code.let(rho.reduce((sum, x) => sum.plusProduct(x, x), vector(1e-30)));
        const [along, inverse] = [code.let(dotOf(q, rho)), code.let(inverseRoot(code, t, 1e-16))];
        const blurred = () => {
          const bell = emitBell(code, t);
          const [, first, second, third] = emitBoys(code, t, t.times(inverse), inverse, bell, 4);
          sums.addPair(q, rho, along, [first, code.let(second.plus(second)), third.plus(third)]);
          sums.addBell(q, rho, along, t, bell);
        };
        code.if(t.below(given.lastExponent).any(), blurred, () => {
          const perT = code.let(inverse.times(inverse));
          const first = code.let(perT.times(inverse).times(ROOT_PI / 4));
          const second = code.let(first.times(perT).times(3));
          sums.addPair(q, rho, along, [first, second, second.times(perT).times(2.5)]);
        });
      });
    });
    const ofLog = Array.from({ length: JET_ROWS - 1 }, (_, row) => widthRow(row + 1));
    const [factor, spill] = [
      code.let(s.times(s).times(1 / (Math.PI * ROOT_PI))),
      given.spill.at(code.thread.times(MAX_LANES)),
    ];
    for (const [row, value] of sums.jet(s, ofLog).entries())
      addLanes(
        code,
        given.results.at(given.resultStride.times(row).plus(at)),
        code.let(value.times(factor)),
        to.minus(at).min(lanes),
        spill,
      );
  });
});
