import { gaussLegendre } from "@farfield/numerics";
import { expect, test } from "vitest";
import { fitImpedance, impedanceAt } from "../dist/index.js";
import { Admittance, inUnitsOf } from "../dist/internal.js";

const pair = { decay: 2, angularFrequency: 9, cosine: 5, sine: -1 };
const model = { resistance: 0.3, mass: 0.05, poles: [{ decay: 1.5, weight: 4 }], pairs: [pair] };
const frequencies = Array.from({ length: 15 }, (_, at) => 0.2 * (at + 1));

const tableOf = (valueAt, own = frequencies) => ({
  frequencies: own,
  resistances: own.map((frequency) => valueAt(frequency).re),
  reactances: own.map((frequency) => -valueAt(frequency).im),
});
const exact = tableOf((frequency) => impedanceAt(model, frequency));

test("an impedance is the transform of its answer to an impulse", () => {
  const [{ nodes, weights }, omega] = [gaussLegendre(200, 0, 20), 7];
  const answerAt = (t) => 4 * Math.exp(-1.5 * t) + Math.exp(-2 * t) * (5 * Math.cos(9 * t) - Math.sin(9 * t));
  const [re, im] = [Math.cos, Math.sin].map((wave) =>
    nodes.reduce((sum, t, at) => sum + weights[at] * answerAt(t) * wave(omega * t), 0),
  );
  expect(impedanceAt(model, omega / (2 * Math.PI))).toEqual({
    re: expect.closeTo(0.3 + re, 10),
    im: expect.closeTo(im - 0.05 * omega, 10),
  });
});

test("the poles' equations answer a tone as the impedance says, at third order", () => {
  const { re, im } = impedanceAt(model, 1);
  const errorOf = (steps) => {
    const admittance = new Admittance(inUnitsOf(1 / steps, model));
    const state = new Float64Array(admittance.size);
    const errors = Array.from({ length: 20 * steps }, (_, step) => {
      const phase = (2 * Math.PI * step) / steps;
      return Math.abs(admittance.advance(state, 0, re * Math.cos(phase) + im * Math.sin(phase)) - Math.cos(phase));
    });
    return Math.max(...errors.slice(-steps));
  };
  expect(errorOf(100)).toBeLessThan(2e-4);
  expect(Math.log2(errorOf(50) / errorOf(100))).toBeCloseTo(3, 1);
});

test.each([0.3, 0.8, 1.2, 1.7])("a resonance without loss, at %d radians a step, does not grow", (angularFrequency) => {
  // Behind a large resistance the velocity is given, and the pair rings freely.
  const pairs = [{ decay: 0, angularFrequency, cosine: 1, sine: 0 }];
  const admittance = new Admittance({ resistance: 1e6, mass: 0, poles: [], pairs });
  const state = new Float64Array(admittance.size);
  const sizes = Array.from({ length: 1000 }, (_, step) => Math.abs(admittance.advance(state, 0, Number(step === 0))));
  expect(Math.max(...sizes.slice(-50))).toBeLessThan(Math.max(...sizes.slice(1, 50)));
});

test.each([1, 1e-6, 1e9])("a fit finds the model of its table, with times in units of %d", (unit) => {
  const { impedance, error } = fitImpedance({ ...exact, frequencies: frequencies.map((own) => own * unit), pairs: 1 });
  const close = (terms) =>
    Object.fromEntries(Object.entries(terms).map(([name, own]) => [name, expect.closeTo(own, 5)]));
  expect(error).toBeLessThan(1e-8);
  expect(inUnitsOf(1 / unit, impedance)).toEqual({
    ...close({ resistance: 0.3, mass: 0.05 }),
    poles: model.poles.map(close),
    pairs: [close(pair)],
  });
});

test("a fit follows a sheet over a cavity between its rows, through an antiresonance", () => {
  const cavityAt = (frequency) => {
    const [phase, loss] = [2 * frequency, 0.3];
    const below = Math.cosh(2 * loss) - Math.cos(2 * phase);
    return { re: 1 + Math.sinh(2 * loss) / below, im: Math.sin(2 * phase) / below - 0.2 * frequency };
  };
  const { impedance } = fitImpedance(tableOf(cavityAt));
  for (const frequency of frequencies.slice(1).map((own) => own - 0.1)) {
    const [found, { re, im }] = [impedanceAt(impedance, frequency), cavityAt(frequency)];
    expect(Math.hypot(found.re - re, found.im - im)).toBeLessThan(0.01);
  }
});

test.each([
  ["noise", (frequency) => ({ re: Math.sin(99 * frequency ** 2), im: Math.cos(77 * frequency ** 2) })],
  ["a wall that gives off sound", (frequency) => ({ re: 1 - frequency, im: 1 / frequency - frequency })],
])("a fit to %s is passive, and says how far off it is", (_, valueAt) => {
  const { impedance, error } = fitImpedance(tableOf(valueAt));
  for (let power = -3; power < 3; power += 0.01)
    expect(impedanceAt(impedance, 10 ** power).re).toBeGreaterThanOrEqual(0);
  const [found, given] = [tableOf((own) => impedanceAt(impedance, own)), tableOf(valueAt)].map((table) => [
    ...table.resistances,
    ...table.reactances,
  ]);
  expect(error).toBeCloseTo(Math.hypot(...found.map((own, at) => own - given[at])) / Math.hypot(...given), 9);
  expect(error).toBeLessThan(1);
});

test.each([
  [{ reactances: [1] }, "LENGTH_MISMATCH", "reactances has length 1"],
  [{ pairs: 8 }, "INVALID_ARGUMENT", "give at least 18, or fewer poles and pairs"],
  [{ frequencies: frequencies.with(3, 0.1) }, "INVALID_ARGUMENT", "frequencies[3] is 0.1"],
  [{ frequencies: frequencies.with(0, 0) }, "INVALID_ARGUMENT", "frequencies[0] is 0"],
  [{ resistances: frequencies.with(2, Number.NaN) }, "NOT_FINITE", "resistances[2]"],
  [tableOf(() => ({ re: 0, im: 0 })), "INVALID_ARGUMENT", "The size of resistances and reactances is 0"],
  [tableOf(() => ({ re: 1, im: 0 }), [...Array(1001).keys()]), "LIMIT_EXCEEDED", "give at most 1000"],
])("bad table %# is refused", (change, code, words) => {
  expect(() => fitImpedance({ ...exact, ...change })).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(words) }),
  );
});

test.each([
  [{ resistance: -1 }, 1, "impedance.resistance is -1"],
  [{ pairs: [{ ...pair, sine: -1.2 }] }, 1, "impedance.pairs[0].sine is -1.2; a pair is passive up to"],
  [{ poles: [{ decay: 0, weight: 1 }] }, 0, "frequency is 0; the impedance is infinite there"],
])("bad impedance %# is refused", (impedance, frequency, words) => {
  expect(() => impedanceAt(impedance, frequency)).toThrow(words);
});
