import { MAX_LANES } from "@farfield/codegen";
import { type Batch, copyInts, copyReals, type Setting } from "@farfield/core";
import { chebyshevNodes } from "@farfield/numerics";
import { leafRoutine, leafScratch } from "./leaf-routines.js";
import { lagrangeWeights } from "./nodes.js";

/** Boxes of one shape, with values on their Chebyshev nodes. */
export interface Leaves {
  /** Four integers for each task: its first point, their count, and the starts of its expansion and of its centre. */
  readonly rows: readonly number[];
  /** In the workspace, as are the expansions. */
  readonly centres: Float64Array;
  /** Along each axis. */
  readonly halfWidths: readonly number[];
  readonly order: number;
  /** An expansion has a run of `stride` for each of the `parts` of each channel of each density. */
  readonly expansions: Float64Array;
  readonly stride: number;
  readonly parts: number;
  /** Room for this many numbers on each thread. */
  scratch(perThread: number): Float64Array;
}

/** Replaces expansions by charges that act like the sources, or adds the interpolated potentials to the results. */
export function leafBatches(setting: Setting, name: "spread" | "interpolate", leaves: Leaves): Batch[] {
  const { workspace, kernel, tree, densities, inputs, outputs, strengths, results } = setting;
  const { rows, centres, halfWidths, order, expansions, stride, parts } = leaves;
  if (rows.length === 0) return [];
  const [points, own] = name === "spread" ? [tree.sources, strengths] : [tree.targets, results];
  const components =
    name === "spread"
      ? inputs.flatMap((input) => kernel.inputs[input].terms)
      : outputs.flatMap((output) => kernel.outputs[output].terms);
  const [fields, nodes] = [kernel.channels * parts, chebyshevNodes(order)];
  const scratchStride = leafScratch(tree.dimension, components, order, name === "spread" ? fields : 0);
  const given = {
    ...{ centres, order, expansions, stride, densities, fields, scratchStride },
    rows: copyInts(workspace, rows),
    points: points.coordinates,
    pointStride: points.stride,
    values: own.values,
    valueStride: own.stride,
    perHalfWidths: copyReals(
      workspace,
      halfWidths.map((halfWidth) => 1 / halfWidth),
    ),
    constants: copyReals(workspace, [...Array(MAX_LANES).keys(), ...nodes, ...lagrangeWeights(nodes)]),
    parameters: copyReals(workspace, setting.parameters),
    scratch: leaves.scratch(scratchStride),
  };
  const count = rows.reduce((sum, entry, index) => (index % 4 === 1 ? sum + entry : sum), 0);
  const cost = 3 * densities * fields * order ** tree.dimension * count;
  return [workspace.batch(leafRoutine(name, tree.dimension, components), given, { tasks: rows.length / 4, cost })];
}
