// Makes a periodic sum of any cell: points are wrapped into it, and walls become mirror images of the sources.
import {
  type CellTree,
  checkFinite,
  FarfieldError,
  inStretches,
  planSum,
  type Quantity,
  reduced,
  type Sum,
  type SumOptions,
  type Work,
} from "@farfield/core";
import type { Cell } from "./cell.js";

/** A point this share of its coordinates beyond a wall was meant to lie on it. */
const ROUNDING = 2 ** -50;

function placeAxis(name: string, cell: Cell, axis: number, points: Float64Array, first: number, end: number): void {
  const [dimension, low, length] = [cell.axes.length, cell.origin[axis], cell.lengths[axis]];
  const [high, isPeriodic] = [low + length, cell.axes[axis] === "periodic"];
  const slack = isPeriodic ? 0 : ROUNDING * Math.max(Math.abs(low), Math.abs(high));
  for (let index = first * dimension + axis; index < end * dimension; index += dimension) {
    const x = points[index];
    if (x >= low + slack && x < high - slack) continue;
    if (isPeriodic) {
      // Remainders are exact, however far away the point is.
      const near = x % length;
      const rest = (near - (low % length)) % length;
      const inside = low + (rest < 0 ? rest + length : rest);
      if (low === -high) points[index] = near < low ? near + length : near < high ? near : near - length;
      else points[index] = inside < high ? inside : low;
    } else if (x >= low - slack && x <= high + slack) {
      points[index] = x - low < high - x ? low : high;
    } else {
      const problem = `${name}[${index}] is ${x}, outside the walls at ${"xyz"[axis]} = ${low} and ${high}`;
      throw new FarfieldError(
        "INVALID_ARGUMENT",
        `${problem}; move the point, or change boundary.origin or boundary.cell.`,
      );
    }
  }
}

/** A copy of some points in the cell, with room for so many copies in all. */
function* placed(name: string, cell: Cell, given: ArrayLike<number>, copies: number): Work<Float64Array> {
  yield* checkFinite(name, given);
  const points = new Float64Array(copies * given.length);
  points.set(given);
  yield* inStretches(given.length / cell.axes.length, (first, end) => {
    for (const [axis, length] of cell.lengths.entries()) if (length) placeAxis(name, cell, axis, points, first, end);
  });
  return points;
}

function liesInside({ origin, lengths }: Cell, axis: number, points: ArrayLike<number>, first: number, end: number) {
  const [dimension, low, high] = [origin.length, origin[axis], origin[axis] + lengths[axis]];
  for (let index = first * dimension + axis; index < end * dimension; index += dimension) {
    const x = points[index];
    if (!(typeof x === "number" && x >= low && x < high)) return false;
  }
  return true;
}

/** For each axis, whether it is periodic and some point lies outside the cell along it. */
function* overflowing(cell: Cell, sets: readonly ArrayLike<number>[]): Work<boolean[]> {
  const found = cell.axes.map(() => false);
  for (const points of sets) {
    yield* inStretches(points.length / cell.axes.length, (first, end) => {
      for (const [axis, condition] of cell.axes.entries())
        found[axis] ||= condition === "periodic" && !liesInside(cell, axis, points, first, end);
    });
  }
  return found;
}

/** Any period serves as well as the caller's, and wrapping into the one around zero rounds no point. */
const aroundZero = (cell: Cell, axes: readonly boolean[]): Cell =>
  cell.inRows ? cell : { ...cell, origin: cell.origin.map((x, axis) => (axes[axis] ? -cell.lengths[axis] / 2 : x)) };

/** Fills an array that starts with one copy of some values, by doubling what is there for each pair of walls. */
function* mirror(
  { walls }: Cell,
  values: Float64Array,
  imageOf: (value: number, index: number, axis: number) => number,
): Work<Float64Array> {
  for (const [done, axis] of walls.entries()) {
    const length = values.length / 2 ** (walls.length - done);
    yield* inStretches(length, (first, end) => {
      for (let index = first; index < end; index++) values[length + index] = imageOf(values[index], index, axis);
    });
  }
  return values;
}

/** The strengths of the sources and their images. An image changes sign at a Dirichlet wall, and for each derivative across one. */
function* mirrorStrengths(cell: Cell, name: string, { terms }: Quantity, given: ArrayLike<number>): Work<Float64Array> {
  yield* checkFinite(name, given);
  const values = new Float64Array(2 ** cell.walls.length * given.length);
  values.set(given);
  const signs = cell.axes.map((condition, axis) =>
    terms.map(([{ axes }]) => (-1) ** (axes.filter((own) => own === axis).length + Number(condition === "dirichlet"))),
  );
  return yield* mirror(cell, values, (value, index, axis) => value * signs[axis][index % terms.length]);
}

/** Like `planSum`, with the tree and the lattice of the cell's periods. */
export function* planCellSum(asked: Cell, options: SumOptions<CellTree, string, string>): Work<Sum> {
  const { kernel, inputs, sources: given } = options;
  const isSeparate = options.targets !== undefined && options.targets !== given;
  const own = yield* overflowing(asked, isSeparate ? [given, options.targets] : [given]);
  const wraps = Array.from(yield* reduced(options.workspace.cluster, own.map(Number), "max"), Boolean);
  const cell = aroundZero(asked, wraps);
  const { origin, lengths, walls } = cell;
  if (walls.length === 0 && !wraps.includes(true)) return yield* planSum(options);

  const sources = yield* placed("sources", cell, given, 2 ** walls.length);
  const targets = isSeparate ? yield* placed("targets", cell, options.targets, 1) : undefined;
  if (walls.length === 0) return yield* planSum({ ...options, sources, targets });
  // The image of a point on the upper wall is that very point, which rounding must not part from it.
  yield* mirror(cell, sources, (x, index, axis) =>
    index % origin.length !== axis || x === origin[axis] + lengths[axis] ? x : origin[axis] - (x - origin[axis]),
  );
  const { length } = given;
  const sum = yield* planSum({ ...options, sources, targets: targets ?? sources.subarray(0, length) });
  return {
    ...sum,
    points() {
      const all = sum.points();
      return { sources: all.sources.slice(0, length), targets: isSeparate ? all.targets : undefined };
    },
    *compute(...densities) {
      const mirrored: Record<string, Float64Array>[] = [];
      for (const strengths of densities) {
        const own: Record<string, Float64Array> = {};
        for (const name of inputs) own[name] = yield* mirrorStrengths(cell, name, kernel.inputs[name], strengths[name]);
        mirrored.push(own);
      }
      yield* sum.compute(...mirrored);
    },
  };
}
