import { vector } from "@farfield/codegen";
import { emitExp, emitSinCos } from "@farfield/numerics";
import { dot, ONE, type Scalar } from "./arithmetic.js";
import { variantsOf } from "./jobs.js";

/**
 * Quadrature on both sites. With r = x − y and w = ik|r|, the kernels are G = eʷ/|r| and (n·r)H, where H = (1 − w)eʷ/|r|³.
 * Their slopes along m are −(m·r)H and (m·n)H − (m·r)(n·r)(3 − 3w + w²)eʷ/|r|⁵.
 */
export const quadratureRoutine = variantsOf(
  "bem-quadrature",
  ({ math, edges, normal, direction, ik, isSlope, isWave }) =>
    (x, place) => {
      const { code } = math;
      const r = math.kept(
        x.map((own, axis) => own.minusProduct(place[0], edges[0][axis]).minusProduct(place[1], edges[1][axis])),
      );
      const distance = code.let(dot(r, r).sqrt());
      const inverse = code.let(vector(1).over(distance));
      const [square, height] = math.kept([inverse.times(inverse), dot(normal, r)]);

      let [G, H, K]: Scalar[] = [[inverse], math.mix([square, [inverse]]), []];
      if (isWave) {
        const w = math.mix([distance, ik]);
        const [sine, cosine] = emitSinCos(code, w[1], Number.EPSILON);
        G = math.mix([emitExp(code, w[0], Number.EPSILON).times(inverse), [cosine, sine]]);
        H = math.mix([square, math.times(G, math.mix([1, ONE], [-1, w]))]);
        K = math.times(G, math.times(ik, ik));
      }
      const along = code.let(dot(direction, r));
      const kernels = isSlope
        ? [
            math.mix([along.times(-1), H]),
            math.mix([dot(direction, normal), H], [along.times(height).times(square), math.mix([-3, H], [-1, K])]),
          ]
        : [G, math.mix([height, H])];
      return kernels.map((kernel) => [kernel, ...place.map((u) => math.mix([u, kernel]))]);
    },
);
