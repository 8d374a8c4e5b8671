import { expect, test } from "vitest";
import { everyBackend, generatedSum, sumThroughFields } from "../dist/backends.js";
import { exactSum, largestError, onePair, smallProblem } from "../dist/index.js";

/** The tests of a kernel that is made of Laplace sums. */
export function testAgainst(kernel, reference) {
  test.each(Object.keys(reference.inputs))("%s give every output in any unit of length", async (input) => {
    for (const scale of [1e-9, 1, 1e9]) {
      const problem = smallProblem(reference, [input], scale);
      expect(largestError(await generatedSum(kernel, problem), exactSum(reference, problem))).toBeLessThan(1e-14);
    }
  });

  test("the fastest backend agrees", async () => {
    const problem = { ...smallProblem(reference, [kernel.plain.input]), outputs: [kernel.plain.output] };
    const result = await generatedSum(kernel, problem, everyBackend.at(-1)[1]);
    expect(largestError(result, exactSum(reference, problem))).toBeLessThan(1e-14);
  });

  test("its fields give the same values away from the origin", () => {
    const pair = onePair(reference);
    expect(largestError(sumThroughFields(kernel, pair), exactSum(reference, pair))).toBeLessThan(1e-13);
  });
}
