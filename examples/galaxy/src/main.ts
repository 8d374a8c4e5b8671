import { direct, evaluate, FarfieldError, laplace3d } from "@farfield/fmm";
import { generateGalaxy } from "./galaxy.js";
import { circularSpeed } from "./rotation-curve.js";

const TOLERANCE = 1e-6;
const CHECKED = 200;
const MOST_PARTICLES = 1e8;
const outputs = ["potential", "gradient"] as const;

/** Evenly spaced rows of a table that has one row for each of `count` particles. */
function checkedRows(values: Float64Array, count: number): number[] {
  const width = values.length / count;
  const starts = Array.from({ length: CHECKED }, (_, i) => Math.floor(((i + 0.5) * count) / CHECKED) * width);
  return starts.flatMap((start) => [...values.subarray(start, start + width)]);
}

async function main(count: number, picture: string | undefined): Promise<void> {
  console.log(`A galaxy of ${count.toLocaleString("en-US")} particles: a disc, a bulge and a dark halo`);
  const { positions, masses } = generateGalaxy(count);
  const problem = { kernel: laplace3d(), sources: positions, charges: masses, outputs };

  const start = performance.now();
  const result = await evaluate({ ...problem, tolerance: TOLERANCE });
  const seconds = (performance.now() - start) / 1000;

  const { backend, backendNote, threads, warnings } = result.info;
  console.log(`\n  time     ${seconds.toFixed(2)} s for the potential and gradient at every particle`);
  console.log(`  backend  ${backend}, ${threads} thread${threads === 1 ? "" : "s"}`);
  for (const note of backendNote ? [backendNote, ...warnings] : warnings) console.log(`  note     ${note}`);

  const exact = await direct({ ...problem, targets: checkedRows(positions, count) });
  const errors = outputs.map((name) => {
    const differences = checkedRows(result[name], count).map((value, i) => value - exact[name][i]);
    return Math.hypot(...differences) / Math.hypot(...exact[name]);
  });
  const measured = outputs.map((name, i) => `${name} ${errors[i].toExponential(1)}`).join(", ");
  console.log(`  error    ${measured} (asked for ${TOLERANCE.toExponential()}; ${CHECKED} direct sums)`);
  // The tolerance is for all particles together. A sample of them is within twice that.
  if (!errors.every((error) => error <= 2 * TOLERANCE)) process.exitCode = 1;

  console.log("\nRotation curve\n");
  for (const radius of [1, 2, 4, 8, 12, 16, 20]) {
    const speed = circularSpeed(positions, result.gradient, radius);
    if (speed === undefined) continue;
    console.log(`  ${String(radius).padStart(2)} kpc  ${speed.toFixed(0).padStart(3)} km/s  ${"#".repeat(speed / 6)}`);
  }

  // The plotting library loads only for a run that draws.
  if (picture) await (await import("./picture.js")).savePicture(picture, positions, result.potential);
}

const words = process.argv.slice(2);
const picture = /\.(png|svg)$/i.test(words.at(-1) ?? "") ? words.pop() : undefined;
const count = Number(words.length > 0 ? words.join(" ") : 1e6);
if (Number.isInteger(count) && count >= CHECKED && count <= MOST_PARTICLES) {
  await main(count, picture).catch((error: unknown) => {
    if (!(error instanceof FarfieldError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  });
} else {
  const range = `${CHECKED} to ${MOST_PARTICLES.toExponential()}`;
  console.error(`The particle count must be a whole number from ${range}, but is "${words.join(" ")}".`);
  process.exitCode = 2;
}
