import { besselH, besselJ } from "@farfield/numerics";
import { exponential, minus, number, over, times } from "@farfield/numerics/internal";
import { solveWaves2d } from "@farfield/solver-time-domain";
import { Walls } from "@farfield/solver-time-domain/internal";
import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { expect, test } from "vitest";
import { RestingSources } from "../dist/flow-noise/resting-sources.js";
import { flowNoise, soundLevels } from "../dist/index.js";

const circle = Array.from({ length: 96 }, (_, at) => (at % 2 ? Math.sin : Math.cos)((Math.PI * (at >> 1)) / 24));

/** A flow whose vortices go where they are told. `stateAt` gives x, y, Γ, u and v of each. */
function scripted(outline, timeStep, stateAt) {
  const columns = (flow, first, end) => stateAt(flow.time).flatMap((vortex) => vortex.slice(first, end));
  return {
    time: 0,
    outlines: [outline],
    get vortices() {
      return { positions: columns(this, 0, 2), circulations: columns(this, 2, 3) };
    },
    async advance() {
      this.time += timeStep;
    },
    async velocityAt(targets) {
      return columns(this, 3, 5).slice(0, targets.length);
    },
  };
}

const [RATE, ORBIT] = [0.1, 1.5];
const orbiting = (timeStep = 0.6) =>
  scripted(circle, timeStep, (time) => {
    const [x, y] = [Math.cos, Math.sin].map((wave) => ORBIT * wave(RATE * time));
    return [[x, y, 3, -RATE * y, RATE * x]];
  });
const common = { speedOfSound: 1, density: 2, threads: 1, tolerance: 1e-2 };

function withoutMean(values) {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return values.map((value) => value - mean);
}

test("a vortex that circles a cylinder sounds as its series says", async () => {
  const [fractions, flow] = [[], orbiting()];
  let steps = 0;
  const noise = await flowNoise({
    ...{ ...common, flow, receivers: [60, 0, 0, -70], steps: 105, onStep: () => void steps++ },
    onProgress: ({ fraction }) => fractions.push(fraction),
  });
  // Its dipole points outwards. The part with m waves around the cylinder has the frequency m·RATE.
  const slope = (bessel, m, z) => times(number(0.5), minus(bessel(m - 1, z), bessel(m + 1, z)));
  const exactAt = (r, angle, time) =>
    [1, 2, 3, 4].reduce((sum, m) => {
      const k = m * RATE;
      const echo = times(over(slope(besselJ, m, k), slope(besselH, m, k)), slope(besselH, m, k * ORBIT));
      const wave = times(besselH(m, k * r), exponential(number(0, m * (angle - RATE * time))));
      return sum - ((2 * 3 * RATE * ORBIT * k) / 2) * times(minus(slope(besselJ, m, k * ORBIT), echo), wave).im;
    }, 0);
  for (const [receiver, [r, angle]] of [
    [60, 0],
    [70, -Math.PI / 2],
  ].entries()) {
    const exact = noise.times.map((time) => exactAt(r, angle, time));
    expect(relativeError(withoutMean(noise.pressures[receiver]), withoutMean(exact))).toBeLessThan(0.03);
  }
  expect(noise.warnings).toEqual([]);
  expect(noise.times.at(-1)).toBeCloseTo(flow.time, 9);
  expect(steps).toBe(Math.round(flow.time / 0.6));
  expect([fractions.at(-1), fractions]).toEqual([1, fractions.toSorted((a, b) => a - b)]);
});

test("a vortex inside a body is left out, with a warning", async () => {
  const flow = scripted(circle, 0.6, (time) => [
    [0.1, 0.2, 1, 0, 1],
    [1.5, 0, 1, 0, Math.sin(RATE * time)],
  ]);
  const { warnings } = await flowNoise({ ...common, flow, receivers: [20, 0], steps: 8 });
  expect(warnings).toContain("Vortices inside a body are left out, such as one at (0.1000, 0.2000).");
});

