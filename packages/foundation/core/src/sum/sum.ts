import { runStages, type Stage, type Stages } from "../driver.js";
import { FarfieldError } from "../errors.js";
import { vanishingRows } from "../kernel/pair-routines.js";
import type { Lattice } from "../plugs/cell.js";
import type { Part } from "../plugs/cluster.js";
import type { Setting } from "../plugs/scheme.js";
import type { Tree } from "../plugs/tree.js";
import { inStretches, type Work, within } from "../work/work.js";
import type { InteractionCounts } from "./counts.js";
import { type Allowance, type Check, planErrorSample } from "./error-sample.js";
import { loadStrengths, outputExponent, planReading } from "./transfer.js";
import { checkFinite, checkLengths } from "./validate.js";

/** The size of a sum's tree, on all ranks together. Points that were merged count once, and the root has depth 0. */
export interface SumSize {
  readonly sources: number;
  readonly targets: number;
  readonly boxes: number;
  readonly depth: number;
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
  readonly size: SumSize;
  /** In one rank's part of a sum: how many sources of others it holds at a time. @internal */
  readonly ghosts: number;
  /** Where orders differ: how many interactions of the last `compute` had each order. */
  orders(): number[] | undefined;
  /** Takes in a set of strengths for each density, or for the first few, and runs the stages. */
  compute(...densities: Readonly<Record<Input, ArrayLike<number>>>[]): Work;
  /** Replaces the results by those of the `recheck` lists, from the same multipole expansions. @internal */
  recompute(): Work;
  /** One density's results of the last `compute`, in new arrays. */
  results(density?: number): Work<Record<Output, Float64Array>>;
  /** The first density's errors against direct sums at a sample of targets: each output's relative L2 error, or its largest. */
  measure(kind?: "relative" | "absolute"): Work<Record<Output, number>>;
}

const SAMPLE_SIZE = 128;

/** What planning has made of a setting. */
interface Planned<T extends Tree> extends Stages, Pick<Sum, "interactions" | "size" | "points"> {
  readonly part: Part<T> | undefined;
  readonly lattice: Lattice<T> | undefined;
  readonly allowance: Allowance | undefined;
  readonly hasElements: boolean;
}

export function sumOf<T extends Tree>(
  setting: Setting<T>,
  { stages, secondStages = [], interactions, size, points, far, part, lattice, allowance, hasElements }: Planned<T>,
): Sum<string, string, T> {
  const { kernel, inputs, outputs, tree, results, allowed } = setting;
  const exponents: number[] = [];
  const readResults = planReading(setting, part?.targets);
  const vanishes = far ? vanishingRows(kernel, { inputs, outputs }) : [];
  let isFresh = true;
  let sample: Check | undefined;
  function* check() {
    if (hasElements) throw new TypeError("Sums over pairs of points cannot check a sum of elements.");
    // Without a far field there is only rounding to look for, and a few targets show that.
    const count = stages.length > 1 ? SAMPLE_SIZE : Math.min(SAMPLE_SIZE, Math.ceil(size.targets / 32));
    sample ??= yield* planErrorSample(setting, count, lattice);
    return yield* sample();
  }
  function* takeIn(given: Readonly<Record<string, ArrayLike<number>>>, density: number): Work {
    checkLengths(kernel.inputs, inputs, given, part?.sources.count ?? tree.sources.places.length);
    const own: Record<string, ArrayLike<number>> = {};
    for (const name of inputs) {
      yield* checkFinite(name, given[name]);
      own[name] = part ? yield* part.sources.toOwners(given[name], kernel.inputs[name].components.length) : given[name];
    }
    exponents[density] = yield* loadStrengths(setting, density, own);
  }
  const toCaller = (output: string) => 2 ** outputExponent(setting, output, exponents[0] ?? 0);
  return {
    tree,
    unit: setting.unit,
    stages,
    interactions,
    orders: () => far?.orders?.(),
    size,
    points,
    ghosts: part ? part.withGhosts.sources.count - tree.sources.count : 0,
    *compute(...densities) {
      yield { stage: "input", from: 0, to: 0.01 };
      if (densities.length > setting.densities) {
        const message = `compute got ${densities.length} sets of strengths; plan the sum with that many densities.`;
        throw new FarfieldError("LENGTH_MISMATCH", message);
      }
      for (const [density, strengths] of densities.entries()) yield* takeIn(strengths, density);
      // New memory is slow to touch, which the stages do on all threads.
      if (!isFresh) yield* inStretches(results.values.length, (first, end) => results.values.fill(0, first, end));
      isFresh = false;
      if (allowance && "absolute" in allowance) {
        const { absolute } = allowance;
        allowed?.set(
          outputs.map((name) => (typeof absolute === "number" ? absolute : absolute[name]) / toCaller(name)),
        );
      } else if (allowance)
        allowed?.set((yield* within(0.01, 0.01, check())).map(({ typical }) => allowance.relative * typical));
      yield* within(0.01, 1, runStages(stages));
      // A far field gets these zeros by cancellation, and so only to its own error.
      for (let row = 0; row < setting.densities * vanishes.length; row++)
        if (vanishes[row % vanishes.length]) results.values.fill(0, row * results.stride, (row + 1) * results.stride);
    },
    *recompute() {
      results.values.fill(0);
      yield* runStages(secondStages);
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
