// Farfield's side of the volume benchmark. It speaks the same protocol as a peer.
import { writeFileSync } from "node:fs";
import { laplace3d } from "@farfield/fmm";
import { createVolumePlan, volumeField } from "@farfield/solver-volume";
import { bump, UNIT_BOX } from "@farfield/testing";
import { readArray, writeArray } from "./array-files.js";
import { arrayPath, jobFromEnvironment, reportPath, type Timing } from "./protocol.js";

/** The last row of Malhotra and Biros's Table IV. */
const [TOLERANCE, DEGREE, ORDER] = [1e-6, 14, 10];
const REPEATS = 10;

const { folder, points, threads, mode } = jobFromEnvironment(process.env);
const cells = await volumeField({ source: bump(160).source, domain: UNIT_BOX, tolerance: TOLERANCE, degree: DEGREE });
const plan = await createVolumePlan({ kernel: laplace3d(), cells, order: ORDER, threads });
let potential = await plan.apply(cells);
for (let repeat = 0; mode === "repeat" && repeat < REPEATS; repeat++) {
  const again = await plan.apply(cells);
  if (again.info.seconds < potential.info.seconds) potential = again;
}
const { seconds, timings } = mode === "repeat" ? potential.info : plan.info;
const report: Timing = {
  name: "Farfield",
  seconds,
  settings: `m ${ORDER}, q ${DEGREE}, ${cells.info.cells} leaves`,
  stages: timings,
};
writeArray(arrayPath(folder, "potential"), potential.at(readArray(arrayPath(folder, "targets"), 3 * points)));
writeFileSync(reportPath(folder), JSON.stringify(report));
