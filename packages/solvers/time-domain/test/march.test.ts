import { webgpuBackend } from "@farfield/backend-webgpu";
import { boxMesh, joinMeshes, sphereMesh } from "@farfield/mesh";
import { relativeError, sphereScattered } from "@farfield/testing";
import { usualBackends } from "@farfield/testing/backends";
import { hasWebGpu } from "@farfield/testing/engines";
import { expect, test } from "vitest";
import { analyseStability, createMarch, lagrangeBasis, optimalScheme } from "../dist/index.js";

const signal = (time) => Math.exp(-(((time - 2) / 0.5) ** 2));
const ball = { mesh: sphereMesh({ radius: 0.5, subdivisions: 1 }), timeStep: 0.1, speedOfSound: 1, threads: 1 };
const sources = [{ position: [0.2, 0, 1], signal }];

/** The wave of a point source in a flow, in plain coordinates. */
function convected(mach, point, time) {
  const offset = point.map((x, axis) => x - sources[0].position[axis]);
  const [along, square] = [offset.reduce((sum, x, axis) => sum + x * mach[axis], 0), 1 - Math.hypot(...mach) ** 2];
  const reach = Math.sqrt(along ** 2 + square * Math.hypot(...offset) ** 2);
  return signal(time - (reach - along) / square) / (4 * Math.PI * reach);
}

test("a tiny body leaves the convected wave as it is, on its surface and far away", async () => {
  const [mach, mesh, far] = [
    [0.3, -0.4, 0.2],
    sphereMesh({ radius: 0.002, subdivisions: 0, center: [1, 1, 0] }),
    [-9, 4, 3],
  ];
  const march = await createMarch({ ...ball, mesh, mach, sources });
  await march.advance(17);
  const expected = march.timeOffsets.map((offset, at) =>
    convected(mach, [...march.centers.subarray(3 * at, 3 * at + 3)], march.time + offset),
  );
  expect([expected[0] > 0.02, relativeError(march.values, expected) < 0.01]).toEqual([true, true]);
  const { times, values } = await march.signalsAt(far, { to: 30 });
  expect(
    relativeError(
      values[0],
      times.map((time) => convected(mach, far, time)),
    ),
  ).toBeLessThan(1e-5);
});

test("in an oblique flow no energy crosses the wall, and no sound gets behind it", async () => {
  const mach = [0.3, 0.2, -0.3];
  const { vertices, triangles } = boxMesh({ divisions: 7 });
  const march = await createMarch({
    ...ball,
    mesh: { vertices, triangles },
    mach,
    sources: [{ ...sources[0], position: [0.2, 0, 1.5] }],
  });
  await march.advance(70);
  // Over the face x = ½, ∂φ/∂x − Mₓ(∂φ/∂t + M·∇φ) vanishes at the wall, and ∂φ/∂x does not.
  const [gap, nudge] = [0.15, 1e-3];
  const around = (x) =>
    [0, 1, 2].flatMap((axis) =>
      [-1, 1].flatMap((side) => [x, 0, 0].map((own, k) => own + (k === axis ? side * nudge : 0))),
    );
  const { values } = await march.signalsAt([...around(0.5 + gap), ...around(0.5 + 2 * gap), 0, 0.1, 0]);
  const slopesOf = (first) =>
    Array.from(values[0].subarray(2, -2), (_, at) => {
      const [own, step] = [values[first], at + 2];
      const gradient = [0, 2, 4].map(
        (pair) => (values[first + pair + 1][step] - values[first + pair][step]) / (2 * nudge),
      );
      const rate = (8 * (own[step + 1] - own[step - 1]) - own[step + 2] + own[step - 2]) / (12 * ball.timeStep);
      return [gradient[0], gradient[0] - mach[0] * gradient.reduce((sum, part, axis) => sum + mach[axis] * part, rate)];
    });
  const [near, far] = [slopesOf(0), slopesOf(6)];
  const [plain, combined] = [0, 1].map((kind) => Math.hypot(...near.map((own, at) => 2 * own[kind] - far[at][kind])));
  expect(combined / plain).toBeLessThan(0.3);
  expect(Math.hypot(...values[12]) / Math.hypot(...values[0])).toBeLessThan(0.02);
});

