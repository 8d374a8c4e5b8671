// The table from the coefficients of a source cell to those of its potential in a cell that touches it. With δ = x − y,
//
//     ∫∫ ψᵢⱼₖ(x) K(x − y) Tₗₘₙ(y) dy dx = ∫ K(δ) Cᵢₗ(δ₁) Cⱼₘ(δ₂) Cₖₙ(δ₃) dδ,     Cᵢₗ(δ) = ∫ ψᵢ(x) Tₗ(x − δ) dx.
//
// The *overlaps* C are polynomials in two or three pieces. So one rule in δ gives the whole table, by three matrix
// products, where the quadrature of Malhotra and Biros needs a singular integral for each node of the target.
import { copyReals, type Work, type Workspace } from "@farfield/core";
import type { Matrix } from "@farfield/numerics";
import type { Basis } from "../chebyshev/basis.js";
import { combined, EXTRA_DEGREES, gaussOn, polynomialsAt, testFunctionsAt } from "../chebyshev/line.js";
import { axisRules, distinctOf, type Integrand, offsetWeights, type Pieces } from "./offset-rule.js";
import { inputOf, outputOf } from "./operator.js";
import { Products, padded } from "./products.js";

/** A target cell, in half-widths of the source cell. */
export interface Target {
  readonly centre: readonly number[];
  readonly halfWidth: number;
}

/** In a cube beside the singular one, each node gives three quarters of a digit. */
const LEAST_NODES = 18;

function piecesOf({ centre, halfWidth }: Target, degree: number, radians: number): Pieces {
  const width = 2 * Math.min(1, halfWidth);
  const length = (2 * (1 + halfWidth)) / width;
  return {
    starts: centre.map((middle) => Array.from({ length }, (_, piece) => middle - 1 - halfWidth + piece * width)),
    width,
    count: Math.max(LEAST_NODES, 2 * degree + EXTRA_DEGREES + 2) + Math.floor((radians * width) / 2),
  };
}

/** For each offset, the matrix Cᵢₗ row by row. */
function overlapsAt(offsets: readonly number[], centre: number, halfWidth: number, degree: number): Float64Array[] {
  return offsets.map((offset) => {
    const [low, high] = [-1, 1].map((end) => Math.max(-1, Math.min(1, (offset + end - centre) / halfWidth)));
    const rule = gaussOn(degree + EXTRA_DEGREES + 1, low, high);
    const sources = polynomialsAt(
      degree,
      rule.nodes.map((x) => centre + halfWidth * x - offset),
    );
    return combined(testFunctionsAt(degree, rule), sources, rule.nodes.length, "across");
  });
}

/** The table. Its rows are the coefficients of each output, and its columns those of each input. */
export function* nearTable(scratch: Workspace, integrand: Integrand, basis: Basis, target: Target): Work<Matrix> {
  const [{ operator, radians }, { degree, size }] = [integrand, basis];
  const pieces = piecesOf(target, degree, radians);
  const overlaps = axisRules(pieces).map(({ nodes }, axis) =>
    overlapsAt(nodes, target.centre[axis], target.halfWidth, degree),
  );
  const [length, side] = [overlaps[0].length, degree + 1];
  const [pitch, pairs, pairPitch] = [padded(length), side * side, padded(side * side)];
  const [x, y] = overlaps.slice(0, 2).map((matrices) =>
    copyReals(
      scratch,
      new Float64Array(pairs * length).map((_, at) => matrices[at % length][Math.floor(at / length)]),
    ),
  );
  const z = scratch.reals(length * pairPitch);
  for (const [node, matrix] of overlaps[2].entries()) z.set(matrix, node * pairPitch);

  // After two products, a row belongs to an (i, j) and an (l, m), which are numbered like the lines of the basis.
  const lines = basis.exponents.filter(([, , k]) => k === 0);
  const firstLines = lines.flatMap(([, j], line) => (j === 0 ? line : []));
  const [afterX, afterY, afterZ] = [
    pairs * length * pitch,
    lines.length ** 2 * pitch,
    lines.length ** 2 * pairPitch,
  ].map(scratch.reals);
  const alongY = new Products([y, length], [afterX, pitch], [afterY, pitch], length);
  const alongZ = new Products([afterY, pitch], [z, pairPitch], [afterZ, pairPitch], length);
  for (const [line, [i, j]] of lines.entries()) {
    const row = line * lines.length;
    for (let l = 0; l < side; l++)
      alongY.add(side - l, length, j * side * length, (i * side + l) * length * pitch, (row + firstLines[l]) * pitch);
    alongZ.add(lines.length, (side - i - j) * side, row * pitch, 0, row * pairPitch);
  }
  const later = [alongY.batch(scratch), alongZ.batch(scratch)];

  const outputs = outputOf(operator).components.length;
  const [rows, columns] = [outputs * size, inputOf(operator).components.length * size];
  const entries = new Float64Array(rows * columns);
  const weights = yield* offsetWeights(scratch, integrand, pieces);
  for (const [index, entry] of distinctOf(operator).entries()) {
    const alongX = new Products([x, length], [weights[index], length * pitch], [afterX, length * pitch], length);
    yield* [alongX.add(pairs, length * pitch).batch(scratch), ...later];
    for (const [copy, { of, sign }] of operator.copies.entries()) {
      const start = Math.floor(copy / outputs) * size * rows + (copy % outputs) * size;
      if (of === entry)
        pick(
          afterZ,
          pairPitch,
          lines.map(([i, j]) => side - i - j),
          side,
          sign,
          entries.subarray(start),
          rows,
        );
      yield;
    }
  }
  return { rows, columns, entries };
}

/** Copies the k and the n that each pair of lines has into a block of the table. */
function pick(
  from: Float64Array,
  pitch: number,
  lengths: number[],
  side: number,
  sign: number,
  to: Float64Array,
  rows: number,
): void {
  for (let source = 0, column = 0; source < lengths.length; column += lengths[source++]) {
    for (let target = 0, row = 0; target < lengths.length; row += lengths[target++]) {
      const start = (target * lengths.length + source) * pitch;
      for (let n = 0; n < lengths[source]; n++)
        for (let k = 0; k < lengths[target]; k++) to[(column + n) * rows + row + k] = sign * from[start + k * side + n];
    }
  }
}
