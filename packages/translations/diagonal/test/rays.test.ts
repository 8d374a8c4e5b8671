import { wasmBackend } from "@farfield/backend-wasm";
import { planSum, runSync } from "@farfield/core";
import { helmholtz2d, helmholtz3d } from "@farfield/kernel-helmholtz";
import { randomStrengths, seededRandom } from "@farfield/testing";
import { medianTree, singleLevel } from "@farfield/tree";
import { expect, test } from "vitest";
import { diagonalAcceptance, diagonalScheme } from "../dist/index.js";

const plane = helmholtz2d({ wavenumber: 0.6 });

/** The error against direct sums, and the directions of the mean translation. */
function measured(sources: number[], leafSize: number, digits: number, rays: boolean, kernel = plane) {
  const workspace = wasmBackend().open(1);
  const sum = runSync(
    planSum({
      ...{ kernel, sources, workspace, inputs: ["charges"], outputs: ["potential"], tree: medianTree({ leafSize }) },
      traversal: singleLevel({ accept: diagonalAcceptance({ kernel, digits }) }),
      scheme: diagonalScheme({ digits, rays }),
    }),
  );
  runSync(sum.compute({ charges: randomStrengths((2 * sources.length) / kernel.dimension, seededRandom(1)) }));
  const error = runSync(sum.measure()).potential;
  workspace.dispose();
  const batches = sum.stages.flatMap(({ name, batches }) => (name === "M2L" ? batches : []));
  return { error, directions: batches.reduce((all, { cost }) => all + cost, 0) / (4 * sum.interactions.m2l) };
}

/** Points about one unit apart on a circle, whose groups see each other in every direction. */
const circle = (count: number) =>
  Array.from(
    { length: 2 * count },
    (_, at) => (count / 6) * Math.cos((2 * Math.PI * (at >> 1)) / count - ((at & 1) * Math.PI) / 2),
  );

test.each([
  [3, 0.65],
  [7, 0.9],
])("rays keep %i digits, with under %f of the directions", (digits, share) => {
  const [all, few] = [false, true].map((rays) => measured(circle(1200), 75, digits, rays));
  expect(few.error).toBeLessThan(10 ** -digits);
  expect(few.directions).toBeLessThan(share * all.directions);
});

test("the rays stay as few while groups grow and move apart", () => {
  const [small, large] = [measured(circle(640), 40, 4, true), measured(circle(2560), 80, 4, true)];
  expect(large.directions).toBeLessThan(1.2 * small.directions);
});

test("rays serve damped waves, and waves in space", () => {
  const damped = helmholtz2d({ wavenumber: { re: 0.6, im: 0.005 } });
  expect(measured(circle(800), 50, 5, true, damped).error).toBeLessThan(1e-5);
  const ring = circle(320).flatMap((x, at) => (at & 1 ? [0.6 * x, 0.8 * x] : [x]));
  expect(measured(ring, 20, 4, true, helmholtz3d({ wavenumber: 0.6 })).error).toBeLessThan(1e-4);
});
