import { copyReals } from "@farfield/core";
import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { everyBackend, inWorkspace } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { clear, crossApproximation, Links, Multiplier, packMatrix, pseudoInverse } from "../dist/index.js";

const matrixOf = (rows, columns, entry) => ({
  rows,
  columns,
  entries: Float64Array.from({ length: rows * columns }, (_, i) => entry(i % rows, Math.floor(i / rows))),
});
const times = ({ rows, entries }, x) =>
  Array.from({ length: rows }, (_, i) => x.reduce((sum, value, j) => sum + entries[j * rows + i] * value, 0));

describe.each(everyBackend)("%s", (_, backend) => {
  test.each([
    [1, 1, 1],
    [37, 37, 301],
    [20, 53, 50],
  ])("a %i × %i matrix is added to %i vectors in permuted order", (rows, columns, count) =>
    inWorkspace(backend, function* (workspace) {
      const random = seededRandom(1);
      const matrix = matrixOf(rows, columns, () => random() - 0.5);
      const stride = columns;
      const orders = [(i) => i, (i) => columns - 1 - i].map((order) =>
        Int32Array.from({ length: columns }, (_, i) => order(i)),
      );
      const input = copyReals(workspace, randomStrengths(count * stride, random));
      const output = workspace.reals(count * stride).fill(1);
      const expected = output.slice();
      const links = new Links();
      for (let from = 0; from < count; from++) {
        const [to, order] = [Math.floor(from / 5), orders[from % 2]];
        links.add(from * stride, to * stride, from % 2);
        const product = times(
          matrix,
          [...order].map((j) => input[from * stride + j]),
        );
        for (const [i, value] of product.entries()) expected[to * stride + order[i]] += 3 * value;
      }
      const transposed = matrixOf(columns, rows, (i, j) => matrix.entries[i * rows + j]);
      const packed = packMatrix(workspace, transposed, true);
      expect(packed).toEqual(packMatrix(workspace, matrix));
      yield* new Multiplier(workspace).batches({
        factors: [packed],
        links,
        input: { copies: [input], orders },
        output: { copies: [output], orders },
        scale: 3,
        mode: "add",
      });
      expect(relativeError(output, expected)).toBeLessThan(1e-14);
    }),
  );

  test("the pseudo-inverse of a tall matrix gives the least-squares line", () =>
    inWorkspace(backend, function* (workspace) {
      const { first, second } = yield* pseudoInverse(
        workspace,
        matrixOf(4, 2, (i, j) => i ** j),
        1e-14,
      );
      expect(relativeError(times(second, times(first, [1, 3, 2, 6])), [0.9, 1.4])).toBeLessThan(1e-14);
    }));

  test("the pseudo-inverse of Hilbert's matrix has a low rank and leaves a residual of rounding size", () =>
    inWorkspace(backend, function* (workspace) {
      const hilbert = matrixOf(150, 150, (i, j) => 1 / (i + j + 1));
      const { first, second } = yield* pseudoInverse(workspace, hilbert, 1e-14);
      const right = times(hilbert, [...randomStrengths(150, seededRandom(2))]);
      expect(first.rows).toBeLessThan(25);
      expect(relativeError(times(hilbert, times(second, times(first, right))), right)).toBeLessThan(1e-13);
    }));

  test("a smooth matrix is approximated from a few rows and columns, and a random one is not", () =>
    inWorkspace(backend, function* (workspace) {
      const lazy = ({ rows, columns, entries }) => {
        function* copy(into, entry) {
          yield;
          into.set(into.map((_, index) => entry(index)));
        }
        const row = (i, into) => copy(into, (j) => entries[j * rows + i]);
        return {
          rows,
          columns,
          probes: [0, rows - 1],
          row,
          column: (j, into) => copy(into, (i) => entries[j * rows + i]),
        };
      };
      const smooth = matrixOf(700, 90, (i, j) => 1 / (100 + i + j));
      const { left, right } = yield* crossApproximation(workspace, lazy(smooth), 1e-14, 30);
      const rowOf = (j) => Array.from({ length: left.columns }, (_, k) => right.entries[k * 90 + j]);
      expect(left.columns).toBeLessThan(10);
      expect(
        relativeError(Array.from({ length: 90 }, (_, j) => times(left, rowOf(j))).flat(), smooth.entries),
      ).toBeLessThan(1e-11);
      expect(yield* crossApproximation(workspace, lazy(matrixOf(50, 50, seededRandom(1))), 1e-3, 30)).toBeUndefined();
    }));

  test("clear reaches the end of an array and no further", () =>
    inWorkspace(backend, function* (workspace) {
      const values = workspace.reals(200_004).fill(1);
      yield clear(workspace, values.subarray(0, 200_003));
      expect(values.indexOf(1)).toBe(200_003);
    }));
});
