import assert from "node:assert";
import { type MpiBackend, mpiBackend } from "@farfield/backend-mpi";
import { createPlan, FarfieldError, laplace3d } from "@farfield/fmm";
import { chart } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { dotProducts, gmres, planOperator } from "@farfield/solver-krylov";

// The ball has radius 1, and u(x) + κ² ∫ u(y) / (4π|x − y|) dy = 1.
const KAPPA = 4;
const exactAt = (r: number) => (r === 0 ? 1 : Math.sinh(KAPPA * r) / (KAPPA * r)) / Math.cosh(KAPPA);

const STEPS = 24;
const SIDE = 1 / STEPS;

/** The integral of 1/(4πr) over a cube of side 1, seen from its centre. */
const OWN_CUBE = 0.189400538709;

/** The centres of this rank's cubes. Ranks take the layers in turn: it does not matter who starts with which. */
function centresOf({ rank, size }: MpiBackend): number[][] {
  const centres: number[][] = [];
  for (let z = rank - STEPS; z <= STEPS; z += size)
    for (let y = -STEPS; y <= STEPS; y++)
      for (let x = -STEPS; x <= STEPS; x++)
        if (Math.hypot(x, y, z) < STEPS) centres.push([x * SIDE, y * SIDE, z * SIDE]);
  return centres;
}

async function solveOn(mpi: MpiBackend): Promise<void> {
  const centres = centresOf(mpi);
  const plan = await createPlan({ kernel: laplace3d(), sources: centres.flat(), tolerance: 1e-6, backend: mpi });
  const { solution, iterations } = await gmres({
    operator: planOperator(plan, { diagonal: 1 + (KAPPA * SIDE) ** 2 * OWN_CUBE, weights: KAPPA ** 2 * SIDE ** 3 }),
    rhs: centres.map(() => 1),
    tolerance: 1e-4,
    innerProducts: (pairs, complex) => mpi.reduce(dotProducts(pairs, complex)),
  });
  plan.dispose();

  let [missed, whole] = [0, 0];
  for (const [index, centre] of centres.entries()) {
    const exact = exactAt(Math.hypot(...centre));
    missed += (solution[index] - exact) ** 2;
    whole += exact ** 2;
  }
  const sums = await mpi.reduce([missed, whole, centres.length]);
  const error = Math.sqrt(sums[0] / sums[1]);

  // Only the few values for the picture come together.
  const onAxis = [...centres.keys()].filter((index) => centres[index][0] === 0 && centres[index][1] === 0);
  const heights = await mpi.gather(onAxis.map((index) => centres[index][2]));
  const values = await mpi.gather(onAxis.map((index) => solution[index]));
  if (mpi.rank > 0) return;

  console.log(`${sums[2]} unknowns on ${mpi.size} rank${mpi.size > 1 ? "s" : ""}: ${iterations} iterations`);
  console.log(`Check: the error against the exact solution is ${error.toExponential(1)}`);
  assert(error < 1e-2);
  const line = Array.from({ length: 201 }, (_, step) => step / 100 - 1);
  const picture = chart({
    title: "Oxygen in a ball of cells that consume it",
    series: [
      { label: "exact", x: line, y: line.map((z) => exactAt(Math.abs(z))) },
      { label: "computed", x: heights, y: values, style: "points" },
    ],
    x: { label: "height, in radii" },
    y: { label: "share of the level far away" },
  });
  await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
}

try {
  await solveOn(mpiBackend());
} catch (error) {
  if (!(error instanceof FarfieldError && error.code === "BACKEND_UNAVAILABLE")) throw error;
  console.log(`Skipped. ${error.message}`);
}
