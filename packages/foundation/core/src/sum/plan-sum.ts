import { planStages } from "../driver.js";
import { FarfieldError } from "../errors.js";
import type { PairRequest } from "../kernel/pair-routines.js";
import type { Workspace } from "../plugs/backend.js";
import type { Lattice } from "../plugs/cell.js";
import { type Costs, type NearField, type Part, reduced } from "../plugs/cluster.js";
import { type Kernel, widthOf } from "../plugs/kernel.js";
import type { Scheme, Setting } from "../plugs/scheme.js";
import type { Traversal, Tree, TreeBuilder } from "../plugs/tree.js";
import type { Work } from "../work/work.js";
import { countInteractions } from "./counts.js";
import type { Allowance } from "./error-sample.js";
import { chooseFrame, type Frame, loadPoints, strideFor, unloadPoints } from "./frame.js";
import { pointsToPoints } from "./near-field.js";
import { type Sum, sumOf } from "./sum.js";
import { checkFinite, chooseNames, countPoints } from "./validate.js";

/** A sum, and the four plugs that carry it out. */
export interface SumOptions<T extends Tree, Input extends string, Output extends string> {
  readonly kernel: Kernel<NoInfer<Input>, NoInfer<Output>>;
  readonly tree: TreeBuilder<T>;
  readonly traversal: Traversal<T>;
  /** Not needed if the traversal finds no far pairs. */
  readonly scheme?: Scheme<T> | undefined;
  /** Needed with the tree of a periodic cell, and with no other. */
  readonly lattice?: Lattice<T> | undefined;
  /** From `Backend.open`. It holds the sum's memory: dispose of it when the sum is no longer needed. */
  readonly workspace: Workspace;
  /** Interleaved coordinates. The targets default to the sources. */
  readonly sources: ArrayLike<number>;
  readonly targets?: ArrayLike<number> | undefined;
  readonly inputs: readonly Input[];
  readonly outputs: readonly Output[];
  /** Of the near pairs; `"full"` by default. */
  readonly precision?: PairRequest["precision"];
  /** Whether one evaluation may serve a near pair in both directions, where the targets are the sources. True by default. */
  readonly mutual?: boolean | undefined;
  /** How many sets of strengths each `compute` takes; 1 by default. The kernel is evaluated once for all of them. */
  readonly densities?: number | undefined;
  /** For a scheme that chooses its orders from the strengths. The sum is then no longer exactly linear. */
  readonly allowance?: Allowance | undefined;
  /** What the work is weighed by where ranks share it. @internal */
  readonly costs?: Costs | undefined;
  /**
   * For points that stand for elements with a near field of their own: it replaces the pairs of points. Such a sum
   * cannot measure its error. @internal
   */
  readonly nearField?: NearField | undefined;
  /** With a series, in one process and in open space: stricter lists, for `Sum.recompute`. @internal */
  readonly recheck?: Traversal<T> | undefined;
}

/** The tree on the sources and, if they are separate, the targets; or this rank's part of the tree on those of all. */
function* growTree<T extends Tree>(
  { workspace, kernel: { dimension }, tree: builder, traversal, costs }: SumOptions<T, string, string>,
  frame: Frame,
  sets: readonly ArrayLike<number>[],
): Work<{ tree: T; part?: Part<T> } & Pick<Sum, "points">> {
  const [{ cluster }, unit] = [workspace, 2 ** frame.exponent];
  return yield* workspace.briefly(function* (scratch) {
    const room = cluster ? scratch : workspace;
    const sources = yield* loadPoints(room, frame, sets[0]);
    const targets = sets[1] ? yield* loadPoints(room, frame, sets[1]) : sources;
    if (cluster) {
      const part = yield* cluster.partition({
        workspace,
        dimension,
        sources,
        targets,
        unit,
        tree: builder,
        traversal,
        costs,
      });
      const kept = sets.map((points) => Float64Array.from(points));
      return { tree: part.tree, part, points: () => ({ sources: kept[0].slice(), targets: kept[1]?.slice() }) };
    }
    const tree = yield* builder(dimension, sources, targets, unit, scratch);
    const isSeparate = targets !== sources;
    const points = () => ({
      sources: unloadPoints(frame, tree.sources),
      targets: isSeparate ? unloadPoints(frame, tree.targets) : undefined,
    });
    return { tree, points };
  });
}

