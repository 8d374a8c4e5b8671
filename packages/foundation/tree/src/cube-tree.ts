import { type CubeTree, checkWhole, type TreeBuilder } from "@farfield/core";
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
}

/** An adaptive octree in three dimensions, a quadtree in two and a binary tree in one. Empty boxes are left out. */
export function cubeTree({
  leafSize,
  balanced = false,
  stretch = true,
  halfWidth,
}: CubeTreeOptions): TreeBuilder<CubeTree> {
  checkWhole("leafSize", leafSize, 1);
  return builderOf({
    leafSize,
    balanced,
    *place(cloud) {
      const { bounds, unit } = cloud;
      const factor = stretch && extentOf(bounds) > 0 ? yield* stretchFor(cloud, leafSize) : 1;
      const root = rootCube(bounds, factor, halfWidth && (2 * halfWidth) / unit);
      return { root, depths: [0, Infinity], periods: root.centre.map(() => 0), complete: (cubes) => cubes };
    },
  });
}
