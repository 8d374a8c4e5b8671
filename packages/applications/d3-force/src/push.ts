import { FarfieldError } from "@farfield/core";
import { addPiles, leadersOf, unflatten } from "./coincident.js";
import type { Reach } from "./kernel.js";
import { sumOver } from "./sum.js";
import type { ManyBodyNode } from "./types.js";

/** All that one tick depends on, other than alpha. */
export interface Layout extends Reach {
  readonly nodes: readonly ManyBodyNode[];
  readonly strengths: Float64Array;
  readonly dimension: 1 | 2 | 3;
  readonly theta: number;
  readonly random: () => number;
}

/** The nodes that have a place, which are those that d3's trees take, with their coordinates and strengths. */
function gather({ nodes, strengths, dimension }: Layout) {
  const [points, charges] = [new Float64Array(dimension * nodes.length), new Float64Array(nodes.length)];
  const placed: ManyBodyNode[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    // Adding zero turns −0 into 0.
    const x = Number(node.x) + 0;
    const y = dimension > 1 ? Number(node.y) + 0 : 0;
    const z = dimension > 2 ? Number(node.z) + 0 : 0;
    if (Number.isNaN(x) || Number.isNaN(y) || Number.isNaN(z)) continue;
    if (!Number.isFinite(x + y + z)) throw notFinite(`Node ${index} is at ${[x, y, z].slice(0, dimension).join(", ")}`);
    const at = dimension * placed.length;
    points[at] = x;
    if (dimension > 1) points[at + 1] = y;
    if (dimension > 2) points[at + 2] = z;
    charges[placed.length] = strengths[index];
    placed.push(node);
  }
  return { placed, points: points.subarray(0, dimension * placed.length), charges: charges.subarray(0, placed.length) };
}

const notFinite = (problem: string) => new FarfieldError("NOT_FINITE", `${problem}; give it a finite position.`);

/** Adds alpha times the force of all nodes to each one's velocity. */
export function push(layout: Layout, alpha: number): void {
  const { dimension, theta, random } = layout;
  const { placed, points, charges } = gather(layout);
  if (placed.length < 2) return;
  const leaders = leadersOf(dimension, points);
  unflatten(dimension, points, leaders, random);
  const gradient = sumOver(dimension, points, charges, layout, theta);
  if (leaders) addPiles(gradient, charges, leaders, layout, random);
  for (let index = 0, at = 0; index < placed.length; index++) {
    const node = placed[index] as Record<"vx" | "vy" | "vz", number>;
    node.vx -= alpha * gradient[at++];
    if (dimension > 1) node.vy -= alpha * gradient[at++];
    if (dimension > 2) node.vz -= alpha * gradient[at++];
  }
}
