import { type Cluster, FarfieldError, quote, reduced, type Work } from "@farfield/core";
import type { Basis } from "../chebyshev/basis.js";
import { interpolation, polynomialsAt } from "../chebyshev/line.js";
import type { Octree } from "./octree.js";
import { type Series, seriesOn } from "./series.js";

/** A function that can be asked for its values on a grid in a cell. */
export interface Sampler {
  /** What messages call it. */
  readonly name: string;
  readonly width: number;
  /** If it is a field: its own cells, which those that it is asked about must refine. */
  readonly cells?: Octree | undefined;
  /** Fills a run of `values` for each component, on the grid with these nodes from −1 to 1 on each axis. */
  sample(cells: Octree, cell: number, nodes: Float64Array, values: Float64Array): void;
}

/** A field's own series as a sampler. */
export const samplerOf = (name: string, { cells: own, basis, width, coefficients }: Series): Sampler => ({
  ...{ name, width, cells: own },
  sample(cells, cell, nodes, values) {
    const outer = own.around(cells, cell);
    const lines = [0, 1, 2].map((axis) => {
      const [shift, half] = [cells.centre(cell, axis) - own.centre(outer, axis), cells.halfWidth(cell)];
      return polynomialsAt(
        basis.degree,
        nodes.map((node) => (shift + half * node) / own.halfWidth(outer)),
      );
    });
    for (let component = 0; component < width; component++) {
      const start = (outer * width + component) * basis.size;
      basis.toGrid(coefficients, start, lines, nodes.length, values, component * nodes.length ** 3);
    }
  },
});

/** A point, short enough for a message. */
export const showPoint = (point: readonly number[]): string =>
  `(${point.map((x) => Number(x.toPrecision(6))).join(", ")})`;

/** The point of a value on a cell's grid. */
export function pointAt(cells: Octree, cell: number, nodes: Float64Array, index: number): number[] {
  const { length } = nodes;
  return cells.axesOf(cell, nodes).map((axis, own) => axis[Math.floor(index / length ** (2 - own)) % length]);
}

/** Samples, and refuses what is not finite. Returns the largest magnitude and the mean one. */
export function sampleCell(sampler: Sampler, cells: Octree, cell: number, nodes: Float64Array, values: Float64Array) {
  sampler.sample(cells, cell, nodes, values);
  let [largest, mean] = [0, 0];
  for (let at = 0; at < values.length; at++) {
    largest = Math.max(largest, Math.abs(values[at]));
    mean += Math.abs(values[at]) / values.length;
  }
  if (Number.isFinite(largest)) return { largest, mean };
  const index = values.findIndex((value) => !Number.isFinite(value));
  const problem = `${sampler.name} is ${quote(values[index])} at ${showPoint(pointAt(cells, cell, nodes, index))}`;
  throw new FarfieldError("NOT_FINITE", `${problem}; make it finite everywhere in the domain.`);
}

/** A sampled function, with the largest and the mean magnitude of the samples in each cell. */
export interface Samples extends Series {
  readonly largest: Float64Array;
  readonly mean: Float64Array;
}

export interface SamplingOptions {
  /** Along each axis of a cell; one more than the degree by default. */
  readonly nodeCount?: number;
  /** Samples on an octree that the new one was refined from. The cells that both have are not sampled again. */
  readonly earlier?: Samples | undefined;
  /** Its ranks share the work, and all get the result. */
  readonly cluster?: Cluster | undefined;
}

/** Interpolates at the Chebyshev nodes of each cell, and truncates to the basis. */
export function* sampleCells(
  sampler: Sampler,
  cells: Octree,
  basis: Basis,
  options: SamplingOptions = {},
): Work<Samples> {
  const { nodeCount = basis.degree + 1, earlier, cluster } = options;
  const [{ width }, { nodes, fit }] = [sampler, interpolation(nodeCount)];
  const [pitch, values] = [width * basis.size, new Float64Array(width * nodeCount ** 3)];
  const before = cells.leaves.map((node) => earlier?.cells.cellOf[node] ?? -1);
  const fresh = [...before.keys()].filter((cell) => before[cell] < 0);
  let found: Float64Array = new Float64Array(fresh.length * (pitch + 2));
  for (let index = cluster?.rank ?? 0; index < fresh.length; index += cluster?.size ?? 1) {
    const start = index * (pitch + 2);
    const { largest, mean } = sampleCell(sampler, cells, fresh[index], nodes, values);
    for (let part = 0; part < width && largest > 0; part++)
      basis.fromGrid(values, part * nodeCount ** 3, [fit, fit, fit], nodeCount, found, start + part * basis.size);
    found.set([largest, mean], start + pitch);
    const done = index / fresh.length;
    yield index % 256 < (cluster?.size ?? 1) ? { stage: "source", from: done, to: done } : undefined;
  }
  if (cluster) found = yield* reduced(cluster, found, "sum");

  const [largest, mean] = [0, 1].map(() => new Float64Array(cells.count));
  const samples = { ...seriesOn(cells, basis, width), largest, mean };
  for (let cell = 0, start = 0; cell < cells.count; cell++) {
    const old = before[cell];
    if (earlier && old >= 0) {
      samples.coefficients.set(earlier.coefficients.subarray(old * pitch, (old + 1) * pitch), cell * pitch);
      [largest[cell], mean[cell]] = [earlier.largest[old], earlier.mean[old]];
    } else {
      samples.coefficients.set(found.subarray(start, start + pitch), cell * pitch);
      [largest[cell], mean[cell]] = found.subarray(start + pitch);
      start += pitch + 2;
    }
  }
  return samples;
}

/** The same field on cells that refine its own, or at a higher degree. */
export function* carriedOver(series: Series, cells: Octree, basis: Basis): Work<Series> {
  const isSame = cells.count === series.cells.count && basis === series.basis;
  return isSame ? { ...series, cells } : yield* sampleCells(samplerOf("The field", series), cells, basis);
}
