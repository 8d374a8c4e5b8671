import { planStages, runStages, type Stage } from "../driver.js";
import { FarfieldError } from "../errors.js";
import { type PairRequest, vanishingRows } from "../kernel/pair-routines.js";
import type { Workspace } from "../plugs/backend.js";
import type { Lattice } from "../plugs/cell.js";
import { type Kernel, widthOf } from "../plugs/kernel.js";
import type { FarField, Scheme, Setting } from "../plugs/scheme.js";
import type { Interactions, Traversal, Tree, TreeBuilder } from "../plugs/tree.js";
import { inStretches, type Work, within } from "../work/work.js";
import { countInteractions, type InteractionCounts } from "./counts.js";
import { type Allowance, planErrorSample } from "./error-sample.js";
import { chooseFrame, type Frame, loadPoints, strideFor, unloadPoints } from "./frame.js";
import { pointsToPoints } from "./near-field.js";
import { loadStrengths, outputExponent, planReading } from "./transfer.js";
import { checkFinite, checkLengths, chooseNames, countPoints } from "./validate.js";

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
}

/** A fixed linear operator from strengths to results. It runs one piece of work at a time. */
export interface Sum<Input extends string = string, Output extends string = string, T extends Tree = Tree> {
  readonly tree: T;
  /** The length, in the caller's units, that the tree is measured in. */
  readonly unit: number;
  /** The coordinates that the sum was planned with, in new arrays. */
  points(): { sources: Float64Array; targets: Float64Array | undefined };
  readonly stages: readonly Stage[];
  readonly interactions: InteractionCounts;
  /** Where orders differ: how many interactions of the last `compute` had each order. */
  orders(): number[] | undefined;
  /** Takes in a set of strengths for each density, or for the first few, and runs the stages. */
  compute(...densities: Readonly<Record<Input, ArrayLike<number>>>[]): Work;
  /** One density's results of the last `compute`, in new arrays. */
  results(density?: number): Work<Record<Output, Float64Array>>;
  /** The first density's errors against direct sums at a sample of targets: each output's relative L2 error, or its largest. */
  measure(kind?: "relative" | "absolute"): Work<Record<Output, number>>;
}

const SAMPLE_SIZE = 128;

/** Builds the tree, the lists and the operators of a sum. Run it with `run` or `runSync`. */
export function* planSum<T extends Tree, const Input extends string, const Output extends string>(
  options: SumOptions<T, Input, Output>,
): Work<Sum<Input, Output, T>> {
  const { workspace, lattice, precision, allowance, mutual = true, densities = 1 } = options;
  const kernel: Kernel = options.kernel;
  const inputs = chooseNames("inputs", options.inputs, kernel.inputs);
  const outputs = chooseNames("outputs", options.outputs, kernel.outputs);
  const separate = options.targets !== undefined && options.targets !== options.sources;
  const sets = separate ? [options.sources, options.targets] : [options.sources];

  yield { stage: "tree", from: 0, to: 0.5 };
  for (const [index, points] of sets.entries()) {
    const name = index ? "targets" : "sources";
    countPoints(name, points, kernel.dimension);
    yield* checkFinite(name, points);
  }
  const frame = yield* chooseFrame(kernel.dimension, sets, kernel.scaling !== undefined, lattice?.period);
  const sources = yield* loadPoints(workspace, frame, sets[0]);
  const targets = separate ? yield* loadPoints(workspace, frame, sets[1]) : sources;
  const unit = 2 ** frame.exponent;
  const tree = yield* workspace.briefly((scratch) => options.tree(kernel.dimension, sources, targets, unit, scratch));
  if (Boolean(tree.images) !== Boolean(lattice))
    throw new FarfieldError("INVALID_ARGUMENT", "A lattice and the tree of a periodic cell go together; give both.");

  const valuesAt = (count: number, width: number) => ({
    stride: strideFor(count),
    values: workspace.reals(densities * width * strideFor(count)),
  });
  const setting: Setting<T> = {
    ...{ workspace, kernel, inputs, outputs, tree, unit, densities, diameter: frame.diameter },
    parameters: kernel.scaling?.parametersAt(unit) ?? kernel.parameters,
    strengths: valuesAt(tree.sources.count, widthOf(kernel.inputs, inputs)),
    results: valuesAt(tree.targets.count, widthOf(kernel.outputs, outputs)),
    allowed: allowance && workspace.reals(outputs.length),
  };
  const planned = yield* workspace.briefly(function* (scratch) {
    yield { stage: "lists", from: 0.5, to: 0.7 };
    const lists = yield* options.traversal(tree, unit, scratch);
    yield { stage: "operators", from: 0.7, to: 1 };
    const nearField = ({ p2p }: Interactions) =>
      pointsToPoints(setting, { p2p, mutual: mutual && lists.mutual }, precision, scratch);
    return { ...(yield* planStages(setting, lists, options, nearField)), interactions: countInteractions(tree, lists) };
  });
  return sumOf(setting, frame, planned, options);
}

