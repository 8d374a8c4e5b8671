import { runSync, strideFor } from "@farfield/core";
import { everyBackend } from "@farfield/testing/backends";
import { expect, test } from "vitest";
import { cubeTree, elementTree } from "../dist/index.js";

const SIDE = 30;
const lattice = (point, axis) => 0.7 * (Math.floor(point / SIDE ** axis) % SIDE);

/** The leaves with sources of a tree on a lattice, with a few targets in one of its faces. */
function leavesOf(builder) {
  const workspace = everyBackend[0][1].open(1);
  const [sources, targets] = [SIDE ** 3, 3].map((count) => {
    const stride = strideFor(count);
    const coordinates = workspace.reals(3 * stride);
    for (let at = 0; at < 3 * count; at++)
      coordinates[(at % 3) * stride + Math.floor(at / 3)] = lattice(Math.floor(at / 3), at % 3);
    return { count, stride, coordinates, places: workspace.ints(count) };
  });
  const tree = runSync(builder(3, sources, targets, 1, workspace));
  const leaves = [...tree.radii.keys()]
    .filter((box) => tree.childFirst[box] === tree.childFirst[box + 1])
    .map((box) => ({
      count: tree.sources.counts[box],
      radius: tree.radii[box],
      centre: [...tree.centres.subarray(3 * box, 3 * box + 3)],
    }));
  workspace.dispose();
  return leaves;
}

test("boxes of three spacings hold 27 points of a lattice each, and as elements have the least radius", () => {
  const leaves = leavesOf(elementTree(cubeTree({ leafSize: 64, boxWidth: 2.1 }), { radii: 0.25 }, { radii: 0 }));
  const full = leaves.filter(({ count }) => count === 27);
  expect(full.length).toBeGreaterThan(0.5 * leaves.length);
  for (const { radius } of full) expect(radius).toBeCloseTo(0.7 * Math.sqrt(3) + 0.25, 12);
});

test("only boxes far from the targets get the larger leaf size", () => {
  const large = leavesOf(cubeTree({ leafSize: 8, remoteLeafSize: 100 })).filter(({ count }) => count > 8);
  expect(large.length).toBeGreaterThan(100);
  expect(large.every(({ count, radius, centre }) => count <= 100 && Math.hypot(...centre) > 4 * radius)).toBe(true);
});
