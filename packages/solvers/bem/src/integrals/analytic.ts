// The fields of a linear density on a flat triangle, in closed form. Gauss's theorem moves each integral to the edges
// (Graglia, "On the numerical integration of the linear shape functions times the 3-D Green's function or its gradient on
// a plane triangle"), and the solid angle is that of Van Oosterom and Strackee ("The solid angle of a plane triangle").
import { type Vector, vector } from "@farfield/codegen";
import { emitAtan2, emitLog } from "@farfield/numerics";
import { type Arithmetic, cross, dot, type Scalar, type Triple } from "./arithmetic.js";
import { type Integrand, jobRoutine, type Pair, variantsOf } from "./jobs.js";
import { addWaves, type Edge, type EdgeIntegrals } from "./wave-edges.js";

/** Keeps a logarithm finite on its edge, where a zero multiplies it. */
const LEAST_GAP = 1e-100;

const ZERO: Scalar = [vector(0)];
const NOTHING = { S1: ZERO, D1: ZERO, integrals: [0, 1, 2].map(() => ({ F: ZERO, G: [ZERO, ZERO], H: [ZERO, ZERO] })) };

function laplaceOn(math: Arithmetic, { from, to, length, square }: Edge, ends: readonly Vector[]): EdgeIntegrals {
  // R − l loses its digits where the two all but agree, and R² − l² does not.
  const lessOf = (R: Vector, l: Vector) =>
    vector(0)
      .below(l)
      .choose(square.over(R.plus(l)), R.minus(l));
  const [gap] = math.kept([
    lessOf(ends[1], to)
      .plus(lessOf(ends[0], from.times(-1)))
      .plusProduct(length, LEAST_GAP),
  ]);
  const [wide, product] = math.kept([gap.plusProduct(length, 2), ends[0].times(ends[1])]);
  const logarithm = emitLog(math.code, math.code.let(wide.over(gap)), Number.EPSILON);
  const [total] = math.kept([ends[0].plus(ends[1])]);
  const [rise] = math.kept([length.times(from.plus(to)).over(total)]);
  return {
    F: math.kept([to.times(ends[1]).minusProduct(from, ends[0]).plusProduct(square, logarithm).times(0.5)]),
    G: [[logarithm], [rise]],
    H: [
      math.kept([length.times(total).times(2).over(product.times(gap).times(wide))]),
      math.kept([rise.over(product)]),
    ],
  };
}

/**
 * Quadrature on the test site, and the closed form on the trial panel. x lies z above the point x₀ of the panel's plane,
 * and d inside an edge with the outward normal ν. A function g has the gradient q. With the integrals of `EdgeIntegrals`:
 *
 * - S g = g(x₀) S1 + Σ (q·ν) ∫F, and D g = g(x₀) D1 − z Σ (q·ν) ∫G.
 * - ∇S g = q S1 − n D g − Σ ν ∫gG.
 * - ∇D g = q D1 + n (k² S g − Σ (q·ν) ∫G) − Σ (zν + dn) ∫gH.
 */
