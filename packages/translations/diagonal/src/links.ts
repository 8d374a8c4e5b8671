// M2M and L2L. A parent's waves are its children's, interpolated and times exp(−ik s·δ) for the offset δ of each child.
// The way down is the transpose, with the opposite phase.
import { type Batch, type CubeTree, copyInts, copyReals, IntList, roundUp, type Setting } from "@farfield/core";
import { BLOCK, type Directions } from "./directions.js";
import { azimuthalMatrices, polarMatrices } from "./interpolation.js";
import { resampleRoutines, TILE } from "./routines/resample-routine.js";
import { bandwidthOf } from "./truncation.js";
import { radiansPer, wavenumberOf } from "./wavenumber.js";
import { copiesOf, type Waves } from "./waves.js";

/** The charges of a surface lie a little outside their box. */
const RADIUS = 1.2;

/** The links between the boxes of one level and their parents. */
export class LevelLinks {
  private readonly setting: Setting<CubeTree>;
  private readonly child: Directions;
  private readonly parent: Directions;
  private readonly bandwidth: number;
  /** For the child on the high side of every axis. */
  private readonly phases: Float64Array;

  constructor(setting: Setting<CubeTree>, level: number, child: Directions, parent: Directions) {
    const { workspace, kernel, unit, tree } = setting;
    const k = wavenumberOf(kernel, unit);
    this.setting = setting;
    this.child = child;
    this.parent = parent;
    this.bandwidth = bandwidthOf(radiansPer(k) * RADIUS * Math.sqrt(tree.dimension) * tree.halfWidths[level]);
    this.phases = workspace.reals(parent.length);
    parent.tabulate(this.phases, (s) => {
      const length = tree.halfWidths[level] * (s(0) + s(1) + (tree.dimension === 3 ? s(2) : 0));
      const size = Math.exp(k.im * length);
      return { re: size * Math.cos(k.re * length), im: -size * Math.sin(k.re * length) };
    });
  }

  /** Adds the waves of some boxes to their parents', or the other way. */
  batches(boxes: Int32Array, waves: Waves, isUpward: boolean): Batch[] {
    const { child, parent, phases } = this;
    const {
      workspace,
      tree: { parents, centres, dimension },
    } = this.setting;
    const [tasks, links] = [new IntList(), new IntList()];
    for (const [index, box] of boxes.entries()) {
      if (!isUpward || parents[box] !== parents[boxes[index - 1]]) tasks.push(index);
      let mirror = 0;
      for (let axis = 0; axis < dimension; axis++)
        mirror |= +(centres[box * dimension + axis] < centres[parents[box] * dimension + axis] === isUpward) << axis;
      links.push(waves.offsets[isUpward ? box : parents[box]]);
      links.push(waves.offsets[isUpward ? parents[box] : box]);
      links.push(parent.placeOf(mirror, 0));
    }
    tasks.push(boxes.length);

    const [from, to] = isUpward ? [child, parent] : [parent, child];
    const { bands, weights } = azimuthalMatrices(child, parent, this.bandwidth, workspace.machine.lanes, isUpward);
    const polar = dimension === 3 ? polarMatrices(child, parent, isUpward) : [];
    const side = Math.max(from.side, to.side);
    const room = (dimension === 3 ? roundUp(side, TILE) : 1) * roundUp(side, BLOCK) + BLOCK;
    const values = {
      ...{ tasks: copyInts(workspace, tasks.view()), links: copyInts(workspace, links.view()), phases },
      ...{ inputSide: from.side, outputSide: to.side, inputStride: from.stride, outputStride: to.stride },
      ...{ bands: copyInts(workspace, bands), azimuthal: copyReals(workspace, weights), isUpward: Number(isUpward) },
      ...{ polar: copyReals(workspace, polar), polarLength: polar.length / 4 },
      ...{ scratch: workspace.reals(workspace.threads * (4 * 2 ** dimension + 2) * room), room },
    };
    const perParity = (weights.length * from.heights.length + polar.length * to.side) / 2 + 12 * parent.count;
    const extent = { tasks: tasks.length - 1, cost: boxes.length * 2 ** dimension * perParity };
    const outputs = copiesOf(waves, to);
    return copiesOf(waves, from).map((input, copy) =>
      workspace.batch(resampleRoutines[dimension - 2], { ...values, input, output: outputs[copy] }, extent),
    );
  }
}
