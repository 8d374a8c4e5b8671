import { rayleighPlesset, relativeError, torusCapacitance } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { createBubbleCloud, simulateBubbles } from "../dist/index.js";

const [radius, period] = [1e-5, 5e-6];
const [drive, coarse] = [
  { amplitude: 1e5, frequency: 1 / period },
  { subdivisions: 2, threads: 1 },
];
const row = (...places) => places.map((x) => ({ center: [x * radius, 0, 0], radius }));
const radiiOf = (volumes) => volumes.map((volume) => Math.cbrt((3 * volume) / (4 * Math.PI)));

describe("spheres follow Rayleigh and Plesset's equation", () => {
  test.each([
    ["in the default water, through a collapse", { bubbles: row(0), drive, duration: period }, 2e-3],
    [
      "in another liquid, with another gas, far from the origin",
      {
        bubbles: [{ center: [1e9, 0, 0], radius: 2, gasPressure: 9000 }],
        ...{ density: 800, surfaceTension: 500, ambientPressure: 3000, polytropicExponent: 1, duration: 4 },
      },
      1e-3,
    ],
  ])("%s", async (_, options, bound) => {
    const { times, volumes, energyErrors, stop, warnings } = await simulateBubbles({ ...options, ...coarse });
    expect(relativeError(radiiOf(volumes[0]), rayleighPlesset(options, times)[0])).toBeLessThan(bound);
    expect(Math.max(...energyErrors.map(Math.abs))).toBeLessThan(2e-3);
    expect([times[0], times.at(-1), stop, warnings]).toEqual([0, options.duration, undefined, []]);
  });

  test.each([6, 0])("with the geometry of flat triangles, and a bandwidth of %i", async (bandwidth) => {
    const options = { bubbles: row(0), drive, duration: 0.3 * period };
    const { times, volumes } = await simulateBubbles({ ...options, ...coarse, geometry: "triangles", bandwidth });
    const growth = (radii) => radii.map((own) => own / radii[0] - 1);
    expect(relativeError(growth(radiiOf(volumes[0])), growth(rayleighPlesset(options, times)[0]))).toBeLessThan(0.02);
  });

  test("two of different sizes feel each other", async () => {
    const bubbles = [...row(0), { center: [0, 9 * radius, 12 * radius], radius: 2 * radius }];
    const options = { bubbles, drive: { ...drive, amplitude: 4e4 }, duration: period };
    const { times, volumes } = await simulateBubbles({ ...options, ...coarse });
    for (const [bubble, expected] of rayleighPlesset(options, times).entries())
      expect(relativeError(radiiOf(volumes[bubble]), expected)).toBeLessThan(3e-4);
    const [alone] = rayleighPlesset({ ...options, bubbles: row(0) }, times);
    expect(relativeError(radiiOf(volumes[0]), alone)).toBeGreaterThan(1e-2);
  });
});

test("without a drive a bubble stays at rest", async () => {
  const { volumes, warnings } = await simulateBubbles({ bubbles: row(0), duration: period / 4, ...coarse });
  const balls = volumes[0].map(() => (4 * Math.PI * radius ** 3) / 3);
  expect([relativeError(volumes[0], balls) < 1e-10, warnings]).toEqual([true, []]);
});

test("a bubble starts to rise at twice the acceleration of gravity", async () => {
  const options = { bubbles: [{ center: [0, 0, -5], radius: 1 }], gravity: [0, 6, -8], duration: 0.03, threads: 1 };
  const { centers, volumes } = await simulateBubbles(options);
  const rise = centers[0].subarray(-3).map((x, axis) => x - centers[0][axis]);
  expect(relativeError(rise, [0, -6 * 0.03 ** 2, 8 * 0.03 ** 2])).toBeLessThan(2e-3);
  expect(volumes[0].at(-1) / volumes[0][0]).toBeCloseTo(1, 4);
  expect(createBubbleCloud(options).gasPressures[0]).toBeCloseTo(1e5 + 1000 * 8 * 5 + 2 * 0.073, 6);
});

