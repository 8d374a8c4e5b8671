import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { biotSavart3d, gaussian, helmholtz3d, laplace2d, laplace3d, stokes3d, yukawa3d } from "@farfield/fmm";
import { bump, maximumError, pointsIn, seededRandom, tabulated, UNIT_BOX } from "@farfield/testing";
import { hasMpi, mpirun } from "@farfield/testing/engines";
import { afterAll, describe, expect, test } from "vitest";
import { createVolumePlan, volumeField, volumePotential } from "../dist/index.js";
import { lopsided } from "./lopsided.mjs";

const [kernel, domain, { source, gradient }] = [laplace3d(), UNIT_BOX, bump(100)];
const points = pointsIn(domain, 1000, seededRandom(5));
const cells = await volumeField({ source, domain, tolerance: 2e-3, degree: 6 });
const folder = mkdtempSync(join(tmpdir(), "farfield-volume-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function applied(options, given = options.cells ?? cells) {
  const plan = await createVolumePlan({ kernel, cells, order: 6, threads: 1, ...options });
  return plan.apply(given).finally(() => plan.dispose());
}

describe("a plan", () => {
  test("gives the gradient by differentiation and by the kernel's own", async () => {
    const exact = tabulated(gradient, points);
    const errors = [(await applied({})).gradient(), await applied({ output: "gradient" })].map((field) =>
      maximumError(field.at(points), exact),
    );
    expect(errors[0]).toBeLessThan(5e-3);
    expect(errors[1]).toBeLessThan(errors[0]);
  });

  test("gives the unit cube its mean potential from one cell, and that at its centre from 64", async () => {
    const one = await volumeField({ source: 1, domain, degree: 6, minDepth: 0 });
    const [root2, root3] = [Math.SQRT2, Math.sqrt(3)];
    const energy = 0.4 * (1 + root2 - 2 * root3) - (2 * Math.PI) / 3 + 2 * Math.log((1 + root2) * (2 + root3));
    expect((await applied({ cells: one })).integral()[0] * 4 * Math.PI).toBeCloseTo(energy, 4);
    const fine = await volumeField({ source: 1, domain, degree: 6, minDepth: 2 });
    expect((await applied({ cells: fine })).at([0, 0, 0])[0]).toBeCloseTo(0.189400538709, 6);
  });

  test("gives the same bits on any threads, and the same numbers in WebAssembly and in any units", async () => {
    const usual = (await applied({})).at(points);
    expect((await applied({ threads: 3 })).at(points)).toEqual(usual);
    expect(maximumError((await applied({ backend: "wasm" })).at(points), usual)).toBeLessThan(1e-7);
    const [size, shift] = [3e-9, 1e-6];
    const tiny = await volumeField({
      source: (...at) => 1e200 * source(...at.map((x) => (x - shift) / size)),
      domain: { min: domain.min.map((x) => x * size + shift), max: domain.max.map((x) => x * size + shift) },
      ...{ tolerance: 2e-3, degree: 6 },
    });
    const moved = (await applied({ cells: tiny })).at(points.map((x) => x * size + shift));
    expect(
      maximumError(
        moved.map((value) => value / 1e200 / size ** 2),
        usual,
      ),
    ).toBeLessThan(1e-10);
  });

  test("takes any source that its cells can hold, one call after another, until it is disposed of", async () => {
    const plan = await createVolumePlan({ kernel, cells, order: 6 });
    const coarse = await volumeField({ source: "x*y", domain, degree: 4, minDepth: 0 });
    const [first, second, third] = await Promise.all([coarse, source, "x*y"].map((own) => plan.apply(own)));
    expect(maximumError(first.at(points), third.at(points))).toBeLessThan(1e-12);
    expect(second.at(points)).toEqual((await applied({})).at(points));
    await expect(plan.apply(await volumeField({ source: 1, domain, degree: 2, minDepth: 3 }))).rejects.toThrow(
      /finer cells/,
    );
    await expect(plan.apply(["x", "y", "z"])).rejects.toThrow("source has 3 components; give it 1.");
    plan.dispose();
    await expect(plan.apply(1)).rejects.toMatchObject({ code: "PLAN_DISPOSED" });
  });
});

describe("volumePotential", () => {
  const quick = { kernel, source, domain, tolerance: 2e-3, degree: 6, threads: 1 };

  test("reports progress that only rises, and stops at a signal", async () => {
    const seen = [];
    await volumePotential({ ...quick, onProgress: ({ fraction }) => seen.push(fraction) });
    expect([seen.length > 10, seen.at(-1), seen]).toEqual([true, 1, seen.toSorted((a, b) => a - b)]);
    const controller = new AbortController();
    const onProgress = ({ stage }) => stage === "P2P" && controller.abort();
    await expect(volumePotential({ ...quick, onProgress, signal: controller.signal })).rejects.toMatchObject({
      code: "ABORTED",
    });
  });

  test("says when it leaves out a mean, and when it finds no source", async () => {
    const field = await volumePotential({ ...quick, source: "3 + 4*pi^2*cos(2*pi*x)", boundary: "periodic" });
    expect(
      maximumError(
        field.at(points),
        tabulated((x) => Math.cos(2 * Math.PI * x), points),
      ),
    ).toBeLessThan(1e-4);
    expect(field.info.warnings).toEqual([expect.stringContaining("has a mean of 3,")]);
    const none = await volumePotential({ ...quick, source: 0 });
    expect([none.norm(), none.info.warnings]).toEqual([0, [expect.stringContaining("zero at every sample")]]);
  });

  test.each([
    [{ kernel: laplace3d }, "INVALID_ARGUMENT", /call it/],
    [{ kernel: laplace2d() }, "UNSUPPORTED", /^kernel is "laplace2d"/],
    [{ kernel: gaussian({ dimension: 3, bandwidth: 1 }) }, "UNSUPPORTED", /volumes take laplace3d/],
    [{ kernel: biotSavart3d(), source: [0, 0, 1], output: "gradient" }, "UNSUPPORTED", /too singular/],
    [{ kernel: helmholtz3d({ wavenumber: 1 }), boundary: "periodic" }, "UNSUPPORTED", /no periodic sum/],
    [{ kernel: helmholtz3d({ wavenumber: 1000 }) }, "LIMIT_EXCEEDED", /^The wavenumber is 1000, and the limit/],
    [{ kernel: yukawa3d({ screening: 1e6 }) }, "LIMIT_EXCEEDED", /screening/],
    [{ kernel: stokes3d() }, "INVALID_ARGUMENT", /an array of 3 numbers/],
    [{ output: "hessian" }, "UNSUPPORTED", /too singular/],
    [{ output: "velocity" }, "INVALID_ARGUMENT", /^output is "velocity"/],
    [{ backend: "webgpu" }, "UNSUPPORTED", /double precision/],
    [{ source: 1e200, domain: { min: [0, 0, 0], max: [1e90, 1e90, 1e90] } }, "OVERFLOW", /beyond double precision/],
  ])("refuses with the cause: %#", async (options, code, message) => {
    await expect(volumePotential({ ...quick, ...options })).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });
});

const PROGRAM = fileURLToPath(new URL("./lopsided.mjs", import.meta.url));

test("tables are kept on the disk, and a damaged one costs only time", () => {
  const [cache, out] = ["cache", "alone.json"].map((name) => join(folder, name));
  const runAlone = () => {
    execFileSync(process.execPath, [PROGRAM, "alone", out], { env: { ...process.env, FARFIELD_CACHE_DIR: cache } });
    return readFileSync(out, "utf8");
  };
  const first = runAlone();
  const [flipped, cut, ...rest] = readdirSync(join(cache, "volume-v1")).map((name) => join(cache, "volume-v1", name));
  const [whole, inodes] = [[flipped, cut].map((path) => readFileSync(path)), rest.map((path) => statSync(path).ino)];
  writeFileSync(
    flipped,
    whole[0].map((byte, at) => (at === 1007 ? byte ^ 64 : byte)),
  );
  truncateSync(cut, 100);
  expect(runAlone()).toBe(first);
  expect([flipped, cut].map((path, index) => readFileSync(path).equals(whole[index]))).toEqual([true, true]);
  expect([rest.length > 5, rest.map((path) => statSync(path).ino)]).toEqual([true, inodes]);
});

test.runIf(hasMpi())("three ranks each get the fields of one process, and all fail if one does", async () => {
  const { status, stderr } = await mpirun(3, [PROGRAM, "ranks", join(folder, "rank")]).ended;
  expect(status, stderr).toBe(0);
  const exact = [await lopsided("open"), await lopsided("periodic")];
  for (const rank of [0, 1, 2]) {
    const [open, periodic, failure] = JSON.parse(readFileSync(join(folder, `rank${rank}`), "utf8"));
    expect(Math.max(maximumError(open, exact[0]), maximumError(periodic, exact[1]))).toBeLessThan(1e-11);
    expect(failure).toBe("NOT_FINITE");
  }
});
