import { clouds, relativeError, seededRandom } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { createPlan, defineKernel, direct } from "../dist/index.js";
import { catalogue, errorsAgainst, randomFor } from "./catalogue.js";
import { backends, failure } from "./reference.js";

const kernels = {
  ...Object.fromEntries(Object.entries(catalogue).map(([name, [kernel]]) => [name, kernel])),
  "a lopsided complex formula": defineKernel({ dimension: 2, formula: "exp(i * dx - r^2) * (1 + dy)" }),
  "a 2 × 3 matrix of formulas": defineKernel({
    dimension: 2,
    formula: [
      ["1/r", "dx", "0"],
      ["exp(-r)", "1", "dy/r"],
    ],
  }),
};

/** 500 sources and 400 targets, of which 50 lie on sources. */
function pointsFor({ dimension }) {
  const all = clouds.cube(850, seededRandom(1), dimension);
  return { sources: all.slice(0, 500 * dimension), targets: all.slice(450 * dimension) };
}

const dot = (names, a, b) =>
  names.reduce((sum, name) => a[name].reduce((partial, value, index) => partial + value * b[name][index], sum), 0);

describe("the adjoint", () => {
  test.each(Object.entries(kernels))("of %s has ⟨Ax, y⟩ = ⟨x, Aᴴy⟩", async (_, kernel) => {
    const [inputs, outputs] = [Object.keys(kernel.inputs).slice(0, 2), Object.keys(kernel.outputs).slice(0, 2)];
    const options = {
      kernel,
      ...pointsFor(kernel),
      inputs,
      outputs,
      tolerance: 1e-4,
      backend: "wasm",
      allowDirect: false,
    };
    const plan = await createPlan(options);
    const [x, y] = [randomFor(kernel.inputs, inputs, 500, 1), randomFor(kernel.outputs, outputs, 400, 2)];
    const [forward, backward] = [await plan.apply(x), await plan.applyAdjoint(y)];
    plan.dispose();
    expect(backward.info.scheme).toBe(forward.info.scheme);
    // The product of a random vector with another is about its typical entry times the other's length.
    const size = Math.sqrt(dot(outputs, forward, forward) / 12);
    expect(Math.abs(dot(outputs, forward, y) - dot(inputs, x, backward))).toBeLessThan(1e-4 * size);
  });

  test("takes a result as it is, and checks lengths against the targets", async () => {
    const kernel = kernels.laplace3d;
    const plan = await createPlan({ kernel, ...pointsFor(kernel) });
    const result = await plan.apply(randomFor(kernel.inputs, ["charges"], 500));
    expect((await plan.applyAdjoint(result)).charges).toHaveLength(500);
    await expect(plan.applyAdjoint({ potential: [1] })).rejects.toMatchObject(
      failure("LENGTH_MISMATCH", /400 targets/),
    );
    plan.dispose();
  });
});

describe("applyMany", () => {
  test.each([
    ["laplace3d", 15, backends.at(-1)],
    ["laplace2d", 35, "wasm"],
    ["helmholtz3d", 3, "wasm"],
    ["stokes3d", 2, "wasm"],
    ["gaussian2d", 7, "wasm"],
    ["a 2 × 3 matrix of formulas", 5, "wasm"],
  ])("on %s with %i densities gives what apply gives, on %s", async (name, count, backend) => {
    const kernel = kernels[name];
    const [inputs, outputs] = [[kernel.plain.input], Object.keys(kernel.outputs).slice(0, 2)];
    const points = pointsFor(kernel);
    const plan = await createPlan({ kernel, ...points, outputs, tolerance: 1e-3, backend, allowDirect: false });
    // A plan does not need the caller's arrays again.
    points.sources.fill(0);
    const list = Array.from({ length: count }, (_, seed) => randomFor(kernel.inputs, inputs, 500, seed));
    list[1][inputs[0]] = list[1][inputs[0]].map((value) => 1e200 * value);
    const results = await plan.applyMany(list);
    expect(results).toHaveLength(count);
    for (const [index, strengths] of list.entries()) {
      const alone = await plan.apply(strengths);
      for (const output of outputs) expect(relativeError(results[index][output], alone[output])).toBeLessThan(1e-11);
    }
    plan.dispose();
  });

  test("takes 200 densities on 4,000 points, one, or none, and refuses anything but a list", async () => {
    const [kernel, reference] = catalogue.laplace3d;
    const problem = { kernel, sources: clouds.cube(4000, seededRandom(1)), outputs: ["potential"] };
    const plan = await createPlan({ ...problem, tolerance: 1e-3, backend: "wasm", allowDirect: false });
    const list = Array.from({ length: 200 }, (_, seed) => randomFor(kernel.inputs, ["charges"], 4000, seed));
    const results = await plan.applyMany(list);
    for (const index of [0, 77, 199])
      expect(errorsAgainst(reference, { ...problem, ...list[index] }, results[index])[0]).toBeLessThan(1e-3);
    expect([(await plan.applyMany(list.slice(0, 1))).length, await plan.applyMany([])]).toEqual([1, []]);
    await expect(plan.applyMany(list[0])).rejects.toMatchObject(failure("INVALID_ARGUMENT", /pass an array/));
    await expect(plan.applyMany([list[0], { charges: [1] }])).rejects.toMatchObject(failure("LENGTH_MISMATCH"));
    plan.dispose();
  });
});

describe.each(["laplace3d", "gaussian2d"])("replan on %s", (name) => {
  const kernel = kernels[name];
  const { sources, targets } = pointsFor(kernel);
  const moved = sources.map((x) => 0.99 * x + 0.004 * Math.sin(40 * x));
  const { charges } = randomFor(kernel.inputs, ["charges"], 500);

  test.each([true, false])(
    "follows moved sources and new targets, and leaves the first plan alone (allowDirect: %s)",
    async (allowDirect) => {
      const first = await createPlan({ kernel, sources, tolerance: 1e-5, allowDirect });
      const second = await first.replan({ sources: moved });
      const third = await second.replan({ targets });
      const fourth = await third.replan({ sources });
      for (const [plan, points] of [
        [first, { sources }],
        [second, { sources: moved }],
        [third, { sources: moved, targets }],
        [fourth, { sources, targets }],
      ]) {
        const exact = await direct({ kernel, ...points, charges });
        expect(relativeError((await plan.apply({ charges })).potential, exact.potential)).toBeLessThan(1e-5);
        expect(plan.info.order).toBe(first.info.order);
        plan.dispose();
      }
      await expect(first.replan({ targets })).rejects.toMatchObject(failure("PLAN_DISPOSED"));
    },
  );
});
