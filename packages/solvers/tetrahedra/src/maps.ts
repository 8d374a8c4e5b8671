// The three maps, with G = 1/(4πr). Each turns its vector into the charges of corners, and reads their potentials.
import { checkFinite, countPoints, run, type Work, within } from "@farfield/core";
import { expectOneOf, readObject } from "@farfield/fmm/internal";
import { faceOf, inWorkspace } from "@farfield/solver-bem/internal";
import { aboutMeans, NODE_SHARE } from "./grid/grid.js";
import { readSumSettings, SUM_OPTIONS } from "./settings.js";
import { planSideSum } from "./sum/side-sum.js";
import { cellSide, faceSide, nodeSide, pointSide, type Side } from "./sum/sides.js";
import type { BoundaryMapOptions, GridMap, TetrahedralGrid, VolumeMapOptions } from "./types.js";

/** A side, with the way from a caller's vector of `size` numbers to its charges, or from its potentials to that. */
export interface End {
  readonly side: Side;
  readonly size: number;
  convert(values: Float64Array): Float64Array;
}

export function cellSources(grid: TetrahedralGrid): End {
  const [side, { weights }] = [cellSide(grid), grid];
  const convert = (values: Float64Array) => aboutMeans(values, 1 / NODE_SHARE).map((value, at) => weights[at] * value);
  return { side, size: weights.length, convert };
}

/** A corner's potential is a weighted mean. For a linear function, that lies a fifth of the way from the plain one. */
export const cellTargets = (grid: TetrahedralGrid): End => ({
  side: cellSide(grid),
  size: grid.weights.length,
  convert: (means) => aboutMeans(means, 5 * NODE_SHARE),
});

export const nodeTargets = (grid: TetrahedralGrid): End => ({
  side: nodeSide(grid),
  size: grid.weights.length,
  convert: (values) => values,
});

export function boundaryEnd({ grid, space = "P0" }: BoundaryMapOptions, isSource: boolean): End {
  expectOneOf("space", space, ["P0", "P1"]);
  const [side, { vertices, triangles }] = [faceSide(grid), grid.boundary];
  const unknowns = space === "P1" ? triangles : triangles.map((_, corner) => Math.floor(corner / 3));
  const size = (space === "P1" ? vertices : triangles).length / 3;
  function convert(values: Float64Array): Float64Array {
    if (isSource) return side.weights.map((weight, corner) => weight * values[unknowns[corner]]);
    const tested = new Float64Array(size);
    for (const [corner, weight] of side.weights.entries()) tested[unknowns[corner]] += weight * values[corner];
    return tested;
  }
  return { side, size, convert };
}

function* pointTargets({ grid, targets }: VolumeMapOptions, leafSize: number): Work<End> {
  if (targets === undefined) return nodeTargets(grid);
  const size = countPoints("targets", targets, 3);
  yield* checkFinite("targets", targets);
  const side = yield* pointSide(Float64Array.from(targets), leafSize);
  function convert(values: Float64Array): Float64Array {
    const unsorted = new Float64Array(size);
    for (const [place, target] of side.order.entries()) unsorted[target] = values[place];
    return unsorted;
  }
  return { side, size, convert };
}

export function* planMap(from: End, to: End, settings: ReturnType<typeof readSumSettings>): Work<GridMap> {
  const start = performance.now();
  return yield* inWorkspace(settings, true, function* (workspace, backend) {
    const { sum, orders } = yield* planSideSum(workspace, backend, from.side, to.side, settings.method);
    function* multiply(_: boolean, [x]: readonly Float64Array[], [y]: readonly Float64Array[]): Work {
      yield* within(0, 0.99, sum.compute({ charges: from.convert(x) }));
      y.set(to.convert((yield* within(0.99, 1, sum.results())).potential));
    }
    const { rows, columns, apply, dispose } = faceOf(
      { multiply, dispose: () => workspace.dispose() },
      to.size,
      from.size,
      1,
    );
    const corners = from.side.width * (to.side.kind === "points" ? 1 : to.side.width);
    const interactions = { m2l: sum.interactions.m2l, p2p: sum.interactions.p2p / corners };
    const info = { backend: backend.name, interactions, orders, seconds: (performance.now() - start) / 1000 };
    return { rows, columns, info, apply, dispose };
  });
}

function settingsOf(options: VolumeMapOptions | BoundaryMapOptions, own: "targets" | "space") {
  readObject("options", options, ["grid", own, ...SUM_OPTIONS]);
  return readSumSettings(options);
}

/**
 * Plans the map from f at a grid's nodes to its potential ∫G(x, y) f(y) dy, at those nodes or at other targets.
 *
 * @example
 * ```ts
 * const grid = await tetrahedralGrid({ mesh: tetrahedralBox(), levels: 2 });
 * const newton = await volumeToVolume({ grid, targets: [0, 0, 0] });
 * const [atCentre] = await newton.apply(grid.weights.map(() => 1));
 * newton.dispose();
 * ```
 */
export async function volumeToVolume(options: VolumeMapOptions): Promise<GridMap> {
  const settings = settingsOf(options, "targets");
  function* plan(): Work<GridMap> {
    const from = cellSources(options.grid);
    return yield* planMap(from, yield* pointTargets(options, settings.method.leaves.points), settings);
  }
  return run(plan(), settings);
}

/** Plans the map from f at a grid's nodes to the integrals of its potential against the functions on the boundary. */
export async function volumeToBoundary(options: BoundaryMapOptions): Promise<GridMap> {
  const settings = settingsOf(options, "space");
  return run(planMap(cellSources(options.grid), boundaryEnd(options, false), settings), settings);
}

/**
 * Plans the map from a density on a grid's boundary to its single layer in the cells: the closest linear function in each,
 * at the nodes. With the grid's weights, it is the adjoint of {@link volumeToBoundary}.
 */
export async function boundaryToVolume(options: BoundaryMapOptions): Promise<GridMap> {
  const settings = settingsOf(options, "space");
  return run(planMap(boundaryEnd(options, true), cellTargets(options.grid), settings), settings);
}
