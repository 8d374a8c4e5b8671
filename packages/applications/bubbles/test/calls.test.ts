import { fileURLToPath } from "node:url";
import { webgpuBackend } from "@farfield/backend-webgpu";
import { rayleighPlesset, relativeError } from "@farfield/testing";
import { hasMpi, hasWebGpu, mpirun } from "@farfield/testing/engines";
import { expect, test } from "vitest";
import { createBubbleCloud, simulateBubbles } from "../dist/index.js";

const bubbles = [{ radius: 1e-5 }, { center: [4e-5, 0, 0], radius: 1.5e-5 }];
const pair = { bubbles, drive: { amplitude: 7e4, frequency: 2e5 }, duration: 5e-7, subdivisions: 2, threads: 1 };

test("a saved cloud goes on with the same bits, on other threads", async () => {
  const whole = createBubbleCloud(pair);
  const saves = [];
  for (const steps of [2, 6, 1000]) {
    await whole.advance(steps);
    saves.push(whole.save());
  }
  expect([whole.isOver, whole.time, whole.step > 10, whole.step < 1000]).toEqual([true, 5e-7, true, true]);
  for (const saved of saves) {
    const later = createBubbleCloud({ ...pair, threads: 2 }, saved);
    await later.advance(1000);
    expect(later.save()).toEqual(whole.save());
  }
  expect(() => createBubbleCloud({ ...pair, subdivisions: 3 }, saves[0])).toThrow(/saved\.arrays/);
  const others = [bubbles[0], { ...bubbles[1], radius: 1e-5 }];
  expect(() => createBubbleCloud({ ...pair, bubbles: others }, saves[0])).toThrow("does not fit these bubbles");
});

test("each step is shown as it comes, progress rises to 1, and a guess spares iterations", async () => {
  const [seen, fractions] = [[], []];
  const { times, volumes, shapes } = await simulateBubbles({
    ...pair,
    onStep: async (cloud) => seen.push([cloud.time, cloud.volumes[1], cloud.info?.iterations]),
    onProgress: ({ fraction }) => fractions.push(fraction),
  });
  expect(seen.map(([time, volume]) => [time, volume])).toEqual(Array.from(times, (time, at) => [time, volumes[1][at]]));
  expect(seen.at(-1)[2]).toBeLessThan(seen[1][2] / 4);
  expect([fractions, fractions.at(-1)]).toEqual([fractions.toSorted((a, b) => a - b), 1]);
  expect([[...shapes.firstVertices], shapes.mesh.groupNames]).toEqual([
    [0, 162, 324],
    ["bubble0", "bubble1"],
  ]);
});

test("an aborted step leaves the cloud as it was", async () => {
  const [cloud, controller] = [createBubbleCloud(pair), new AbortController()];
  const before = cloud.save();
  const advancing = cloud.advance(1, { signal: controller.signal, onProgress: () => controller.abort() });
  await expect(advancing).rejects.toMatchObject({ code: "ABORTED" });
  expect(cloud.save()).toEqual(before);
});

test("a cloud that spans much of a wavelength is warned of", async () => {
  const { warnings } = await simulateBubbles({
    ...pair,
    bubbles: [bubbles[0], { center: [0.01, 0, 0], radius: 1e-5 }],
  });
  expect(warnings).toEqual([expect.stringContaining("wavelength")]);
});

test("a warning names the worst of the run", async () => {
  const drive = { amplitude: 5e4, frequency: 2e4 };
  const run = { ...pair, bubbles: [{ radius: 1e-3 }], drive, timeStep: 7.9e-6, duration: 4e-4 };
  const { warnings, energyErrors } = await simulateBubbles(run);
  const worst = Math.round(100 * Math.max(...energyErrors.map(Math.abs)));
  expect([worst > 20, warnings[0]]).toEqual([true, expect.stringMatching(`off by ${worst}% .* a smaller timeStep`)]);
});

test("a small bubble beside a far larger one starts as its image says", async () => {
  // The large wall is at the potential 0, so the small bubble's image adds a·R/(d² − R²) to its growth.
  const [small, gap] = [{ radius: 1e-5, gasPressure: 2e5 }, 2.1e-4];
  const growthBeside = async (others) => {
    const { volumes } = await simulateBubbles({ bubbles: [small, ...others], duration: 1e-8, threads: 1 });
    return volumes[0].at(-1) - volumes[0][0];
  };
  const large = { radius: 1e-3, center: [0.6, 0.8, 0].map((x) => x * (1e-3 + gap)) };
  const gain = (await growthBeside([large])) / (await growthBeside([]));
  expect(gain).toBeCloseTo(1 / (1 - 1e-8 / ((1e-3 + gap) ** 2 - 1e-6)), 2);
});