test("quadrilaterals give the sound of their triangles", async () => {
  const { vertices, triangles } = boxMesh({ divisions: 6, size: [0.6, 0.6, 0.6] });
  const quadrilaterals = Array.from({ length: triangles.length / 6 }, (_, at) => {
    const [first, second] = [0, 3].map((start) => [...triangles.subarray(6 * at + start, 6 * at + start + 3)]);
    const own = first.findIndex((vertex) => !second.includes(vertex));
    return [first[own], first[(own + 1) % 3], second.find((vertex) => !first.includes(vertex)), first[(own + 2) % 3]];
  }).flat();
  const echoes = [];
  for (const mesh of [
    { vertices, triangles },
    { vertices, quadrilaterals },
  ]) {
    const march = await createMarch({ ...ball, mesh, sources, relaxation: 2 });
    await march.advance(50);
    const { times, values } = await march.signalsAt([1, 0, -1], { to: 7 });
    echoes.push(values[0].map((value, at) => value - convected([0, 0, 0], [1, 0, -1], times[at])));
  }
  expect(relativeError(echoes[1], echoes[0])).toBeLessThan(0.03);
});

test("Burton and Miller's equation keeps a constant, relaxation damps it, and the plain equation grows", async () => {
  const plate = { ...ball, mesh: boxMesh({ divisions: 3, size: [1, 1, 0.1] }) };
  expect((await analyseStability(plate)).spectralRadius).toBeCloseTo(1, 6);
  expect((await analyseStability({ ...plate, relaxation: 0.1 })).spectralRadius).toBeCloseTo(Math.exp(-0.01), 2);
  const { spectralRadius } = await analyseStability({ ...plate, equation: "plain" });
  const march = await createMarch({ ...plate, equation: "plain", sources });
  const sizes = [];
  for (let round = 0; round < 2; round++) {
    await march.advance(200);
    sizes.push(Math.hypot(...march.save().arrays.past.subarray(-20 * 108)));
  }
  expect([spectralRadius > 1.01, (sizes[1] / sizes[0]) ** (1 / 200)]).toEqual([
    true,
    expect.closeTo(spectralRadius, 2),
  ]);
  await expect(march.advance(1e5)).rejects.toMatchObject({
    code: "OVERFLOW",
    message: expect.stringContaining("burton-miller"),
  });
});

/** Two balls so far apart that the fast method carries all that passes between them. */
const pair = {
  ...{
    mesh: joinMeshes(
      [-2.5, 2.5].map((x) => ({ name: `${x}`, mesh: sphereMesh({ radius: 0.5, subdivisions: 2, center: [x, 0, 0] }) })),
    ),
  },
  ...{ timeStep: 0.1, speedOfSound: 1, sources: [{ position: [-2.5, 0, 0.8], signal }], record: false, threads: 1 },
};

async function stepsOf(march, count) {
  const all = [];
  while (march.step < count) {
    await march.advance();
    all.push(...march.values);
  }
  return all;
}

test.each(usualBackends)("on %s, the fast method follows the direct one", async (_, backend) => {
  const [direct, fast] = [
    await createMarch({ ...pair, backend }),
    await createMarch({ ...pair, backend, method: "fast" }),
  ];
  expect([direct.info.method, fast.info.farWork < direct.info.farWork / 2]).toEqual(["direct", true]);
  const error = relativeError(await stepsOf(fast, 90), await stepsOf(direct, 90));
  expect([error > 0, error < 1e-4]).toEqual([true, true]);
});

test.skipIf(!(await hasWebGpu(webgpuBackend)))("a graphics card follows the processor", async () => {
  const isSweep = Boolean(process.env.FARFIELD_SWEEP);
  const options = isSweep ? { ...pair, method: "fast" } : { ...ball, timeStep: 0.08, sources };
  const [card, steps] = [await createMarch({ ...options, backend: "webgpu" }), isSweep ? 90 : 45];
  const error = relativeError(await stepsOf(card, steps), await stepsOf(await createMarch(options), steps));
  card.dispose();
  expect([card.info.backend, error > 1e-9, error < 1e-4]).toEqual(["webgpu", true, true]);
});

test("six curved elements of degree 3 are a sphere", async () => {
  const cube = {
    vertices: [0, 1, 2, 3, 4, 5, 6, 7].flatMap((at) => [at & 1, (at >> 1) & 1, at >> 2].map((bit) => bit - 0.5)),
    quadrilaterals: [0, 2, 3, 1, 4, 5, 7, 6, 0, 1, 5, 4, 2, 6, 7, 3, 0, 4, 6, 2, 1, 3, 7, 5],
  };
  const project = (point) => point.map((x) => x / (2 * Math.hypot(...point)));
  const [position, target, wavenumber] = [[0.5, 0, 2], [0, 1, -1], 2];
  const march = await createMarch({
    ...ball,
    mesh: cube,
    degree: 3,
    project,
    relaxation: 2,
    sources: [{ position, signal }],
  });
  await march.advance(70);
  const { times, values } = await march.signalsAt(target, { to: 12 });
  const way = Math.hypot(0.5, 1, 3);
  const echo = values[0].map((value, at) => value - signal(times[at] - way) / (4 * Math.PI * way));
  const scale = ball.timeStep / (0.5 * Math.sqrt(Math.PI) * Math.exp(-0.25));
  const found = [Math.cos, Math.sin].map(
    (wave) => scale * echo.reduce((sum, value, at) => sum + value * wave(wavenumber * (times[at] - 2)), 0),
  );
  const exact = sphereScattered({ radius: 0.5, wavenumber, surface: "hard", incident: { position } }, target);
  expect([march.values.length, relativeError(found, exact) < 0.02]).toEqual([96, true]);
});

