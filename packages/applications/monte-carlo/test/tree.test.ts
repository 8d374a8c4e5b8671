import { seriesValues } from "@farfield/series";
import { clouds, relativeError, seededRandom } from "@farfield/testing";
import { harmonicSeries } from "@farfield/translation-harmonic";
import { expect, test } from "vitest";
import { isSweep, mirrored, plasma } from "./mirror.js";

const depthOf = (system) => Math.max(0, ...Array.from(system.boxes(), ({ depth }) => depth));

/** Each box holds its charges and has their moments, and each charge is in one box of the top level. */
function expectSound({ system, particles }) {
  const { order } = system.info;
  const series = seriesValues(harmonicSeries(), order);
  const boxes = [...system.boxes()];
  for (const { low, half, moments, indices } of boxes) {
    const [exact, own] = [moments.map(() => 0), indices.map((index) => particles.get(index))];
    const offsets = own.map(({ point }) => point.map((x, axis) => (half ? (x - low[axis]) / half - 1 : x - low[axis])));
    expect(offsets.flat().filter((x) => !(Math.abs(x) <= Math.sign(half)))).toEqual([]);
    for (const [place, offset] of offsets.entries())
      for (const [term, value] of series.regular(offset, order).entries()) exact[term] += own[place].charge * value;
    expect(Math.hypot(...exact.map((value, term) => value - moments[term]))).toBeLessThan(1e-13 * own.length);
  }
  const top = boxes.flatMap(({ depth, indices }) => (depth ? [] : indices));
  expect(top.toSorted()).toEqual([...particles.keys()].toSorted());
}

/** The series and pairs of one proposal, on average, with a series counted as ten pairs. */
function workOf(system, proposals) {
  const total = ({ m2p, p2p } = system.info.interactions) => 10 * m2p + p2p;
  const before = total();
  for (const change of proposals) {
    system.propose([change]);
    system.accept();
  }
  return (total() - before) / proposals.length;
}

test("the tree follows a cloud that contracts, scatters over many scales and dies out", async () => {
  const { mirror, system, random } = await plasma(1000, { order: 4 });
  const moveAll = (place) => {
    for (const index of [...mirror.particles.keys()]) mirror.apply({ index, to: system.position(index).map(place) });
    expectSound(mirror);
  };
  const depth = depthOf(system);
  moveAll((x) => 0.3 + 1e-9 * x);
  expect(depthOf(system)).toBeLessThanOrEqual(depth + 2);
  moveAll(() => (random() < 0.1 ? -1 : 1) * 10 ** (40 * random() - 20));
  moveAll(() => Math.floor(2 * random()) * (random() < 0.9 ? 1 : 1 + Number.EPSILON));
  while (system.count > 20) mirror.apply({ remove: system.indexAt(Math.floor(random() * system.count)) });
  expectSound(mirror);
  expect(depthOf(system)).toBe(0);
});

test.each(["cube", "plummer"])("eight times the charges in a %s add work, and do not multiply it", async (cloud) => {
  const work = [];
  for (const count of isSweep ? [40_000, 320_000] : [10_000, 80_000]) {
    const { system, anyone, nudge } = await plasma(count, {
      cloud,
      order: 4,
      tolerance: 1e-2,
      charges: new Array(count).fill(1),
    });
    work.push(
      workOf(
        system,
        Array.from({ length: 300 }, () => nudge(anyone(), 0.01)),
      ),
    );
    system.dispose();
  }
  expect(work[1] / work[0]).toBeLessThan(isSweep ? 2 : 2.5);
});

