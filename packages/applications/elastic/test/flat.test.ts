import { relativeError } from "@farfield/testing";
import { expect, test } from "vitest";
import { flatInterfaceField, planeWaveCoefficients } from "../dist/index.js";
import { lineAt, media, solids } from "./models.js";

test.each([
  ["P", "pSpeed"],
  ["S", "sSpeed"],
] as const)("a %s wave at normal incidence is split by the impedances", (wave, speed) => {
  const [first, second] = media.map((medium) => medium.density * medium[speed]);
  const found = planeWaveCoefficients({ media, wave });
  expect(found[`reflected${wave}`].re).toBeCloseTo((second - first) / (second + first), 13);
  expect(found[`transmitted${wave}`].re).toBeCloseTo((2 * first) / (second + first), 13);
});

test.each(["P", "S"] as const)(
  "the waves that leave carry the power of a %s wave, past the critical angles too",
  (wave) => {
    const speeds = media.flatMap(({ pSpeed, sSpeed }) => [pSpeed, sSpeed]);
    for (const angleDegrees of [-70, 10, 25, 35, 50, 85]) {
      const slowness = Math.sin((angleDegrees * Math.PI) / 180) / speeds[Number(wave === "S")];
      const fluxes = speeds.map(
        (c, at) => media[at >> 1].density * c * Math.sqrt(Math.max(0, 1 - (slowness * c) ** 2)),
      );
      const waves = Object.values(planeWaveCoefficients({ media, wave, angleDegrees }));
      const power = waves.reduce((sum, { re, im }, at) => sum + fluxes[at] * (re * re + im * im), 0);
      expect(power / fluxes[Number(wave === "S")]).toBeCloseTo(1, 12);
    }
  },
);

test.each([
  ["P", 0.5, 0],
  ["S", 1.5, -25],
  ["P", 9, 10],
] as const)(
  "between equal solids, the integral is the %s beam of width %f itself",
  async (wave, width, angleDegrees) => {
    const job = { ...solids, media: [media[0], media[0]], targets: lineAt(1, 4) };
    const through = await flatInterfaceField({ ...job, beam: { wave, width, angleDegrees, source: [0, -4] } });
    const beam = { wave, width, angleDegrees, source: [0, -6] };
    const before = await flatInterfaceField({ ...job, beam, targets: lineAt(-1, 4) });
    expect(relativeError(through.total, before.incident)).toBeLessThan(1e-9);
    expect(Math.max(...before.scattered.map(Math.abs))).toBeLessThan(1e-12);
    expect([through.medium[0], before.medium[0], through.warnings]).toEqual([1, 0, []]);
  },
);

test("a beam has its amplitude, polarisation and width at the waist", async () => {
  const beam = { source: [1, -8], width: 3, amplitude: 2e-9 };
  const at = async (wave: "P" | "S", angleDegrees: number, targets: number[]) =>
    (await flatInterfaceField({ ...solids, beam: { ...beam, wave, angleDegrees }, targets })).incident.map(
      (u) => u / 2e-9,
    );
  expect(relativeError(await at("P", 30, [1, -8]), [0.5, 0, Math.sqrt(0.75), 0])).toBeLessThan(1e-12);
  expect(relativeError(await at("S", 30, [1, -8]), [-Math.sqrt(0.75), 0, 0.5, 0])).toBeLessThan(1e-12);
  expect(Math.hypot(...(await at("P", 0, [4, -8])))).toBeCloseTo(1 / Math.E, 2);
});

test("a narrow beam that grazes the interface gets a warning", async () => {
  const beam = { wave: "P", source: [0, -0.2], width: 0.8, angleDegrees: 60 } as const;
  const { warnings } = await flatInterfaceField({ ...solids, beam, targets: [0, 1] });
  expect(warnings).toEqual([expect.stringContaining("limits the accuracy")]);
});

test("between equal solids a wave passes, also at the critical angle", () => {
  const solid = { density: 1400, pSpeed: 3000, sSpeed: 2000 };
  const angleDegrees = (180 * Math.asin(2 / 3)) / Math.PI;
  const waves = Object.values(planeWaveCoefficients({ media: [solid, solid], wave: "S", angleDegrees }));
  expect(waves.map(({ re, im }) => Math.hypot(re, im))).toEqual([0, 0, 0, 1].map((size) => expect.closeTo(size, 6)));
});
