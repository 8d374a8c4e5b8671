import assert from "node:assert";
import { wasmBackend } from "@farfield/backend-wasm";
import { planSum, run } from "@farfield/core";
import { laplace3d } from "@farfield/kernel-laplace";
import { chart } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { surfaceScheme } from "@farfield/translation-surface";
import { adaptiveLists, cubeTree } from "@farfield/tree";

const COUNT = 10_000;
const CHECKED = 100;
const ORDERS = [3, 4, 5, 6];

/** A term of Halton's sequence, which fills (0, 1) more evenly than random numbers do. */
const halton = (index: number, base: number): number =>
  index === 0 ? 0 : ((index % base) + halton(Math.floor(index / base), base)) / base;

const sources = Float64Array.from({ length: 3 * COUNT }, (_, i) => halton(Math.floor(i / 3) + 1, [2, 3, 5][i % 3]));
const charges = Float64Array.from({ length: COUNT }, (_, i) => Math.sin(i * i));

async function fastSum(order: number): Promise<Float64Array> {
  const workspace = wasmBackend().open(1); // memory, and one thread
  try {
    const sum = await run(
      planSum({
        kernel: laplace3d(), // what interacts
        tree: cubeTree({ leafSize: 200 }), // how points are grouped
        traversal: adaptiveLists({ directBelow: 50 }), // who is near and who is far
        scheme: surfaceScheme({ order }), // how far fields are stored
        workspace, // where the arithmetic runs
        sources,
        inputs: ["charges"],
        outputs: ["potential"],
      }),
    );
    await run(sum.compute({ charges }));
    return (await run(sum.results())).potential;
  } finally {
    workspace.dispose();
  }
}

const exact = Array.from({ length: CHECKED }, (_, i) => {
  let sum = 0;
  for (let j = 0; j < COUNT; j++) {
    const r = Math.hypot(
      sources[3 * i] - sources[3 * j],
      sources[3 * i + 1] - sources[3 * j + 1],
      sources[3 * i + 2] - sources[3 * j + 2],
    );
    if (j !== i) sum += charges[j] / (4 * Math.PI * r);
  }
  return sum;
});

const errors: number[] = [];
for (const order of ORDERS) {
  const potential = await fastSum(order);
  errors.push(Math.hypot(...exact.map((value, i) => potential[i] - value)) / Math.hypot(...exact));
  console.log(`Order ${order}: ${errors[errors.length - 1].toExponential(1)}`);
}
const error = errors[errors.length - 1];
console.log(`Check: the error against the double loop is ${error.toExponential(1)}`);
assert(error < 1e-4);

const picture = chart({
  title: "Laplace in 3D, 10,000 points, the surface scheme",
  x: { label: "order" },
  y: { label: "relative error of the potential", scale: "log" },
  series: [{ x: ORDERS, y: errors, style: "both" }],
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