test("a march goes on with the same bits after it is saved or aborted, on other threads", async () => {
  const options = { ...pair, method: "fast", sources: [{ ...pair.sources[0], signal: (time) => Math.sin(time) ** 5 }] };
  const whole = await createMarch(options);
  await whole.advance(203);
  const saved = whole.save();
  expect(saved.arrays.past.length).toBeLessThan(203 * 640);
  const later = await createMarch({ ...options, threads: 2 }, saved);
  await expect(later.advance(1, { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: "ABORTED" });
  expect(await stepsOf(later, 220)).toEqual(await stepsOf(whole, 220));
  await expect(later.signalsAt([0, 0, 0])).rejects.toThrow("record is false");
  await expect(createMarch(ball, saved)).rejects.toMatchObject({ code: "LENGTH_MISMATCH" });
  later.dispose();
  await expect(later.advance()).rejects.toMatchObject({ code: "PLAN_DISPOSED" });
});

test("a target on a wall, or on an edge or a corner, hears what one just before it does", async () => {
  const march = await createMarch({ ...ball, mesh: boxMesh({ divisions: 5 }), timeStep: 0.15, sources });
  await march.advance(30);
  const points = [0.02, 0.05, 0.5, 0.5, 0.05, 0.5, 0.5, 0.5, 0.5];
  const [on, before] = [await march.signalsAt(points), await march.signalsAt(points.map((x) => 1.001 * x))];
  for (const [at, own] of on.values.entries()) expect(relativeError(own, before.values[at])).toBeLessThan(0.05);
});

const { vertices, triangles } = ball.mesh;

/** The ball with a smaller one, which may be inside out. */
function withSmall(center, isReversed) {
  const small = sphereMesh({ radius: 0.2, subdivisions: 1, center });
  const mesh = { ...small, triangles: isReversed ? small.triangles.toReversed() : small.triangles };
  return joinMeshes([ball.mesh, mesh].map((mesh, index) => ({ name: `${index}`, mesh })));
}

test("an obstacle in an enclosure faces inwards", async () => {
  const options = { ...ball, enclosed: true, sources: [{ position: [0, 0, 0.3], signal }] };
  expect((await createMarch({ ...options, mesh: withSmall([0, 0, 0], true) })).info.unknowns).toBe(160);
  await expect(createMarch({ ...options, mesh: withSmall([0, 0, 0], false) })).rejects.toThrow("lies in another");
});

test.each([
  [{ mesh: { vertices, triangles: triangles.subarray(3) } }, "BAD_MESH", "is open at ("],
  [{ mesh: { vertices, triangles: triangles.toReversed() } }, "BAD_MESH", "faces inwards"],
  [{ mesh: { vertices, triangles: triangles.with(4, 999) } }, "INVALID_ARGUMENT", "mesh.triangles[4] is 999"],
  [{ mesh: withSmall([2, 0, 0], true) }, "BAD_MESH", "faces inwards at ("],
  [{ mesh: sphereMesh({ subdivisions: 4 }), timeStep: 5e-4 }, "LIMIT_EXCEEDED", "check speedOfSound"],
  [{ mach: [0.8, 0.8, 0] }, "INVALID_ARGUMENT", "at most 0.95"],
  [{ timeStep: 1e-4 }, "LIMIT_EXCEEDED", "check speedOfSound"],
  [
    { sources: [{ position: [0, 0, 0], signal }] },
    "INVALID_ARGUMENT",
    "sources[0], at (0, 0, 0), is not in the medium",
  ],
  [{ sources: [{ position: [0, 0, 1], signal: () => Number.NaN }] }, "NOT_FINITE", "sources[0].signal is NaN"],
  [{ scheme: { ...optimalScheme(), value: lagrangeBasis(2, 1) } }, "INVALID_ARGUMENT", "scheme.value.future"],
  [{ degree: 1 }, "UNSUPPORTED", "quadrilaterals alone"],
  [
    { mesh: sphereMesh({ subdivisions: 5 }), timeStep: 1, backend: "wasm" },
    "LIMIT_EXCEEDED",
    "20480 elements in time need about",
  ],
])("bad input %# is refused with its cause", async (change, code, message) => {
  const marching = createMarch({ ...ball, ...change }).then((march) => march.advance(5));
  await expect(marching).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
});