/** What each bubble of a cube gains in its first step. */
async function growthOf(side, options) {
  const bubbles = Array.from({ length: side ** 3 }, (_, at) => ({
    center: [1, side, side ** 2].map((stride) => 12 * (Math.floor(at / stride) % side)),
    radius: 1,
    gasPressure: 2e5,
  }));
  const cloud = createBubbleCloud({ bubbles, duration: 1e-3, subdivisions: 2, ...options });
  const start = cloud.volumes;
  await cloud.advance();
  return { bubbles, growth: cloud.volumes.map((volume, at) => volume - start[at]), ...cloud.info };
}

test.for(["wasm", "webgpu"])("the backend %s agrees with a finer solve", async (backend, { skip }) => {
  skip(backend === "webgpu" && !(await hasWebGpu(webgpuBackend)));
  const [own, fine] = [await growthOf(2, { backend }), await growthOf(2, { tolerance: 1e-8 })];
  expect([own.backend, relativeError(own.growth, fine.growth) < 1e-4]).toEqual([backend, true]);
});

test.runIf(process.env.FARFIELD_SWEEP)("with a far field, a large cloud starts as its point sources do", async () => {
  const { bubbles, growth, scheme } = await growthOf(5, { subdivisions: 3 });
  const expected = rayleighPlesset({ bubbles }, [1e-3]).map(([radius]) => (4 * Math.PI * (radius ** 3 - 1)) / 3);
  expect([scheme === "direct", relativeError(growth, expected) < 3e-3]).toEqual([false, true]);
});

test.skipIf(!hasMpi())("three ranks each get the whole cloud", async () => {
  const program = fileURLToPath(new URL("./ranks.mjs", import.meta.url));
  const { status, stdout, stderr } = await mpirun(3, [program, JSON.stringify({ ...pair, duration: 1e-7 })]).ended;
  expect(status, stderr).toBe(0);
  const { volumes } = await simulateBubbles({ ...pair, duration: 1e-7 });
  const growth = (series) => series.flatMap((own) => Array.from(own, (volume) => volume - own[0]));
  expect(relativeError(growth(JSON.parse(stdout)), growth(volumes))).toBeLessThan(1e-4);
});

const one = (own) => ({ bubbles: [{ radius: 1e-5, ...own }] });

test.each([
  [{ bubbles: [] }, "INVALID_ARGUMENT", "at least one"],
  [{ duration: undefined }, "INVALID_ARGUMENT", "duration is undefined"],
  [{ duration: 5 }, "LIMIT_EXCEEDED", "all units are SI"],
  [{ surfacetension: 1 }, "UNSUPPORTED", "surfacetension"],
  [{ drive: { amplitude: 1e5 } }, "INVALID_ARGUMENT", "drive.frequency"],
  [one({ radius: -1 }), "INVALID_ARGUMENT", "bubbles[0].radius is -1"],
  [one({ center: [0, 0] }), "LENGTH_MISMATCH", "bubbles[0].center"],
  [one({ ringRadius: 1e-5 }), "INVALID_ARGUMENT", "from 1.5 to 20 times"],
  [one({ axis: [0, 0, 1] }), "INVALID_ARGUMENT", "only a torus"],
  [{ ...one({ center: [0, 0, 20] }), gravity: [0, 0, -9.81] }, "INVALID_ARGUMENT", "raise ambientPressure"],
  [{ bubbles: [bubbles[0], bubbles[0]] }, "INVALID_ARGUMENT", "bubbles[0] and bubbles[1] overlap"],
  [{ bubbles: [bubbles[1], { radius: 1e-5, ringRadius: 4e-5 }] }, "INVALID_ARGUMENT", "overlap"],
  [{ bubbles: [bubbles[0], { center: [0, 2.01e-5, 0], radius: 1e-5 }] }, "INVALID_ARGUMENT", "more subdivisions"],
  [{ bubbles: [bubbles[0], { center: [1e5, 0, 0], radius: 1e-5 }] }, "LIMIT_EXCEEDED", "1e9 times"],
  [{ bubbles: new Array(2000).fill(bubbles[0]), subdivisions: 5 }, "LIMIT_EXCEEDED", "20484000 vertices"],
  [{ bandwidth: 9 }, "INVALID_ARGUMENT", "from 2 to 8 with 2 subdivisions"],
  [{ bandwidth: 0, geometry: "series" }, "INVALID_ARGUMENT", "without a filter"],
  [{ tolerance: 0.1 }, "INVALID_ARGUMENT", "tolerance is 0.1"],
  [{ drive: { amplitude: 1e5, frequency: 0 } }, "INVALID_ARGUMENT", "drive.frequency is 0"],
  [{ timeStep: 5e-6 }, "INVALID_ARGUMENT", "a radian of the drive"],
  [{ onStep: (cloud) => cloud.advance() }, "OUT_OF_TURN", "onStep has advanced"],
  [{ onStep: 3 }, "INVALID_ARGUMENT", "onStep is 3"],
])("bad input %# is refused with its cause", async (change, code, message) => {
  await expect(simulateBubbles({ ...pair, ...change })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});
