import { planSum, runSync } from "@farfield/core";
import { laplace3d } from "@farfield/kernel-laplace";
import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { everyBackend } from "@farfield/testing/backends";
import { adaptiveLists, cubeTree } from "@farfield/tree";
import { expect, test } from "vitest";
import { harmonicScheme, planeWaveRule } from "../dist/index.js";

test.each([1, 2].flatMap((separation) => [1e-3, 1e-6, 1e-9, 1e-12].map((accuracy) => [separation, accuracy])))(
  "with a separation of %i, the rule for %s gives 1/r between any two far boxes",
  (separation, accuracy) => {
    const [waves, random, farthest] = [planeWaveRule({ accuracy, separation }), seededRandom(1), 2 * separation + 2];
    const errors = Array.from({ length: 400 }, () => {
      const [x, y] = [0, 1].map(() => farthest * (2 * random() - 1));
      const z = separation + (farthest - separation) * random() ** 4;
      const term = ({ decay, angle, weight }) =>
        weight * Math.exp(-decay * z) * Math.cos(decay * (x * Math.cos(angle) + y * Math.sin(angle)));
      return Math.abs(waves.reduce((all, wave) => all + term(wave), 0) - 1 / Math.hypot(x, y, z));
    });
    expect(Math.max(...errors)).toBeLessThan(accuracy);
  },
);

test.each([1, 1e-3])("all offsets match the dense M2L, in a cube of side %d", (side) => {
  // One point in each of 8³ cells, which gives two levels with V lists and every offset.
  const random = seededRandom(2);
  const cell = (index) => (Math.floor(index / 3) >> (3 * (index % 3))) & 7;
  const sources = Float64Array.from(
    { length: 3 * 512 },
    (_, index) => (side * (cell(index) + 0.3 + 0.4 * random())) / 8,
  );
  const charges = randomStrengths(512, random);
  const [waves, dense] = [{ m2l: "plane-wave", accuracy: 1e-9 }, { m2l: "dense" }].map((options) => {
    const workspace = everyBackend[0][1].open(1);
    const plugs = {
      tree: cubeTree({ leafSize: 1, stretch: false }),
      traversal: adaptiveLists(),
      workspace,
      kernel: laplace3d(),
    };
    const scheme = harmonicScheme({ order: 6, ...options });
    const sum = runSync(planSum({ ...plugs, scheme, sources, inputs: ["charges"], outputs: ["potential"] }));
    runSync(sum.compute({ charges }));
    const { potential } = runSync(sum.results());
    workspace.dispose();
    expect(sum.interactions.m2l).toBeGreaterThan(50_000);
    return potential;
  });
  expect(relativeError(waves, dense)).toBeLessThan(1e-7);
});

test.each([
  [{ accuracy: 1e-14, separation: 1 }, "accuracy is 1e-14"],
  [{ accuracy: 1e-3, separation: 3 }, "separation is 3"],
])("a rule for %o is refused", (options, message) => {
  expect(() => planeWaveRule(options)).toThrow(message);
});