test("a stretched bubble swings at Lamb's frequency", async () => {
  const quarter = Math.PI / 2 / Math.sqrt((12 * 0.073) / (1000 * radius ** 3));
  const options = { bubbles: row(0), duration: quarter, threads: 1 };
  const saved = createBubbleCloud(options).save();
  const coefficients = saved.arrays.coefficients.map((value, at) => value * [0.9995, 0.9995, 1.001, 1][at % 4]);
  const cloud = createBubbleCloud(options, { ...saved, arrays: { ...saved.arrays, coefficients } });
  function stretchOf() {
    const { mesh, weights } = cloud.shapes();
    return mesh.vertices.reduce((sum, x, at) => sum + x * x * (at % 3 < 2 ? -1 : 2) * weights[Math.floor(at / 3)], 0);
  }
  const start = stretchOf();
  await cloud.advance(1000);
  // The cosine is steepest here: a frequency that is 0.5% off would leave 0.008.
  expect([cloud.time, Math.abs(stretchOf() / start) < 0.008]).toEqual([quarter, true]);
});

test("a torus lies across its axis, and starts to grow as its capacitance says", async () => {
  const bubbles = [{ center: [7, 0, 0], radius: 1, ringRadius: 3, axis: [2, 0, 0], gasPressure: 2e5 }];
  const { volumes, shapes } = await simulateBubbles({ bubbles, surfaceTension: 0, duration: 2e-3, threads: 1 });
  expect(volumes[0][0] / (2 * Math.PI ** 2 * 3)).toBeCloseTo(1, 12);
  expect(Math.max(...shapes.mesh.vertices.filter((_, at) => at % 3 === 0))).toBeCloseTo(8, 2);
  const growth = ((4 * Math.PI * torusCapacitance(3, 1) * 1e5) / 1000) * (2e-3 ** 2 / 2);
  expect((volumes[0].at(-1) - volumes[0][0]) / growth).toBeCloseTo(1, 2);
});

test("the shapes of a growing bubble are those of a source's flow", async () => {
  const options = { bubbles: row(3), drive, duration: 0.3 * period };
  const { times, shapes } = await simulateBubbles({ ...options, ...coarse });
  const [a, later] = rayleighPlesset(options, [...times, options.duration + 1e-12])[0].slice(-2);
  const speed = (later - a) / 1e-12;
  const outwards = shapes.mesh.vertices.map((x, at) => (x - (at % 3 ? 0 : 3 * radius)) / a);
  const ones = new Float64Array(162).fill(1);
  for (const [name, pattern, size] of [
    ["normals", outwards, 1],
    ["velocity", outwards, speed],
    ["potential", ones, -a * speed],
    ["curvature", ones, 1 / a],
  ]) {
    const expected = pattern.map((x) => x * size);
    expect(relativeError(shapes[name], expected), name).toBeLessThan(2e-3);
  }
  expect(shapes.weights.reduce((sum, weight) => sum + weight) / (4 * Math.PI * a * a)).toBeCloseTo(1, 3);
});

describe("a run stops, says when and where, and keeps its results", () => {
  async function expectStop(distance, mesh, earliest, expected) {
    const options = { bubbles: row(-distance, distance), drive, duration: period, ...mesh };
    const { times, volumes, stop, warnings } = await simulateBubbles(options);
    expect(stop).toMatchObject({ ...expected, time: times.at(-1) });
    expect([stop.time > earliest * period, stop.time < (earliest + 0.1) * period]).toEqual([true, true]);
    expect(Math.hypot(...stop.place)).toBeLessThan(0.5 * radius);
    expect([volumes[1].length, warnings.at(-1)]).toEqual([times.length, stop.message]);
    expect(relativeError(volumes[0], volumes[1])).toBeLessThan(1e-4);
  }

  test("when two bubbles touch", () =>
    expectStop(1.4, coarse, 0.65, {
      reason: "contact",
      bubbles: [0, 1],
      message: expect.stringMatching(/after 3\.\d+e-6 s: bubbles\[0\] touches bubbles\[1\] at \(0, 0, 0\) m/),
    }));

  test("when a jet pierces one", () =>
    expectStop(1.5, { threads: 1, tolerance: 1e-4 }, 0.8, {
      reason: "jet",
      message: expect.stringMatching(/after 4\.\d+e-6 s: a jet pierces bubbles\[[01]\] at \(/),
    }));

  test("when its steps are too long for a collapse", async () => {
    const options = { bubbles: row(0), drive, duration: period, timeStep: period / 100, ...coarse };
    const { stop, volumes, warnings } = await simulateBubbles(options);
    expect(stop).toMatchObject({ reason: "unresolved", message: expect.stringContaining("smaller timeStep") });
    expect([volumes[0].every((volume) => volume > 0), warnings.join()]).toEqual([
      true,
      expect.stringMatching(/energy is off/),
    ]);
  });
});
