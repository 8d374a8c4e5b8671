// What a wave adds to a triangle's closed form. The additions are smooth integrals along the edges.
import { type Vector, vector } from "@farfield/codegen";
import { emitExp, emitLog, factorial } from "@farfield/numerics";
import { type Arithmetic, ONE, type Scalar } from "./arithmetic.js";
import type { Pair } from "./jobs.js";

/** An edge as a point sees it. The length l along it counts from the foot of the point, and R² = l² + `square`. */
export interface Edge {
  readonly from: Vector;
  readonly to: Vector;
  readonly length: Vector;
  /** How far inside the edge the point lies, within the plane. */
  readonly d: Vector;
  readonly square: Vector;
}

/** Integrals over l of F = (eⁱᵏᴿ − 1)/ik, of G = eⁱᵏᴿ/R and lG, and of H = −G′/R and lH. */
export interface EdgeIntegrals {
  readonly F: Scalar;
  readonly G: readonly Scalar[];
  readonly H: readonly Scalar[];
}

/** The single and the double layer of the density 1, and the integrals of each edge. */
interface Closed {
  readonly S1: Scalar;
  readonly D1: Scalar;
  readonly integrals: readonly EdgeIntegrals[];
}

const [HALVINGS, TERMS] = [6, 10];

/** φ(w) = (eʷ − 1)/w without its cancellation at 0, to 1e-11 for |w| ≤ 32. Each step is φ(2w) = φ(w)(1 + wφ(w)/2). */
function relativeExp(math: Arithmetic, w: Scalar): Scalar {
  const small = math.mix([2 ** -HALVINGS, w]);
  let phi: Scalar = [vector(1 / factorial(TERMS))];
  for (let n = TERMS - 1; n > 0; n--) phi = math.mix([1 / factorial(n), ONE], [1, math.times(phi, small)]);
  for (let step = 0; step < HALVINGS; step++)
    phi = math.times(phi, math.mix([1, ONE], [2 ** (step - 1), math.times(small, phi)]));
  return phi;
}

/** Nodes gather around the foot of a point down to this share of the edge. What is finer is lost beside Laplace's part. */
const FINEST = 1e-3;

/**
 * With δ = R − |z| and φ = φ(ikδ), S1 is Σ d ∫eⁱᵏᶻφ/(R + |z|), and D1 is ±Σ d ∫eⁱᵏᶻ(1 − ik|z|φ)/(R(R + |z|)). Each integral
 * is taken less its value for k = 0, by Gauss's rule in t, where l is proportional to sinh t.
 */
export function addWaves({ math, given, ik }: Pair, z: Vector, edges: readonly Edge[], still: Closed): Closed {
  const { code } = math;
  const [height, sign] = math.kept([z.abs(), z.equals(0).choose(0, z.below(0).choose(-1, 1))]);
  const [ikz, squared] = [math.mix([height, ik]), math.times(ik, ik)];
  const Fz = math.mix([height, relativeExp(math, ikz)]);
  const phase = math.mix([1, ONE], [1, math.times(ik, Fz)]);
  const complex = ([re]: Scalar) => math.kept([re, 0]);
  const [S1, D1] = [still.S1, still.D1].map(complex);

  const integrals = edges.map(({ from, to, length, d, square }, side) => {
    const own = still.integrals[side];
    const [F, G] = [complex(own.F), own.G.map(complex)];
    const H = own.H.map((integral, power) => math.mix([1, integral], [own.G[power][0].times(-0.5), squared]));
    const scale = code.let(square.plusProduct(length.times(length), FINEST * FINEST).sqrt());
    const [start, end] = [from, to].map((l) => {
      const sum = code.let(l.abs().plus(l.times(l).plusProduct(scale, scale).sqrt()).over(scale));
      return code.let(emitLog(code, sum, Number.EPSILON).times(l.below(0).choose(-1, 1)));
    });
    code.for(0, given.lineLength, 1, (index) => {
      const node = code.let(given.line.at(index.times(2)));
      const grown = code.let(emitExp(code, code.let(start.plusProduct(end.minus(start), node.get(0))), Number.EPSILON));
      const [rising, falling] = math.kept([scale.times(grown).times(0.5), scale.over(grown).times(0.5)]);
      const [l, weight] = math.kept([
        rising.minus(falling),
        rising.plus(falling).times(end.minus(start)).times(node.get(1)),
      ]);
      const R = code.let(square.plusProduct(l, l).plusProduct(length.times(length), 1e-30).sqrt());
      const [delta, perR, perSum] = math.kept([R.minus(height), vector(1).over(R), vector(1).over(R.plus(height))]);
      const turned = math.times(phase, relativeExp(math, math.mix([delta, ik])));
      const ownF = math.mix([1, Fz], [delta, turned]);
      math.add(S1, weight.times(d).times(perSum), math.mix([1, turned], [-1, ONE]));
      math.add(
        D1,
        weight.times(d).times(sign).times(perR).times(perSum),
        math.times(ik, math.mix([1, Fz], [height.times(-1), turned])),
      );
      math.add(F, weight, math.mix([1, ownF], [R.times(-1), ONE]));
      const extraG = math.mix([perR, math.times(ik, ownF)]);
      // H = (G − ik·eⁱᵏᴿ)/R². Its term k²/2R is singular too, and was added in closed form.
      const slope = math.mix([1, extraG], [-1, math.times(ik, math.mix([1, ONE], [R, extraG]))]);
      const extraH = math.mix([perR.times(perR), slope], [perR.times(0.5), squared]);
      for (const [power, factor] of [weight, code.let(weight.times(l))].entries()) {
        math.add(G[power], factor, extraG);
        math.add(H[power], factor, extraH);
      }
    });
    return { F, G, H };
  });
  return { S1, D1, integrals };
}
