// Where rays meet the level set Φ = ½.
import { inStretches, type Work, within } from "@farfield/core";
import type { Place } from "@farfield/fmm/internal";
import { dot, norm, type Point, pointAt } from "@farfield/mesh/internal";
import { LONGEST_STEP, MOST_STEPS, type Stage } from "../heuristics.js";
import { evaluateLevelSet, type Jets, type LevelSet } from "../level-set/level-set.js";
import { combined } from "../skeleton/patch.js";

/** The points start + h·direction. */
export interface Rays {
  readonly starts: Float64Array;
  readonly directions: Float64Array;
}

/** For each ray its h, which is NaN if it does not meet the level set, and the derivatives of Φ there. */
export interface Hits {
  readonly heights: Float64Array;
  readonly gradients: Float64Array;
  readonly hessians: Float64Array;
  readonly iterations: number;
}

/** The symmetric matrix at a place of a table, times a vector. */
export function applied(matrices: Float64Array, index: number, [x, y, z]: Point): Point {
  const at = 6 * index;
  return [
    matrices[at] * x + matrices[at + 3] * y + matrices[at + 4] * z,
    matrices[at + 3] * x + matrices[at + 1] * y + matrices[at + 5] * z,
    matrices[at + 4] * x + matrices[at + 5] * y + matrices[at + 2] * z,
  ];
}

class Search {
  readonly heights: Float64Array;
  readonly gradients: Float64Array;
  readonly hessians: Float64Array;
  readonly steps: Uint8Array;
  /** The highest h that was found inside, and the lowest outside. */
  private readonly inside: Float64Array;
  private readonly outside: Float64Array;
  private readonly rays: Rays;

  constructor(rays: Rays) {
    const count = rays.starts.length / 3;
    const table = (width: number) => new Float64Array(width * count);
    [this.heights, this.inside, this.outside, this.gradients, this.hessians] = [1, 1, 1, 3, 6].map(table);
    [this.rays, this.steps] = [rays, new Uint8Array(count)];
  }

  /** The rays that have not failed. A rougher sum's signs are forgotten. */
  restart(): Int32Array {
    this.inside.fill(-Infinity);
    this.outside.fill(Infinity);
    return new Int32Array(this.heights.length).map((_, ray) => ray).filter((ray) => !Number.isNaN(this.heights[ray]));
  }

  pointsOf(open: Int32Array): Float64Array {
    const [points, { starts, directions }] = [new Float64Array(3 * open.length), this.rays];
    for (let at = 0; at < open.length; at++)
      for (let axis = 0, ray = open[at]; axis < 3; axis++)
        points[3 * at + axis] = starts[3 * ray + axis] + this.heights[ray] * directions[3 * ray + axis];
    return points;
  }

  /**
   * Newton's step with Halley's correction, kept between the signs found so far. Returns whether another is needed. A
   * ray fails if Φ turns away from ½ before it has crossed: any later crossing belongs to another part of the surface.
   */
  step(ray: number, jets: Jets, at: number, { lastStep }: Stage): boolean {
    const { heights, inside, outside } = this;
    const direction = pointAt(this.rays.directions, ray);
    const gradient = pointAt(jets.gradient, at);
    const turn = applied(jets.hessian, at, direction);
    const excess = jets.potential[at] - 0.5;
    const slope = dot(gradient, direction);
    const width = jets.widths[at] / norm(direction);
    (excess > 0 ? inside : outside)[ray] = heights[ray];
    const plain = -excess / slope;
    const wanted = plain / Math.min(2, Math.max(0.5, 1 + (plain * dot(turn, direction)) / (2 * slope)));
    const next = heights[ray] + Math.max(-LONGEST_STEP * width, Math.min(LONGEST_STEP * width, wanted));
    const isSound = slope < 0 && next >= inside[ray] && next <= outside[ray];
    const middle = (inside[ray] + outside[ray]) / 2;
    heights[ray] = isSound ? next : Number.isFinite(middle) ? middle : Number.NaN;
    this.steps[ray]++;
    if (!(isSound && Math.abs(wanted) <= lastStep * width)) return !Number.isNaN(heights[ray]);
    this.gradients.set(combined(gradient, wanted, turn), 3 * ray);
    for (let k = 0; k < 6; k++) this.hessians[6 * ray + k] = jets.hessian[6 * at + k];
    return false;
  }
}

/** Starts each ray at h = 0. Each sum is for those rays only that are not done yet. */
export function* hitsOf(place: Place, levelSet: LevelSet, rays: Rays, stages: readonly Stage[]): Work<Hits> {
  const search = new Search(rays);
  const costs = stages.map(({ accuracy }) => -Math.log(accuracy));
  const total = costs.reduce((sum, cost) => sum + cost);
  let end = 0;
  for (const [index, stage] of stages.entries()) {
    let [open, from] = [search.restart(), end];
    end += costs[index] / total;
    for (let step = 0; step < MOST_STEPS && open.length > 0; step++) {
      const to = from + (0.8 * (end - from) * open.length) / search.heights.length;
      const jets = yield* within(from, to, evaluateLevelSet(place, levelSet, search.pointsOf(open), stage.accuracy));
      let left = 0;
      yield* inStretches(open.length, (first, last) => {
        for (let at = first; at < last; at++) if (search.step(open[at], jets, at, stage)) open[left++] = open[at];
      });
      [open, from] = [open.subarray(0, left), to];
    }
    for (const ray of open) search.heights[ray] = Number.NaN;
  }
  const { heights, gradients, hessians, steps } = search;
  return { heights, gradients, hessians, iterations: steps.reduce((most, own) => Math.max(most, own), 0) };
}
