import {
  type Batch,
  type BoxLists,
  type CubeTree,
  copyInts,
  copyReals,
  type Pass,
  type Setting,
  type Work,
} from "@farfield/core";
import { chebyshevNodes } from "@farfield/numerics";
import { type Expansions, Grid, gridNodes, levelKernel, ProxyField, templateOf } from "@farfield/proxy";
import { compressedOperator, incompressible, MOST_BYTES, thresholdsOf } from "./compression.js";
import { leafBatches } from "./leaves.js";
import { childMatrices } from "./nodes.js";
import { transferRoutine } from "./transfer-routine.js";

function nodesIn({ nodes, side }: Grid, halfWidth: number): number[][] {
  const coordinates = chebyshevNodes(side);
  return nodes.map((node) => node.map((i) => coordinates[i] * halfWidth));
}

/** A multipole expansion is a charge on each Chebyshev node of a box, and a local one the potential there. */
export class ChebyshevField extends ProxyField {
  private readonly grid: Grid;
  private readonly thresholds: readonly number[];
  private readonly scratches = new Map<number, Float64Array>();
  private readonly factors = new Set<object>();
  private bytes = 0;

  constructor(setting: Setting<CubeTree>, passes: readonly Pass[], order: number, cutoff: number) {
    const { dimension, halfWidths } = setting.tree;
    const grid = new Grid(order, gridNodes(dimension, order));
    const grids = [...halfWidths.keys()].map((level) =>
      passes.some(({ boxes }) => boxes[level].length > 0) ? grid : undefined,
    );
    super(
      setting,
      passes,
      grids,
      templateOf(
        setting,
        grids.map((own, level) => own && nodesIn(own, halfWidths[level])),
      ),
    );
    this.grid = grid;
    this.thresholds = thresholdsOf(setting, cutoff, grids.map(Boolean));
  }

  p2m(level: number): Batch[] {
    return this.atPoints("spread", this.multipoles, level);
  }

  m2m(level: number): Batch[] {
    return this.transfer(this.multipoles, level);
  }

  *m2l(level: number, lists: BoxLists): Work<Batch[]> {
    if (this.locals.pass.boxes[level].length === 0) return [];
    const { workspace, kernel } = this.setting;
    const own = levelKernel(this.setting, level);
    const shape = {
      nodes: nodesIn(this.grid, own.halfWidth),
      order: this.grid.side,
      threshold: this.thresholds[level],
    };
    const keep = (factor: { panels: Float64Array }) => {
      if (!this.factors.has(factor)) this.bytes += factor.panels.byteLength;
      this.factors.add(factor);
      if (this.bytes > MOST_BYTES) throw incompressible(kernel);
    };
    return yield* this.denseM2l(level, lists, own, function* (offset) {
      const factors = yield* compressedOperator(workspace, own, shape, offset);
      factors.forEach(keep);
      return factors;
    });
  }

  l2l(level: number): Batch[] {
    return this.transfer(this.locals, level);
  }

  l2p(level: number): Batch[] {
    return this.atPoints("interpolate", this.locals, level);
  }

  private scratch(perThread: number): Float64Array {
    const { workspace } = this.setting;
    const scratch = this.scratches.get(perThread) ?? workspace.reals(workspace.threads * perThread);
    this.scratches.set(perThread, scratch);
    return scratch;
  }

  private atPoints(
    name: "spread" | "interpolate",
    { pass, offsets, strides, parts, values }: Expansions,
    level: number,
  ): Batch[] {
    const { tree } = this.setting;
    const { first, counts } = name === "spread" ? tree.sources : tree.targets;
    return leafBatches(this.setting, name, {
      rows: [...pass.atPoints[level]].flatMap((box) => [first[box], counts[box], offsets[box], box * tree.dimension]),
      centres: this.centres,
      halfWidths: new Array(tree.dimension).fill(tree.halfWidths[level]),
      order: this.grid.side,
      expansions: values,
      stride: strides[level],
      parts,
      scratch: (perThread) => this.scratch(perThread),
    });
  }

  /** Adds a level's linked expansions to their parents', or the other way round. One task has all the children of a parent. */
  private transfer(expansions: Expansions, level: number): Batch[] {
    const { workspace, tree } = this.setting;
    const { pass, offsets, values, strides, copies, parts } = expansions;
    const children = [...pass.linked[level]];
    if (children.length === 0) return [];
    const downward = expansions === this.locals;
    const links = children.flatMap((box) => {
      const ends = [offsets[box], offsets[tree.parents[box]]];
      return [...(downward ? ends.reverse() : ends), this.mirrorsOf(box)];
    });
    const tasks = [...children.keys()].filter(
      (index) => index === 0 || tree.parents[children[index]] !== tree.parents[children[index - 1]],
    );
    const [order, nodeCount, fields] = [this.grid.side, this.grid.nodes.length, copies * parts];
    const given = {
      tasks: copyInts(workspace, [...tasks, children.length]),
      links: copyInts(workspace, links),
      matrices: copyReals(workspace, childMatrices(order, downward)),
      dimension: tree.dimension,
      stride: strides[level],
      scratch: this.scratch(2 * nodeCount),
    };
    const extent = { tasks: tasks.length, cost: 20 * children.length * fields * nodeCount * order };
    return [workspace.batch(transferRoutine, { ...given, order, nodeCount, values, fields }, extent)];
  }
}
