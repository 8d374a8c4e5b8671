import { distance, power, product } from "@farfield/codegen";
import { scalarKernel } from "@farfield/core";
import { relativeError } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { direct, evaluate, laplace3d } from "../dist/index.js";
import { backends, expectAccurate, failure, problemOn, sampledErrors } from "./reference.js";

test("two unit charges a unit apart each feel 1/(4π)", async () => {
  const { info, ...outputs } = await evaluate({ kernel: laplace3d(), sources: [0, 0, 0, 1, 0, 0], charges: [1, 1] });
  expect(Object.keys(outputs)).toEqual(["potential"]);
  expect(relativeError(outputs.potential, [1 / (4 * Math.PI), 1 / (4 * Math.PI)])).toBeLessThan(1e-7);
  expect(info).toMatchObject({ scheme: "direct", warnings: [] });
});

test("inputs may be any array of numbers, and are not modified", async () => {
  const { kernel, sources, outputs } = problemOn("cube", 1000);
  const problem = {
    kernel,
    outputs,
    sources: Object.freeze([...sources]),
    targets: Float32Array.from(sources.slice(0, 300)),
  };
  const charges = Int8Array.from({ length: 1000 }, (_, i) => (i % 5) - 2);
  const [targetsBefore, chargesBefore] = [problem.targets.slice(), charges.slice()];
  expectAccurate({ ...problem, charges }, await evaluate({ ...problem, charges, allowDirect: false }), 1e-6);
  expect([problem.targets, charges]).toEqual([targetsBefore, chargesBefore]);
});

test("a large job takes the far field, and its measured error is near the true one", async () => {
  const problem = problemOn("plummer", 60_000);
  const result = await evaluate({ ...problem, tolerance: 1e-4 });
  const actual = Math.max(...sampledErrors(problem, result, 300));
  expect(result.info.scheme).toBe("surface");
  expect(result.info.estimatedError / actual).toBeGreaterThan(0.5);
  expect(result.info.estimatedError).toBeLessThan(1e-4);
  expect(Object.keys(result.info.timings)).toEqual(expect.arrayContaining(["tree", "P2M", "M2L", "P2P", "check"]));
});

test("two kernels with one name do not share operators", async () => {
  const problem = { ...problemOn("cube", 3000), backend: "wasm", allowDirect: false };
  const tripled = scalarKernel({ ...laplace3d(), basis: product(3 / (4 * Math.PI), power(distance, -1)) });
  expect(tripled.name).toBe(problem.kernel.name);
  const first = await evaluate(problem);
  const second = await evaluate({ ...problem, kernel: tripled });
  expect(second.info.order).toBe(first.info.order);
  expect(
    relativeError(
      second.potential,
      first.potential.map((value) => 3 * value),
    ),
  ).toBeLessThan(1e-9);
});

describe.each(backends)("on %s", (backend) => {
  const problem = { ...problemOn("plummer", 30_000), tolerance: 1e-4, backend, allowDirect: false };

  test("the bits are the same on any number of threads", async () => {
    const one = await evaluate({ ...problem, threads: 1 });
    for (const threads of [2, 5]) {
      const many = await evaluate({ ...problem, threads });
      expect(many.info.threads).toBe(threads);
      expect(Buffer.from(many.gradient.buffer).equals(Buffer.from(one.gradient.buffer))).toBe(true);
    }
  });

  test("jobs may run at the same time", async () => {
    const problems = ["cube", "sphere", "line"].map((cloud) => ({
      ...problem,
      ...problemOn(cloud, 20_000),
      threads: 2,
    }));
    const results = await Promise.all(problems.map((each) => evaluate(each)));
    for (const [index, result] of results.entries()) {
      expect(Math.max(...sampledErrors(problems[index], result))).toBeLessThan(2e-4);
    }
  });

  test("progress rises from 0 to 1 through the stages", async () => {
    const reports = [];
    await evaluate({ ...problem, onProgress: (report) => reports.push(report) });
    const fractions = reports.map(({ fraction }) => fraction);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
    const stages = "tree lists operators input P2M M2M M2L P2L L2L L2P M2P P2P check output".split(" ");
    expect([...new Set(reports.map(({ stage }) => stage))]).toEqual(stages);
  });

  test.each(["tree", "operators", "M2L", "P2P", "output"])(
    "an abort during %s stops the job, and no other",
    async (at) => {
      const controller = new AbortController();
      const onProgress = ({ stage }) => stage === at && controller.abort("enough");
      const aborted = evaluate({ ...problem, signal: controller.signal, onProgress });
      await expect(aborted).rejects.toMatchObject({ ...failure("ABORTED"), cause: "enough" });
      expect(Math.max(...sampledErrors(problem, await evaluate(problem), 20))).toBeLessThan(2e-4);
    },
  );

  test("timers run during one long batch, and can abort it", async () => {
    const controller = new AbortController();
    const onProgress = ({ stage }) => stage === "P2P" && setTimeout(() => controller.abort(), 30);
    const endless = direct({ ...problemOn("cube", 2e6), backend, signal: controller.signal, onProgress });
    await expect(endless).rejects.toMatchObject(failure("ABORTED"));
    expect(Math.max(...sampledErrors(problem, await evaluate(problem), 20))).toBeLessThan(2e-4);
  });

  test("a signal that has already fired starts nothing", async () => {
    const onProgress = () => expect.unreachable("The job started.");
    await expect(evaluate({ ...problem, signal: AbortSignal.abort(), onProgress })).rejects.toMatchObject(
      failure("ABORTED"),
    );
  });

  test("an error thrown by onProgress ends the job with that error", async () => {
    const onProgress = ({ stage }) => stage === "M2L" && expect.unreachable("mine");
    await expect(evaluate({ ...problem, onProgress })).rejects.toThrow("mine");
  });
});
