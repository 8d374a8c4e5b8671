import {
  largestError,
  onePair,
  relativeError,
  slopesAt,
  stokes2dReference,
  stokes3dReference,
} from "@farfield/testing";
import { generatedSum } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { testAgainst } from "../../../tools/testing/test/kernel-basics.js";
import { stokes2d, stokes3d } from "../dist/index.js";

const viscosity = 2.5;

describe.each([
  ["stokes3d", stokes3d({ viscosity }), stokes3dReference({ viscosity })],
  ["stokes2d", stokes2d({ viscosity }), stokes2dReference({ viscosity })],
])("%s", (_, kernel, reference) => {
  testAgainst(kernel, reference);

  test("the flow has no divergence, and μΔu = ∇p", async () => {
    const pair = onePair(reference);
    const { values, slopes } = await slopesAt(pair.targets, (targets) => generatedSum(kernel, { ...pair, targets }));
    const [n, axes] = [kernel.dimension, [...slopes.keys()]];
    const total = (term) => axes.reduce((sum, j) => sum + term(j), 0);
    const gradient = axes.flatMap((i) => slopes.map(({ velocity }) => velocity[i]));
    const friction = axes.map((i) => viscosity * total((j) => slopes[j].gradient[n * i + j]));
    expect(relativeError(values.gradient, gradient)).toBeLessThan(1e-9);
    expect(total((j) => slopes[j].velocity[j])).toBeCloseTo(0, 10);
    expect(
      relativeError(
        friction,
        slopes.map(({ pressure }) => pressure[0]),
      ),
    ).toBeLessThan(1e-9);
  });
});

test("along a unit force at the default viscosity, the speed is 1/(4πr) and the pressure 1/(4πr²)", async () => {
  const problem = { sources: [0, 0, 0], forces: [1, 0, 0], targets: [2, 0, 0], outputs: ["velocity", "pressure"] };
  const exact = { velocity: [1 / (8 * Math.PI), 0, 0], pressure: [1 / (16 * Math.PI)] };
  expect(largestError(await generatedSum(stokes3d(), problem), exact)).toBeLessThan(1e-15);
});

test.each([
  [stokes3d, [0, 0, 2], [0, 0, 0, 0, 0, 0, 0, 0, 1], [0, 0, 3 / (16 * Math.PI)]],
  [stokes2d, [0, 2], [0, 0, 0, 1], [0, -1 / (2 * Math.PI)]],
])("a stresslet of %o has its documented sign", async (stokes, targets, stresslets, velocity) => {
  const problem = { sources: targets.map(() => 0), stresslets, targets, outputs: ["velocity"] };
  expect(largestError(await generatedSum(stokes({ viscosity }), problem), { velocity })).toBeLessThan(1e-15);
});

test.each([
  [{ viscosity: 0 }, "viscosity is 0"],
  [{ viscosity: Number.NaN }, "viscosity is NaN"],
  [{ viscosity: "1" }, 'viscosity is "1"'],
  [{ mu: 2 }, 'no option "mu"'],
  [2, "are 2; pass { viscosity }"],
])("the options %o are refused", (options, message) => {
  const make = () => stokes3d(options);
  expect(make).toThrow(
    expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(message) }),
  );
});
