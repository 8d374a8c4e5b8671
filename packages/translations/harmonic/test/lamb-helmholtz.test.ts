import { wasmBackend } from "@farfield/backend-wasm";
import { adjointOf, planSum } from "@farfield/core";
import { biotSavart3d } from "@farfield/kernel-biot-savart";
import { laplace3d } from "@farfield/kernel-laplace";
import { stokes3d } from "@farfield/kernel-stokes";
import {
  biotSavart3dReference,
  clouds,
  dot,
  exactSum,
  randomStrengths,
  relativeError,
  seededRandom,
} from "@farfield/testing";
import { inWorkspace } from "@farfield/testing/backends";
import { adaptiveLists, cubeTree } from "@farfield/tree";
import { expect, test } from "vitest";
import { lambHelmholtzScheme, suitsLambHelmholtz } from "../dist/index.js";

const random = seededRandom(5);
const [sources, targets] = [clouds.plummer(500, random), clouds.plummer(400, random)];
const [vorticity, outputs] = [randomStrengths(1500, random), ["velocity", "gradient"]];
const exact = exactSum(biotSavart3dReference(), { sources, targets, vorticity, outputs });

function sumWith(scheme, problem = { kernel: biotSavart3d(), sources, targets, outputs }, strengths = { vorticity }) {
  return inWorkspace(wasmBackend(), function* (workspace) {
    const plugs = { tree: cubeTree({ leafSize: 12 }), traversal: adaptiveLists({ separation: 2 }), scheme, workspace };
    const sum = yield* planSum({ ...problem, ...plugs, inputs: Object.keys(strengths) });
    yield* sum.compute(strengths);
    return { ...(yield* sum.results()), interactions: sum.interactions };
  });
}

test("the velocity and its gradient converge, through all eight operators", async () => {
  const [low, high] = [
    await sumWith(lambHelmholtzScheme({ order: 5 })),
    await sumWith(lambHelmholtzScheme({ order: 13 })),
  ];
  expect(Math.min(...Object.values(high.interactions))).toBeGreaterThan(0);
  for (const name of outputs) {
    expect(relativeError(high[name], exact[name])).toBeLessThan(1e-7);
    expect(relativeError(low[name], exact[name])).toBeGreaterThan(1000 * relativeError(high[name], exact[name]));
  }
});

test("every route gives the same numbers", async () => {
  const problem = { kernel: biotSavart3d(), sources, targets, outputs: ["velocity"] };
  const usual = await sumWith(lambHelmholtzScheme({ order: 6 }), problem);
  for (const routes of [{ translations: "dense" }, { points: "monopoles" }]) {
    const { velocity } = await sumWith(lambHelmholtzScheme({ order: 6, ...routes }), problem);
    expect(velocity).not.toEqual(usual.velocity);
    expect(relativeError(velocity, usual.velocity)).toBeLessThan(1e-13);
  }
});

test("the adjoint is the transpose", async () => {
  const values = {
    velocity: randomStrengths(1200, random),
    gradient: randomStrengths(3600, random).map((x) => x / 100),
  };
  const problem = { kernel: adjointOf(biotSavart3d()), sources: targets, targets: sources, outputs: ["vorticity"] };
  const back = await sumWith(lambHelmholtzScheme({ order: 13 }), problem, values);
  const forth = dot([...exact.velocity, ...exact.gradient], [...values.velocity, ...values.gradient]);
  expect(dot([...back.vorticity], [...vorticity]) / forth).toBeCloseTo(1, 6);
});

test("other kernels, orders and routes are refused", async () => {
  expect([biotSavart3d(), laplace3d(), stokes3d()].map(suitsLambHelmholtz)).toEqual([true, false, false]);
  const problem = { kernel: laplace3d(), sources, outputs: ["potential"] };
  await expect(
    sumWith(lambHelmholtzScheme({ order: 4 }), problem, { charges: vorticity.subarray(0, 500) }),
  ).rejects.toThrow("the velocity of vortices");
  expect(() => lambHelmholtzScheme({ order: 41 })).toThrow("from 1 to 40");
  expect(() => lambHelmholtzScheme({ order: 4, points: "charges" })).toThrow('give "dipoles" or "monopoles"');
});