const side = Array.from({ length: 33 }, (_, at) => at / 16 - 1);
const plate = [...side.flatMap((x) => [x, 0.03]), ...side.flatMap((x) => [-x, 0.08])];

test("the nodes of a vortex are on its own side of a thin plate, and have its moments", () => {
  const sources = new RestingSources(new Walls("outlines", [plate]), 7, 3, 0);
  // The plate leaves the first a sliver of its cell, too thin for a cubic.
  const cases = [
    [0.52, 0.1, 2],
    [0.53, 0.01, 2],
    [0.5, 2, 3],
  ];
  for (const [step, [x, y]] of cases.entries()) sources.add(step, x, y, 2, 0);
  for (const [step, [x, y, degree]] of cases.entries()) {
    const power = (x, y) => (1 + 3 * x - 7 * y) ** degree;
    const nodes = sources.dipoles
      .map((dipole, node) => [dipole[2 * step], ...sources.positions.slice(2 * node, 2 * node + 2)])
      .filter(([strength]) => strength !== 0);
    expect(nodes.every(([, , own]) => (y > 0.08 ? own > 0.08 : own < 0.03))).toBe(true);
    const moment = nodes.reduce((sum, [strength, ...own]) => sum + strength * power(...own), 0);
    expect(moment).toBeCloseTo(2 * power(x, y), 8);
  }
});

const longTest = test.runIf(process.env.FARFIELD_SWEEP);

longTest(
  "vortices beside a thin plate sound like dipoles in their places, and one beyond the reach is silent",
  async () => {
    const places = [
      [0.52, 0.105],
      [0.53, 0.005],
      [-1.03, 0.1],
    ];
    const speedAt = (time, vortex) => Math.sin(0.1 * time + vortex);
    const flow = scripted(plate, 2, (time) => [
      ...places.map((place, vortex) => [...place, 1, speedAt(time, vortex), 0]),
      [0, 9, 100, speedAt(time, 0), 0],
    ]);
    const noise = await flowNoise({ ...common, flow, receivers: [15, 90], steps: 63, reach: 8 });
    const steps = flow.time / 2;
    const sources = places.map((position, vortex) => ({
      position,
      dipole: new Float64Array(2 * steps).map(
        (_, at) => (at % 2) * -2 * Math.min(1, at / 200) * speedAt(at + 1, vortex),
      ),
    }));
    const direct = await solveWaves2d({
      outlines: [plate],
      sources,
      targets: [15, 90],
      tolerance: 1e-2,
      threads: 1,
      speedOfSound: 1,
      timeStep: 2,
      steps,
    });
    expect(relativeError(withoutMean(noise.pressures[0]), withoutMean(direct.pressures[0].slice(-63)))).toBeLessThan(
      0.03,
    );
    expect(noise.warnings.join()).toMatch(/within 4\.0 sizes.*0\.6\d of speedOfSound/);
  },
);

longTest("at highestFrequency a tone loses a decibel", async () => {
  const still = (rate, timeStep) => scripted(circle, timeStep, (time) => [[2, 0, 1, Math.sin(rate * time), 0]]);
  const hear = (rate, timeStep) =>
    flowNoise({ ...common, flow: still(rate, timeStep), receivers: [0, 100], steps: 400 / timeStep, reach: 10 });
  const rate = 2 * Math.PI * (await hear(0.1, 4)).highestFrequency;
  const [coarse, fine] = [await hear(rate, 4), await hear(rate, 1)].map(
    (noise) => soundLevels(noise, { segments: 1 }).inBand(rate / 20, rate / 3)[0],
  );
  expect(fine - coarse).toBeGreaterThan(0.6);
  expect(fine - coarse).toBeLessThan(1.1);
});

test("a signal stops a flow that takes no notice of it", async () => {
  const [flow, controller] = [orbiting(), new AbortController()];
  const onStep = () => flow.time > 3 && setImmediate(() => controller.abort());
  const noise = flowNoise({ ...common, flow, receivers: [30, 0], steps: 100, onStep, signal: controller.signal });
  await expect(noise).rejects.toMatchObject({ code: "ABORTED" });
  expect(flow.time).toBeLessThan(6);
});

