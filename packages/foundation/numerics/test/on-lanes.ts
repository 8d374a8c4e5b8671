import { readFileSync } from "node:fs";
import { defineRoutine, Lowering, MAX_LANES, offset, vector } from "@farfield/codegen";
import { copyReals } from "@farfield/core";
import { inWorkspace } from "@farfield/testing/backends";

/** The two arguments that expressions may use. */
export const [x, y] = [offset(0), offset(1)];

/** A routine that computes the expressions for each of `count` pairs of arguments. */
const routineOf = (expressions, accuracy) =>
  defineRoutine(
    { name: "functions", signature: { xs: "reals", ys: "reals", values: "reals", count: "int" } },
    (code, { xs, ys, values, count }) =>
      code.for(0, count, code.machine.lanes, (index) => {
        const offsets = [xs.vector(index), ys.vector(index)];
        const unused = { positions: [], strengths: [], parameters: [], squaredDistance: vector(1), inRange: false };
        const lowering = new Lowering(code, { ...unused, offsets, accuracy }, expressions);
        for (const [row, expression] of expressions.entries()) {
          code.store(values.at(count.times(row).plus(index)), lowering.value(expression));
        }
      }),
  );

/** The values of the expressions, by rows, at points that are `[x]` or `[x, y]`. */
export const onLanes = (backend, expressions, points, accuracy = 2 ** -53) =>
  inWorkspace(backend, function* (workspace) {
    const count = MAX_LANES * Math.ceil(points.length / MAX_LANES);
    const [xs, ys] = [0, 1].map((axis) =>
      copyReals(
        workspace,
        Array.from({ length: count }, (_, index) => points[index]?.[axis] ?? 1),
      ),
    );
    const values = workspace.reals(count * expressions.length);
    yield workspace.batch(routineOf(expressions, accuracy), { xs, ys, values, count }, { tasks: 1, cost: count });
    return expressions.map((_, row) => [...values.subarray(row * count, row * count + points.length)]);
  });

/** A relative error, which allows for the coarse steps of subnormal numbers. Infinities and NaN have to match. */
export function miss(actual, exact) {
  if (Object.is(actual, exact)) return 0;
  const error = Math.abs(actual - exact) / Math.max(Math.abs(exact), 2 ** -1022);
  return Number.isNaN(error) ? Infinity : error;
}

/** The rows of one kind in the table that mpmath wrote. */
export const knownValues = (kind) =>
  readFileSync(new URL("fixtures/known-values.txt", import.meta.url), "utf8")
    .split("\n")
    .filter((line) => line.startsWith(`${kind} `))
    .map((line) => line.split(" ").slice(1).map(Number));
