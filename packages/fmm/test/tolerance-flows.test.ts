// The promise of the Lamb-Helmholtz scheme, picked by hand. `pnpm sweep` runs every cloud at every tolerance.
import { clouds, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { expect, test } from "vitest";
import { biotSavart3d, createPlan, direct, evaluate, laplace3d } from "../dist/index.js";

const everything = Boolean(process.env.FARFIELD_SWEEP);
const COUNT = everything ? 6000 : 1000;
const [names, scheme] = [["cube", "plummer", "sphere", "line"], "lamb-helmholtz"];

const problemOn = (cloud) => ({ kernel: biotSavart3d(), sources: clouds[cloud](COUNT, seededRandom(1)) });
const vorticity = randomStrengths(3 * COUNT, seededRandom(2));

const runs = ["lists", "dual", "treecode"].flatMap((traversal, turn) =>
  everything
    ? names.flatMap((cloud) => [1e-2, 1e-6, 1e-9, 1e-12].map((tolerance) => [traversal, tolerance, cloud]))
    : [[traversal, 1e-4, names[turn]]],
);

test.each(runs)("%s meet %s on the %s", async (traversal, tolerance, cloud) => {
  const problem = { ...problemOn(cloud), vorticity, outputs: ["velocity", "gradient"] };
  const [found, exact] = [
    await evaluate({ ...problem, scheme, traversal, tolerance, allowDirect: false }),
    await direct(problem),
  ];
  expect([found.info.scheme, found.info.warnings]).toEqual([scheme, []]);
  for (const name of problem.outputs) expect(relativeError(found[name], exact[name])).toBeLessThan(tolerance);
});

test("a plan takes many densities, and its velocity is its own adjoint", async () => {
  const { velocity } = await direct({ ...problemOn("cube"), vorticity });
  const plan = await createPlan({ ...problemOn("cube"), scheme, tolerance: 1e-4, allowDirect: false, backend: "wasm" });
  const [, second] = await plan.applyMany([{ vorticity: vorticity.map(() => 1) }, { vorticity }]);
  const back = await plan.applyAdjoint({ velocity: vorticity });
  plan.dispose();
  expect(back.info.scheme).toBe(scheme);
  for (const found of [second.velocity, back.vorticity]) expect(relativeError(found, velocity)).toBeLessThan(1e-4);
});

test("a kernel that is no flow is refused", async () => {
  const call = evaluate({ kernel: laplace3d(), sources: [0, 0, 0], charges: [1], scheme });
  await expect(call).rejects.toThrow('does not fit the kernel "laplace3d"');
});
