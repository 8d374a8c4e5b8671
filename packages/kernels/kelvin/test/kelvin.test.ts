import {
  exactSum,
  kelvin2dReference,
  kelvin3dReference,
  onePair,
  relativeError,
  slopesAt,
  smallProblem,
  stokes3dReference,
} from "@farfield/testing";
import { generatedSum } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { testAgainst } from "../../../tools/testing/test/kernel-basics.js";
import { kelvin2d, kelvin3d } from "../dist/index.js";

const material = { shearModulus: 26e9, poissonRatio: 0.33 };

describe.each([
  ["kelvin3d", kelvin3d(material), kelvin3dReference(material), ["xx", "yy", "zz", "xy", "xz", "yz"]],
  ["kelvin2d", kelvin2d(material), kelvin2dReference(material), ["xx", "yy", "xy"]],
])("%s", (_, kernel, reference, layout) => {
  testAgainst(kernel, reference);

  test("the stress follows Hooke's law, and is in balance", async () => {
    const pair = onePair(reference);
    const { values, slopes } = await slopesAt(pair.targets, (targets) => generatedSum(kernel, { ...pair, targets }));
    const { shearModulus: mu, poissonRatio: nu } = material;
    const axes = [...slopes.keys()];
    const total = (term) => axes.reduce((sum, j) => sum + term(j), 0);
    const slope = (i, j) => slopes[j].displacement[i];
    const dilation = ((2 * mu * nu) / (1 - 2 * nu)) * total((j) => slope(j, j));
    const pairs = layout.map((name) => [...name].map((axis) => "xyz".indexOf(axis)));
    const hooke = pairs.map(([i, j]) => mu * (slope(i, j) + slope(j, i)) + (i === j ? dilation : 0));
    const place = (i, j) => layout.indexOf("xyz"[Math.min(i, j)] + "xyz"[Math.max(i, j)]);
    expect(
      relativeError(
        values.gradient,
        axes.flatMap((i) => axes.map((j) => slope(i, j))),
      ),
    ).toBeLessThan(1e-9);
    expect(relativeError(values.stress, hooke)).toBeLessThan(1e-9);
    for (const i of axes) expect(total((j) => slopes[j].stress[place(i, j)])).toBeCloseTo(0, 10);
  });
});

test("an incompressible solid moves like Stokes flow, with the same stress", async () => {
  const problem = smallProblem(kelvin3dReference(material));
  const flow = exactSum(stokes3dReference(), { ...problem, outputs: ["velocity", "pressure", "gradient"] });
  const { displacement, stress } = await generatedSum(kelvin3d({ shearModulus: 1, poissonRatio: 0.5 }), problem);
  expect(relativeError(displacement, flow.velocity)).toBeLessThan(1e-14);
  expect(relativeError([stress[0]], [2 * flow.gradient[0] - flow.pressure[0]])).toBeLessThan(1e-13);
});

test.each([
  [{ ...material, shearModulus: -1 }, "shearModulus is -1"],
  [{ ...material, poissonRatio: 0.6 }, "poissonRatio is 0.6"],
  [{ ...material, poissonRatio: -1 }, "poissonRatio is -1"],
  [{ shearModulus: 1 }, "poissonRatio is undefined"],
  [{ ...material, youngModulus: 1 }, 'no option "youngModulus"'],
  [undefined, "pass { shearModulus, poissonRatio }"],
])("the options %o are refused", (options, message) => {
  const make = () => kelvin2d(options);
  expect(make).toThrow(
    expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(message) }),
  );
});
