import { biotSavart3dReference, exactSum, relativeError } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { inducedVelocity, tuneVelocity } from "../dist/index.js";
import { systemsOf } from "./mixtures.js";

const { particles, blobs, filaments, targets } = systemsOf(800);
const far = { allowDirect: false, tolerance: 1e-4 };

test("singular particles follow biotSavart3d, whichever way they are summed", async () => {
  const outputs = ["velocity", "gradient"];
  const exact = exactSum(biotSavart3dReference(), {
    sources: particles.positions,
    targets: particles.positions,
    vorticity: particles.strengths,
    outputs,
  });
  for (const options of [{}, { method: "direct" }, { method: "fmm", allowDirect: false }]) {
    const found = await inducedVelocity({ particles, outputs, ...options });
    for (const name of outputs) expect(relativeError(found[name], exact[name])).toBeLessThan(1e-6);
  }
  const { stretching, ...rest } = await inducedVelocity({ particles, outputs: ["stretching"], ...far });
  const w = particles.strengths;
  const expected = w.map((_, row) =>
    [0, 1, 2].reduce((sum, j) => sum + exact.gradient[3 * row + j] * w[row - (row % 3) + j], 0),
  );
  expect(relativeError(stretching, expected)).toBeLessThan(1e-4);
  expect(Object.keys(rest)).toEqual(["info"]);
});

test("units, an offset and the number of threads change nothing", async () => {
  const usual = await inducedVelocity({ particles: blobs, filaments, targets, ...far, threads: 1 });
  expect((await inducedVelocity({ particles: blobs, filaments, targets, ...far, threads: 2 })).velocity).toEqual(
    usual.velocity,
  );
  for (const [unit, offset] of [
    [1e-40, 0],
    [1e30, 0],
    [1, 1e5],
  ]) {
    const moved = (points) => points.map((x) => unit * x + offset);
    const { velocity } = await inducedVelocity({
      particles: {
        ...{ positions: moved(blobs.positions), strengths: blobs.strengths.map((w) => w * unit) },
        coreRadius: blobs.coreRadius.map((radius) => radius * unit),
      },
      filaments: { ...filaments, starts: moved(filaments.starts), ends: moved(filaments.ends) },
      ...{ targets: moved(targets), ...far },
    });
    expect(
      relativeError(
        velocity.map((u) => u * unit),
        usual.velocity,
      ),
    ).toBeLessThan(1e-4);
  }
});

test("nothing, and elements that all coincide, are summed too", async () => {
  expect([...(await inducedVelocity({ particles: [], targets: [1, 2, 3], ...far })).velocity]).toEqual([0, 0, 0]);
  expect((await inducedVelocity({ filaments, targets: [], ...far })).velocity).toHaveLength(0);
  const one = { starts: [0, 0, 0], ends: [0, 0, 0.1], circulations: [300] };
  const many = {
    starts: new Array(900).fill(0),
    ends: new Array(300).fill(one.ends).flat(),
    circulations: new Array(300).fill(1),
  };
  const [found, expected] = [
    await inducedVelocity({ filaments: many, targets, ...far }),
    await inducedVelocity({ filaments: one, targets }),
  ];
  expect(relativeError(found.velocity, expected.velocity)).toBeLessThan(1e-4);
});

test("a velocity that cancels everywhere gets a warning", async () => {
  const opposite = { ...filaments, starts: filaments.ends, ends: filaments.starts };
  const { info } = await inducedVelocity({ filaments: [filaments, opposite], targets, ...far });
  expect(info.warnings.join()).toContain("cancel");
});

test("progress rises to 1, and a signal stops the job", async () => {
  const fractions = [];
  await inducedVelocity({ filaments, targets, ...far, onProgress: ({ fraction }) => fractions.push(fraction) });
  expect([fractions.toSorted((a, b) => a - b), fractions.at(-1)]).toEqual([fractions, 1]);
  await expect(inducedVelocity({ filaments, targets, signal: AbortSignal.abort() })).rejects.toMatchObject({
    code: "ABORTED",
  });
});

test("tuning moves to the sizes that a cost prefers, and keeps those that are given", async () => {
  const options = { particles: blobs, tolerance: 1e-2, allowDirect: false, acceptance: 0.5 };
  const { method, runs } = await tuneVelocity(options, ({ leafSize }) => 1 + Math.abs(Math.log(leafSize / 64)));
  expect([method, runs > 2]).toEqual([{ leafSize: 64, acceptance: 0.5 }, true]);
});

describe("bad input is refused", () => {
  const [point, line] = [
    { positions: [0, 0, 0], strengths: [0, 0, 1] },
    { starts: [0, 0, 0], ends: [1, 0, 0], circulations: [1] },
  ];
  const mesh = { vertices: [0, 0, 0, 1, 0, 0, 0, 1, 0], triangles: [0, 1, 3] };
  test.each([
    [{}, "INVALID_ARGUMENT", "give particles, filaments"],
    [{ filaments: line }, "INVALID_ARGUMENT", "targets is undefined"],
    [{ particles: { positions: [0, 0, 0] } }, "INVALID_ARGUMENT", "particles has no strength"],
    [{ particles: { ...point, strength: [1] } }, "UNSUPPORTED", '"strength" is not supported in particles'],
    [{ particles: [point, { ...point, strengths: [1] }] }, "LENGTH_MISMATCH", "particles[1].strengths has length 1"],
    [{ particles: { ...point, coreRadius: -1 } }, "INVALID_ARGUMENT", "particles.coreRadius is -1"],
    [{ particles: { ...point, coreRadius: ["1"] } }, "INVALID_ARGUMENT", 'particles.coreRadius[0] is "1"'],
    [{ particles: { ...point, core: "soft" } }, "INVALID_ARGUMENT", '"gaussian" or "cubic"'],
    [{ particles: point, filaments: { ...line, ends: [1, Number.NaN, 0] } }, "NOT_FINITE", "filaments.ends[1] is NaN"],
    [{ particles: point, filaments: { ...line, ends: [1e-170, 0, 0] } }, "LIMIT_EXCEEDED", "Element 0 of filaments"],
    [{ particles: point, targets: [0, 0, Infinity] }, "NOT_FINITE", "targets[2]"],
    [{ particles: point, panels: { mesh, outflows: [1] } }, "INVALID_ARGUMENT", "panels.mesh.triangles[2] is 3"],
    [{ particles: point, volumes: { vertices: [], tetrahedra: [0, 1, 2] } }, "LENGTH_MISMATCH", "give 4 corners"],
    [{ particles: point, filaments: line, method: "treecode" }, "UNSUPPORTED", "for particles only"],
    [{ particles: point, targets: [1, 1, 1], outputs: ["stretching"] }, "UNSUPPORTED", "leave out targets"],
    [{ particles: point, order: 8, tolerance: 1e-3 }, "INVALID_ARGUMENT", "give only one"],
    [{ particles: point, backend: "webgpu" }, "UNSUPPORTED", "on the processor"],
    [
      { particles: { positions: { length: 3e8, 0: 0 }, outflows: { length: 1e8 } }, backend: "wasm" },
      "LIMIT_EXCEEDED",
      "GB",
    ],
  ])("%#: %j", async (options, code, message) => {
    await expect(inducedVelocity(options)).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
  });
});
