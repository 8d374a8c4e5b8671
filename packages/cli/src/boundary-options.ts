import { FarfieldError, quote } from "@farfield/core";
import {
  type AxisCondition,
  axisConditions,
  type Boundary,
  type Kernel,
  type LatticeConvention,
  latticeConventions,
} from "@farfield/fmm";
import { type Command, InvalidArgumentError, Option } from "commander";
import { parseNumber } from "./option-values.js";

/** The options that put the points in a cell. */
export interface BoundaryFlags {
  readonly cell?: readonly number[];
  readonly boundary?: readonly AxisCondition[];
  readonly origin?: readonly number[];
  readonly convention?: LatticeConvention;
}

const parseNumbers = (text: string) => text.split(",").map(parseNumber);

const parseConditions = (text: string) =>
  text.split(",").map((name) => {
    const condition = axisConditions.find((known) => known === name.trim().toLowerCase());
    if (condition) return condition;
    throw new InvalidArgumentError(`Each axis must be one of ${axisConditions.join(", ")}.`);
  });

export function addBoundaryOptions(command: Command): void {
  command
    .optionsGroup("Cell (a list has one value for each axis, or one for all):")
    .option("--cell <LENGTHS>", "the sides of a rectangular cell, such as 40,40,60", parseNumbers)
    .option("--boundary <AXES>", `from ${axisConditions.join(", ")} (default: periodic)`, parseConditions)
    .option("--origin <CORNER>", "the cell's lowest corner (default: 0)", parseNumbers)
    .addOption(new Option("--convention <C>", "of the lattice sum (default: ewald)").choices(latticeConventions));
}

/** A boundary with nothing left out. */
export type Cell = Boundary & { readonly origin: readonly number[] };

/** The `boundary` of `evaluate`, if there is a cell. */
export function boundaryOf(flags: BoundaryFlags, { dimension, name }: Kernel): Cell | undefined {
  const { cell, boundary = ["periodic"], origin = [0], convention = "ewald" } = flags;
  if (!cell) {
    const stray = (["boundary", "origin", "convention"] as const).find((flag) => flags[flag]);
    if (stray) throw new FarfieldError("INVALID_ARGUMENT", `--${stray} has no cell to apply to; add --cell.`);
    return undefined;
  }
  function forEachAxis<Value>(flag: string, values: readonly Value[]): readonly Value[] {
    if (values.length === 1) return new Array<Value>(dimension).fill(values[0]);
    if (values.length === dimension) return values;
    const remedy = `give one, or one for each of the ${dimension} axes of the kernel ${quote(name)}`;
    throw new FarfieldError("INVALID_ARGUMENT", `${flag} has ${values.length} values; ${remedy}.`);
  }
  return {
    cell: forEachAxis("--cell", cell),
    axes: forEachAxis("--boundary", boundary),
    origin: forEachAxis("--origin", origin),
    convention,
  };
}
