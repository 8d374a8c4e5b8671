// What a graphics card must not change, and how it fails.
import { webgpuBackend } from "@farfield/backend-webgpu";
import { ewaldLaplace, exactLaplace, largestError, relativeError } from "@farfield/testing";
import { hasWebGpu } from "@farfield/testing/engines";
import { describe, expect, test } from "vitest";
import { findGpu } from "../../backends/webgpu/dist/node/gpu.js";
import { createPlan, defineKernel, direct, evaluate, laplace3d } from "../dist/index.js";
import { head, neutral, only, periodic, pointsIn } from "./cells.js";
import { inNewProcess } from "./new-process.js";
import { closePairs, expectAccurate, failure, field, problemOn, worstVector } from "./reference.js";

const onCard = { backend: "webgpu", tolerance: 1e-5, allowDirect: false };
const newDevice = async () => (await (await findGpu()).requestAdapter()).requestDevice();

/** An object of WebGPU with some members replaced. */
const altered = (object, members) =>
  new Proxy(object, {
    get: (_, name) => members[name] ?? (typeof object[name] === "function" ? object[name].bind(object) : object[name]),
  });

test.each([
  [{}, /^tolerance is 0.000001; .*single precision.*1e-5 or more/],
  [{ tolerance: 9e-6 }, /^tolerance is 0.000009/],
  [{ absoluteTolerance: 1 }, /^absoluteTolerance/],
])("%j is beyond single precision, and is refused", async (options, message) => {
  const call = evaluate({ ...problemOn("cube", 10), backend: "webgpu", ...options });
  await expect(call).rejects.toMatchObject(failure("UNSUPPORTED", message));
});

test("without the package, asking for a card says what to install", () => {
  const hook = `export const resolve = (name, context, next) => next(name === "webgpu" ? "no-such-package" : name, context);`;
  const { code, message } = inNewProcess(`
    (await import("node:module")).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    const { code, message } = await evaluate({ ...cloud(10), backend: "webgpu", tolerance: 1e-3 }).catch((error) => error);
    print({ code, message });`);
  expect([code, message]).toEqual([
    "BACKEND_UNAVAILABLE",
    expect.stringMatching(/not installed; run npm install webgpu/),
  ]);
});

