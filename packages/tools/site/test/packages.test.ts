// The packed packages, as a user's page gets them.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import {
  clouds,
  exactLaplace,
  pickRows,
  randomStrengths,
  relativeError,
  sampleIndices,
  seededRandom,
} from "@farfield/testing";
import { build, createServer } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { packTarballs } from "../../../../scripts/tarballs.js";
import { REPOSITORY } from "../dist/folders.js";
import { ISOLATION, serve } from "../dist/serve.js";
import { open } from "./chromium.js";

const project = mkdtempSync(join(tmpdir(), "farfield-page-"));
const plainly = { root: project, configFile: false, logLevel: "error" };
const pageWith = (script) => `<!doctype html><script type="module" src="./${script}"></script>`;

const FILES = {
  "package.json": '{ "type": "module" }',
  "index.html": pageWith("main.js"),
  "main.js": `
    import { forceManyBody } from "@farfield/d3-force";
    import { evaluate, laplace3d } from "@farfield/fmm";
    const startWorker = () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    globalThis.farfield = { evaluate, laplace3d, forceManyBody, startWorker };`,
  "worker.js": `
    import { evaluate, laplace3d } from "@farfield/fmm";
    onmessage = async ({ data }) => postMessage(await evaluate({ ...data, kernel: laplace3d() }));`,
  "plain.html": pageWith("plain.js"),
  "plain.js": `
    import { forceManyBody } from "./node_modules/@farfield/d3-force/dist/standalone.js";
    import { evaluate, laplace3d } from "./node_modules/@farfield/fmm/dist/standalone.js";
    globalThis.farfield = { evaluate, laplace3d, forceManyBody };`,
  "least.js": 'import { evaluate, laplace3d } from "@farfield/fmm"; globalThis.used = [evaluate, laplace3d];',
  "manual.html": /```html\n([^`]*)```/
    .exec(readFileSync(join(REPOSITORY, "docs/browser.md"), "utf8"))[1]
    .replace("farfield/dist/standalone/fmm.js", "@farfield/fmm/dist/standalone.js"),
};

beforeAll(async () => {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
  const tarballs = packTarballs(["@farfield/fmm", "@farfield/d3-force"], join(project, "tarballs"), { isQuick: true });
  execFileSync("npm", ["install", "--offline", "--no-audit", "--prefix", project, ...tarballs]);
  await build(plainly);
});
afterAll(() => rmSync(project, { recursive: true }));

const servers = {
  "a Vite build": (headers) => serve(join(project, "dist"), headers),
  async "Vite's dev server"(headers) {
    const server = await (await createServer({ ...plainly, server: { host: "127.0.0.1", port: 0, headers } })).listen();
    return { url: server.resolvedUrls.local[0], close: () => server.close() };
  },
  async "a plain script"(headers) {
    const { url, close } = await serve(project, headers);
    return { url: `${url}plain.html`, close };
  },
};

async function pageFrom(kind, headers, options) {
  const { url, close } = await servers[kind](headers);
  onTestFinished(close);
  const page = await open(url, options);
  await page.waitForFunction(() => globalThis.farfield);
  return page;
}

function problemOf(count, options) {
  const [sources, charges] = [clouds.plummer(count, seededRandom(1)), randomStrengths(count, seededRandom(2))];
  return { sources, charges, outputs: ["potential", "gradient"], allowDirect: false, threads: 2, ...options };
}

const sumIn = (page, problem) =>
  page.evaluate((given) => farfield.evaluate({ ...given, kernel: farfield.laplace3d() }), problem);

function expectAccurate(problem, result) {
  const rows = sampleIndices(problem.charges.length, 200, seededRandom(3));
  const exact = exactLaplace({ ...problem, dimension: 3, targets: pickRows(problem.sources, rows, 3) });
  for (const [name, width] of Object.entries({ potential: 1, gradient: 3 }))
    expect(relativeError(pickRows(result[name], rows, width), exact[name])).toBeLessThan(problem.tolerance);
}

let firstBits = null;

describe.each(Object.keys(servers))("%s", (kind) => {
  test.each([
    ["an isolated page", ISOLATION, 2],
    ["any other page", {}, 1],
  ])("in %s meets the tolerance on WebAssembly and WebGPU", async (_, headers, threads) => {
    const page = await pageFrom(kind, headers);
    const problem = problemOf(20_000, { tolerance: 1e-6 });
    const result = await sumIn(page, problem);
    expectAccurate(problem, result);
    expect([result.info.backend, result.info.threads, page.workers().length]).toEqual(["wasm", threads, threads - 1]);
    firstBits ??= result.gradient;
    expect(relativeError(result.gradient, firstBits)).toBe(0);

    const small = problemOf(2000, { tolerance: 1e-5, backend: "webgpu" });
    const onCard = await sumIn(page, small);
    expectAccurate(small, onCard);
    expect(onCard.info.gpu.pairs).toBeGreaterThan(onCard.info.interactions.p2p / 2);

    const pushed = await page.evaluate(() => {
      const [force, nodes] = [farfield.forceManyBody(), [0, 3].map((x) => ({ x, y: (4 * x) / 3, vx: 0, vy: 0 }))];
      force.initialize(nodes);
      force(1);
      return nodes[1].vx;
    });
    expect(pushed).toBeCloseTo((30 * 3) / 25, 12);
  });
});

test.each(["a Vite build", "Vite's dev server"])("a worker of %s sums on threads of its own", async (kind) => {
  const [page, problem] = [await pageFrom(kind, ISOLATION), problemOf(20_000, { tolerance: 1e-4 })];
  const result = await page.evaluate(async (given) => {
    const worker = farfield.startWorker();
    worker.postMessage(given);
    return new Promise((resolve, reject) =>
      Object.assign(worker, { onmessage: ({ data }) => resolve(data), onerror: reject }),
    );
  }, problem);
  expectAccurate(problem, result);
  expect(result.info.threads).toBe(2);
});

test.each([ISOLATION, {}])("a page with the headers %j draws during a sum, and can stop it", async (headers) => {
  const page = await pageFrom("a Vite build", headers);
  const outcome = await page.evaluate(async () => {
    const sources = Float64Array.from({ length: 9e5 }, Math.random);
    const controller = new AbortController();
    let [stage, frames] = ["", 0];
    const draw = () => (stage === "P2P" && ++frames === 5 ? controller.abort() : requestAnimationFrame(draw));
    draw();
    const { code } = await farfield
      .evaluate({
        ...{ kernel: farfield.laplace3d(), sources, charges: sources.slice(0, 3e5), leafSize: 5000 },
        signal: controller.signal,
        onProgress(progress) {
          stage = progress.stage;
        },
      })
      .catch((error) => error);
    return [code, stage, frames];
  });
  expect(outcome).toEqual(["ABORTED", "P2P", 5]);
});

test("a policy that forbids workers costs only the threads", async () => {
  const headers = { ...ISOLATION, "Content-Security-Policy": "script-src 'self' 'wasm-unsafe-eval'" };
  const page = await pageFrom("a Vite build", headers, { allowed: /favicon|worker/ });
  const problem = problemOf(20_000, { tolerance: 1e-4 });
  expectAccurate(problem, await sumIn(page, problem));
  expect((await sumIn(page, problem)).info.threads).toBe(1);
});

test("a policy that forbids WebAssembly gets an error that says so", async () => {
  const page = await pageFrom(
    "a Vite build",
    { "Content-Security-Policy": "script-src 'self'" },
    { allowed: /favicon|WebAssembly/ },
  );
  await expect(sumIn(page, problemOf(10))).rejects.toThrow(/FarfieldError: .*allow 'wasm-unsafe-eval'/);
});

test('"auto" leaves a software adapter alone, and "native" is refused', async () => {
  const page = await pageFrom("a Vite build", {});
  const lopsided = problemOf(1e5, { targets: [0, 0, 0], tolerance: 1e-3, allowDirect: true });
  expect((await sumIn(page, lopsided)).info.backend).toBe("wasm");
  await expect(sumIn(page, problemOf(10, { backend: "native" }))).rejects.toThrow(/needs Node/);
});

test("the manual's page without a bundler works", async () => {
  const { url, close } = await serve(project, {});
  onTestFinished(close);
  const page = await open(`${url}manual.html`);
  expect(Number(await page.getByText(/^\d/).textContent())).toBeCloseTo(3 / (8 * Math.PI), 12);
});

test("a bundle of evaluate with laplace3d is at most 100 kB gzipped, and has no other kernel", async () => {
  const { output } = await build({
    ...plainly,
    build: { write: false, rollupOptions: { input: join(project, "least.js") } },
  });
  const bytes = output.reduce((sum, { code }) => sum + gzipSync(code).length, 0);
  const used = output.flatMap(({ modules }) => Object.keys(modules).filter((path) => modules[path].renderedLength > 0));
  const kernels = new Set(used.flatMap((path) => /@farfield\/(kernel-[\w-]+)/.exec(path)?.[1] ?? []));
  console.log(`The bundle has ${bytes} bytes, gzipped.`);
  expect([...kernels]).toEqual(["kernel-laplace"]);
  expect(output.some(({ code }) => /name:.laplace2d/.test(code))).toBe(false);
  expect(output.some(({ code }) => /name:.laplace3d/.test(code))).toBe(true);
  expect(bytes).toBeLessThanOrEqual(100_000);
});
