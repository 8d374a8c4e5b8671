import { type CubeTree, checkWhole, FarfieldError, quote, type TreeBuilder } from "@farfield/core";
import { extentOf } from "./bounds.js";
import { builderOf } from "./layout.js";
import { rootCube } from "./root.js";
import { stretchFor } from "./stretch.js";

/** The options of {@link cubeTree}. */
export interface CubeTreeOptions {
  /** A box is split while it has more sources, or more targets, than this. */
  readonly leafSize: number;
  /** Splits further, until leaves that touch differ by at most one level. */
  readonly balanced?: boolean;
  /** Whether the root may be up to twice as wide as the points, so that leaves hold the best count. True by default. */
  readonly stretch?: boolean;
  /** The root's half-width in an earlier tree, in the caller's units. It is kept if it still fits, so that operators are too. */
  readonly halfWidth?: number | undefined;
  /** In place of `stretch`, for points on a lattice: a side, in the caller's units, that the boxes of some level get. */
  readonly boxWidth?: number | undefined;
  /** In one process: a larger `leafSize` for boxes far from all sources or from all targets, which have no near pairs. */
  readonly remoteLeafSize?: number | undefined;
}

/** An adaptive octree in three dimensions, a quadtree in two and a binary tree in one. Empty boxes are left out. */
export function cubeTree({
  leafSize,
  balanced = false,
  stretch = true,
  halfWidth,
  boxWidth,
  remoteLeafSize,
}: CubeTreeOptions): TreeBuilder<CubeTree> {
  checkWhole("leafSize", leafSize, 1);
  if (remoteLeafSize !== undefined) checkWhole("remoteLeafSize", remoteLeafSize, 1);
  if (boxWidth !== undefined && !(boxWidth > 0 && boxWidth < Infinity))
    throw new FarfieldError("INVALID_ARGUMENT", `boxWidth is ${quote(boxWidth)}; give a positive length.`);
  return builderOf({
    leafSize,
    balanced,
    remoteLeafSize,
    *place(cloud) {
      const { bounds, unit } = cloud;
      const extent = extentOf(bounds);
      const halvings = boxWidth && extent > 0 ? Math.log2((unit * extent) / boxWidth) : undefined;
      const fitted = halvings === undefined ? 1 : 2 ** (Math.ceil(halvings) - halvings);
      const factor = stretch && !boxWidth && extent > 0 ? yield* stretchFor(cloud, leafSize) : fitted;
      const root = rootCube(bounds, factor, halfWidth && (2 * halfWidth) / unit);
      return { root, depths: [0, Infinity], periods: root.centre.map(() => 0), complete: (cubes) => cubes };
    },
  });
}
