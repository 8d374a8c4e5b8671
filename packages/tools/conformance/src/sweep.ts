// The promise of a tolerance, over the range that a scheme declares.
import { wasmBackend } from "@farfield/backend-wasm";
import { FarfieldError, quote } from "@farfield/core";
import { direct, evaluate } from "@farfield/fmm";
import { type CloudName, clouds } from "@farfield/samples";
import { type Check, expectWithin, pointsOf, type Subject, strengthsOf } from "./subject.js";

const COUNT = 3000;

export function sweepChecks(subject: Subject): Check[] {
  const { kernel, tightest, method, exhaustive, backend = wasmBackend() } = subject;
  if (!(tightest >= 1e-12 && tightest <= 1e-5))
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `tightest is ${quote(tightest)}; a scheme has to reach 1e-5, and may declare down to 1e-12.`,
    );
  const names = Object.keys(clouds) as CloudName[];
  const usual = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 1e-10, 1e-11].filter(
    (_, index) => exhaustive || index % 3 === 0,
  );
  const outputs = Object.keys(kernel.outputs).slice(0, 2);
  return [...usual.filter((tolerance) => tolerance > tightest), tightest].flatMap((tolerance, turn) =>
    (exhaustive ? names : [names[turn % names.length]]).map((cloud) => ({
      name: `meets ${tolerance.toExponential()} on the ${cloud}`,
      async run() {
        const points = { kernel, sources: pointsOf(kernel, cloud, COUNT), outputs, backend };
        const problem = Object.assign(points, strengthsOf(kernel, [kernel.plain.input], COUNT));
        const accuracy = method?.scheme ? { tolerance } : { scheme: subject.scheme(tolerance) };
        const result = await evaluate(Object.assign({ ...method, ...accuracy, allowDirect: false }, problem));
        const { m2l, m2p, p2l } = result.info.interactions;
        if (m2l + m2p + p2l === 0) throw new Error("The sum had no far field.");
        expectWithin(tolerance, outputs, result, await direct(problem));
      },
    })),
  );
}
