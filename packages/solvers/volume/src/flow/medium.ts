import { FarfieldError, type Work } from "@farfield/core";
import type { Basis } from "../chebyshev/basis.js";
import { interpolation } from "../chebyshev/line.js";
import type { Octree } from "../field/octree.js";
import { pointAt, type Sampler, sampleCell, showPoint } from "../field/sampling.js";
import { shareOf } from "../field/series.js";
import { FLUID, type Obstacles } from "./obstacles.js";

/** Interpolation may undershoot beside a jump by up to this share of it. */
const UNDERSHOOT = 0.5;

/**
 * The resistance ρ at the Chebyshev nodes of the cells that have any. It is never made a series: that of a jump dips
 * below zero, where a large penalty would then drive the fluid.
 */
export class Medium {
  /** Whether each sphere holds a node. */
  readonly isSeen: Uint8Array;
  private readonly cells: Octree;
  private readonly basis: Basis;
  private readonly resisting: { cell: number; values: Float64Array; labels: Int32Array }[] = [];

  private constructor(cells: Octree, basis: Basis, sphereCount: number) {
    [this.cells, this.basis, this.isSeen] = [cells, basis, new Uint8Array(sphereCount)];
  }

  static *on(
    cells: Octree,
    basis: Basis,
    resistance: Sampler | undefined,
    obstacles: Obstacles,
    penalty: number,
  ): Work<Medium> {
    const [medium, { nodes }] = [new Medium(cells, basis, obstacles.sphereCount), interpolation(basis.degree + 1)];
    let [largest, least] = [0, { value: 0, cell: 0, at: 0 }];
    for (let cell = 0; cell < cells.count; cell++) {
      const [values, labels] = [new Float64Array(nodes.length ** 3), obstacles.labels(cells, cell, nodes)];
      if (resistance) largest = Math.max(largest, sampleCell(resistance, cells, cell, nodes, values).largest);
      for (let at = 0; at < values.length; at++) {
        if (values[at] < least.value) least = { value: values[at], cell, at };
        values[at] = Math.max(0, values[at]) + (labels[at] === FLUID ? 0 : penalty);
        if (labels[at] >= 0) medium.isSeen[labels[at]] = 1;
      }
      if (values.some(Boolean)) medium.resisting.push({ cell, values, labels });
      yield;
    }
    if (-least.value <= UNDERSHOOT * largest) return medium;
    const problem = `resistance is ${least.value} at ${showPoint(pointAt(cells, least.cell, nodes, least.at))}`;
    throw new FarfieldError("INVALID_ARGUMENT", `${problem}; it must not be negative.`);
  }

  /** The coefficients of ρu: formed at the nodes, and truncated to the basis. */
  *times(velocity: Float64Array): Work<Float64Array> {
    const [{ basis }, product] = [this, new Float64Array(velocity.length)];
    const { fit } = interpolation(basis.degree + 1);
    yield* this.atNodes(velocity, (start, grid) =>
      basis.fromGrid(grid, 0, [fit, fit, fit], basis.degree + 1, product, start),
    );
    return product;
  }

  /** ∫ρu over each sphere, with the weights that `times` gives the nodes in an integral. */
  *dragOnSpheres(velocity: Float64Array): Work<Float64Array> {
    const [{ cells, basis }, drags] = [this, new Float64Array(3 * this.isSeen.length)];
    const [count, volume] = [basis.degree + 1, cells.frame.sides.reduce((all, side) => all * side)];
    const [{ fit }, weights] = [interpolation(count), new Float64Array(count ** 3)];
    basis.toGrid(basis.means, 0, [fit, fit, fit], count, weights);
    yield* this.atNodes(velocity, (start, grid, labels) => {
      const [axis, share] = [(start / basis.size) % 3, volume * shareOf(cells, Math.floor(start / basis.size / 3))];
      for (const [at, label] of labels.entries())
        if (label >= 0) drags[3 * label + axis] += share * weights[at] * grid[at];
    });
    return drags;
  }

  private *atNodes(velocity: Float64Array, use: (start: number, grid: Float64Array, labels: Int32Array) => void): Work {
    const { basis } = this;
    const [{ evaluate, nodes }, grid] = [interpolation(basis.degree + 1), new Float64Array((basis.degree + 1) ** 3)];
    for (const { cell, values, labels } of this.resisting) {
      for (let start = 3 * cell * basis.size, end = start + 3 * basis.size; start < end; start += basis.size) {
        basis.toGrid(velocity, start, [evaluate, evaluate, evaluate], nodes.length, grid);
        for (let at = 0; at < grid.length; at++) grid[at] *= values[at];
        use(start, grid, labels);
      }
      yield;
    }
  }
}
