import { valueAt } from "@farfield/codegen";
import { FarfieldError, type Kernel, quote, type Scheme } from "@farfield/core";
import { isScalarLaplace, SeriesField, seriesScheme } from "@farfield/series";
import { ControlledField } from "./controlled-field.js";
import { PlaneWaveField } from "./plane-wave/field.js";
import { squaredNorms } from "./prediction.js";
import { harmonicSeries } from "./series.js";

export { boxHarmonics } from "./box-means.js";
export { harmonicRecurrences, type Recurrence } from "./harmonics.js";
export {
  type LambHelmholtzOptions,
  lambHelmholtzScheme,
  suitsLambHelmholtz,
} from "./lamb-helmholtz/scheme.js";
export { lambHelmholtzSeries, type Routes } from "./lamb-helmholtz/series.js";
export { flowOf } from "./lamb-helmholtz/terms.js";
export { type PlaneWave, type PlaneWaveRuleOptions, planeWaveRule } from "./plane-wave/quadrature.js";
export { predictedErrors, squaredNorms } from "./prediction.js";
export { simplexHarmonics } from "./simplex-means.js";
export { harmonicSeries };

/** The options of {@link harmonicScheme}. */
export interface HarmonicSchemeOptions {
  /** The degrees below this are kept. From 1 to 40, or to 24 with a dense M2L and 30 with plane waves. */
  readonly order: number;
  /** `"rotation"`, the default, and `"dense"` serve any two boxes. `"plane-wave"` needs `cubeTree` and `adaptiveLists`. */
  readonly m2l?: "rotation" | "dense" | "plane-wave" | undefined;
  /** For plane waves: that of the lists; 1 by default. */
  readonly separation?: 1 | 2 | undefined;
  /** For plane waves: their largest error in 1/r, for boxes of side 1. By default it is below that of the order. */
  readonly accuracy?: number | undefined;
}

const HIGHEST_ORDER = { rotation: 40, dense: 24, "plane-wave": 30 };

/** Whether a kernel's far field is made of Laplace potentials in space. */
export const suitsHarmonics = (kernel: Kernel): boolean => isScalarLaplace(kernel, 3);

/**
 * Multipole and local expansions in solid harmonics. In a sum with an `allowance`, the rotation-based and the dense M2L
 * predict each pair's error from its coefficients, and use the lowest order that will do; `order` is then the highest.
 */
export function harmonicScheme({ order, m2l = "rotation", separation = 1, accuracy }: HarmonicSchemeOptions): Scheme {
  if (!Object.hasOwn(HIGHEST_ORDER, m2l))
    throw new FarfieldError("INVALID_ARGUMENT", `m2l is ${quote(m2l)}; give "rotation", "dense" or "plane-wave".`);
  const onGrid = m2l === "plane-wave";
  const digits = separation === 1 ? 2.2 + 0.3 * order : 2 + 0.48 * order;
  const rule = { separation, accuracy: accuracy ?? Math.max(1e-13, 10 ** -digits) };
  const scheme = seriesScheme({
    name: onGrid ? "plane-wave" : "harmonic",
    order,
    highestOrder: HIGHEST_ORDER[m2l],
    suits: suitsHarmonics,
    isFor: "kernels made of 1/r in space",
    series: (basisAt) => harmonicSeries(basisAt(1), m2l === "dense" ? "dense" : "rotation"),
    field(setting, passes, series) {
      const factor = valueAt(setting.kernel.basis[0][0], [1, 0, 0], setting.parameters);
      if (onGrid) return new PlaneWaveField(setting, passes, series, order, factor, rule);
      const { allowed } = setting;
      return allowed
        ? new ControlledField(setting, passes, series, order, { factor, lag: 0, squares: squaredNorms }, allowed)
        : new SeriesField(setting, passes, series, order);
    },
  });
  return { ...scheme, isGridFree: !onGrid };
}
