import { relativeError } from "@farfield/testing";
import { everyBackend } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { isSweep, plasma } from "./mirror.js";

/** The largest error of each kind of change, and that of the gradient, in units of the tolerance. */
async function errorsOf(count, options) {
  const { mirror, system, anywhere, anyone, nudge } = await plasma(count, options);
  const kinds = [
    () => [nudge(anyone(), 0.01)],
    () => [{ index: anyone(), to: anywhere() }],
    () => [{ insert: anywhere(), charge: 1 }],
    () => [{ remove: anyone() }],
    () => [1, -1].map((charge) => ({ insert: anywhere(), charge })),
    () => [nudge(system.indexAt(3), 0.1), { remove: system.indexAt(9) }, { insert: anywhere(), charge: -1 }],
  ];
  const unit = options.tolerance * mirror.typicalEnergy();
  const errors = [...kinds, ...kinds, ...kinds].map((kind) => {
    const changes = kind();
    const exact = mirror.changeOf(changes);
    return Math.abs(mirror.apply(...changes) - exact) / unit;
  });
  const some = Array.from({ length: 10 }, anyone);
  const [found, exact] = [system, mirror].map((each) => some.flatMap((index) => each.gradient(index)));
  expect(system.info.interactions.m2p).toBeGreaterThan(0);
  system.dispose();
  return [...errors, relativeError(found, exact) / options.tolerance];
}

describe("changes and gradients match direct sums", () => {
  // A build ships native code for the widest instruction set only, and compiling the others takes seconds.
  const backends = everyBackend.filter((_, index) => isSweep || index === 0 || index === everyBackend.length - 1);
  test.each(backends)("on %s", async (_, backend) => {
    expect(Math.max(...(await errorsOf(5000, { backend, tolerance: 1e-6 })))).toBeLessThan(1);
  });

  const matrix = ["cube", "sphere", "plummer", "line"].flatMap((cloud) =>
    [1e-2, 1e-4, 1e-9, 1e-12].map((tolerance) => ({ cloud, tolerance })),
  );
  test.each(matrix.filter((_, index) => isSweep || index % 5 === 0))("in a $cloud at $tolerance", async (options) => {
    expect(Math.max(...(await errorsOf(isSweep ? 40_000 : 12_000, options)))).toBeLessThan(1);
  });
});

test("a higher fixed order gives smaller errors, and nothing is recomputed behind the caller's back", async () => {
  const errors = [];
  for (const order of [3, 6, 9]) {
    const { mirror, system, anywhere } = await plasma(2000, { order });
    const probes = Array.from({ length: 20 }, () => [{ insert: anywhere(), charge: 1 }]);
    errors.push(Math.hypot(...probes.map((changes) => mirror.changeOf(changes) - mirror.apply(...changes))));
    expect(system.energyError).toBeGreaterThan(Math.abs(system.energy - mirror.energy()));
    expect(system.info).toMatchObject({ order, recomputations: 0 });
  }
  expect(errors[1]).toBeLessThan(errors[0] / 5);
  expect(errors[2]).toBeLessThan(errors[1] / 5);
});

test("a rejected proposal leaves every bit as it was, and an open one shows the old state", async () => {
  const { system, anywhere } = await plasma(2000);
  const probe = [{ index: 5, to: anywhere() }];
  const state = () => [system.energy, system.count, system.position(5), system.charge(5), system.gradient(5)];
  const [before, change] = [state(), system.propose(probe)];
  for (const other of [{ remove: 5 }, { insert: [1e9, 0, 0], charge: 3 }, { index: 6, to: anywhere() }, ...probe]) {
    system.reject();
    system.propose([other]);
    expect(state()).toEqual(before);
  }
  system.reject();
  expect(system.propose(probe)).toBe(change);
});

test("a group may swap places, or move half the system, and can be rejected", async () => {
  const { mirror, system } = await plasma(1200, { tolerance: 1e-5 });
  const swap = [0, 1].map((index) => ({ index, to: system.position(1 - index) }));
  const shift = Array.from({ length: 600 }, (_, index) => ({ index, to: system.position(index).map((x) => x - 0.7) }));
  for (const changes of [swap, shift, []]) {
    const exact = mirror.changeOf(changes);
    const allowed = 1e-5 * mirror.typicalEnergy() * Math.sqrt(changes.length);
    expect(Math.abs(system.propose(changes) - exact)).toBeLessThanOrEqual(allowed);
    system.reject();
    expect(system.position(0)).toEqual(mirror.particles.get(0).point);
    expect(Math.abs(mirror.apply(...changes) - exact)).toBeLessThanOrEqual(allowed);
  }
  expect(mirror.error()).toBeLessThan(1e-5);
});

test("a tiny step gives the gradient times the step", async () => {
  const { system } = await plasma(2000);
  const [x, y, z] = system.position(7);
  const slope = system.propose([{ index: 7, to: [x + 2 ** -30, y, z] }]) * 2 ** 30;
  expect(slope / system.gradient(7)[0]).toBeCloseTo(1, 4);
});

test("an index stays with its charge, and is handed out again only after its removal", async () => {
  const { mirror, system } = await plasma(5);
  const exchange = [{ remove: 1 }, { insert: [2, 0, 0], charge: 7 }, { remove: 3 }];
  system.propose(exchange);
  expect(mirror.accept(exchange)).toEqual([5]);
  const indices = Array.from({ length: system.count }, (_, rank) => system.indexAt(rank));
  expect(indices.toSorted()).toEqual([0, 2, 4, 5]);
  for (const index of indices)
    expect({ point: system.position(index), charge: system.charge(index) }).toEqual(mirror.particles.get(index));
  expect([3, 4, 5].map((x) => system.insert([x, 0, 0], 1))).toEqual([3, 1, 6]);
});

test("the caller's arrays are copied, and never changed", async () => {
  const [positions, to] = [Object.freeze([0, 0, 0, 1, 0, 0]), Float64Array.of(2, 0, 0)];
  const { system } = await plasma(2, { positions });
  system.propose([{ index: 1, to }]);
  to[0] = 9;
  system.accept();
  system.position(1)[0] = 9;
  expect(system.position(1)).toEqual([2, 0, 0]);
  expect(system.energy).toBeCloseTo(-1 / (8 * Math.PI), 15);
});
