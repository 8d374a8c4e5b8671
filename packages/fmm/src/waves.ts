// The wideband scheme comes with the functions that can make the kernel of a travelling wave, so that a bundle without any
// of them does not hold it.
import * as formula from "@farfield/kernel-formula";
import * as helmholtz from "@farfield/kernel-helmholtz";
import * as maxwell from "@farfield/kernel-maxwell";
import * as yukawa from "@farfield/kernel-yukawa";
import { largestWideband, suitsDiagonal, widebandLevels, widebandScheme } from "@farfield/translation-diagonal";
import { type Model, models, surfaceOperatorCost } from "./schemes.js";

/** Its lists sum directly whatever a translation would not pay for, so its costs are taken to be those of small surfaces. */
function withWideband<Maker>(maker: Maker): Maker {
  Object.assign(models.wideband, {
    suits: suitsDiagonal,
    make: widebandScheme,
    largestBox: largestWideband,
    perLevel: widebandLevels,
    operatorCost: (request, order) => surfaceOperatorCost(request, order + 1),
  } satisfies Partial<Model>);
  return maker;
}

/** The outgoing wave exp(ikr)/(4πr) in space, for any k with Im k ≥ 0. All values are complex. @function */
export const helmholtz3d = /* @__PURE__ */ withWideband(helmholtz.helmholtz3d);

/** The outgoing wave (i/4)·H₀⁽¹⁾(kr) in the plane, for any k ≠ 0 with Im k ≥ 0. All values are complex. @function */
export const helmholtz2d = /* @__PURE__ */ withWideband(helmholtz.helmholtz2d);

/** The electric field of charges and currents that oscillate in time. All values are complex. @function */
export const maxwell3d = /* @__PURE__ */ withWideband(maxwell.maxwell3d);

/** The screened potential exp(−λr)/(4πr) in space. @function */
export const yukawa3d = /* @__PURE__ */ withWideband(yukawa.yukawa3d);

/** The screened potential K₀(λr)/(2π) in the plane. @function */
export const yukawa2d = /* @__PURE__ */ withWideband(yukawa.yukawa2d);

/** Makes a kernel from the formula of a unit charge's potential, or from a matrix of formulas. @function */
export const defineKernel = /* @__PURE__ */ withWideband(formula.defineKernel);
