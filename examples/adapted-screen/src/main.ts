import assert from "node:assert";
import { type Scattering, scatter, scatterAdaptively } from "@farfield/acoustics";
import { surfaceMap } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";

/** The unit square in n × n cells. `place` moves the grid's lines within −1 … 1. */
function square(n: number, place = (t: number) => t) {
  const [vertices, triangles]: number[][] = [[], []];
  for (let row = 0; row <= n; row++) {
    for (let column = 0; column <= n; column++) {
      const own = vertices.push(place((2 * column) / n - 1) / 2, place((2 * row) / n - 1) / 2, 0) / 3 - 1;
      if (row < n && column < n) triangles.push(own, own + 1, own + n + 2, own, own + n + 2, own + n + 1);
    }
  }
  return { vertices, triangles };
}

const problem = {
  surface: "soft",
  wavenumber: 16,
  assembly: "dense",
  incident: { direction: [-1, -0.4, -0.4] },
} as const;
const sound = await scatterAdaptively({
  ...problem,
  formulation: "single-layer",
  mesh: square(1),
  vertices: 900,
  passes: 2,
});
const { vertices, meanAnisotropy } = sound.steps[sound.steps.length - 1];
console.log(
  `${sound.steps.length} solves led to ${vertices} vertices, with a mean anisotropy of ${meanAnisotropy.toFixed(1)}`,
);

const directions = Array.from({ length: 72 }, (_, step) => [
  Math.cos(step),
  0.4 * Math.cos(step),
  Math.sin(step),
]).flat();
const graded = square(24, (t) => Math.sign(t) * (1 - (1 - Math.abs(t)) ** 2.5));
const reference = await (await scatter({ ...problem, mesh: graded, tolerance: 1e-3 })).farField(directions);
async function errorOf({ farField }: Scattering): Promise<number> {
  const misses = (await farField(directions)).map((value, at) => value - reference[at]);
  return Math.hypot(...misses) / Math.hypot(...reference);
}
const [adapted, even] = [
  await errorOf(sound),
  await errorOf(await scatter({ ...problem, formulation: "single-layer", mesh: square(29) })),
];
console.log(
  `Check: against a graded grid, the error is ${adapted.toExponential(1)}, and ${even.toExponential(1)} on an even grid`,
);
assert(adapted < 0.01 && adapted < even / 3);

const picture = surfaceMap({
  title: `A soft screen at k = 16, adapted with ${vertices} vertices`,
  mesh: sound.mesh,
  edges: true,
  vertexValues: sound.density.filter((_, at) => at % 2 === 0),
  color: { label: "Re of the jump in ∂u/∂n", range: [-50, 50], palette: "diverging" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1.25 });
