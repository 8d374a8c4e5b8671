// The shape filter F = G(GᵀG)⁻¹Gᵀ, where G holds a template's smooth functions at its vertices. A bubble is kept as the
// coefficients of those functions, so that it is filtered at all times, and F is never formed.
import { MAX_LANES } from "@farfield/codegen";
import { roundUp } from "@farfield/core";
import { inverse, Matrix } from "ml-matrix";
import { JET_LENGTH } from "./jets.js";
import type { Template } from "./templates.js";

/** x, y, z and the potential. They stand together, for a vertex as for a coefficient. */
export const FIELDS = 4;

/** Between a bubble's fields at its vertices and the numbers that stand for them. */
export interface Filter {
  /** The coefficients of one field. */
  readonly size: number;
  /** For each, from 0 for the shape at rest to nearly 1 for the shortest wave, like the eigenvalues of the Laplacian. */
  readonly roughness: Float64Array;
  /** For each block of `MAX_LANES` vertices, each function and each place in its jet: the numbers of those vertices. */
  readonly jets: Float64Array;
  /** Fits coefficients to values, by least squares. */
  analyse(values: Float64Array, coefficients: Float64Array): void;
  /** Sums the series at the vertices. */
  synthesise(coefficients: Float64Array, values: Float64Array): void;
}

/** result = matrix · fields, for a matrix that is stored row by row. Two rows share each reading of the fields. */
function multiply(matrix: Float64Array, fields: Float64Array, result: Float64Array, rows: number): void {
  const columns = (matrix.length / rows) | 0;
  for (let row = 0; row < rows; row += 2) {
    const next = Math.min(row + 1, rows - 1);
    // biome-ignore format: a row of sums on each line
    let x = 0, y = 0, z = 0, w = 0,
      nextX = 0, nextY = 0, nextZ = 0, nextW = 0;
    for (let column = 0, own = row * columns, below = next * columns; column < columns; column++) {
      const factor = matrix[own + column];
      const nextFactor = matrix[below + column];
      const at = column << 2;
      x += factor * fields[at];
      nextX += nextFactor * fields[at];
      y += factor * fields[at + 1];
      nextY += nextFactor * fields[at + 1];
      z += factor * fields[at + 2];
      nextZ += nextFactor * fields[at + 2];
      w += factor * fields[at + 3];
      nextW += nextFactor * fields[at + 3];
    }
    put(result, FIELDS * row, x, y, z, w);
    put(result, FIELDS * next, nextX, nextY, nextZ, nextW);
  }
}

function put(result: Float64Array, at: number, x: number, y: number, z: number, w: number): void {
  result[at] = x;
  result[at + 1] = y;
  result[at + 2] = z;
  result[at + 3] = w;
}

/** A bandwidth of 0 keeps the values themselves, and has no derivatives. */
export function filterOf({ weights: { length: count }, functionsAt, degreeOf }: Template, bandwidth: number): Filter {
  if (bandwidth === 0)
    return {
      size: count,
      roughness: new Float64Array(count),
      jets: new Float64Array(0),
      analyse: (values, coefficients) => coefficients.set(values.subarray(0, FIELDS * count)),
      synthesise: (coefficients, values) => values.set(coefficients),
    };
  const size = functionsAt(0, bandwidth).length;
  const [matrix, transpose] = [0, 1].map(() => new Float64Array(count * size));
  const jets = new Float64Array(JET_LENGTH * size * roundUp(count, MAX_LANES));
  for (let vertex = 0; vertex < count; vertex++) {
    const lane = vertex % MAX_LANES;
    for (const [index, jet] of functionsAt(vertex, bandwidth).entries()) {
      const at = JET_LENGTH * ((vertex - lane) * size + MAX_LANES * index) + lane;
      for (let part = 0; part < JET_LENGTH; part++) jets[at + MAX_LANES * part] = jet[part];
      matrix[vertex * size + index] = jet[0];
      transpose[index * count + vertex] = jet[0];
    }
  }
  const gram = new Matrix(size, size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let sum = 0;
      for (let at = 0; at < count; at++) sum += transpose[row * count + at] * transpose[column * count + at];
      gram.set(row, column, sum).set(column, row, sum);
    }
  }
  // The functions are all but orthogonal on the vertices, so the normal equations lose nothing.
  const [solver, moments] = [Float64Array.from(inverse(gram).to1DArray()), new Float64Array(FIELDS * size)];
  const eigenvalueOf = (index: number) => degreeOf(index) * (degreeOf(index) + 1);
  return {
    size,
    jets,
    roughness: new Float64Array(size).map((_, index) => Math.max(0, eigenvalueOf(index) - 2) / eigenvalueOf(size - 1)),
    analyse(values, coefficients) {
      multiply(transpose, values, moments, size);
      multiply(solver, moments, coefficients, size);
    },
    synthesise: (coefficients, values) => multiply(matrix, coefficients, values, count),
  };
}
