import { valueAt } from "@farfield/codegen";
import { FarfieldError, type Kernel, quote, type Scheme } from "@farfield/core";
import { isScalarLaplace, SeriesField, seriesScheme } from "@farfield/series";
import { ControlledField, type Predictor } from "../controlled-field.js";
import { squaredNorms } from "../prediction.js";
import { split } from "./potentials.js";
import { lambHelmholtzSeries, type Routes } from "./series.js";
import { flowSideOf, inVelocities } from "./terms.js";

/** The options of {@link lambHelmholtzScheme}. */
export interface LambHelmholtzOptions extends Routes {
  /** The harmonics have degrees below this. From 1 to 40, or to 24 with dense translations. */
  readonly order: number;
}

/** Whether a kernel gives the velocity of vortices, and perhaps of sources, or its gradient, and nothing else. */
export const suitsLambHelmholtz = (kernel: Kernel): boolean =>
  isScalarLaplace(kernel, 3) && flowSideOf(kernel) !== undefined;

/** The velocity of degree k is as large as that of a potential with the moments Nₖ₊₁/(k + 1), and one with Tₖ/(k + 1). */
const squares: Predictor["squares"] = (schedule, moments, order) => {
  const [N, T] = split(moments, order).map((own) => squaredNorms(schedule, own, Math.sqrt(own.length)));
  return T.map((own, k) => schedule.sum([own, N[k + 1]].map((square) => [1 / (k + 1) ** 2, square])));
};

function checkRoute(name: string, value: string | undefined, routes: readonly string[]): void {
  if (value !== undefined && !routes.includes(value))
    throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(value)}; give ${routes.map(quote).join(" or ")}.`);
}

/**
 * Solid harmonics for the two potentials of a flow, in place of three for its vector potential and one for its sources.
 * In a sum with an `allowance`, each pair gets the lowest order that will do; `order` is then the highest.
 */
export function lambHelmholtzScheme({ order, translations, points }: LambHelmholtzOptions): Scheme {
  checkRoute("translations", translations, ["rotation", "dense"]);
  checkRoute("points", points, ["dipoles", "monopoles"]);
  return seriesScheme({
    name: "lamb-helmholtz",
    order,
    highestOrder: translations === "dense" ? 24 : 40,
    suits: suitsLambHelmholtz,
    isFor: "the velocity of vortices in space",
    series(basisAt, { kernel }) {
      const series = lambHelmholtzSeries(basisAt(1), { translations, points });
      return { ...series, joint: series.joint && { ...series.joint, termsOf: inVelocities(kernel) } };
    },
    field(setting, passes, series) {
      const { kernel, parameters, allowed } = setting;
      const factor = valueAt(kernel.basis[0][0], [1, 0, 0], parameters);
      return allowed && order > 1
        ? new ControlledField(setting, passes, series, order, { factor, lag: 1, squares }, allowed)
        : new SeriesField(setting, passes, series, order);
    },
  });
}
