import { relativeError } from "@farfield/testing";
import { expect, test } from "vitest";
import { gravity } from "../dist/index.js";
import { countOf, exactOf, paddedMesh, repeat, scattered, worstError } from "./models.js";

/** A block of 100 m in the middle of a domain of 400 m, and stations in the middles of cells of each grid. */
function blockIn(count) {
  const [widths, isIn] = [repeat(count, 400 / count), (index) => Math.abs((index + 0.5) / count - 0.5) < 1 / 8];
  const densities = Array.from(
    { length: count ** 3 },
    (_, cell) => 2000 * [1, count, count ** 2].every((step) => isIn(Math.floor(cell / step) % count)),
  );
  return {
    mesh: { corner: [0, 0, 0], x: widths, y: widths, z: widths },
    densities,
    stations: scattered(300, [0, 0, -400], [400, 400, 0]),
  };
}

test("the potential converges at the second order and gravity at the first, in as many iterations", async () => {
  const outputs = ["potential", "gx", "gy", "gz"];
  const runs = [];
  for (const count of [16, 32]) {
    const found = await gravity({ ...blockIn(count), outputs, method: "fem", padding: 0 });
    const exact = exactOf(blockIn(count));
    runs.push({
      ...found.info,
      potential: relativeError(found.potential, exact.potential),
      vector: worstError(found, exact, outputs),
    });
  }
  expect(runs[0].potential / runs[1].potential).toBeGreaterThan(3);
  expect(runs[0].vector / runs[1].vector).toBeGreaterThan(1.6);
  expect(Math.abs(runs[0].iterations - runs[1].iterations)).toBeLessThanOrEqual(1);
  expect(runs[1].warnings).toEqual([expect.stringMatching(/"fem" only approximates/)]);
});

test("a boundary at zero potential is far worse than Robin's, and padding mends it", async () => {
  const job = { ...blockIn(16), outputs: ["potential"], method: "fem" };
  const errorOf = async (own) => relativeError((await gravity({ ...job, ...own })).potential, exactOf(job).potential);
  const [robin, near, far] = [
    await errorOf({ padding: 0 }),
    await errorOf({ boundary: "dirichlet", padding: 0 }),
    await errorOf({ boundary: "dirichlet", padding: 10 }),
  ];
  expect(robin).toBeLessThan(near / 20);
  expect(far).toBeLessThan(near / 10);
});

test.each([
  ["growing cells", paddedMesh(9, 7, 6)],
  ["flat cells", { corner: [0, 0, 0], x: repeat(11, 100), y: repeat(13, 70), z: repeat(17, 1) }],
])("multigrid stays quick on %s, with stations above the mesh", async (_, mesh) => {
  const job = { mesh, densities: repeat(countOf(mesh), 300), stations: scattered(20, [50, 50, 1], [100, 100, 20]) };
  const { potential, info } = await gravity({ ...job, method: "fem", outputs: ["potential"] });
  expect(info.iterations).toBeLessThan(20);
  expect(relativeError(potential, exactOf(job).potential)).toBeLessThan(0.02);
});