describe.skipIf(!(await hasWebGpu(webgpuBackend)))("on a graphics card", () => {
  test.each([
    ["a tree", {}],
    ["a direct sum", { allowDirect: true }],
  ])("every single gradient of close pairs is within the tolerance in %s", async (_, options) => {
    const problem = closePairs(2000);
    const { gradient, info } = await evaluate({ kernel: laplace3d(), ...problem, ...onCard, ...options });
    const exact = exactLaplace({ dimension: 3, ...problem, targets: problem.sources });
    expect(worstVector(gradient, exact.gradient)).toBeLessThan(1e-5);
    expect(info.gpu.pairs).toBeGreaterThan(info.interactions.p2p / 4);
  });

  test.each([
    ["far from the origin", 1, 1e9, 1, true],
    ["with huge charges", 1e3, 0, 1e200, true],
    ["with tiny charges", 1e-3, 0, 1e-200, true],
    ["in ångströms given as metres", 1e-10, 0, 1e-19, false],
    ["in light years given as metres", 1e16, 0, 1e30, false],
  ])("a cloud %s meets the tolerance", async (_, length, offset, charge, suitsFloats) => {
    const { sources, charges, ...rest } = problemOn("cube", 1500);
    const problem = {
      ...rest,
      sources: sources.map((x) => x * length + offset),
      charges: charges.map((q) => q * charge),
    };
    const result = await evaluate({ ...problem, ...onCard });
    const inUnits = (values) => values.map((value) => value / charge);
    expectAccurate(
      { ...problem, charges },
      { potential: inUnits(result.potential), gradient: inUnits(result.gradient) },
      1e-5,
    );
    if (suitsFloats) expect(result.info.gpu.pairs).toBeGreaterThanOrEqual(result.info.interactions.p2p);
  });

  test("a formula whose terms cancel in floats meets the tolerance at every target", async () => {
    const kernel = defineKernel({ dimension: 3, formula: "(1 - exp(-r^2)) / r^3" });
    const problem = { ...closePairs(600), kernel, outputs: ["potential"] };
    const exact = await direct({ ...problem, backend: "wasm" });
    const { potential } = await evaluate({ ...problem, tolerance: 1e-5, backend: await webgpuBackend() });
    expect(Math.max(...potential.map((value, at) => Math.abs(value / exact.potential[at] - 1)))).toBeLessThan(1e-3);
    expect(relativeError(potential, exact.potential)).toBeLessThan(1e-5);
  });

  test("a periodic cell gives Ewald's sum", async () => {
    const cell = [1, 1.4, 2];
    const problem = { sources: pointsIn(cell, 600), charges: neutral(600) };
    const exact = only(ewaldLaplace({ ...problem, cell, targets: problem.sources.slice(0, 75) }), field);
    const result = await evaluate({
      ...problem,
      ...onCard,
      kernel: laplace3d(),
      boundary: periodic(cell),
      outputs: field,
    });
    expect(largestError(head(result, exact), exact)).toBeLessThan(2e-5);
    expect(result.info.gpu.pairs).toBeGreaterThanOrEqual(result.info.interactions.p2p);
  });

  test("a plan repeats its bits, takes many densities, and has an adjoint", async () => {
    const { charges, ...points } = { ...problemOn("sphere", 1500), outputs: ["potential"] };
    const plan = await createPlan({ ...points, ...onCard, tolerance: 1e-3 });
    const [first, again] = [await plan.apply({ charges }), await plan.apply({ charges })];
    expect(again.potential).toEqual(first.potential);
    // The leaves' expansions are on the card too.
    expect(first.info.gpu.pairs).toBeGreaterThan(first.info.interactions.p2p + 1500 * 50);
    const list = [charges, charges.toReversed(), charges.map(() => 0)].map((each) => ({ charges: each }));
    const many = await plan.applyMany(list);
    for (const index of [0, 1]) expectAccurate({ ...points, ...list[index] }, many[index], 1e-3);
    expect(many[2].potential.every((value) => value === 0)).toBe(true);
    // The kernel is symmetric.
    const adjoint = await plan.applyAdjoint({ potential: charges });
    expectAccurate({ ...points, charges }, { potential: adjoint.charges }, 1e-3);
    plan.dispose();
  });

  test("work is split to fit a device's limits", async () => {
    const real = await newDevice();
    const seen = { bytes: [], groups: [] };
    const noting =
      (object, name, list, sizeOf) =>
      (...args) => {
        list.push(sizeOf(...args));
        return object[name](...args);
      };
    const passOf = (pass) =>
      altered(pass, { dispatchWorkgroups: noting(pass, "dispatchWorkgroups", seen.groups, Number) });
    const encoderOf = (encoder) => altered(encoder, { beginComputePass: () => passOf(encoder.beginComputePass()) });
    const device = altered(real, {
      limits: altered(real.limits, { maxStorageBufferBindingSize: 16_384, maxComputeWorkgroupsPerDimension: 3 }),
      createBuffer: noting(real, "createBuffer", seen.bytes, ({ size }) => size),
      createCommandEncoder: () => encoderOf(real.createCommandEncoder()),
    });
    const problem = problemOn("cube", 1200);
    const result = await evaluate({ ...problem, tolerance: 1e-5, backend: await webgpuBackend({ device }) });
    expectAccurate(problem, result, 1e-5);
    expect(result.info.gpu.pairs).toBe(1200 ** 2);
    expect(Math.max(...seen.bytes)).toBeLessThanOrEqual(16_384);
    expect(Math.max(...seen.groups)).toBe(3);
    real.destroy();
  });

  test("a device that is lost, at work or at rest, is a clear error", async () => {
    const device = await newDevice();
    const { charges, ...points } = problemOn("cube", 3000);
    const plan = await createPlan({ ...points, ...onCard, backend: await webgpuBackend({ device }) });
    const lost = failure("DEVICE_LOST", /^The graphics card was lost .*new backend/);
    const onProgress = ({ stage }) => stage === "P2P" && device.destroy();
    await expect(plan.apply({ charges }, { onProgress })).rejects.toMatchObject(lost);
    await expect(plan.apply({ charges })).rejects.toMatchObject(lost);
    plan.dispose();
  });

  test("a plan that was stopped while the card worked gives the right answer next time", async () => {
    const { charges, ...points } = problemOn("cube", 3000);
    const plan = await createPlan({ ...points, ...onCard });
    const controller = new AbortController();
    const onProgress = ({ stage }) => stage === "M2L" && controller.abort();
    const stopped = plan.apply({ charges: charges.toReversed() }, { signal: controller.signal, onProgress });
    await expect(stopped).rejects.toMatchObject(failure("ABORTED"));
    expectAccurate({ ...points, charges }, await plan.apply({ charges }), 1e-5);
    plan.dispose();
  });

  test('"auto" takes only a real card, and only in single precision', async ({ onTestFinished }) => {
    const gpu = await findGpu();
    const before = Object.getOwnPropertyDescriptor(globalThis, "navigator");
    onTestFinished(
      () => void (before ? Object.defineProperty(globalThis, "navigator", before) : delete globalThis.navigator),
    );
    const problem = problemOn("cube", 1e5);
    async function backendWith(info, tolerance) {
      const requestAdapter = async () => altered(await gpu.requestAdapter(), { info });
      Object.defineProperty(globalThis, "navigator", { value: { gpu: { requestAdapter } }, configurable: true });
      return (await evaluate({ ...problem, targets: [0.1, 0.2, 0.3], tolerance })).info.backend;
    }
    const real = { vendor: "a maker", description: "a card" };
    expect(await backendWith(real, 1e-4)).toBe("webgpu");
    expect(await backendWith(real, 1e-6)).not.toBe("webgpu");
    expect(await backendWith({ ...real, isFallbackAdapter: true }, 1e-4)).not.toBe("webgpu");
    expect(await backendWith({ architecture: "swiftshader" }, 1e-4)).not.toBe("webgpu");
  });

  test("an open plan does not keep the process alive", () => {
    const pairs = inNewProcess(`
      const { charges, ...points } = cloud(100);
      const plan = await createPlan({ ...points, backend: "webgpu", tolerance: 1e-4 });
      print((await plan.apply({ charges })).info.gpu.pairs);`);
    expect(pairs).toBe(100 ** 2);
  });
});
