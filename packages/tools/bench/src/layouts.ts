// Farfield's many-body force against d3's, on the spiral that a simulation starts its nodes on.
import { forceManyBody } from "@farfield/d3-force";
import { type LayoutNode, type ManyBody, manyBodyError, nodesAt } from "@farfield/testing";
import * as flat from "d3-force";
import * as spatial from "d3-force-3d";
import type { Options } from "./options.js";
import { layOut } from "./tables.js";

/** The least gain at these numbers of nodes, in the plane. */
const TARGETS = new Map([
  [1e3, 1],
  [1e5, 8],
]);

function secondsFor(force: ManyBody, nodes: LayoutNode[]): number {
  for (const node of nodes) node.vx = node.vy = node.vz = 0;
  const start = performance.now();
  force(1);
  return (performance.now() - start) / 1000;
}

/** Times the quickest of many calls in a row, as in a running simulation, of each force with its defaults. */
export function layoutGains({ points = [100, 1e3, 1e4, 1e5], runs }: Options): { text: string; holds: boolean } {
  const rows = [["against", "nodes", "d3 ms", "Farfield ms", "gain", "d3 error", "Farfield error", ""]];
  for (const dimension of [2, 3]) {
    for (const count of points) {
      const nodes = nodesAt(new Float64Array(dimension * count).fill(Number.NaN), dimension);
      const forces = [
        dimension === 2 ? flat.forceManyBody<LayoutNode>() : spatial.forceManyBody<LayoutNode>(),
        forceManyBody<LayoutNode>(),
      ];
      const simulation = spatial.forceSimulation(nodes, dimension as 2 | 3).stop();
      for (const force of forces) simulation.force("charge", force as spatial.Force<LayoutNode>);
      const [best, errors]: number[][] = [[], []];
      for (const force of forces as ManyBody[]) {
        best.push(
          Math.min(...Array.from({ length: runs + 5 + Math.ceil(2e5 / count) }, () => secondsFor(force, nodes))),
        );
        errors.push(manyBodyError(force, nodes));
      }
      const [gain, target] = [best[0] / best[1], (dimension === 2 && TARGETS.get(count)) || 0];
      rows.push([
        ...[dimension === 2 ? "d3-force" : "d3-force-3d", `${count}`],
        ...[...best.map((seconds) => 1000 * seconds), gain].map((figure) => figure.toFixed(2)),
        ...errors.map((error) => error.toExponential(1)),
        gain < target ? `under ${target}` : errors[1] > errors[0] ? "less accurate" : "",
      ]);
    }
  }
  return { text: layOut(rows), holds: rows.every((row) => row.at(-1) === "") };
}