const uneven = () =>
  Object.assign(orbiting(), {
    async advance() {
      this.time = 2 * this.time + 1;
    },
  });

test.each([
  [{ flow: {} }, "INVALID_ARGUMENT", /createPlaneFlow/],
  [{ flow: { ...orbiting(), outlines: [] } }, "INVALID_ARGUMENT", /at least one body/],
  [{ flow: uneven() }, "INVALID_ARGUMENT", /step of flow.time is 2; keep it at the first one's 1/],
  [{ flow: { ...orbiting(), velocityAt: async () => [] } }, "LENGTH_MISMATCH", /velocityAt is 0; give 2/],
  [{ flow: scripted(circle, 1, () => [[Number.NaN, 0, 1, 0, 0]]) }, "NOT_FINITE", /flow.vortices.positions/],
  [
    { flow: scripted(circle, 1, () => [[0, 0, 1, 1, 0]]) },
    "INVALID_ARGUMENT",
    /flow.vortices, the number outside the bodies/,
  ],
  [{ flow: scripted(circle, 1, () => []) }, "INVALID_ARGUMENT", /some there/],
  [{ receivers: [] }, "INVALID_ARGUMENT", /at least one point/],
  [{ receivers: [30, 0, 0, 2] }, "INVALID_ARGUMENT", /Point 1 of receivers/],
  [{ reach: 29 }, "INVALID_ARGUMENT", /reach is 29; give at most 21.75/],
  [{ receivers: [1e9, 0] }, "LIMIT_EXCEEDED", /nearer receivers/],
  [{ steps: 1e9 }, "LIMIT_EXCEEDED", /fewer steps/],
  [{ microphones: [] }, "UNSUPPORTED", /microphones/],
])("bad noise is refused: %#", async (change, code, message) => {
  const noise = flowNoise({ ...common, flow: orbiting(), receivers: [30, 0], steps: 10, ...change });
  await expect(noise).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test("a tone of one pascal has 94 dB, at its frequency and nowhere else, whatever the mean", () => {
  const tone = Array.from({ length: 4001 }, (_, at) => 1e5 + Math.SQRT2 * Math.sin(2 * Math.PI * 0.04373 * at));
  const levels = soundLevels({ pressures: [tone, tone.map((value) => value / 10)], timeStep: 1e-4 });
  for (const found of [levels.overall, levels.inBand(400, 480), levels.inBand(0, Infinity)])
    expect([...found]).toEqual([expect.closeTo(93.98, 2), expect.closeTo(73.98, 2)]);
  expect(levels.inBand(600, 5000)[0]).toBeLessThan(20);
  expect(Math.abs(levels.peakFrequency - 437.3)).toBeLessThan(0.1);
});

test("white noise has its mean square spread evenly up to half the sampling rate", () => {
  const noise = randomStrengths(40000, seededRandom(1));
  const { frequencies, spectra, overall } = soundLevels({ pressures: [noise], timeStep: 1e-3 }, { segments: 1000 });
  expect(frequencies.at(-1)).toBeCloseTo(500, 9);
  for (const level of spectra[0]) expect(Math.abs(level - overall[0] + 10 * Math.log10(500))).toBeLessThan(0.7);
});

test("bad recordings and bands are refused", () => {
  const [samples, timeStep] = [new Float64Array(64), 0.01];
  expect(() => soundLevels({ pressures: [samples] })).toThrow(/recording.timeStep/);
  expect(() => soundLevels({ pressures: [samples, [1]], timeStep })).toThrow(/pressures\[1\] is 1; give 64/);
  expect(() => soundLevels({ pressures: [samples], timeStep }, { segments: 20 })).toThrow(/20 segments need 84/);
  const silence = soundLevels({ pressures: [samples], timeStep });
  expect(silence.overall[0]).toBe(-Infinity);
  expect(() => silence.inBand(60, 70)).toThrow(/end at 50 Hz/);
  expect(() => silence.inBand(20, 10)).toThrow(/highest is 10/);
});
