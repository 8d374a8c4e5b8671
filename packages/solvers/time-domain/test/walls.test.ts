import { sphereMesh } from "@farfield/mesh";
import { minus, number, times } from "@farfield/numerics/internal";
import { relativeError, sphereScattered } from "@farfield/testing";
import { expect, test } from "vitest";
import { analyseStability, createMarch, ductMesh, impedanceAt } from "../dist/index.js";
import { Model, readSettings, wallOf } from "../dist/internal.js";
import { exactField, marchedField, sampled } from "./convected-sphere.ts";

const slow = test.runIf(process.env.FARFIELD_SWEEP);

const [K, impedance] = [2, { resistance: 1, mass: 0.1, poles: [{ decay: 1, weight: 1 }] }];
const Z = impedanceAt(impedance, K / (2 * Math.PI));
const ball = { mesh: sphereMesh({ radius: 0.5, subdivisions: 2 }), speedOfSound: 1, timeStep: 0.12, threads: 1 };
const lined = { liners: [{ elements: () => true, impedance }] };

// The factors of p, of its slope along the normal and of that along the surface, from the flow's parts along both.
const conventional = () => [number(0), number(1), number(0)];
const zeroFlux = (across, along) => [number(0, K * across), number(1 - across ** 2), number(-across * along)];
const truncated = (across, along) =>
  zeroFlux(across, along).map((own, at) => minus(times(Z, own), [number(0, -K), number(0), number(2 * along)][at]));

async function errorOf(mach, condition, options) {
  const { sums, points } = await marchedField(K, { ...ball, mach: [0, 0, mach], ...options });
  return relativeError(sums, sampled(exactField(K, mach, condition), points));
}

slow("a lined sphere scatters as its series says", async () => {
  const { sums, points, source } = await marchedField(K, { ...ball, ...lined });
  const problem = { radius: 0.5, wavenumber: K, surface: { impedance: Z }, incident: { position: [0, 0, source] } };
  const total = sphereScattered(problem, points).map((own, at) => {
    const [x, y, z] = points.subarray(3 * (at >> 1));
    const distance = Math.hypot(x, y, z - source);
    return own + (at % 2 ? Math.sin : Math.cos)(K * distance) / (4 * Math.PI * distance);
  });
  expect(relativeError(sums, total)).toBeLessThan(0.04);
});

test("in a flow, a conventional sphere and a lined one match fundamental solutions", async () => {
  expect(await errorOf(0.5, conventional, { wall: "conventional" })).toBeLessThan(0.03);
  expect(await errorOf(0.5, truncated, lined)).toBeLessThan(0.05);
});

slow("both errors fall on a finer mesh, with either method", async () => {
  for (const method of ["direct", "fast"]) {
    const fine = { mesh: sphereMesh({ radius: 0.5, subdivisions: 3 }), timeStep: 0.06, method };
    expect(await errorOf(0.5, conventional, { ...fine, wall: "conventional" })).toBeLessThan(0.015);
    expect(await errorOf(0.5, truncated, { ...fine, ...lined })).toBeLessThan(0.025);
  }
});

slow.each([
  [0.5, lined],
  [0.5, { wall: "conventional" }],
  [0.7, { wall: "conventional" }],
])("sphere %# does not grow", async (mach, options) => {
  const { spectralRadius } = await analyseStability({ ...ball, mach: [0, 0, mach], ...options });
  expect(spectralRadius).toBeLessThan(1 + 1e-5);
});

/** The error of the fluxes on the top of a box, under a wave that is given. */
function flatErrorOf(condition, shape, count) {
  const { vertices, quadrilaterals } = ductMesh({
    from: [-0.5, -0.5, 0],
    to: [0.5, 0.5, 0.5],
    divisions: [count, count, 1],
  });
  const triangles = [...quadrilaterals].flatMap((_, at) =>
    at % 4 ? [] : [0, 1, 2, 0, 2, 3].map((k) => quadrilaterals[at + k]),
  );
  const mesh = { vertices, [shape]: { quadrilaterals, triangles }[shape] };
  const [mach, wavevector, omega, timeStep] = [[0.4, -0.3, 0], [1.5, -0.5, 0], 2, 0.5 / count];
  const liners = [{ elements: (_x, _y, z) => z > 0.499, impedance: { resistance: 2 }, condition }];
  const model = new Model(readSettings({ mesh, speedOfSound: 1, timeStep, mach, liners }));
  const [{ frame, panels }, wall] = [model, wallOf(model)];
  const places = Array.from(panels.areas, (_, panel) => [...panels.centers.subarray(3 * panel, 3 * panel + 3)]);
  // A wave that swells, so that the integral of the full form forgets its start: exp(i k·x + (1 − iω) t).
  const waveAt = (panel, step, { re, im }) => {
    const time = timeStep * (step - frame.leadAt(places[panel]));
    const phase = frame.pointOf(places[panel]).reduce((sum, x, axis) => sum + x * wavevector[axis], -omega * time);
    return Math.exp(time) * (re * Math.cos(phase) - im * Math.sin(phase));
  };
  const valuesAt = (step) => panels.areas.map((_, panel) => waveAt(panel, step, number(1)));
  let { start: state } = wall;
  for (let step = -18 * count; step < 0; step++) ({ state } = wall.next(state, valuesAt(step)));
  // With s = 1 − iω and w = i M·k, Z ∂p/∂n is (s + 2w + w²/s) p.
  const [convected, square] = [0.75, 1 + omega ** 2];
  const last = condition === "full" ? -(convected ** 2) / square : 0;
  const factor = number((frame.unit * (1 + last)) / 2, (frame.unit * (2 * convected - omega + last * omega)) / 2);
  const { fluxes } = wall.next(state, valuesAt(0));
  const inner = [...fluxes.keys()].filter((at) =>
    frame
      .pointOf(places[wall.panels[at]])
      .slice(0, 2)
      .every((x) => Math.abs(x) < 1 / 6),
  );
  expect(relativeError(wall.response(valuesAt(0)), wall.next(wall.start, valuesAt(0)).fluxes)).toBeLessThan(1e-14);
  return relativeError(
    inner.map((at) => fluxes[at]),
    inner.map((at) => waveAt(wall.panels[at], 0, factor)),
  );
}

