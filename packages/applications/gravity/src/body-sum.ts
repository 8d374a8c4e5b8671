// Prisms and rectangles as elements of the driver: a point each, with exact moments and an exact near field.
import { MAX_LANES } from "@farfield/codegen";
import {
  adjointOf,
  allPairs,
  copyReals,
  type Kernel,
  planSum,
  type Scheme,
  type SortedPoints,
  type Sum,
  singleBox,
  type Traversal,
  type TreeBuilder,
  type Work,
  type Workspace,
} from "@farfield/core";
import { SeriesField, type Shape, seriesScheme } from "@farfield/series";
import { boxHarmonics, harmonicSeries, suitsHarmonics } from "@farfield/translation-harmonic";
import { cubeTree, dualTree, elementTree } from "@farfield/tree";
import type { Settings } from "./heuristics.js";
import { nearBatches } from "./near/near-field.js";
import { type GravityOutput, newtonKernel } from "./outputs.js";

/** Boxes along the axes, with z down. No two have the same centre. */
export interface Bodies {
  readonly centres: Float64Array;
  /** Three for each body, or just three if all are alike. */
  readonly halfWidths: Float64Array;
  /** True for level rectangles. */
  readonly isFlat: boolean;
  /** A station this near to the plane of a face lies in it. */
  readonly snap: number;
}

/** The bodies, the stations, and the derivatives of ∫1/r that are wanted there. */
export interface Layout {
  readonly bodies: Bodies;
  readonly stations: Float64Array;
  readonly outputs: readonly GravityOutput[];
  /** The stations at which the sum can be rechecked. */
  readonly sample?: readonly number[] | undefined;
}

export const HIGHEST_ORDER = 40;

let kernels: { forward: Kernel; adjoint: Kernel } | undefined;

function radiiOf({ halfWidths }: Bodies): Float64Array | number {
  if (halfWidths.length === 3) return Math.hypot(...halfWidths);
  const radii = new Float64Array(halfWidths.length / 3);
  for (let body = 0, at = 0; body < radii.length; body++, at += 3)
    radii[body] = Math.sqrt(halfWidths[at] ** 2 + halfWidths[at + 1] ** 2 + halfWidths[at + 2] ** 2);
  return radii;
}

/** The half-widths in the order and the units of a tree. Those that all bodies share fill one vector each. */
function shapeOf(workspace: Workspace, { halfWidths }: Bodies, points: SortedPoints, unit: number): Shape {
  const [common, { places, stride }] = [{ key: "box", count: 3, regular: boxHarmonics }, points];
  if (halfWidths.length === 3) {
    const lengths = copyReals(
      workspace,
      [...halfWidths].flatMap((half) => new Array<number>(MAX_LANES).fill(half / unit)),
    );
    return { ...common, lengths, stride: MAX_LANES, step: 0 };
  }
  const lengths = workspace.reals(3 * stride);
  for (let body = 0; body < places.length; body++)
    for (let axis = 0; axis < 3; axis++) lengths[axis * stride + places[body]] = halfWidths[3 * body + axis] / unit;
  return { ...common, lengths, stride, step: 1 };
}

/** A traversal for just the leaves that hold some targets. */
const onlyAt =
  (sample: readonly number[], traversal: Traversal): Traversal =>
  (tree, ...rest) => {
    const { targets, childFirst } = tree;
    const counts = new Int32Array(tree.boxCount);
    for (const place of sample.map((station) => targets.places[station])) {
      const holds = (box: number) => place >= targets.first[box] && place < targets.first[box] + targets.counts[box];
      for (let [box, end] = [0, 1]; box < end; ) {
        if (!holds(box)) box++;
        else [counts[box], box, end] = [targets.counts[box], childFirst[box], childFirst[box + 1]];
      }
    }
    return traversal({ ...tree, targets: { ...targets, counts } }, ...rest);
  };

/** The sum from the bodies' masses to the outputs at the stations, or its adjoint. */
export function* planBodySum(
  workspace: Workspace,
  { bodies, stations, outputs, sample }: Layout,
  { hasExtent, near, far }: Settings,
  isAdjoint = false,
): Work<Sum> {
  kernels ??= { forward: newtonKernel(), adjoint: adjointOf(newtonKernel()) };
  /** The bodies' side, and then the stations', as sources and targets. */
  const facing = <Side>(...sides: [Side, Side]) => (isAdjoint ? sides.reverse() : sides);
  const [[sources, targets], [given, wanted]] = [
    facing(bodies.centres, stations),
    facing<readonly string[]>(["masses"], outputs),
  ];

  const [from, to] = facing({ radii: far && hasExtent ? radiiOf(bodies) : 0 }, { radii: 0 });
  const builder = far ? elementTree(cubeTree(far.leaves), from, to) : singleBox;
  let shape!: Shape;
  const tree: TreeBuilder = function* (dimension, sourcePoints, targetPoints, unit, scratch) {
    const built = yield* builder(dimension, sourcePoints, targetPoints, unit, scratch);
    shape = shapeOf(workspace, bodies, isAdjoint ? built.targets : built.sources, unit);
    return built;
  };
  const scheme: Scheme | undefined =
    far &&
    seriesScheme({
      ...{ name: "harmonic", order: far.order, highestOrder: HIGHEST_ORDER, suits: suitsHarmonics, isFor: "1/r" },
      series: () => harmonicSeries(),
      field(setting, passes, series) {
        const field = new SeriesField(setting, passes, series, far.order);
        if (hasExtent) field.shapes[isAdjoint ? "outputs" : "inputs"] = shape;
        return field;
      },
    });
  const kind = isAdjoint ? "adjoint" : bodies.isFlat ? "rectangles" : "prisms";
  return yield* planSum({
    ...{ workspace, sources, targets, inputs: given, outputs: wanted, tree, scheme },
    kernel: isAdjoint ? kernels.adjoint : kernels.forward,
    traversal: far ? dualTree({ accept: far.accept }) : allPairs,
    recheck: far && sample && !isAdjoint ? onlyAt(sample, dualTree({ accept: far.acceptStrictly })) : undefined,
    nearField: (setting, { p2p }) => nearBatches(setting, p2p, { kind, shape, snap: bodies.snap / setting.unit }, near),
  });
}
