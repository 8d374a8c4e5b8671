// Sums on an adaptive tree with no symmetry of its own. As a program, it runs them on the ranks of an MPI job.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { mpiBackend } from "@farfield/backend-mpi";
import { type Backend, biotSavart3d, stokes3d } from "@farfield/fmm";
import { volumeField } from "@farfield/solver-volume";
import { planVolume } from "@farfield/solver-volume/internal";
import { UNIT_BOX } from "@farfield/testing";
import { valuesOf } from "./volume-errors.js";

export const KERNELS = [stokes3d(), biotSavart3d()];

/** The values of each kernel's potential. At this order the tables lose less than 1e-11 to compression. */
export async function lopsidedSums(isSymmetric: boolean, backend?: Backend): Promise<number[][]> {
  const peak = "exp(-90*((x - 0.07)^2 + (y + 0.11)^2 + (z - 0.02)^2))";
  const source = [`${peak} + x*y`, `(3*x - z)*${peak}`, `z - ${peak}`];
  const cells = await volumeField({ source, domain: UNIT_BOX, tolerance: 1e-2, degree: 4, backend });
  const values: number[][] = [];
  for (const kernel of KERNELS) {
    const plan = await planVolume({ kernel, cells, order: 13, backend }, isSymmetric);
    values.push([...valuesOf(await plan.apply(cells))]);
    plan.dispose();
  }
  return values;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const ranks = mpiBackend();
  const values = await lopsidedSums(true, ranks);
  if (ranks.rank === ranks.size - 1) writeFileSync(process.argv[2], JSON.stringify(values));
}