/** Builds the tree, the lists and the operators of a sum. Run it with `run` or `runSync`. */
export function* planSum<T extends Tree, const Input extends string, const Output extends string>(
  options: SumOptions<T, Input, Output>,
): Work<Sum<Input, Output, T>> {
  const { workspace, scheme, lattice, precision, allowance, mutual = true, densities = 1 } = options;
  const { sources, targets = sources } = options;
  const { cluster } = workspace;
  const kernel: Kernel = options.kernel;
  const inputs = chooseNames("inputs", options.inputs, kernel.inputs);
  const outputs = chooseNames("outputs", options.outputs, kernel.outputs);

  yield { stage: "tree", from: 0, to: 0.5 };
  const [isSeparate] = yield* reduced(cluster, [Number(targets !== sources)], "max");
  const sets = isSeparate ? [sources, targets] : [sources];
  for (const [index, points] of sets.entries()) {
    const name = index ? "targets" : "sources";
    countPoints(name, points, kernel.dimension);
    yield* checkFinite(name, points);
  }
  const frame = yield* chooseFrame(kernel.dimension, sets, kernel.scaling !== undefined, lattice?.period, cluster);
  const unit = 2 ** frame.exponent;
  const { tree, part, points } = yield* growTree(options, frame, sets);
  if (Boolean(tree.images) !== Boolean(lattice))
    throw new FarfieldError("INVALID_ARGUMENT", "A lattice and the tree of a periodic cell go together; give both.");

  const valuesAt = (count: number, width: number) => ({
    stride: strideFor(count),
    values: workspace.reals(densities * width * strideFor(count)),
  });
  const setting: Setting<T> = {
    ...{ workspace, kernel, inputs, outputs, tree, unit, densities, diameter: frame.diameter },
    parameters: kernel.scaling?.parametersAt(unit) ?? kernel.parameters,
    strengths: valuesAt((part?.withGhosts ?? tree).sources.count, widthOf(kernel.inputs, inputs)),
    results: valuesAt(tree.targets.count, widthOf(kernel.outputs, outputs)),
    allowed: allowance && workspace.reals(outputs.length),
    whole: part?.whole,
    device: precision === "single" || precision === "rough" ? workspace.device : undefined,
  };
  const planned = yield* workspace.briefly(function* (scratch) {
    yield { stage: "lists", from: 0.5, to: 0.7 };
    const lists = part?.lists ?? (yield* options.traversal(tree, unit, scratch));
    const second = options.recheck && (yield* options.recheck(tree, unit, scratch));
    yield { stage: "operators", from: 0.7, to: 1 };
    const ofPoints: NearField = (own, near) =>
      pointsToPoints(own, { p2p: near.p2p, mutual: mutual && near.mutual }, precision, scratch);
    const { nearField = ofPoints } = options;
    const stages = yield* planStages(setting, lists, { scheme, lattice, part, second }, nearField);
    return { ...stages, interactions: yield* countInteractions(setting, lists) };
  });
  const counts = yield* reduced(cluster, [tree.sources.count, tree.targets.count], "sum");
  const { boxes = tree.boxCount, depth = tree.levelFirst.length - 2 } = part ?? {};
  const size = { sources: counts[0], targets: counts[1], boxes, depth };
  return sumOf(setting, {
    ...planned,
    size,
    points,
    part,
    lattice,
    allowance,
    hasElements: Boolean(options.nearField),
  });
}
