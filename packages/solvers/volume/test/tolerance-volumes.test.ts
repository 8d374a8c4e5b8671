// The promise of volumePotential, against closed forms. The sweep takes every case through the range of tolerances.
import {
  biotSavart3d,
  defineKernel,
  helmholtz3d,
  kelvin3d,
  laplace3d,
  maxwell3d,
  stokes3d,
  yukawa3d,
} from "@farfield/fmm";
import {
  ball,
  bump,
  pointsIn,
  prismGravity,
  relativeError,
  seededRandom,
  swirl,
  tabulated,
  UNIT_BOX,
} from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { volumePotential } from "../dist/index.js";

const IS_SWEEP = Boolean(process.env.FARFIELD_SWEEP);
const [{ source, potential, gradient }, { force, velocity, vorticity }] = [bump(130), swirl(140)];
const scaled =
  (factor, at) =>
  (...point) =>
    [at(...point)].flat().map((value) => factor * value);
const OBLONG = { min: [-0.5, -0.6, -0.5], max: [1.1, 0.5, 0.62] };

/** A function moved so that it lies across the faces of the periodic cube. */
const wrapped =
  (at) =>
  (...point) =>
    at(...point.map((x, axis) => x - [0.45, -0.4, 0.1][axis]).map((x) => x - Math.round(x)));
const mean = (Math.PI / 130) ** 1.5;
const G = 6.6743e-11;
const boxAt = (side) => (points) =>
  prismGravity([[-side, side, -side, side, -side, side, 1 / (4 * Math.PI * G)]], points).potential;

/** The options, the exact field, and whether the case is quick enough for every run. */
const CASES = {
  // Narrower, since what the others have outside the cube is 6e-13 of their potential.
  laplace: [{ kernel: laplace3d(), source: bump(160).source }, bump(160).potential, true],
  gradient: [{ kernel: laplace3d(), source, output: "gradient" }, gradient],
  formulas: [
    {
      kernel: defineKernel({ dimension: 3, formula: "2/r" }),
      source: "(6*a - 4*a^2*r^2)*exp(-a*r^2)",
      parameters: { a: 130 },
    },
    scaled(8 * Math.PI, potential),
  ],
  yukawa: [
    { kernel: yukawa3d({ screening: 30 }), source: (...at) => source(...at) + 900 * potential(...at) },
    potential,
  ],
  helmholtz: [
    {
      kernel: helmholtz3d({ wavenumber: { re: 10, im: 1 } }),
      source: (...at) => ({ re: source(...at) - 99 * potential(...at), im: -20 * potential(...at) }),
    },
    (...at) => [potential(...at), 0],
    true,
  ],
  stokes: [{ kernel: stokes3d({ viscosity: 2 }), source: force }, scaled(0.5, velocity)],
  pressure: [{ kernel: stokes3d(), source: gradient, output: "pressure" }, potential],
  kelvin: [{ kernel: kelvin3d({ shearModulus: 2, poissonRatio: 0.3 }), source: force }, scaled(0.5, velocity)],
  "biot-savart": [{ kernel: biotSavart3d(), source: vorticity }, velocity, true],
  maxwell: [
    {
      kernel: maxwell3d({ wavenumber: 5 }),
      source: (...at) => force(...at).flatMap((own, axis) => [0, own - 25 * velocity(...at)[axis]]),
      output: "curl",
    },
    (...at) => vorticity(...at).flatMap((own) => [0, own]),
  ],
  oblong: [{ kernel: laplace3d(), source, domain: OBLONG }, potential],
  periodic: [
    { kernel: laplace3d(), source: wrapped(source), boundary: "periodic" },
    wrapped((...at) => potential(...at) - mean),
  ],
  "periodic oblong": [
    { kernel: laplace3d(), source, domain: OBLONG, boundary: "periodic" },
    (...at) => potential(...at) - mean / (1.6 * 1.1 * 1.12),
    true,
  ],
  "periodic stokes": [{ kernel: stokes3d(), source: wrapped(force), boundary: "periodic" }, wrapped(velocity), true],
  "periodic biot-savart": [
    { kernel: biotSavart3d(), source: wrapped(vorticity), boundary: "periodic" },
    wrapped(velocity),
  ],
};

async function errorOf(options, exactAt) {
  const field = await volumePotential({ domain: UNIT_BOX, threads: IS_SWEEP ? undefined : 1, ...options });
  const points = pointsIn(field.domain, IS_SWEEP ? 20_000 : 4000, seededRandom(4));
  return { ...field.info, error: relativeError(field.at(points), exactAt(points)) };
}

describe.each(Object.entries(CASES).filter(([, [, , isQuick]]) => isQuick || IS_SWEEP))(
  "%s",
  (name, [options, exact]) => {
    test.each(IS_SWEEP ? [1e-2, 1e-5, 1e-8, ...(name === "laplace" ? [1e-10, 1e-12] : [])] : [2e-3])(
      "meets %s, and knows it",
      async (tolerance) => {
        const { error, estimatedError, warnings } = await errorOf({ ...options, tolerance }, (points) =>
          tabulated(exact, points),
        );
        expect(warnings).toEqual([]);
        expect(error).toBeLessThan(estimatedError);
        expect(estimatedError).toBeLessThan(tolerance);
      },
    );
  },
);

test.each(IS_SWEEP ? [1e-3, 1e-6, 1e-9] : [1e-3])(
  "an even cube, whose potential is singular along its edges, meets %s",
  async (tolerance) => {
    const { error, warnings } = await errorOf({ kernel: laplace3d(), source: 1, tolerance }, boxAt(0.5));
    expect([error < tolerance, warnings]).toEqual([true, []]);
  },
);

test.each([
  ["a ball", ball(0.3).source, (points) => tabulated(ball(0.3).potential, points)],
  ...(IS_SWEEP ? [0.2, 0.3, 0.33, 0.41] : [0.3]).map((side) => [
    `a cube of half-side ${side}`,
    (...at) => Number(Math.max(...at.map(Math.abs)) < side),
    boxAt(side),
  ]),
])("%s stops at the depth limit, with a warning and an error that is not too hopeful", async (_, jump, exactAt) => {
  const found = await errorOf(
    { kernel: laplace3d(), source: jump, tolerance: 1e-4, degree: 6, maxDepth: IS_SWEEP ? 5 : 3 },
    exactAt,
  );
  expect(found.warnings).toEqual([
    expect.stringContaining(`the error is about ${found.estimatedError.toExponential(1)} and not 1e-4`),
  ]);
  expect(found.error).toBeLessThan(found.estimatedError);
});

test.runIf(IS_SWEEP)("a force that only raises the pressure moves nothing, and ends with a warning", async () => {
  const field = await volumePotential({ kernel: stokes3d(), source: gradient, domain: UNIT_BOX });
  expect(field.norm()).toBeLessThan(1e-9);
  expect(field.info.warnings).toEqual([expect.stringMatching(/^The velocity all but cancels/)]);
});
