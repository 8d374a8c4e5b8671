import { MAX_LANES } from "@farfield/codegen";
import {
  allPairs,
  checkWhole,
  FarfieldError,
  type Interactions,
  quote,
  type Scheme,
  type Tree,
  type Work,
  widthOf,
} from "@farfield/core";
import { merged } from "./blocks.js";
import { productWith, smallestBlocks } from "./matrix.js";

/** How far a matrix was compressed. */
export interface Compression {
  readonly blocks: number;
  /** The numbers in all factors, and in the dense matrix. */
  readonly stored: number;
  readonly dense: number;
}

/** The options of {@link lowRankScheme}. */
export interface LowRankSchemeOptions {
  /** Each block loses the singular values below this share of its largest. From 1e-12 to 0.1. */
  readonly tolerance: number;
  /** The points along each side of the smallest blocks: a multiple of 8, up to 256. 32 by default. */
  readonly blockSize?: number | undefined;
  /** Whether blocks are merged where that saves memory. True by default. */
  readonly merge?: boolean | undefined;
  /** Is told the outcome when a sum is planned. */
  readonly onCompressed?: ((compression: Compression) => void) | undefined;
}

/** Every entry is looked at, and so many take minutes. */
const MOST_ENTRIES = 2 ** 28;

/** The traversal for {@link lowRankScheme}: the root is far from itself. */
export function* wholeMatrix(tree: Tree): Work<Interactions> {
  const { p2p: all, m2l: none } = yield* allPairs(tree);
  return { m2l: none, p2l: none, m2p: tree.sources.count > 0 && tree.targets.count > 0 ? all : none, p2p: none };
}

/**
 * The algebraic method of Ihler ("An overview of fast multipole methods"), for any kernel. The matrix, in the order of the
 * tree, is cut into blocks, which are truncated by their singular values and merged greedily. Planning takes quadratic
 * time; an apply then evaluates no kernel. Use it with {@link wholeMatrix}.
 */
export function lowRankScheme({ tolerance, blockSize = 32, merge = true, onCompressed }: LowRankSchemeOptions): Scheme {
  if (!(tolerance >= 1e-12 && tolerance <= 0.1))
    throw new FarfieldError("INVALID_ARGUMENT", `tolerance is ${quote(tolerance)}; give a number from 1e-12 to 0.1.`);
  checkWhole("blockSize", blockSize, MAX_LANES, 256);
  if (blockSize % MAX_LANES)
    throw new FarfieldError("INVALID_ARGUMENT", `blockSize is ${blockSize}; give a multiple of ${MAX_LANES}.`);
  return {
    name: "low-rank",
    *prepare(setting, upward, downward) {
      const { kernel, inputs, outputs, tree } = setting;
      // In one block, quantities of different units would be truncated against each other.
      if (inputs.length > 1 || outputs.length > 1) {
        const message = `The sum has ${inputs.join(", ")} → ${outputs.join(", ")}, and "low-rank" takes one input and one output; plan a sum for each.`;
        throw new FarfieldError("UNSUPPORTED", message);
      }
      if (
        upward.boxes
          .slice(1)
          .concat(downward.boxes)
          .some(({ length }) => length > 0)
      )
        throw new FarfieldError(
          "UNSUPPORTED",
          'The scheme "low-rank" compresses the whole matrix; use the traversal wholeMatrix.',
        );
      const dense =
        tree.sources.count * widthOf(kernel.inputs, inputs) * tree.targets.count * widthOf(kernel.outputs, outputs);
      if (dense > MOST_ENTRIES) {
        const message = `The matrix has ${dense} entries, and "low-rank" takes at most ${MOST_ENTRIES}; use the scheme "chebyshev".`;
        throw new FarfieldError("LIMIT_EXCEEDED", message);
      }
      const smallest = yield* smallestBlocks(setting, blockSize, tolerance);
      const blocks = merge ? yield* merged(smallest, tolerance) : smallest;
      const stored = blocks
        .flatMap(({ left, right }) => [...left, ...right])
        .reduce((all, { length }) => all + length, 0);
      onCompressed?.({ blocks: blocks.length, stored, dense });
      const none = () => [];
      return {
        ...{ clear: none, p2m: none, m2m: none, p2l: none, l2l: none, l2p: none },
        *m2l() {
          yield;
          return [];
        },
        m2p: () => productWith(setting, blocks, blockSize, stored),
      };
    },
  };
}
