import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { clouds, nodesAt, relativeError, seededRandom } from "@farfield/testing";
import * as flat from "d3-force";
import * as spatial from "d3-force-3d";
import { describe, expect, test } from "vitest";
import { forceManyBody } from "../dist/index.js";

const columns = (nodes, ...names) => nodes.flatMap((node) => names.map((name) => node[name] ?? 0));

/** The nodes after some ticks with Farfield's force, and with d3's. */
function afterTicks(d3, dimension, given, ticks, adjust = (force) => force, more = () => {}) {
  return [forceManyBody, d3.forceManyBody].map((make) => {
    const nodes = structuredClone(given);
    const simulation = d3
      .forceSimulation(nodes, dimension)
      .stop()
      .force("charge", adjust(make().theta(0)));
    more(simulation);
    simulation.tick(ticks);
    return nodes;
  });
}

describe.each([
  ["d3-force", 2, flat],
  ["d3-force-3d", 1, spatial],
  ["d3-force-3d", 2, spatial],
  ["d3-force-3d", 3, spatial],
])("in %s in %iD, at theta 0,", (_, dimension, d3) => {
  const cloud = (count) =>
    nodesAt(
      clouds.cube(count, seededRandom(1), 3).map((x) => 100 * x),
      dimension,
      3,
    );

  test("a graph moves as it does with d3's force", () => {
    const links = () => Array.from({ length: 59 }, (_, index) => ({ source: index + 1, target: index >> 1 }));
    const [ours, theirs] = afterTicks(
      ...[d3, dimension, cloud(60), 10],
      (force) =>
        force
          .strength((node) => -20 - (node.index % 7))
          .distanceMin(8)
          .distanceMax(90),
      (simulation) => simulation.force("link", d3.forceLink(links())).force("centre", d3.forceCenter()),
    );
    expect(relativeError(columns(ours, "x", "y", "z"), columns(theirs, "x", "y", "z"))).toBeLessThan(1e-10);
    expect(ours.map(Object.keys)).toEqual(theirs.map(Object.keys));
  });

  test.each([1, 0, 25])("coincident nodes get d3's own random kicks, with a distanceMin of %i", (least) => {
    const nodes = cloud(12);
    for (const [copy, original] of [
      [3, 0],
      [7, 0],
      [9, 5],
    ])
      nodes[copy] = { ...nodes[original], index: copy };
    const [ours, theirs] = afterTicks(d3, dimension, nodes, 1, (force) => force.distanceMin(least));
    expect(relativeError(columns(ours, "vx", "vy", "vz"), columns(theirs, "vx", "vy", "vz"))).toBeLessThan(1e-10);
  });
});

test("a pile of 50,000 nodes is parted in one tick", () => {
  const nodes = nodesAt(new Float64Array(1e5), 2);
  flat.forceSimulation(nodes).stop().force("charge", forceManyBody()).tick();
  expect(new Set(columns(nodes, "x")).size).toBe(5e4);
  // Each is pushed by all others from distanceMin, and loses 0.4 of that to friction.
  expect(Math.hypot(nodes[9].vx, nodes[9].vy) / (30 * 49_999 * 0.6 * 0.001 ** (1 / 300))).toBeCloseTo(1, 10);
});

test("nodes that start on a line leave it", () => {
  const nodes = Array.from({ length: 30 }, (_, index) => ({ x: 5 * index, y: 7 }));
  flat.forceSimulation(nodes).stop().force("charge", forceManyBody()).force("x", flat.forceX()).tick(300);
  expect(Math.max(...columns(nodes, "y")) - Math.min(...columns(nodes, "y"))).toBeGreaterThan(50);
});

test("as in d3, nodes without a place or a strength push nobody", () => {
  const [ours, theirs] = [forceManyBody, flat.forceManyBody].map((make) => {
    const nodes = nodesAt([0, 0, 3, 4, Number.NaN, 1, 9, 2], 2);
    const force = make()
      .theta(0)
      .strength((_, index) => [-30, -10, -30][index]);
    force.initialize(nodes, Math.random);
    force(0.5);
    return columns(nodes.toSpliced(2, 1), "vx", "vy");
  });
  expect(relativeError(ours, theirs)).toBeLessThan(1e-14);
});

test("it has d3's methods and defaults, and takes no nodes or one", () => {
  const settingsOf = (force) => [force.theta(), force.distanceMin(), force.distanceMax(), force.strength()()];
  const changed = (force) => force.theta("0.5").distanceMin(-2).distanceMax(8).strength("3");
  expect(Object.keys(forceManyBody()).sort()).toEqual(Object.keys(flat.forceManyBody()).sort());
  expect(settingsOf(forceManyBody())).toEqual(settingsOf(flat.forceManyBody()));
  expect(settingsOf(changed(forceManyBody()))).toEqual(settingsOf(changed(flat.forceManyBody())));
  const simulation = flat.forceSimulation().stop().force("charge", forceManyBody()).tick();
  expect(
    simulation
      .nodes([{ x: 1, y: 2 }])
      .tick()
      .nodes(),
  ).toMatchObject([{ x: 1, y: 2 }]);
});

test("the accessor is called when the nodes or the accessor change, and not at each tick", () => {
  const [calls, nodes] = [[], [{}, {}]];
  const force = forceManyBody();
  const simulation = flat.forceSimulation(nodes).stop().force("charge", force);
  force.strength((...given) => calls.push(given));
  simulation.tick(3);
  expect(calls).toEqual(nodes.map((node, index) => [node, index, nodes]));
  simulation.nodes([{}]);
  expect(calls.length).toBe(3);
});

test("what can never be summed is refused, and changes nothing", () => {
  const force = forceManyBody();
  const nodes = nodesAt([0, 0, Infinity, 1], 2);
  force.initialize(nodes, Math.random);
  expect(() => force.theta("wide")).toThrow(/^theta is "wide"; give a number/);
  expect(() => force.strength(() => Infinity)).toThrow(/^The strength of node 0 is Infinity/);
  expect(() => force(1)).toThrow(/^Node 1 is at Infinity, 1;/);
  expect([force.theta(), force.strength()(), nodes[0].vx]).toEqual([0.9, -30, 0]);
});

test("its type fits both simulations", () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const usage = fileURLToPath(new URL("typed-usage.ts", import.meta.url));
  const flags = ["--ignoreConfig", "--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext"];
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, usage], { encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});
