import { type MethodOptions, schemeNames, traversalNames, treeNames } from "@farfield/fmm";
import { type Command, Option } from "commander";
import { parseCount, parseNumber } from "./option-values.js";

/** The options that pick a method by hand. */
export interface MethodFlags extends MethodOptions {
  readonly absoluteTolerance?: number | undefined;
}

/** Adds them to a command that has `--tolerance`. */
export function addMethodOptions(command: Command): void {
  command
    .optionsGroup("Method (chosen from the tolerance unless given):")
    .addOption(new Option("--scheme <S>", "how far fields are stored").choices(["auto", ...schemeNames]))
    .addOption(new Option("--traversal <T>", "how far boxes are found").choices(traversalNames))
    .addOption(new Option("--tree <T>", "how points are split into boxes").choices(treeNames))
    .addOption(
      new Option("--order <P>", "a fixed order of the scheme, in place of a tolerance")
        .argParser(parseCount)
        .conflicts("tolerance"),
    )
    .addOption(
      new Option("--absolute-tolerance <E>", "the error allowed at any target, in place of a relative one")
        .argParser(parseNumber)
        .conflicts(["tolerance", "order"]),
    )
    .option("--leaf-size <N>", "the most points in a leaf", parseCount)
    .option("--separation <S>", "for lists: 1 or 2 boxes between far ones", parseCount)
    .option("--acceptance <THETA>", "for dual and treecode: radii over distance, from 0.1 to 0.8", parseNumber);
}

/** The arguments of `evaluate` that say how, and how well, to sum. */
export function methodOf(options: MethodFlags & { readonly tolerance: number }): MethodFlags & { tolerance?: number } {
  const { scheme, traversal, tree, order, absoluteTolerance, leafSize, separation, acceptance, tolerance } = options;
  const isRelative = order === undefined && absoluteTolerance === undefined;
  return {
    scheme,
    traversal,
    tree,
    order,
    absoluteTolerance,
    leafSize,
    separation,
    acceptance,
    ...(isRelative && { tolerance }),
  };
}
