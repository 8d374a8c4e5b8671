import { FarfieldError, quote } from "@farfield/core";
import { expect, schema } from "@farfield/fmm/internal";
import type { Frame } from "../field/frame.js";
import type { Octree } from "../field/octree.js";
import { pointAt, showPoint } from "../field/sampling.js";
import { DEEPEST, firstDepth, RADIUS_IN_CELLS } from "../heuristics.js";

/** A ball that the fluid flows around. */
export interface Sphere {
  readonly centre: ArrayLike<number>;
  readonly radius: number;
}

/** A sphere, or one of its periodic images, with the sphere's place in the caller's list. */
interface Ball {
  readonly centre: readonly number[];
  readonly radius: number;
  readonly number: number;
}

/** What a node lies in, unless that is a sphere, which is named by its number. */
export const [FLUID, SOLID] = [-1, -2];

const MOST_SPHERES = 10_000;
const readSpheres = schema.optional(
  schema.listOf(schema.fields({ centre: schema.vector(3), radius: schema.positive })),
  [],
);

function imagesOf(ball: Ball, { min, max, isPeriodic }: Frame): Ball[] {
  const { centre, radius, number } = ball;
  const refuse = (problem: string) => new FarfieldError("INVALID_ARGUMENT", `spheres[${number}] ${problem}.`);
  if (!isPeriodic) {
    const slack = 1e-9 * radius;
    if (centre.every((x, axis) => x - radius >= min[axis] - slack && x + radius <= max[axis] + slack)) return [ball];
    throw refuse(`of radius ${radius} at ${showPoint(centre)} sticks out of the domain; enlarge the domain`);
  }
  const [xs, ys, zs] = centre.map((x, axis) => {
    const period = max[axis] - min[axis];
    if (radius > period) throw refuse(`has the radius ${radius}, which is more than a period; make it smaller`);
    const inside = x - period * Math.floor((x - min[axis]) / period);
    return [inside - period, inside, inside + period].filter(
      (at) => at + radius > min[axis] && at - radius < max[axis],
    );
  });
  return xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => ({ ...ball, centre: [x, y, z] }))));
}

/** The spheres and the solid of a flow. */
export class Obstacles {
  readonly sphereCount: number;
  /** The depth to which cells on a surface are split if no `maxDepth` is given. */
  readonly usualDepth: number;
  private readonly balls: readonly Ball[];
  private readonly solid: ((x: number, y: number, z: number) => unknown) | undefined;

  constructor(spheres: unknown, solid: unknown, frame: Frame) {
    expect(
      solid === undefined || typeof solid === "function",
      "solid",
      solid,
      "give a function of x, y and z that is true inside it",
    );
    const count = Array.isArray(spheres) ? spheres.length : 0;
    expect(count <= MOST_SPHERES, "spheres.length", count, `the limit is ${MOST_SPHERES}`, "LIMIT_EXCEEDED");
    const given = readSpheres("spheres", spheres);
    this.balls = given.flatMap((sphere, number) => imagesOf({ ...sphere, number }, frame));
    [this.sphereCount, this.solid] = [count, solid as Obstacles["solid"]];
    const smallest = Math.min(...given.map(({ radius }) => radius));
    const forSpheres = Math.ceil(Math.log2((RADIUS_IN_CELLS * frame.unit) / smallest));
    this.usualDepth = Math.min(DEEPEST, Math.max(firstDepth(frame.divisions) + (solid ? 2 : 0), forSpheres));
  }

  get exist(): boolean {
    return this.sphereCount > 0 || this.solid !== undefined;
  }

  /** Whether the surface of a sphere passes through a cell, or its nodes lie both in the solid and outside. */
  cut(cells: Octree, cell: number, nodes: Float64Array): boolean {
    const corners = cells.axesOf(cell, Float64Array.of(-1, 1));
    const farthest = ({ centre }: Ball) =>
      Math.hypot(...corners.map(([low, high], axis) => Math.max(high - centre[axis], centre[axis] - low)));
    const near = this.ballsIn(cells, cell);
    if (near.some((ball) => farthest(ball) <= ball.radius)) return false;
    if (near.length > 0 || !this.solid) return near.length > 0;
    const labels = this.labels(cells, cell, nodes);
    return labels.some((label) => label !== labels[0]);
  }

  /** What each node of a cell's grid lies in. Where obstacles overlap, the first sphere counts. */
  labels(cells: Octree, cell: number, nodes: Float64Array): Int32Array {
    const [[xs, ys, zs], near, { solid }] = [cells.axesOf(cell, nodes), this.ballsIn(cells, cell), this];
    const labels = new Int32Array(nodes.length ** 3).fill(FLUID);
    let at = 0;
    for (const x of near.length > 0 || solid ? xs : [])
      for (const y of ys)
        for (const z of zs) {
          const ball = near.find(
            ({ centre, radius }) => (x - centre[0]) ** 2 + (y - centre[1]) ** 2 + (z - centre[2]) ** 2 < radius ** 2,
          );
          const isSolid = solid ? solid(x, y, z) : false;
          if (typeof isSolid !== "boolean") {
            const problem = `solid returned ${quote(isSolid)} at ${showPoint(pointAt(cells, cell, nodes, at))}`;
            throw new FarfieldError("INVALID_ARGUMENT", `${problem}; return true or false.`);
          }
          labels[at++] = ball?.number ?? (isSolid ? SOLID : FLUID);
        }
    return labels;
  }

  private ballsIn(cells: Octree, cell: number): Ball[] {
    const [xs, ys, zs] = cells.axesOf(cell, Float64Array.of(-1, 1));
    const gap = (ends: Float64Array, at: number) => Math.max(0, ends[0] - at, at - ends[1]) ** 2;
    return this.balls.filter(
      ({ centre, radius }) => gap(xs, centre[0]) + gap(ys, centre[1]) + gap(zs, centre[2]) < radius ** 2,
    );
  }
}
