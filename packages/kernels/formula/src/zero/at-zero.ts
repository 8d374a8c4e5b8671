import { type Expression, fold, isRadial, partial, strength } from "@farfield/codegen";
import { contributions, type Kernel } from "@farfield/core";
import { seriesOfCall } from "./function-series.js";
import { monomial, plus, raised, type Series, splitLimit, times, UNKNOWN } from "./series.js";

/** Limits along two directions are the same if they differ by less than this, relative to their size. */
const AGREEMENT = 1e-9;

/** A unit vector in each quadrant or octant. No two have the same slopes, and none lies on a plane of symmetry. */
function directionsOf(dimension: number): number[][] {
  return Array.from({ length: 2 ** dimension }, (_, octant) => {
    const along = (axis: number) => ((octant >> axis) & 1 ? -1 : 1) * (1.3 + Math.sin(1 + 3 * octant + 7.1 * axis));
    const direction = Array.from({ length: dimension }, (_, axis) => along(axis));
    return direction.map((component) => component / Math.hypot(...direction));
  });
}

/** Expands expressions in t, for target − source = t·direction. */
function seriesAlong(direction: readonly number[], parameters: readonly number[]): (expression: Expression) => Series {
  return fold<Series>((part, parts) => {
    switch (part.kind) {
      case "constant":
        return monomial(part.value);
      case "parameter":
        return monomial(parameters[part.index]);
      case "offset":
        return monomial(direction[part.index], 1);
      case "distance":
        return monomial(1, 1);
      case "sum":
        return plus(...parts);
      case "product":
        return parts
          .map((base, index) => raised(base, part.powers[index].exponent))
          .reduce((total, factor) => times(total, factor), monomial(part.coefficient));
      case "call":
        return seriesOfCall(part.callee, parts, part.output);
      default:
        return UNKNOWN;
    }
  });
}

/** The limits of some expressions, if each has a finite one that is the same from all directions, and not all are 0. */
function commonLimits(expressions: readonly Expression[], rays: readonly ((expression: Expression) => Series)[]) {
  let first: number[] | undefined;
  for (const seriesOf of rays) {
    const limits: number[] = [];
    for (const [index, expression] of expressions.entries()) {
      const limit = splitLimit(seriesOf(expression))?.[0];
      if (limit === undefined || Math.abs(limit - (first?.[index] ?? limit)) > AGREEMENT * Math.abs(limit)) return;
      limits.push(limit);
    }
    // Zero and no limit both add nothing.
    if (limits.every((limit) => limit === 0)) return;
    first ??= limits;
  }
  return first;
}

/**
 * The table that `Kernel.atZero` returns: the limits as r → 0 of what an input adds to an output. The formula has
 * `rows` and `columns`, and each of its entries counts as a whole: exp(ikr)/r has no limit, though its imaginary part
 * has one.
 */
export function limitsOf(kernel: Kernel, input: string, output: string, rows: number, columns: number): number[] {
  const results = contributions(kernel, { inputs: [input], outputs: [output] });
  const [height, width] = [kernel.inputs[input].components.length, results.length];
  // The derivatives of a radial function are polynomials in the direction, and two directions show if they are constant.
  const directions = directionsOf(kernel.dimension).slice(kernel.basis.flat().every(isRadial) ? -2 : 0);
  const rays = directions.map((direction) => seriesAlong(direction, kernel.parameters));
  const table = new Array<number>(height * width).fill(0);
  const entryOf = (cell: number) =>
    Math.floor(((cell % width) * rows) / width) * columns + Math.floor((Math.floor(cell / width) * columns) / height);
  for (let entry = 0; entry < rows * columns; entry++) {
    const cells = [...table.keys()].filter((cell) => entryOf(cell) === entry);
    const expressions = cells.map((cell) => partial(results[cell % width], strength(Math.floor(cell / width))));
    for (const [index, limit] of commonLimits(expressions, rays)?.entries() ?? []) table[cells[index]] = limit;
  }
  return table;
}
