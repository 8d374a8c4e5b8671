// What can only be seen from outside a process.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { inNewProcess } from "./new-process.js";
import { backends } from "./reference.js";

test.each(backends)("workers and an open plan do not keep the process alive on %s", (backend) => {
  const threads = inNewProcess(`
    const { charges, ...points } = cloud(20000);
    const plan = await createPlan({ ...points, backend: "${backend}" });
    print((await plan.apply({ charges })).info.threads);`);
  expect(threads).toBe(2);
});

test.each(backends)("a worker that dies fails its job, and the next job gets a new one, on %s", (backend) => {
  const outcome = inNewProcess(`
    const workers = [];
    process.on("worker", (worker) => workers.push(worker));
    const onProgress = ({ stage }) => stage === "P2P" && setTimeout(() => workers[0].terminate(), 200);
    const { code } = await direct({ ...cloud(2e6), backend: "${backend}", onProgress }).catch((error) => error);
    const { info } = await evaluate({ ...cloud(30000), backend: "${backend}" });
    print({ code, workers: workers.length, accurate: info.estimatedError < 1e-6 });`);
  expect(outcome).toEqual({ code: "WORKER_DIED", workers: 2, accurate: true });
});

test("without a compiler, code that is not shipped runs on WebAssembly, and info says why", () => {
  const cache = mkdtempSync(join(tmpdir(), "farfield-test-"));
  onTestFinished(() => rmSync(cache, { recursive: true }));
  const { info, refusal } = inNewProcess(
    `const kernel = scalarKernel({ ...laplace3d(), basis: power(distance, -1) });
     const { info } = await evaluate({ ...cloud(3000), kernel, allowDirect: false });
     const { code } = await evaluate({ ...cloud(10), kernel, backend: "native" }).catch((error) => error);
     print({ info, refusal: code });`,
    { CC: join(cache, "missing"), FARFIELD_CACHE_DIR: cache },
  );
  expect(info).toMatchObject({ backend: "wasm", scheme: "surface", backendNote: expect.stringMatching(/C compiler/) });
  expect(info.estimatedError).toBeLessThan(1e-6);
  expect(refusal).toBe("BACKEND_UNAVAILABLE");
});

test.runIf(backends.includes("native"))("the built-in kernels run natively without a compiler or a cache", () => {
  const cache = mkdtempSync(join(tmpdir(), "farfield-test-"));
  onTestFinished(() => rmSync(cache, { recursive: true }));
  const backend = inNewProcess(
    `const problem = { ...cloud(3000), dipoles: new Array(9000).fill(1), outputs: ["hessian", "potential"] };
     print((await evaluate({ ...problem, allowDirect: false })).info.backend);`,
    { CC: join(cache, "missing"), FARFIELD_CACHE_DIR: cache },
  );
  expect([backend, readdirSync(cache)]).toEqual(["native", []]);
});
