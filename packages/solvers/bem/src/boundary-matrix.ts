// The public face of a matrix: checks, turns, and interleaved complex numbers.
import { checkFinite, countPoints, FarfieldError, type RunOptions, run, type Work } from "@farfield/core";
import { Line, RUN_OPTIONS, readObject, readRunOptions } from "@farfield/fmm/internal";
import type { Matrix } from "./matrix.js";
import type { BoundaryMatrix } from "./types.js";

type Products = Pick<Matrix, "multiply" | "dispose">;

export function faceOf(matrix: Products, rows: number, columns: number, parts: number): Omit<BoundaryMatrix, "info"> {
  const line = new Line(matrix, "This operator has been disposed; assemble another.");

  /** Aᴴy is the conjugate of Aᵀ times the conjugate of y. */
  function* multiply(isAdjoint: boolean, given: ArrayLike<number>): Work<Float64Array> {
    const [name, [from, to]] = [isAdjoint ? "y" : "x", isAdjoint ? [rows, columns] : [columns, rows]];
    if (countPoints(name, given, 1) !== parts * from) {
      const remedy = `give ${parts === 1 ? "a number" : "re and im"} for each of the ${from} ${isAdjoint ? "rows" : "columns"}`;
      throw new FarfieldError("LENGTH_MISMATCH", `${name} has length ${given.length}; ${remedy}.`);
    }
    yield* checkFinite(name, given);
    const signs = [1, isAdjoint ? -1 : 1].slice(0, parts);
    const x = signs.map((sign, part) => new Float64Array(from).map((_, at) => sign * given[parts * at + part]));
    const y = signs.map(() => new Float64Array(to));
    yield* matrix.multiply(isAdjoint, x, y);
    const result = new Float64Array(parts * to).map(
      (_, at) => signs[at % parts] * y[at % parts][Math.floor(at / parts)],
    );
    if (result.every(Number.isFinite)) return result;
    throw new FarfieldError("OVERFLOW", "The product is beyond double precision; use other units.");
  }

  const inTurn = (work: Work<Float64Array>, options: RunOptions = {}) =>
    line.join(() => {
      const checked = readRunOptions(readObject("options", options, RUN_OPTIONS));
      return () => run(work, checked);
    });

  return {
    ...{ rows, columns, complex: parts > 1 },
    apply: (x, options) => inTurn(multiply(false, x), options),
    applyAdjoint: (y, options) => inTurn(multiply(true, y), options),
    dispose: () => line.close(),
  };
}