test("a charge that escapes adds one level however far it goes, and none once it is back", async () => {
  const { mirror, system, anyone, nudge } = await plasma(3000, { tolerance: 1e-4 });
  const usual = () =>
    workOf(
      system,
      Array.from({ length: 100 }, () => nudge(anyone(), 0)),
    );
  const [depth, work, home] = [depthOf(system), usual(), system.position(0)];
  for (const far of [3, -40, 1e6, 1e30, 1e280]) {
    const changes = [{ index: 0, to: [far, far / 2, far / 3] }];
    expect(Math.abs(mirror.changeOf(changes) - mirror.apply(...changes))).toBeLessThan(1e-4 * mirror.typicalEnergy());
    expect(depthOf(system)).toBeLessThanOrEqual(depth + 1);
    expect(usual()).toBeLessThan(1.3 * work);
  }
  expect(Math.abs(system.recompute() / mirror.energy() - 1)).toBeLessThan(1e-4);
  mirror.apply({ index: 0, to: home });
  expect(depthOf(system)).toBe(depth);
});

test("coincident charges do not act on each other, and a pile of them is one series to the rest", async () => {
  const positions = [...new Array(3000).fill(0.25), 0.75, 0.25, 0.25];
  const mirror = await mirrored({ positions, charges: new Array(1001).fill(1) });
  const { system } = mirror;
  expect(system.energy).toBeCloseTo(2000 / (4 * Math.PI), 9);
  expect(relativeError(system.gradient(0), mirror.gradient(0))).toBeLessThan(1e-14);
  expect(workOf(system, [{ index: 1000, to: [0.25 + 2 ** -20, 0.25, 0.25] }])).toBeLessThan(50);
  expect(system.propose([{ index: 1000, to: [0.25, 0.25, 0.25] }])).toBeCloseTo((-1000 * 2 ** 20) / (4 * Math.PI), 5);
  system.accept();
  expect(system.energy).toBe(0);
});

test.each([
  { length: 1e-200, charge: 1e-150, offset: 0 },
  { length: 1e200, charge: 1e200, offset: 0 },
  { length: 1e-10, charge: 1.6e-19, offset: -5e-11 },
  { length: 1, charge: 1, offset: -1e12 },
])("units of $length and $charge, at an offset of $offset, keep the tolerance", async ({ length, charge, offset }) => {
  const random = seededRandom(2);
  const draw = () => [...clouds.cube(1, random)].map((x) => offset + length * x);
  // Grown from nothing, the system gets no hint of its scale.
  const mirror = await mirrored({ positions: [], charges: [], tolerance: 1e-4 });
  for (let index = 0; index < 800; index++) mirror.apply({ insert: draw(), charge: charge * (random() - 0.3) });
  const { system } = mirror;
  expect(system.info.interactions.m2p).toBeGreaterThan(0);
  expect(mirror.error()).toBeLessThan(1e-4);
  expect(system.info.recomputations).toBe(0);
  expect(Math.abs(system.recompute() / mirror.energy() - 1)).toBeLessThan(1e-4);
  const exact = mirror.gradient(3);
  expect(Math.hypot(...system.gradient(3).map((x, axis) => x - exact[axis]))).toBeLessThan(1e-4 * Math.hypot(...exact));
});

test("a crystal, whose ions lie on the corners of boxes, keeps the tolerance", async () => {
  const sites = Array.from({ length: 16 ** 3 }, (_, i) => [i & 15, (i >> 4) & 15, i >> 8]);
  const mirror = await mirrored({ positions: sites.flat(), charges: sites.map(([x, y, z]) => (-1) ** (x + y + z)) });
  const allowed = 1e-6 * mirror.typicalEnergy();
  for (const index of [0, 273, 1911, 2184, 4095]) {
    const changes = [{ remove: index }];
    expect(Math.abs(mirror.changeOf(changes) - mirror.apply(...changes))).toBeLessThan(allowed);
  }
});

test("an empty system has no energy, before and after it has had charges", async () => {
  const { system } = await mirrored({ positions: [], charges: [] });
  expect([system.count, system.energy, system.recompute()]).toEqual([0, 0, 0]);
  const indices = [0.1, 0.4, 1.1].map((x) => system.insert([x, 0, 0], 1));
  expect(system.energy).toBeCloseTo((1 / 0.3 + 1 / 0.7 + 1) / (4 * Math.PI), 14);
  for (const index of indices) system.remove(index);
  expect([system.count, system.energy]).toEqual([0, 0]);
});
