// The promise for every kernel, input and output. `pnpm sweep` runs the whole matrix, and `npm test` a part of it.
import { clouds, relativeError, seededRandom } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { direct, evaluate } from "../dist/index.js";
import { catalogue, errorsAgainst, randomFor } from "./catalogue.js";
import { backends } from "./reference.js";

const everything = Boolean(process.env.FARFIELD_SWEEP);
const COUNT = everything ? 4000 : 1200;
const tolerances = everything ? [1e-2, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12] : [1e-3, 1e-6];
const cloudNames = ["cube", "sphere", "plummer", "line"];

/** Rounding keeps the interpolated far field's Hessian from tighter tolerances; see the page on wave kernels. */
const floors = { modifiedBiharmonic2d: { charges: 1e-6, dipoles: 1e-6, quadrupoles: 1e-6, octopoles: 1e-4 } };

let turn = 0;
describe.each(Object.entries(catalogue).filter(([name]) => !name.startsWith("laplace")))(
  "%s",
  (label, [kernel, reference]) => {
    const outputs = Object.keys(kernel.outputs);
    const names = Object.keys(kernel.inputs);
    // Each input is taken alone, so that none hides behind another. Clouds and backends take turns.
    const runs = (everything ? names.map((name) => [name]) : [[kernel.plain.input], names]).flatMap((inputs, index) =>
      (everything ? tolerances : [tolerances[1 - index]]).map((tolerance) => {
        turn++;
        const backend = everything
          ? backends[(turn + (turn >> 2)) % backends.length]
          : index
            ? "wasm"
            : backends.at(-1);
        return [inputs, tolerance, cloudNames[(turn + (turn >> 3)) % 4], backend];
      }),
    );

    // A complex parameter takes the longest to compile, so its native run is left to the sweep.
    test.each(everything || !label.endsWith("complex") ? runs : runs.slice(1))(
      "%j meet %s on the %s, on %s",
      async (inputs, tolerance, cloud, backend) => {
        // The Plummer model is shrunk to the size of the others, so that it holds as many waves.
        const sources = clouds[cloud](COUNT, seededRandom(1), kernel.dimension).map((x) =>
          cloud === "plummer" ? x / 200 : x,
        );
        const wanted = everything || backend === "wasm" ? outputs : [kernel.plain.output];
        const problem = { kernel, sources, ...randomFor(kernel.inputs, inputs, COUNT), outputs: wanted, backend };
        let result = await evaluate({ ...problem, tolerance, allowDirect: false });
        expect(result.info.scheme).not.toBe("direct");
        // Below a floor the far field may miss, but has to say so, and the usual call has to get there all the same.
        if (tolerance < floors[label]?.[inputs[0]] && result.info.warnings.length > 0)
          result = await evaluate({ ...problem, tolerance });
        else expect(result.info.warnings).toEqual([]);
        const exact = await direct(problem);
        for (const name of wanted) expect(relativeError(result[name], exact[name])).toBeLessThanOrEqual(tolerance);
        for (const error of errorsAgainst(reference, problem, result)) expect(error).toBeLessThanOrEqual(2 * tolerance);
      },
    );
  },
);
