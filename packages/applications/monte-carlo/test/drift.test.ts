import { expect, test } from "vitest";
import { isSweep, mirrored, plasma } from "./mirror.js";

const runs = [
  { count: 1500, cloud: "cube", tolerance: 1e-4 },
  ...(isSweep
    ? ["cube", "plummer"].flatMap((cloud) =>
        [1e-2, 1e-6, 1e-10].map((tolerance) => ({ count: 8000, cloud, tolerance })),
      )
    : []),
];

test.each(runs)(
  "100,000 proposals, accepts, rejects, insertions and removals keep the energy of a $cloud to $tolerance",
  async ({ count, ...options }) => {
    const { mirror, system, random, anywhere, anyone, nudge } = await plasma(count, options);
    const [first, steps] = [mirror.energy(), 100_000];
    // An energy that wanders through zero cannot keep a relative tolerance there, for the rounding of its terms.
    const floor = 1e-14 * count * mirror.typicalEnergy();
    let [booked, accepted] = [0, 0];
    for (let step = 1; step <= steps; step++) {
      const kind = random();
      const changes =
        kind < 0.5
          ? [nudge(anyone(), 0.02)]
          : kind < 0.65
            ? [{ index: anyone(), to: anywhere() }]
            : kind < 0.7
              ? [...new Set([anyone(), anyone(), anyone()])].map((index) => nudge(index, 0.02))
              : random() * 2 * count > system.count
                ? [{ insert: anywhere(), charge: random() < 0.5 ? 1 : -1 }]
                : [{ remove: anyone() }];
      const change = system.propose(changes);
      if (random() < 0.5) system.reject();
      else {
        mirror.accept(changes);
        [booked, accepted] = [booked + change, accepted + changes.length];
      }
      if (step % 100 === 0)
        expect(system.energyError).toBeLessThanOrEqual(Math.max(floor, options.tolerance * Math.abs(system.energy)));
      if (step % 20_000 === 0) expect(mirror.error()).toBeLessThan(options.tolerance);
    }
    const [running, exact] = [system.energy, mirror.energy()];
    expect(Math.abs(running / system.recompute() - 1)).toBeLessThan(options.tolerance);
    // The plain sum of the changes has had no help from recomputations: it may stray like a random walk, and no further.
    expect(Math.abs(first + booked - exact)).toBeLessThan(
      options.tolerance * mirror.typicalEnergy() * Math.sqrt(accepted),
    );
    expect(system.info.recomputations).toBeLessThan((10 * accepted) / count);
    expect(system.count).toBe(mirror.particles.size);
  },
);

test("a closed path drifts, the estimate covers that, and the tolerance stops it", async () => {
  const path = [
    [0, [0.1, 0.1, 0.1]],
    [1, [0.9, 0.8, 0.7]],
    [0, [0.3, 0.2, 0.15]],
    [1, [0.6, 0.9, 0.95]],
  ];
  async function driftOf(options) {
    const { system } = await plasma(1500, options);
    const lap = () => {
      for (const [index, to] of path) {
        system.propose([{ index, to }]);
        system.accept();
      }
    };
    lap();
    const start = system.recompute();
    for (let laps = 0; laps < 1500; laps++) lap();
    return [Math.abs(system.energy / start - 1), Math.abs(system.energyError / start)];
  }
  const [drift, estimate] = await driftOf({ order: 4 });
  expect(drift).toBeGreaterThan(1e-4);
  expect(estimate).toBeGreaterThan(drift);
  expect(Math.max(...(await driftOf({ tolerance: 1e-4 })))).toBeLessThan(1e-4);
});

test("an energy that is a millionth of its terms keeps the tolerance", async () => {
  const { mirror, system } = await plasma(1500, { tolerance: 1e-3 });
  const energy = mirror.energy();
  // A pair, so far off that it meets nothing else, whose energy all but cancels the cloud's.
  const gap = 1 / (4 * Math.PI * Math.abs(energy) * (1 - 1e-6));
  mirror.apply({ insert: [0, 1e15, 0], charge: 1 }, { insert: [gap, 1e15, 0], charge: -Math.sign(energy) });
  expect(Math.abs(system.energy / energy)).toBeCloseTo(1e-6, 8);
  expect(mirror.error()).toBeLessThan(1e-3);
});

test("an energy of exactly zero is reported with its error, and is not chased at every read", async () => {
  // 2·2/2 − 2·(2·½/1) = 0
  const { system } = await mirrored({ positions: [-1, 0, 0, 1, 0, 0, 0, 0, 0], charges: [2, 2, -0.5] });
  for (let read = 0; read < 3; read++) expect(Math.abs(system.energy)).toBeLessThanOrEqual(system.energyError);
  expect(system.energyError).toBeLessThan(1e-15);
  expect(system.info.recomputations).toBe(0);
});

test.each([false, true])(
  "a close encounter leaves no trace, also after a recomputation at its height (%s)",
  async (isSummed) => {
    const { mirror, system } = await plasma(600, { tolerance: 1e-9 });
    const home = system.position(1);
    mirror.apply({ index: 0, to: [0, 0, 0] }, { index: 1, to: [1e-30, 0, 0] });
    expect((isSummed ? system.recompute() : system.energy) * 4 * Math.PI).toBeCloseTo(-1e30, -20);
    mirror.apply({ index: 1, to: home });
    expect(mirror.error()).toBeLessThan(1e-9);
  },
);

test("a huge charge that comes and goes leaves no trace in later changes", async () => {
  const { mirror, system, anywhere } = await plasma(3000);
  system.remove(system.insert([0.9, 0.9, 0.9], 1e25));
  const probe = [{ insert: anywhere().map((x) => x - 1), charge: 1 }];
  expect(Math.abs(mirror.changeOf(probe) - mirror.apply(...probe))).toBeLessThan(1e-6 * mirror.typicalEnergy());
  expect(mirror.error()).toBeLessThan(1e-6);
});
