import {
  FarfieldError,
  type NearField,
  planStages,
  reduced,
  runStages,
  type Setting,
  type Work,
  type Workspace,
  within,
} from "@farfield/core";
import { surfaceScheme } from "@farfield/translation-surface";
import type { Basis } from "../chebyshev/basis.js";
import type { Octree } from "../field/octree.js";
import { largestOf, type Series, seriesOn } from "../field/series.js";
import { type Form, operatorOf, outputOf, powerOf } from "../tables/operator.js";
import { inJavaScript, Promised } from "./batches.js";
import { FarCells } from "./far.js";
import { cellLattice } from "./lattice.js";
import { Leaves } from "./leaves.js";
import { NearCells } from "./near.js";
import { growTree, type VolumeTree } from "./tree.js";

export interface CellSumOptions {
  readonly form: Form;
  readonly cells: Octree;
  readonly basis: Basis;
  /** Of the surfaces. */
  readonly order: number;
  /** False builds a table for every offset, which checks those that serve a whole class. */
  readonly isSymmetric?: boolean;
}

/** A fixed linear operator from the coefficients of a source to those of its potential. On many ranks, all have both. */
export type CellSum = (coefficients: Float64Array) => Work<Series>;

/** Plugs cells into the driver: the surface scheme with their leaf operators, their near field, and a lattice if periodic. */
export function* planCellSum(
  workspace: Workspace,
  { form, cells, basis, order, isSymmetric = true }: CellSumOptions,
): Work<{ sum: CellSum; strength: number }> {
  const [{ kernel }, { unit, divisions, isPeriodic }, promised] = [form, cells.frame, new Promised()];
  let source: Float64Array = new Float64Array(0);
  const { leaves, near, far, stages } = yield* workspace.briefly(function* (scratch) {
    yield { stage: "tree", from: 0, to: 0.05 };
    const operator = yield* operatorOf(scratch, form, cells.frame, isSymmetric);
    const { tree, lists, part } = yield* growTree(workspace, cells, scratch);
    const leaves = new Leaves(workspace, operator, cells, basis, tree, order);
    const [near, far] = [new NearCells(leaves, lists.p2p), new FarCells(leaves, lists.p2l, promised)];

    // Every rank has the whole source, so points carry no strengths, and ghosts bring nothing new.
    const none = { stride: 0, values: workspace.reals(0) };
    const setting: Setting<VolumeTree> & { elements: FarCells } = {
      ...{ workspace, kernel, tree, unit, elements: far, whole: part?.whole, inputs: [], outputs: [], densities: 1 },
      ...{
        parameters: kernel.scaling.parametersAt(unit),
        diameter: Math.hypot(...divisions),
        strengths: none,
        results: none,
      },
    };
    const nearField: NearField = (own, { p2p }) => (own === setting ? near.batches(p2p, promised) : []);
    const lattice = isPeriodic ? cellLattice(leaves, () => source, near.results) : undefined;
    yield { stage: "operators", from: 0.05, to: 0.2 };
    const { stages } = yield* planStages(
      setting,
      lists,
      { scheme: surfaceScheme({ order }), lattice, part },
      nearField,
    );
    yield* within(0.2, 1, promised.fill());
    return { leaves, near, far, stages };
  });

  const each = (boxes: readonly number[], length: number, task: (box: number) => void) =>
    inJavaScript(boxes.length, 50 * boxes.length * length, (index) => task(boxes[index]));
  const input = [
    ...[near.clear(), far.clear()],
    each(near.sources.boxes, near.sources.length, (box) => near.load(box, source)),
    each(far.densities.series.boxes, far.densities.series.length, (box) => far.load(box, source)),
  ];
  const scale = unit ** powerOf(form);

  const sum: CellSum = function* (coefficients) {
    const potential = seriesOn(cells, basis, outputOf(form).components.length);
    const { values, starts, length } = near.results;
    const read = each(leaves.own, far.potentials.series.length, (box) => {
      const [place, start] = [leaves.cellOf(box) * length, starts[box]];
      near.results.settle(box);
      far.read(box, values, start);
      for (let at = 0; at < length; at++) potential.coefficients[place + at] = scale * values[start + at];
    });
    source = coefficients;
    yield* runStages([{ name: "input", batches: input }, ...stages, { name: "output", batches: [read] }]);
    const { cluster } = workspace;
    const all = cluster ? yield* reduced(cluster, potential.coefficients, "sum") : potential.coefficients;
    if (Number.isFinite(largestOf(all))) return { ...potential, coefficients: all };
    throw new FarfieldError("OVERFLOW", `The ${form.output} is beyond double precision; use other units.`);
  };
  return { sum, strength: scale * leaves.operator.strength };
}
