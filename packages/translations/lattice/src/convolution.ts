import { MAX_LANES } from "@farfield/codegen";
import { type Batch, type CellTree, copyInts, copyReals, FarfieldError, roundUp, type Setting } from "@farfield/core";
import { clear } from "@farfield/numerics";
import { type Axis, blockLength, blocksOf, type Factor } from "./factors.js";
import type { Term } from "./gaussians.js";
import { productRoutine, productScratch } from "./product-routine.js";
import type { Slabs } from "./slabs.js";

/** Limits that only points spread far along open axes meet: on the numbers kept, and on the multiplications of one sum. */
const MOST_NUMBERS = 2 ** 28;
const MOST_COST = 5e11;
const MOST_SLAB_PAIRS = 2 ** 18;

/** Which fields a product goes between: `copies` of them, each `step` fields after the one before. */
interface Route {
  readonly from: number;
  readonly to: number;
  readonly copies: number;
  readonly step: number;
  readonly factor: number;
  /** The axis, if any, along which each image counts by its shift. */
  readonly axis?: number;
}

/** Takes charges on the Chebyshev nodes of the sources' boxes to potentials on those of the targets', axis by axis. */
export class Convolution {
  /** The numbers of one field of a box, and of all its fields. */
  readonly stride: number;
  readonly pitch: number;
  readonly charges: Float64Array;
  readonly potentials: Float64Array;
  private readonly setting: Setting<CellTree>;
  private readonly axes: readonly Axis[];
  private readonly ends: readonly [sources: Slabs, targets: Slabs];
  private readonly order: number;
  private readonly terms: readonly Term[];
  /** The charges, what they have become after each axis but the last, and the potentials. */
  private readonly stages: readonly Float64Array[];
  private readonly sizes: readonly number[];
  /** For each axis, how far a slab of targets can lie from one of sources. */
  private readonly aparts: readonly number[][];
  private readonly scratch: Float64Array;
  private readonly loaded = new Map<string, { first: Int32Array; links: Int32Array; blocks: Float64Array }>();

  constructor(
    setting: Setting<CellTree>,
    axes: readonly Axis[],
    [sources, targets]: readonly Slabs[],
    terms: readonly Term[],
    order: number,
  ) {
    const { workspace, kernel, densities } = setting;
    [this.setting, this.axes, this.ends, this.terms, this.order] = [setting, axes, [sources, targets], terms, order];
    this.stride = roundUp(order ** axes.length, MAX_LANES);
    this.pitch = this.stride * kernel.channels * densities;
    this.sizes = [...axes, 0].map((_, done) =>
      axes.reduce((size, _, axis) => size * (axis < done ? targets : sources).places[axis].length, 1),
    );
    this.expect(axes.every((_, axis) => sources.places[axis].length * targets.places[axis].length <= MOST_SLAB_PAIRS));
    this.aparts = axes.map((_, axis) => [
      ...new Set(targets.places[axis].flatMap((target) => sources.places[axis].map((source) => target - source))),
    ]);
    const blocks = this.aparts.flat().length * terms.length * blockLength(order);
    const products = axes.reduce((sum, _, axis) => sum + this.sizes[axis + 1] * sources.places[axis].length, 0);
    this.expect(blocks + this.pitch * this.sizes.reduce((sum, size) => sum + size) <= MOST_NUMBERS);
    this.expect(terms.filter(({ images }) => images !== "near").length * products * this.pitch * order <= MOST_COST);

    // The product reads whole vectors, also past the last line.
    this.stages = this.sizes.map((size) => workspace.reals(size * this.pitch + 2 * MAX_LANES));
    [this.charges, this.potentials] = [this.stages[0], this.stages[axes.length]];
    this.scratch = workspace.reals(workspace.threads * productScratch(order, order ** (axes.length - 1)));
  }

  batches(): Batch[] {
    const { workspace, kernel, densities } = this.setting;
    const routes: Route[] = [
      { from: 0, to: 0, copies: kernel.channels * densities, step: 1, factor: 1 },
      ...(kernel.shifts ?? [])
        .filter(({ axis }) => this.axes[axis].divisions > 0)
        .map((shift) => ({ ...shift, copies: densities, step: kernel.channels })),
    ];
    return [
      ...this.stages.slice(1).map((values) => clear(workspace, values)),
      ...this.terms.flatMap((term) =>
        routes.flatMap((route) => this.axes.map((_, axis) => this.product(term, route, axis))),
      ),
    ];
  }

  private expect(isWithinLimits: boolean): void {
    if (isWithinLimits) return;
    const shape = (slabs: Slabs) => slabs.places.map(({ length }) => length).join(" × ");
    const [sources, targets] = this.ends.map(shape);
    const problem = `The sources fill ${sources} boxes of the cell's grid and the targets ${targets}, too many for its distant images`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; keep the points within fewer periods along the open axes.`);
  }

  private load(axis: number, factor: Factor) {
    const { workspace } = this.setting;
    const [sources, targets] = this.ends.map(({ places }) => places[axis]);
    const { blocks, starts } = blocksOf(this.axes[axis], factor, this.aparts[axis], this.order);
    const startOf = new Map(this.aparts[axis].map((apart, index) => [apart, starts[index]]));
    const [first, links]: number[][] = [[0], []];
    for (const target of targets) {
      for (const [slab, source] of sources.entries()) {
        const start = startOf.get(target - source) ?? -1;
        if (start >= 0) links.push(slab, start);
      }
      first.push(links.length / 2);
    }
    return {
      first: copyInts(workspace, first),
      links: copyInts(workspace, links),
      blocks: copyReals(workspace, blocks),
    };
  }

  private product({ weight, decay, images, squared }: Term, route: Route, axis: number): Batch {
    const { setting, axes, order, stride, pitch, stages, sizes, scratch } = this;
    const factor = { decay, images, isSquared: squared === axis, isShifted: route.axis === axis };
    const key = JSON.stringify([axis, factor]);
    const matrix = this.loaded.get(key) ?? this.load(axis, factor);
    this.loaded.set(key, matrix);
    const [inputSlabs, outputSlabs] = this.ends.map(({ places }) => places[axis].length);
    const [isLast, lines, { copies }] = [axis === axes.length - 1, order ** (axes.length - 1), route];
    const values = {
      ...{ ...matrix, order, lines, copies, inputSlabs, outputSlabs, scratch },
      inner: this.ends[0].places.slice(axis + 1).reduce((size, { length }) => size * length, 1),
      input: stages[axis].subarray(route.from * stride),
      output: stages[axis + 1].subarray((isLast ? route.to : route.from) * stride),
      pitch,
      step: route.step * stride,
      scale: isLast ? weight * route.factor : 1,
      keep: Number(isLast),
      scratchStride: productScratch(order, lines),
    };
    const tasks = sizes[axis + 1] * copies;
    const cost = tasks * stride * (8 + (order * matrix.links.length) / (2 * outputSlabs));
    return setting.workspace.batch(productRoutine, values, { tasks, cost });
  }
}
