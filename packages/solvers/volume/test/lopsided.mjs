// A sum on an adaptive tree with no symmetry of its own. As a program, it runs alone or on the ranks of an MPI job.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { mpiBackend } from "@farfield/backend-mpi";
import { laplace3d } from "@farfield/fmm";
import { pointsIn, seededRandom, UNIT_BOX } from "@farfield/testing";
import { createVolumePlan, volumeField } from "../dist/index.js";

export async function lopsided(boundary, backend) {
  const source = "(x - 0.4)*exp(-200*((x - 0.4)^2 + (y + 0.11)^2 + z^2))";
  const cells = await volumeField({ source, domain: UNIT_BOX, boundary, tolerance: 1e-2, degree: 6, backend });
  const plan = await createVolumePlan({ kernel: laplace3d(), cells, order: 6, backend, threads: 1 });
  return [...(await plan.apply(cells)).at(pointsIn(UNIT_BOX, 300, seededRandom(6)))];
}

const [program, mode, file] = process.argv.slice(1);
if (program === fileURLToPath(import.meta.url) && mode === "alone")
  writeFileSync(file, JSON.stringify(await lopsided("open")));
else if (program === fileURLToPath(import.meta.url)) {
  const backend = mpiBackend();
  const found = [await lopsided("open", backend), await lopsided("periodic", backend)];
  const source = () => (backend.rank === 1 ? Number.NaN : 1);
  const failure = await volumeField({ source, domain: UNIT_BOX, backend }).catch(({ code }) => code);
  writeFileSync(`${file}${backend.rank}`, JSON.stringify([...found, failure]));
}
