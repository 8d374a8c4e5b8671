import { FarfieldError, type Kernel, quote } from "@farfield/core";
import { suitsLattice } from "@farfield/translation-lattice";
import { expect, expectOneOf, isObject, readObject } from "../expect.js";
import type { AxisCondition, LatticeConvention } from "./types.js";

/** The conditions that an axis can have, and the conventions of a lattice sum. */
export const axisConditions: readonly AxisCondition[] = ["open", "periodic", "dirichlet", "neumann"];
export const latticeConventions: readonly LatticeConvention[] = ["ewald", "greengard-rokhlin"];

/** A caller's boundary, checked. A pair of walls is a period of twice their distance, with mirror images of the sources. */
export interface Cell {
  readonly axes: readonly AxisCondition[];
  readonly origin: readonly number[];
  readonly lengths: readonly number[];
  /** With 0 for an open axis. */
  readonly periods: readonly number[];
  /** The axes with walls. */
  readonly walls: readonly number[];
  readonly inRows: boolean;
}

const MOST_ASPECT = 10;

/** Farther from zero than so many sides, doubles are too coarse to place points in a cell. */
const FARTHEST_ORIGIN = 1e12;

/** Twice a side, and any power of it that a sum needs, have to stay in range. */
const [SHORTEST, LONGEST] = [1e-300, 1e300];

function readList(name: string, given: unknown, { dimension, name: kernel }: Kernel): unknown[] {
  expect(isObject(given) && typeof given.length === "number", name, given, "pass an array with an entry for each axis");
  const remedy = `give one entry for each of the ${dimension} axes of the kernel ${quote(kernel)}`;
  expect(given.length === dimension, `The length of ${name}`, given.length, remedy, "LENGTH_MISMATCH");
  return Array.from(given as unknown as ArrayLike<unknown>);
}

function checkKernel(kernel: Kernel, { axes, walls, inRows }: Cell): void {
  const offered = "a boundary needs Laplace, Yukawa with a real screening, Stokes or Biot-Savart";
  expect(suitsLattice(kernel), "kernel", kernel.name, offered, "UNSUPPORTED");
  const remedy = `mirror images make no such wall for the kernel ${quote(kernel.name)}, so give "periodic" or "open"`;
  expect(!walls.length || kernel.channels === 1, `boundary.axes[${walls[0]}]`, axes[walls[0]], remedy, "UNSUPPORTED");
  const isPlanar = `${axes}` === "periodic,periodic" && kernel.channels === 1 && !kernel.wavenumber?.im;
  const needs = "it is for laplace2d with two periodic axes, so leave it out";
  expect(!inRows || isPlanar, "boundary.convention", "greengard-rokhlin", needs, "UNSUPPORTED");
}

/** The cell of a boundary, unless there is none or all its axes are open. */
export function readCell(boundary: unknown, kernel: Kernel): Cell | undefined {
  if (boundary === undefined) return undefined;
  const given = readObject("boundary", boundary, ["cell", "origin", "axes", "convention"]);
  expectOneOf("boundary.convention", given.convention, latticeConventions);
  const axes = readList("boundary.axes", given.axes, kernel).map((condition = null, axis) => {
    expectOneOf(`boundary.axes[${axis}]`, condition, axisConditions);
    return condition as AxisCondition;
  });
  const lengths = readList("boundary.cell", given.cell, kernel).map((length, axis) => {
    const [least, most] = axes[axis] === "open" ? [0, Infinity] : [SHORTEST, LONGEST];
    const isLength = typeof length === "number" && length >= least && length <= most;
    expect(isLength, `boundary.cell[${axis}]`, length, `give a positive length, from ${SHORTEST} to ${LONGEST}`);
    return axes[axis] === "open" ? 0 : length;
  });
  const origin = readList("boundary.origin", given.origin ?? axes.map(() => 0), kernel).map((x, axis) => {
    const name = `boundary.origin[${axis}]`;
    expect(typeof x === "number" && Number.isFinite(x), name, x, "it must be a finite number", "NOT_FINITE");
    const remedy = `doubles are too coarse there for a side of ${lengths[axis]}, so move the cell towards zero`;
    expect(!lengths[axis] || Math.abs(x) <= FARTHEST_ORIGIN * lengths[axis], name, x, remedy, "LIMIT_EXCEEDED");
    return x;
  });
  const walls = [...axes.keys()].filter((axis) => axes[axis] === "dirichlet" || axes[axis] === "neumann");
  const periods = lengths.map((length, axis) => (walls.includes(axis) ? 2 * length : length));
  const cell = { axes, origin, lengths, periods, walls, inRows: given.convention === "greengard-rokhlin" };
  const sides = lengths.filter(Boolean);
  if (sides.length === 0 && !cell.inRows) return undefined;
  checkKernel(kernel, cell);
  const [least, most] = [Math.min(...sides), Math.max(...sides)];
  if (most <= MOST_ASPECT * least * (1 + 1e-9)) return cell;
  const problem = `boundary.cell has sides of ${least} and ${most}, which differ by more than a factor of ${MOST_ASPECT}`;
  throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; repeat the points along the short axis, in a larger cell.`);
}
