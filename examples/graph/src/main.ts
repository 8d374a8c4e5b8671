import assert from "node:assert";
import { forceManyBody } from "@farfield/d3-force";
import { fieldMap } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { forceManyBody as d3ManyBody, type Force, forceLink, forceSimulation } from "d3-force";

// A full tree of depth 8.
const COUNT = 9841;
const BRANCHING = 3;

// Each node starts beside its parent, in its own slice of the parent's angle.
const nodes = [{ x: 0, y: 0, vx: 0, vy: 0, depth: 0, angle: 0 }];
const links: { source: number; target: number }[] = [];
for (let index = 1; index < COUNT; index++) {
  const parent = Math.floor((index - 1) / BRANCHING);
  const depth = nodes[parent].depth + 1;
  const angle = nodes[parent].angle + (2 * Math.PI * (((index - 1) % BRANCHING) - 1)) / BRANCHING ** depth;
  nodes.push({ x: 200 * depth * Math.cos(angle), y: 200 * depth * Math.sin(angle), vx: 0, vy: 0, depth, angle });
  links.push({ source: parent, target: index });
}

const start = performance.now();
forceSimulation(nodes)
  .force("charge", forceManyBody().strength(-10))
  .force("link", forceLink(structuredClone(links)).strength(1))
  .stop()
  .tick(300);
console.log(
  `300 ticks of ${COUNT.toLocaleString("en")} nodes took ${((performance.now() - start) / 1000).toFixed(1)} s`,
);

/** The velocities that a force gives the nodes from rest. */
function velocitiesFrom(force: Force<(typeof nodes)[number], undefined>): number[] {
  const copies = nodes.map((node) => ({ ...node, vx: 0, vy: 0 }));
  force.initialize?.(copies, Math.random);
  force(1);
  return copies.flatMap(({ vx, vy }) => [vx, vy]);
}
const exact = velocitiesFrom(d3ManyBody().theta(0));
const [ours, theirs] = [forceManyBody(), d3ManyBody()].map(
  (force) => Math.hypot(...velocitiesFrom(force).map((value, at) => value - exact[at])) / Math.hypot(...exact),
);
console.log(`Check: the force's error is ${ours.toExponential(1)}, and that of d3's is ${theirs.toExponential(1)}`);
assert(ours < theirs);

const picture = fieldMap({
  title: "A tree of 9,841 nodes",
  width: 640,
  points: nodes.toReversed().flatMap(({ x, y }) => [x, y]),
  values: nodes.toReversed().map(({ depth }) => depth),
  color: { label: "depth", range: [0, 8] },
  outlines: links
    .slice(0, 120)
    .map((link) => [link.source, link.target].flatMap((end) => [nodes[end].x, nodes[end].y])),
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
