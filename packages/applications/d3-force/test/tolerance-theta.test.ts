// The promise of theta, against d3's own force. `pnpm sweep` runs larger layouts, and every combination.
import { clouds, manyBodyError, nodesAt, seededRandom } from "@farfield/testing";
import * as flat from "d3-force";
import * as spatial from "d3-force-3d";
import { expect, test } from "vitest";
import { forceManyBody } from "../dist/index.js";

const everything = Boolean(process.env.FARFIELD_SWEEP);

const scaled = (cloud, size) => (count, width) => clouds[cloud](count, seededRandom(1), width).map((x) => x * size);
const layouts = {
  even: scaled("cube", 1000),
  "a dense core": scaled("plummer", 150),
  "a ring": scaled("sphere", 2000),
  "a start inside distanceMin": scaled("cube", 1),
  clusters(count, width) {
    const centres = scaled("cube", 3000)(40, width);
    return clouds.cube(count, seededRandom(2), width).map((x, at) => 30 * x + centres[at % centres.length]);
  },
};
const settings = {
  "the defaults": (force) => force,
  "strengths of both signs": (force) => force.strength((_, index) => 30 * Math.sin(index ** 2)),
  "a cutoff": (force) => force.distanceMax(400),
  "a wide core": (force) => force.distanceMin(200),
  "no core": (force) => force.distanceMin(0),
};

function errorOf(force, nodes, dimension) {
  for (const node of nodes) node.vx = node.vy = node.vz = 0;
  force.initialize(nodes, seededRandom(3), dimension);
  force(1);
  return manyBodyError(force, nodes);
}

const cases = [1, 2, 3].flatMap((dimension) =>
  Object.keys(layouts).flatMap((layout, first) =>
    Object.keys(settings)
      .filter((_, second) => everything || dimension === 2 || (first + dimension) % 5 === second)
      .map((setting) => [layout, dimension, setting]),
  ),
);

test.each(cases)("%s in %iD, with %s, is more accurate than d3", (layout, dimension, setting) => {
  const width = Math.max(2, dimension);
  const nodes = nodesAt(layouts[layout](everything ? 20_000 : 2200, width), dimension, width);
  for (const theta of dimension !== 2 ? [0.9] : everything ? [0.2, 0.4, 0.9, 2] : [0.4, 0.9]) {
    const [ours, theirs] = [forceManyBody, (dimension === 2 ? flat : spatial).forceManyBody].map((make) =>
      errorOf(settings[setting](make()).theta(theta), nodes, dimension),
    );
    // d3-force-3d scales its cells, which makes it too easy to beat.
    expect(ours, `theta ${theta}`).toBeLessThan(dimension === 2 ? theirs : Math.min(theirs, 0.05));
  }
  if (!everything) expect(errorOf(settings[setting](forceManyBody()).theta(0), nodes, dimension)).toBeLessThan(1e-12);
});
