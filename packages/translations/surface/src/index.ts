import { isRadial } from "@farfield/codegen";
import { aspectsOf, type CubeTree, checkWhole, FarfieldError, type Kernel, quote, type Scheme } from "@farfield/core";
import { levelKernel } from "@farfield/proxy";
import { type Level, SurfaceField } from "./far-field.js";
import { fitOperator, linkOperator } from "./operators.js";
import { HIGHEST_ORDER, mostRadians, orderWith, Surface } from "./surface.js";

export { surfaceSize } from "./surface.js";

/** The options of {@link surfaceScheme}. */
export interface SurfaceSchemeOptions {
  /** The points along one edge of a surface, from 3 to 22. Boxes that hold waves get more. */
  readonly order: number;
}

/** Whether the surface scheme is right for a kernel. */
export const suitsSurfaces = ({ dimension, wavenumber, basis }: Kernel): boolean =>
  dimension > 1 &&
  wavenumber !== undefined &&
  basis.length <= 2 &&
  basis[0].length === basis.length &&
  basis.flat().every(isRadial);

const radiansIn = ({ wavenumber }: Kernel, halfWidth: number) =>
  wavenumber?.re ? Math.abs(wavenumber.re) * halfWidth : 0;

/** The order that a box of this half-width gets. */
export const surfaceOrderAt = (kernel: Kernel, order: number, halfWidth: number): number =>
  orderWith(order, radiansIn(kernel, halfWidth));

/** The half-width of the largest box that can hold an expansion of this order; give it to the traversal. */
export const largestSurface = (kernel: Kernel, order: number): number =>
  mostRadians(kernel.dimension, order) / radiansIn(kernel, 1);

/**
 * The kernel-independent scheme of Ying, Biros and Zorin ("A kernel-independent adaptive fast multipole algorithm in
 * two and three dimensions"). It stands for a far field by charges on a surface, which is right for a kernel whose
 * basis solves Laplace's, Helmholtz's or Yukawa's equation, and for no other.
 */
export function surfaceScheme({ order }: SurfaceSchemeOptions): Scheme<CubeTree> {
  checkWhole("order", order, 3, HIGHEST_ORDER[3]);
  return {
    name: "surface",
    order,
    *prepare(setting, ...passes) {
      const { workspace, kernel, tree, unit } = setting;
      if (!suitsSurfaces(kernel)) {
        const message = `kernel ${quote(kernel.name)} solves no equation that surfaces stand for; use the scheme "chebyshev".`;
        throw new FarfieldError("UNSUPPORTED", message);
      }
      // A self-similar kernel's constant does not matter to a fit, so all levels share the operators without it.
      const plainKernel = (level: number) => {
        const own = levelKernel(setting, level);
        return kernel.scaling?.selfSimilar ? { ...own, parameters: kernel.scaling.parametersAt(1) } : own;
      };
      const levels: (Level | undefined)[] = [];
      for (const [level, halfWidth] of tree.halfWidths.entries()) {
        const above = levels[level - 1]?.surface;
        levels.push(undefined);
        if (passes.every(({ boxes }) => boxes[level].length === 0)) continue;
        if (unit * halfWidth > largestSurface(kernel, order)) {
          const message =
            "A box with an expansion holds too many waves; give the traversal `largestSurface` as `largestFar`.";
          throw new FarfieldError("UNSUPPORTED", message);
        }
        const radians = radiansIn(kernel, unit * halfWidth);
        const surface = radians === 0 && above ? above : new Surface(tree.dimension, order, radians);
        const fit = yield* fitOperator(workspace, plainKernel(level), surface);
        const isLinked = above && passes.some(({ linked }) => linked[level].length > 0);
        levels[level] = {
          surface,
          fit,
          link: isLinked
            ? yield* linkOperator(workspace, plainKernel(level - 1), above, surface, aspectsOf(tree))
            : undefined,
        };
      }
      return new SurfaceField(setting, passes, levels);
    },
  };
}