function closedForm(pair: Pair, isWaveAlone = false): Integrand {
  const { math, given, edges, normal, direction, ik, isSlope, isWave } = pair;
  const { code } = math;
  const corners: Triple[] = [[0, 0, 0].map(vector), ...edges];
  const doubleArea = code.let(dot(cross(edges[0], edges[1]), normal));
  const perArea = code.let(vector(2).over(doubleArea));
  const gradients = [cross(edges[1], normal), cross(normal, edges[0])].map((q) =>
    math.kept(q.map((part) => part.over(doubleArea))),
  );
  const sides = corners.map((corner, side) => {
    const along = math.kept(corners[(side + 1) % 3].map((end, axis) => end.minus(corner[axis])));
    const length = code.let(dot(along, along).sqrt());
    const tangent = math.kept(along.map((part) => part.over(length)));
    const outward = math.kept(cross(tangent, normal));
    const [across, lengthwise] = [outward, tangent].map((unit) => math.kept(gradients.map((q) => dot(q, unit))));
    return { length, tangent, outward, across, lengthwise };
  });

  return (x) => {
    const raw = code.let(dot(normal, x));
    const isInPlane = code.let(raw.abs().below(given.rounding));
    const z = code.let(isInPlane.choose(0, raw));
    const seen = sides.map(({ length, tangent, outward }, side): Edge => {
      const offset = math.kept(corners[side].map((part, axis) => part.minus(x[axis])));
      const [from, d] = math.kept([dot(offset, tangent), dot(offset, outward)]);
      const [to, square] = math.kept([from.plus(length), d.times(d).plusProduct(z, z)]);
      return { from, to, length, d, square };
    });
    const R = math.kept(seen.map(({ from, square }) => square.plusProduct(from, from).sqrt()));
    const integrals = seen.map((edge, side) => laplaceOn(math, edge, [R[side], R[(side + 1) % 3]]));
    const cosine = seen.reduce(
      (sum, { from, to, square }, side) => sum.plusProduct(square.plusProduct(from, to), R[(side + 2) % 3]),
      R[0].times(R[1]).times(R[2]),
    );
    const angle = emitAtan2(code, code.let(z.times(doubleArea)), code.let(cosine), Number.EPSILON);
    const solid = math.kept([isInPlane.choose(0, angle.times(2))]);
    const still = {
      S1: math.mix([z.times(-1), solid], ...seen.map(({ d }, side) => [d, integrals[side].G[0]] as const)),
      D1: solid,
      integrals,
    };
    const { S1, D1, integrals: on } = isWave ? addWaves(pair, z, seen, isWaveAlone ? NOTHING : still) : still;

    const values = math.kept(gradients.map((q) => dot(q, x)));
    /** Σ (q·ν) times an integral, for the function g. */
    const rim = (g: number, pick: (edge: EdgeIntegrals) => Scalar) =>
      g ? math.mix(...sides.map(({ across }, side) => [across[g - 1], pick(on[side])] as const)) : [];
    const single = [S1, ...values.map((value, k) => math.mix([value, S1], [1, rim(k + 1, ({ F }) => F)]))];
    const rimsOfG = [0, 1, 2].map((g) => rim(g, ({ G }) => G[0]));
    const double = [D1, ...values.map((value, k) => math.mix([value, D1], [z.times(-1), rimsOfG[k + 1]]))];
    const means = (layers: Scalar[][]) => layers.map((layer) => layer.map((value) => math.mix([perArea, value])));
    if (!isSlope) return means([single, double]);

    const up = code.let(dot(direction, normal));
    /** −Σ factor·∫g·kernel over the edges. */
    const weighted = (g: number, kernel: "G" | "H", factorOf: (out: Vector, d: Vector) => Vector) =>
      sides.map(({ outward, across, lengthwise }, side) => {
        const [[plain, byLength], { d }] = [on[side][kernel], seen[side]];
        const integral = g
          ? math.mix([values[g - 1].plusProduct(d, across[g - 1]), plain], [lengthwise[g - 1], byLength])
          : plain;
        return [factorOf(dot(direction, outward), d).times(-1), integral] as const;
      });
    const inPlane = (g: number) => (g ? dot(direction, gradients[g - 1]) : 0);
    const curvature = (g: number) =>
      math.mix([1, rimsOfG[g]], [1, isWave ? math.times(math.times(ik, ik), single[g]) : []]);
    return means([
      [0, 1, 2].map((g) => math.mix([inPlane(g), S1], [up.times(-1), double[g]], ...weighted(g, "G", (out) => out))),
      [0, 1, 2].map((g) =>
        math.mix(
          [inPlane(g), D1],
          [up.times(-1), curvature(g)],
          ...weighted(g, "H", (out, d) => z.times(out).plusProduct(d, up)),
        ),
      ),
    ]);
  };
}

export const analyticRoutine = variantsOf("bem-analytic", closedForm);

/** What a wave adds to Laplace's layers. It costs far more than they do, but is smooth, and so needs few nodes. */
export const waveRoutine = jobRoutine("bem-wave", { isSlope: false, isWave: true }, (pair) => closedForm(pair, true));

/** Laplace's layers, on strips of the test panel. */
export const stripRoutine = jobRoutine("bem-strip", { isSlope: false, isWave: false }, closedForm, true);
