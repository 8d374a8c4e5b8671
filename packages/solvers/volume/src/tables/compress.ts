// Between cells that only touch, or lie apart, a table has a far lower rank than its size. Its range is found from
// products with random vectors, a block at a time (Martinsson and Voronin, "A randomized blocked algorithm for
// efficiently computing rank-revealing factorizations of matrices").
import { copyReals, type Work, type Workspace } from "@farfield/core";
import { probeNumbers } from "@farfield/fmm/internal";
import { type Matrix, type PackedMatrix, packMatrix } from "@farfield/numerics";
import { Products, padded } from "./products.js";

const BLOCK = 32;

/** Two factors are kept if they cost at most this share of the matrix. */
const WORTHWHILE = 0.8;

function dot(a: Float64Array, b: Float64Array): number {
  let [even, odd] = [a.length % 2 ? a[0] * b[0] : 0, 0];
  for (let at = a.length % 2; at < a.length; at += 2) {
    even += a[at] * b[at];
    odd += a[at + 1] * b[at + 1];
  }
  return even + odd;
}

function removeAlong(unit: Float64Array, vector: Float64Array): void {
  const share = dot(unit, vector);
  for (let at = 0; at < unit.length; at++) vector[at] -= share * unit[at];
}

/** Orthonormal vectors that span the given ones to within `least`, taking the longest that is left each time. */
function span(vectors: Float64Array[], least: number): Float64Array[] {
  const units: Float64Array[] = [];
  while (vectors.length > 0) {
    const squares = vectors.map((vector) => dot(vector, vector));
    const longest = Math.max(...squares);
    if (!(longest > least * least)) break;
    const [next] = vectors.splice(squares.indexOf(longest), 1);
    for (const unit of units) removeAlong(unit, next);
    const length = Math.sqrt(dot(next, next));
    units.push(next.map((entry) => entry / length));
    for (const vector of vectors) removeAlong(units[units.length - 1], vector);
  }
  return units;
}

function* lowRank(scratch: Workspace, { rows, columns, entries }: Matrix, least: number): Work<Matrix[] | undefined> {
  const height = padded(rows);
  const [rest, sketch] = [scratch.reals(columns * height), scratch.reals(BLOCK * height)];
  const [turned, shares] = [scratch.reals(rows * BLOCK), scratch.reals(columns * BLOCK)];
  for (let column = 0; column < columns; column++)
    rest.set(entries.subarray(column * rows, (column + 1) * rows), column * height);
  const [range, weights]: Float64Array[][] = [[], []];
  for (let round = 0; ; round++) {
    const random = copyReals(scratch, probeNumbers(BLOCK * columns, round * BLOCK * columns).map(Math.sign));
    yield new Products([random, columns], [rest, height], [sketch, height], columns).add(BLOCK, rows).batch(scratch);
    const units = span(
      Array.from({ length: BLOCK }, (_, k) => sketch.slice(k * height, k * height + rows)),
      least,
    );
    if ((range.length + units.length) * (rows + columns) > WORTHWHILE * rows * columns) return undefined;
    if (units.length === 0) break;
    for (const [k, unit] of units.entries()) {
      sketch.set(unit, k * height);
      for (let row = 0; row < rows; row++) turned[row * BLOCK + k] = unit[row];
    }
    yield new Products([rest, height], [turned, BLOCK], [shares, BLOCK], rows)
      .add(columns, units.length)
      .batch(scratch);
    const removal = new Products([shares, BLOCK], [sketch, height], [rest, height], units.length);
    yield removal.add(columns, rows).batch(scratch, "subtract");
    range.push(...units);
    weights.push(...units.map((_, k) => new Float64Array(columns).map((_, column) => shares[column * BLOCK + k])));
  }
  const rank = Math.max(1, range.length);
  return [weights, range].map((vectors, side) => {
    const length = side ? rows : columns;
    const all = new Float64Array(rank * length);
    for (const [k, vector] of vectors.entries()) all.set(vector, k * length);
    return { rows: length, columns: rank, entries: all };
  });
}

/** A matrix as the factors of a product: two thin ones that are within about `least` of it, or itself if that is cheaper. */
export function* compressed(workspace: Workspace, matrix: Matrix, least: number): Work<PackedMatrix[]> {
  const thin = least > 0 ? yield* workspace.briefly((scratch) => lowRank(scratch, matrix, least)) : undefined;
  return thin
    ? [packMatrix(workspace, thin[0], true), packMatrix(workspace, thin[1])]
    : [packMatrix(workspace, matrix)];
}
