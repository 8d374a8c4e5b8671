// The promise: every output meets the tolerance. `pnpm sweep` runs the whole matrix, and `npm test` a part of it.
import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { direct, evaluate } from "../dist/index.js";
import { backends, problemOn, sampledErrors } from "./reference.js";

const everything = Boolean(process.env.FARFIELD_SWEEP);
const COUNT = everything ? 20_000 : 6000;
const tolerances = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 1e-10, 1e-11, 1e-12];

const variants = {
  "charges → potential": () => ({ outputs: ["potential"] }),
  "charges → potential, gradient": () => ({}),
  "masses → potential, gradient": () => ({ charges: new Float64Array(COUNT).fill(1) }),
  "charges → hessian": () => ({ outputs: ["hessian"] }),
  "charges, dipoles → all": (dimension) => ({
    dipoles: randomStrengths(COUNT * dimension, seededRandom(2)),
    outputs: ["potential", "gradient", "hessian"],
  }),
};

let problems = 0;
for (const dimension of [3, 2]) {
  for (const cloud of ["cube", "sphere", "plummer", "line"]) {
    for (const [variant, change] of Object.entries(variants)) {
      // The part gives each problem one tolerance and one backend, and each tolerance meets both backends.
      const index = problems++;
      const runs = everything
        ? tolerances.flatMap((tolerance) => backends.map((backend) => [tolerance, backend]))
        : [[tolerances[index % tolerances.length], backends[index % backends.length]]];

      describe(`${dimension}D ${cloud}, ${variant}`, () => {
        const problem = { ...problemOn(cloud, COUNT, dimension), ...change(dimension) };
        let exact: unknown;

        test.each(runs)("meets %s on %s", async (tolerance, backend) => {
          const result = await evaluate({ ...problem, tolerance, backend, allowDirect: false });
          expect(result.info).toMatchObject({ backend, warnings: [] });
          expect(result.info.scheme).not.toBe("direct");
          expect(result.info.estimatedError).toBeLessThanOrEqual(tolerance);
          exact ??= await direct(problem);
          for (const name of problem.outputs)
            expect(relativeError(result[name], exact[name])).toBeLessThanOrEqual(tolerance);
          for (const error of sampledErrors(problem, result)) expect(error).toBeLessThanOrEqual(2 * tolerance);
        });
      });
    }
  }
}
