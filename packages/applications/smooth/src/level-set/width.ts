// The standard deviation σ(x) of the blur: a smooth mean of what the triangles near x ask for.
import { copyInts, copyReals, inStretches, roundUp, type Work, type Workspace } from "@farfield/core";
import { measure, pointAt } from "@farfield/mesh/internal";
import { SphereSearch } from "@farfield/tree/internal";
import { GLOBAL_SPREAD, LOCAL_SPREAD } from "../heuristics.js";
import type { Settings } from "../settings.js";
import { sharedSizesOf, sizesOf, type Tiles } from "../skeleton/tiles.js";
import { JET_ROWS, LAST_EXPONENT, RECORD_LENGTH, TASK_TARGETS, widthRoutine } from "./width-routine.js";

/** One number, or the arguments of the routine. */
export type Width =
  | number
  | {
      readonly bounds: Float64Array;
      readonly links: Int32Array;
      readonly records: Float64Array;
      readonly least: number;
    };

/** Runs of σ and then of the gradient and the Hessian of log σ. */
export interface Widths {
  readonly values: Float64Array;
  readonly stride: number;
}

/**
 * The global width gives all triangles one weight and one spread. The local one spreads each over its own size, with the
 * weight area/size⁴: where two sizes meet, the smaller prevails by the square of their ratio.
 */
export function widthOf(tiles: Tiles, { width, sharpness }: Pick<Settings, "width" | "sharpness">): Width {
  if (typeof width === "number") return width;
  const isLocal = width === "local";
  const [sizes, { areas, centroids }] = [(isLocal ? sharedSizesOf : sizesOf)(tiles), measure(tiles.mesh)];
  const [smallest, largest] = [Math.min, Math.max].map((pick) => sizes.reduce((a, b) => pick(a, b)));
  const spreads = sizes.map((size) => (isLocal ? LOCAL_SPREAD * size : GLOBAL_SPREAD * largest));
  const reaches = spreads.map((spread) => Math.sqrt(2 * LAST_EXPONENT) * spread);
  const { bounds, links, order } = new SphereSearch(centroids, reaches).flattened();
  const records = new Float64Array(RECORD_LENGTH * tiles.count);
  for (const [at, tile] of order.entries()) {
    const weight = isLocal ? (areas[tile] * largest ** 2) / sizes[tile] ** 4 : 1;
    records.set(
      [...pointAt(centroids, tile), 0.5 / spreads[tile] ** 2, weight, sizes[tile] / sharpness],
      RECORD_LENGTH * at,
    );
  }
  return { bounds, links, records, least: smallest / sharpness };
}

/** Is quickest if points that follow each other lie close together. The result lies in the workspace. */
export function* widthsAt(workspace: Workspace, width: Width, points: Float64Array): Work<Widths> {
  const count = points.length / 3;
  const stride = roundUp(count, TASK_TARGETS);
  const values = workspace.reals(JET_ROWS * stride);
  if (typeof width === "number") return { values: values.fill(width, 0, count), stride };
  yield* workspace.briefly(function* (scratch) {
    const targets = scratch.reals(3 * stride);
    yield* inStretches(stride, (first, end) => {
      for (let at = first; at < end; at++)
        for (let axis = 0; axis < 3; axis++) targets[axis * stride + at] = points[3 * Math.min(at, count - 1) + axis];
    });
    const [bounds, records] = [width.bounds, width.records].map((own) => copyReals(scratch, own));
    const boxes = { bounds, links: copyInts(scratch, width.links), boxCount: bounds.length / 4 };
    const given = { ...boxes, records, least: width.least, targets, results: values, stride };
    yield scratch.batch(widthRoutine, given, { tasks: stride / TASK_TARGETS, cost: 5e4 * count });
  });
  return { values, stride };
}