test.each([
  ["truncated", "quadrilaterals", 2],
  ["full", "quadrilaterals", 2],
  ["full", "triangles", 1],
])("in an oblique flow, a flat liner tends to the %s condition, on %s at the order %d", (condition, shape, order) => {
  const [coarse, fine] = [6, 12].map((count) => flatErrorOf(condition, shape, count));
  expect(fine).toBeLessThan(0.03);
  expect(Math.log2(coarse / fine)).toBeGreaterThan(order - 0.2);
});

const bell = (time) => Math.exp(-(((time - 12) / 3) ** 2));
const tube = {
  mesh: ductMesh({ from: [-8, -1, -1], to: [8, 1, 1], divisions: [20, 3, 3] }),
  sources: [{ position: [0, 0, 0], signal: (time) => (-16 * (time - 12) * bell(time)) / 9 }],
  ...{ speedOfSound: 1, timeStep: 0.5, mach: [0.3, 0, 0], enclosed: true, threads: 1 },
};

test("a plane wave leaves a duct through a matched end, and comes back from a conventional one", async () => {
  const liners = [{ elements: (x) => x < -7.99, impedance: { resistance: 1 } }];
  // Without relaxation, ends of 3 × 3 elements leave a slow wake, which doubles the error.
  const march = await createMarch({ ...tube, liners, wall: "conventional", relaxation: 1 });
  await march.advance(130);
  const { times, values } = await march.signalsAt([3, 0.2, 0.1, -3, 0, 0]);
  // ∂p/∂x = 0 reflects (1 − M)/(1 + M) of the wave.
  for (const [at, x] of [3, -3].entries()) {
    const exact = times.map(
      (time) => bell(time - x / (0.3 + Math.sign(x))) + (0.7 / 1.3) * bell(time - 8 / 1.3 - (8 - x) / 0.7),
    );
    expect(relativeError(values[at], exact)).toBeLessThan(0.05);
  }
  march.dispose();
});

const small = {
  ...ball,
  mesh: sphereMesh({ radius: 0.5, subdivisions: 0 }),
  speedOfSound: 1,
  timeStep: 0.4,
  sources: [{ position: [0, 0, 2], signal: bell }],
};

async function valuesAfter(steps, options, saved) {
  const march = await createMarch({ ...small, ...options }, saved);
  await march.advance(steps);
  const result = { values: march.values, saved: march.save() };
  march.dispose();
  return result;
}

test("without a flow, the two hard walls are the same", async () => {
  const [one, other] = [await valuesAfter(30, {}), await valuesAfter(30, { wall: "conventional" })];
  expect(Math.min(...one.values)).toBeGreaterThan(0.005);
  expect(other.values).toEqual(one.values);
});

test("a lined march goes on from a saved step with the same bits", async () => {
  const options = {
    mach: [0.2, 0, 0.1],
    wall: "conventional",
    liners: [{ elements: [0, 3, 4], impedance, condition: "full" }],
  };
  const { saved } = await valuesAfter(25, options);
  expect((await valuesAfter(10, options, saved)).values).toEqual((await valuesAfter(35, options)).values);
});

test.each([
  [{ liners: [{ elements: [20], impedance }] }, "One of liners[0].elements is 20; the 20 elements are numbered from 0"],
  [{ liners: [{ elements: [0.5], impedance }] }, "One of liners[0].elements is 0.5"],
  [{ liners: [...lined.liners, { elements: [3], impedance }] }, "liners[1].elements is 3; it is in liners[0] already"],
  [{ liners: [{ elements: () => false, impedance }] }, "The number of liners[0].elements is 0"],
  [{ liners: [{ elements: [1], impedance: {} }] }, "The size of liners[0].impedance is 0"],
  [{ liners: [{ elements: [1], impedance: { mass: -1 } }] }, "liners[0].impedance.mass is -1"],
  [{ liners: [{ elements: [1], impedance, condition: "myers" }] }, "liners[0].condition"],
  [{ wall: "rigid" }, "zero-energy-flux"],
])("bad wall %# is refused", async (options, words) => {
  await expect(valuesAfter(0, options)).rejects.toMatchObject({
    name: "FarfieldError",
    message: expect.stringContaining(words),
  });
});

test.each([
  [{ to: [1, 0, 1] }, "to[1] is 0; give more than from[1]"],
  [{ divisions: [1, 1, 0] }, "divisions[2] is 0"],
  [{ divisions: [1e9, 1, 1] }, "The number of elements is"],
])("bad duct %# is refused", (change, words) => {
  expect(() => ductMesh({ from: [0, 0, 0], to: [1, 1, 1], divisions: [1, 1, 1], ...change })).toThrow(words);
});
