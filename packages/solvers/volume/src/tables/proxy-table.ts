// The tables between a cell's series and the points of a surface that lies clear of it, by Gauss's rule.
import { copyReals, type Work, type Workspace } from "@farfield/core";
import type { Matrix } from "@farfield/numerics";
import { type Points, planKernelMatrix, pointSet } from "@farfield/proxy";
import type { Basis } from "../chebyshev/basis.js";
import { EXTRA_DEGREES, gaussOn, polynomialsAt, testFunctionsAt } from "../chebyshev/line.js";
import type { Integrand } from "./offset-rule.js";
import { Products, padded } from "./products.js";

/** With the nearest point a half-width from the cell, each node gives a digit and each degree takes half of one. */
const nodesFor = (degree: number, digits: number, radians: number) =>
  Math.max(degree + 1, Math.ceil((degree + EXTRA_DEGREES) / 2 + digits + 0.7 * radians));

/**
 * `"spread"` takes the densities of the basis's fields to potentials at the points, which are given in half-widths
 * from the cell's centre. `"gather"` takes charges there to the coefficients of their potentials.
 */
export function* proxyTable(
  scratch: Workspace,
  { operator: { kernel }, parameters, aspects, radians }: Integrand,
  kind: "spread" | "gather",
  { degree, size, exponents }: Basis,
  points: Points,
  digits: number,
): Work<Matrix> {
  const rule = gaussOn(nodesFor(degree, digits, radians));
  const [count, pitch, parts] = [rule.nodes.length, padded(points.length), kernel.basis.length];
  const nodes = new Float64Array(3 * count ** 3).map((_, at) => {
    const axis = Math.floor(at / count ** 3);
    return rule.nodes[Math.floor(at / count ** (2 - axis)) % count] * aspects[axis];
  });
  const sources = { count: count ** 3, stride: count ** 3, coordinates: copyReals(scratch, nodes) };
  const targets = pointSet(
    scratch,
    Array.from({ length: pitch }, (_, point) => points[point] ?? points[0]),
  );
  // The basis is radial, and a complex one is known from its first column.
  const { matrix, batches } = planKernelMatrix(
    scratch,
    { kernel, parameters, halfWidth: 1, scale: 1 },
    targets,
    sources,
    1,
  );
  yield* batches;

  const volume = Math.cbrt(aspects[0] * aspects[1] * aspects[2]);
  const weighted =
    kind === "spread"
      ? polynomialsAt(
          degree,
          rule.nodes,
          rule.weights.map((weight) => weight * volume),
        )
      : testFunctionsAt(degree, rule);
  const [line, run, side] = [copyReals(scratch, weighted), parts * pitch, degree + 1];
  const lines = exponents.flatMap(([i, j, k], first) => (k ? [] : { first, i, j }));
  const [afterX, afterY, afterZ] = [side * count * count, lines.length * count, size].map((runs) =>
    scratch.reals(runs * run),
  );
  const [plane, row] = [count * count * run, count * run];
  const alongY = new Products([line, count], [afterX, row], [afterY, row], count);
  const alongZ = new Products([line, count], [afterY, run], [afterZ, run], count);
  for (const [index, { first, i, j }] of lines.entries()) {
    if (j === 0) alongY.add(side - i, row, 0, i * plane, index * row);
    alongZ.add(side - i - j, run, 0, index * row, first * run);
  }
  yield new Products([line, count], [matrix.entries, plane], [afterX, plane], count).add(side, plane).batch(scratch);
  yield* [alongY.batch(scratch), alongZ.batch(scratch)];

  const [rows, columns] = (kind === "spread" ? [points.length, size] : [size, points.length]).map(
    (each) => parts * each,
  );
  const [pointStep, termStep] = kind === "spread" ? [1, rows] : [rows, 1];
  const entries = new Float64Array(rows * columns);
  for (let to = 0; to < parts; to++)
    for (let from = 0; from < parts; from++) {
      const [start, sign] = [(from * columns * rows + to * rows) / parts, from > to ? -1 : 1];
      for (let term = 0; term < size; term++)
        for (let point = 0; point < points.length; point++)
          entries[start + term * termStep + point * pointStep] =
            sign * afterZ[term * run + (to ^ from) * pitch + point];
    }
  return { rows, columns, entries };
}
