import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { createPlan } from "../dist/index.js";
import { backends, expectAccurate, failure, problemOn } from "./reference.js";

describe.each(backends)("a plan on %s", (backend) => {
  const { charges, ...points } = problemOn("sphere", 2000);
  const options = { ...points, tolerance: 1e-5, backend, allowDirect: false };
  const other = randomStrengths(2000, seededRandom(5));

  test("is one linear operator", async () => {
    const plan = await createPlan(options);
    const [a, b] = [await plan.apply({ charges }), await plan.apply({ charges: other })];
    const both = await plan.apply({ charges: charges.map((q, i) => 3 * q - other[i]) });
    expectAccurate({ ...points, charges }, a, 1e-5);
    expect(
      relativeError(
        both.potential,
        a.potential.map((u, i) => 3 * u - b.potential[i]),
      ),
    ).toBeLessThan(1e-13);
    expect((await plan.apply({ charges })).gradient).toEqual(a.gradient);
    plan.dispose();
  });

  test("takes the inputs that it was made for, and no others", async () => {
    const dipoles = randomStrengths(6000, seededRandom(6));
    const plan = await createPlan({ ...options, inputs: ["dipoles"] });
    expectAccurate({ ...points, dipoles }, await plan.apply({ dipoles }), 1e-5);
    await expect(plan.apply({ charges, dipoles })).rejects.toMatchObject(failure("UNSUPPORTED", /"charges"/));
    await expect(plan.apply({})).rejects.toMatchObject(failure("INVALID_ARGUMENT", /^dipoles is undefined/));
    await expect(plan.apply(dipoles)).rejects.toMatchObject(failure("INVALID_ARGUMENT", /named fields/));
    await expect(plan.apply({ dipoles: [1] })).rejects.toMatchObject(failure("LENGTH_MISMATCH"));
    plan.dispose();
  });

  test("measures its error only on request", async () => {
    const plan = await createPlan(options);
    expect(plan.info.estimatedError).toBeLessThan(1e-5);
    expect((await plan.apply({ charges })).info.estimatedError).toBeUndefined();
    const { estimatedError } = (await plan.apply({ charges }, { measure: true })).info;
    expect(estimatedError).toBeGreaterThan(1e-9);
    expect(estimatedError).toBeLessThan(1e-5);
    plan.dispose();
  });

  test("survives bad strengths and an abort", async () => {
    const plan = await createPlan(options);
    const before = await plan.apply({ charges });
    await expect(plan.apply({ charges: charges.with(7, Number.NaN) })).rejects.toMatchObject(failure("NOT_FINITE"));
    const controller = new AbortController();
    const onProgress = ({ stage }) => stage === "L2L" && controller.abort();
    const aborted = plan.apply({ charges: other }, { signal: controller.signal, onProgress });
    await expect(aborted).rejects.toMatchObject(failure("ABORTED"));
    expect((await plan.apply({ charges })).potential).toEqual(before.potential);
    plan.dispose();
  });

  test("finishes the applies it has been given when it is disposed, and refuses more", async () => {
    const plan = await createPlan(options);
    const pending = [plan.apply({ charges }), plan.apply({ charges: other })];
    plan.dispose();
    plan.dispose();
    await expect(plan.apply({ charges })).rejects.toMatchObject(failure("PLAN_DISPOSED", /createPlan/));
    expectAccurate({ ...points, charges }, await pending[0], 1e-5);
    expectAccurate({ ...points, charges: other }, await pending[1], 1e-5);
  });
});