function sumOf<T extends Tree>(
  setting: Setting<T>,
  frame: Frame,
  { stages, far, interactions }: { stages: Stage[]; far?: FarField; interactions: InteractionCounts },
  { allowance, lattice }: Pick<SumOptions<T, string, string>, "allowance" | "lattice">,
): Sum<string, string, T> {
  const { kernel, inputs, outputs, tree, results, allowed } = setting;
  const exponents: number[] = [];
  const readResults = planReading(setting);
  const vanishes = far ? vanishingRows(kernel, { inputs, outputs }) : [];
  let isFresh = true;
  let sample: ReturnType<typeof planErrorSample> | undefined;
  const check = () => {
    // Without a far field there is only rounding to look for, and a few targets show that.
    const size = stages.length > 1 ? SAMPLE_SIZE : Math.min(SAMPLE_SIZE, Math.ceil(tree.targets.count / 32));
    sample ??= planErrorSample(setting, size, lattice);
    return sample();
  };
  const toCaller = (output: string) => 2 ** outputExponent(setting, output, exponents[0] ?? 0);
  return {
    tree,
    unit: setting.unit,
    stages,
    interactions,
    orders: () => far?.orders?.(),
    points: () => ({
      sources: unloadPoints(frame, tree.sources),
      targets: tree.targets === tree.sources ? undefined : unloadPoints(frame, tree.targets),
    }),
    *compute(...densities) {
      yield { stage: "input", from: 0, to: 0.01 };
      if (densities.length > setting.densities) {
        const message = `compute got ${densities.length} sets of strengths; plan the sum with that many densities.`;
        throw new FarfieldError("LENGTH_MISMATCH", message);
      }
      for (const [density, strengths] of densities.entries()) {
        checkLengths(kernel.inputs, inputs, strengths, tree.sources.places.length);
        for (const name of inputs) yield* checkFinite(name, strengths[name]);
        exponents[density] = yield* loadStrengths(setting, density, strengths);
      }
      // New memory is slow to touch, which the stages do on all threads.
      if (!isFresh) yield* inStretches(results.values.length, (first, end) => results.values.fill(0, first, end));
      isFresh = false;
      if (allowance && "absolute" in allowance)
        allowed?.set(outputs.map((name) => allowance.absolute / toCaller(name)));
      else if (allowance)
        allowed?.set((yield* within(0.01, 0.01, check())).map(({ typical }) => allowance.relative * typical));
      yield* within(0.01, 1, runStages(stages));
      // A far field gets these zeros by cancellation, and so only to its own error.
      for (let row = 0; row < setting.densities * vanishes.length; row++)
        if (vanishes[row % vanishes.length]) results.values.fill(0, row * results.stride, (row + 1) * results.stride);
    },
    *results(density = 0) {
      yield { stage: "output", from: 0, to: 1 };
      return yield* readResults(density, exponents[density] ?? 0);
    },
    *measure(kind = "relative") {
      const findings = yield* check();
      const errorOf = (name: string, index: number) =>
        kind === "relative"
          ? findings[index].relative
          : findings[index].largest && findings[index].largest * toCaller(name);
      return Object.fromEntries(outputs.map((name, index) => [name, errorOf(name, index)]));
    },
  };
}
