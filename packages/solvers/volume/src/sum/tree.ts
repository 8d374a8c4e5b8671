// A cell enters the driver as one point, its centre. A tree with one point in each leaf is then the field's own octree.
import {
  type CubeTree,
  type GivenPoints,
  type Interactions,
  isCellTree,
  type Part,
  strideFor,
  type Traversal,
  type TreeBuilder,
  type Work,
  type Workspace,
} from "@farfield/core";
import { adaptiveLists } from "@farfield/tree";
import { builderOf, separations, withImages } from "@farfield/tree/internal";
import type { Frame } from "../field/frame.js";
import type { Octree } from "../field/octree.js";
import { DEEPEST } from "../heuristics.js";

/** Its unit is the longest side of a box of the grid, and its origin the domain's lowest corner. */
export type VolumeTree = CubeTree & { readonly gridCentres: Float64Array };

function volumeTree({ divisions, aspects, isPeriodic }: Frame): TreeBuilder<VolumeTree> {
  const gridLevel = Math.ceil(Math.log2(Math.max(...divisions)));
  const halfWidth = 2 ** (gridLevel - 1);
  const grid = {
    divisions,
    sides: aspects,
    corner: [0, 0, 0],
    lengths: aspects.map((side, axis) => side * divisions[axis]),
  };
  const open = (cubes: CubeTree): VolumeTree => ({
    ...{ ...cubes, aspects, gridCentres: cubes.centres },
    centres: cubes.centres.map((x, index) => x * aspects[index % 3]),
  });
  return builderOf({
    leafSize: 1,
    balanced: false,
    *place() {
      yield;
      return {
        root: { centre: [halfWidth, halfWidth, halfWidth], halfWidth },
        depths: [gridLevel, gridLevel + DEEPEST],
        periods: isPeriodic ? divisions : [0, 0, 0],
        complete: (cubes) => (isPeriodic ? withImages(cubes, gridLevel, grid) : open(cubes)),
      };
    },
  });
}

/**
 * The classical lists. For points, the W and X pairs of an image are summed directly. Cells have tables for those
 * pairs and none for the others, so the lists are shown images as plain boxes without targets.
 */
const volumeLists: Traversal<VolumeTree> = (tree, unit, scratch) => {
  const { images, targets, gridCentres } = tree;
  if (!isCellTree(tree) || !images) return adaptiveLists()({ ...tree, centres: gridCentres }, unit, scratch);
  const counts = targets.counts.map((count, box) => (images.shiftStarts[box] ? 0 : count));
  const plain = { ...images, shiftStarts: new Int32Array(tree.boxCount) };
  return adaptiveLists()({ ...tree, targets: { ...targets, counts }, images: plain }, unit, scratch);
};

/** The tree and the lists of some cells, or this rank's part of them. The lists may lie in `scratch`. */
export function* growTree(
  workspace: Workspace,
  cells: Octree,
  scratch: Workspace,
): Work<{ tree: VolumeTree; lists: Interactions; part?: Part<VolumeTree> }> {
  const [{ cluster }, { unit }, builder] = [workspace, cells.frame, volumeTree(cells.frame)];
  const { rank = 0, size = 1 } = cluster ?? {};
  const [first, end] = [rank, rank + 1].map((ranks) => Math.floor((ranks * cells.count) / size));
  const [count, stride] = [end - first, strideFor(end - first)];
  const centres: GivenPoints = {
    count,
    stride,
    coordinates: workspace.reals(3 * stride),
    places: workspace.ints(count),
  };
  for (let axis = 0; axis < 3; axis++)
    for (let cell = first; cell < end; cell++)
      centres.coordinates[axis * stride + cell - first] = cells.centre(cell, axis);
  if (!cluster) {
    const tree = yield* builder(3, centres, centres, unit, scratch);
    return { tree, lists: yield* volumeLists(tree, unit, scratch) };
  }
  separations.set(volumeLists, 1);
  // A near pair is a product with a table, which costs about as much as five translations.
  const costs = { pair: 5, translation: 1, point: 3 };
  const plugs = { tree: builder, traversal: volumeLists, costs };
  const part = yield* cluster.partition({
    workspace,
    dimension: 3,
    sources: centres,
    targets: centres,
    unit,
    ...plugs,
  });
  return { tree: part.tree, lists: part.lists, part };
}
