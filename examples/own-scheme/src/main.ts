import { conformanceChecks } from "@farfield/conformance";
import { evaluate } from "@farfield/fmm";
import { chart } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { clouds, seededRandom } from "@farfield/samples";
import { kernel, softenedScheme } from "./scheme.js";

const scheme = (tolerance: number) => softenedScheme(Math.ceil(3 - 2 * Math.log10(tolerance)));
for (const { name, run } of conformanceChecks({ kernel, scheme, tightest: 1e-7, method: { separation: 2 } })) {
  await run();
  console.log(`Check: ${name}`);
}

const ORDERS = [2, 4, 6, 8, 10, 12];
const disc = { kernel, sources: clouds.plummer(10_000, seededRandom(1), 2), charges: new Float64Array(10_000).fill(1) };
const series = [];
for (const traversal of ["lists", "dual", "treecode"] as const) {
  const errors = [];
  for (const order of ORDERS) {
    const { info } = await evaluate({
      ...disc,
      outputs: ["gradient"],
      scheme: softenedScheme(order),
      traversal,
      backend: "wasm",
    });
    errors.push(info.estimatedError);
  }
  series.push({ label: traversal, x: ORDERS, y: errors, style: "both" as const });
}

const picture = chart({
  title: "A new scheme under each traversal: a disc of 10,000 stars",
  x: { label: "order" },
  y: { label: "relative error of the force", scale: "log" },
  series,
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
