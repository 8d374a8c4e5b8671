import assert from "node:assert";
import { createPlan, evaluate } from "@farfield/fmm";
import { defineKernel } from "@farfield/kernel-formula";
import { fieldMap, gridPoints } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { gmres, planOperator } from "@farfield/solver-krylov";

const SAMPLES = 3000;

const franke = (x: number, y: number) =>
  0.75 * Math.exp(-((9 * x - 2) ** 2 + (9 * y - 2) ** 2) / 4) +
  0.75 * Math.exp(-((9 * x + 1) ** 2) / 49 - (9 * y + 1) / 10) +
  0.5 * Math.exp(-((9 * x - 7) ** 2 + (9 * y - 3) ** 2) / 4) -
  0.2 * Math.exp(-((9 * x - 4) ** 2) - (9 * y - 7) ** 2);

/** A term of Halton's sequence, which fills (0, 1) more evenly than random numbers do. */
const halton = (index: number, base: number): number =>
  index === 0 ? 0 : ((index % base) + halton(Math.floor(index / base), base)) / base;

const sites = Array.from({ length: SAMPLES }, (_, i) => [halton(i + 1, 2), halton(i + 1, 3)]);
const sources = sites.flat();

// A wider function fits smooth data better, and takes more iterations. This one is 1.5 times the samples' spacing.
const kernel = defineKernel({
  dimension: 2,
  formula: "1 / sqrt(r^2 + a^2)",
  parameters: { a: 1.5 / Math.sqrt(SAMPLES) },
});

// The solver asks for a plan that is tighter than its own tolerance.
const { solution, iterations, residual } = await gmres({
  operator: planOperator((tolerance) => createPlan({ kernel, sources, tolerance })),
  rhs: sites.map(([x, y]) => franke(x, y)),
  tolerance: 1e-5,
});
console.log(`${SAMPLES} samples: a residual of ${residual.toExponential(1)} after ${iterations} iterations`);

const grid = { x: [0, 1], y: [0, 1], columns: 150, rows: 150 } as const;
const targets = gridPoints(grid);
const { potential: fit } = await evaluate({ kernel, sources, charges: solution, targets });

const exact = fit.map((_, i) => franke(targets[2 * i], targets[2 * i + 1]));
const norm = (values: Float64Array) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0));
const error = norm(fit.map((value, i) => value - exact[i])) / norm(exact);
console.log(`Check: the error against Franke's function is ${error.toExponential(1)}`);
assert(error < 5e-3);

const picture = fieldMap({
  title: "A fit through 3,000 scattered samples",
  width: 600,
  grid,
  values: fit,
  color: { label: "fitted value" },
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
