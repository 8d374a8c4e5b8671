// The promise of the tolerance on many ranks. `pnpm sweep` runs every problem from every start on every number of them.
import { direct, evaluate } from "@farfield/fmm";
import { ewaldLaplace, exactLaplace, largestError, pickRows, sampleIndices, seededRandom } from "@farfield/testing";
import { hasMpi } from "@farfield/testing/engines";
import { beforeAll, describe, expect, test } from "vitest";
import { linesOf } from "./job.js";
import { basics, others, starts } from "./problems.mjs";

const everything = Boolean(process.env.FARFIELD_SWEEP);
const startNames = Object.keys(starts);

/** Exact values at a sample of targets: from the tests' own sums for the basic problems, and `direct` for the others. */
async function referenceFor(name) {
  const problem = { ...basics, ...others }[name]();
  const { kernel, sources, targets: all = sources, charges, boundary, outputs } = problem;
  const count = all.length / kernel.dimension;
  const rows = sampleIndices(count, Math.min(count, 60), seededRandom(3));
  const targets = pickRows(all, rows, kernel.dimension);
  const sums = !basics[name]
    ? await direct({ ...problem, targets })
    : boundary
      ? ewaldLaplace({ cell: boundary.cell, sources, charges, targets })
      : exactLaplace({ dimension: 3, sources, charges, targets, outputs });
  const exact = Object.fromEntries(outputs.map((output) => [output, sums[output]]));
  const errorOf = (result) =>
    largestError(
      Object.fromEntries(
        outputs.map((output) => [output, pickRows(result[output], rows, result[output].length / count)]),
      ),
      exact,
    );
  // Ranks have no plane waves.
  const method = name === "Helmholtz" ? { scheme: "surface" } : {};
  return { problem, errorOf, alone: await evaluate({ ...problem, ...method }) };
}

const references = new Map();

describe.skipIf(!hasMpi()).each(everything ? [1, 2, 3, 4, 8] : [1, 3, 8])("%i ranks", (ranks) => {
  const cases = [
    // In `npm test` the starts take turns, so that each problem meets each of them on some number of ranks.
    ...Object.keys(basics).flatMap((name, index) =>
      startNames.filter((_, start) => everything || start === (index + ranks) % 3).map((start) => [name, start]),
    ),
    ...Object.keys(others).flatMap((name, index) =>
      startNames.filter((_, start) => everything || (ranks === 3 && start === index % 3)).map((start) => [name, start]),
    ),
  ];
  let found = {};
  beforeAll(async () => {
    [found] = await linesOf(ranks, "sums.mjs", JSON.stringify(cases));
  });

  test.each(cases)("meet the tolerance for %s, starting with %s", async (name, start) => {
    if (!references.has(name)) references.set(name, await referenceFor(name));
    const { problem, errorOf, alone } = references.get(name);
    const { info, held, ...result } = found[`${name}, ${start}`];
    expect(errorOf(result)).toBeLessThan(2 * problem.tolerance);
    expect(
      largestError(result, Object.fromEntries(problem.outputs.map((output) => [output, alone[output]]))),
    ).toBeLessThan(problem.tolerance);
    expect(info.estimatedError).toBeLessThan(problem.tolerance);
    const described = ({ scheme, order, boxes, depth, warnings }) => ({ scheme, order, boxes, depth, warnings });
    if (!name.startsWith("piles")) expect(described(info)).toEqual(described(alone.info));
    expect(info.ranks.size).toBe(ranks);
    if (name === "uniform" && ranks > 2) expect(Math.max(...held)).toBeLessThan(0.8 * (problem.sources.length / 3));
  });
});
