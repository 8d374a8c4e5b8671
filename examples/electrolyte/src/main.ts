import assert from "node:assert";
import { createChargeSystem } from "@farfield/monte-carlo";
import { chart } from "@farfield/plot";
import { savePlot } from "@farfield/plot/node";
import { seededRandom } from "@farfield/samples";
import { RadialDistribution } from "./distribution.js";
import { HardSpheres } from "./hard-spheres.js";

// Lengths are in ion diameters, and energies in kT. This is 0.1 mol/l of a 1:1 salt with ions of 4 Å, in water at 25 °C.
const [IONS, DENSITY, BJERRUM_LENGTH] = [6000, 0.0077, 1.79];
const [WARM_UP_SWEEPS, SWEEPS, STEP] = [4, 10, 5];

const random = seededRandom(1);
const radius = Math.cbrt((3 * IONS) / (4 * Math.PI * DENSITY));
const near = (point: number[], step: number) => point.map((x) => x + step * (2 * random() - 1));

const spheres = new HardSpheres(radius);
while (spheres.centres.length < IONS) {
  const point = near([0, 0, 0], radius);
  if (spheres.admits(spheres.centres.length, point)) spheres.place(spheres.centres.length, point);
}

// With these charges, qᵢqⱼ/(4πr) is ± the Bjerrum length over r.
const charges = spheres.centres.map((_, i) => (-1) ** i * Math.sqrt(4 * Math.PI * BJERRUM_LENGTH));
const system = await createChargeSystem({ positions: spheres.centres.flat(), charges, tolerance: 1e-3 });

/** One step of Metropolis. Returns whether the ion moved. */
function tryMove(): boolean {
  const index = Math.floor(random() * IONS);
  const to = near(spheres.centres[index], STEP);
  if (!spheres.admits(index, to)) return false;
  const isAccepted = random() < Math.exp(-system.propose([{ index, to }]));
  if (isAccepted) {
    system.accept();
    spheres.place(index, to);
  } else system.reject();
  return isAccepted;
}

const distribution = new RadialDistribution(radius, 18, 0.4);
let [accepted, energy] = [0, 0];
for (let sweep = -WARM_UP_SWEEPS; sweep < SWEEPS; sweep++) {
  for (let step = 0; step < IONS; step++) accepted += Number(tryMove());
  if (sweep < 0) continue;
  distribution.sample(spheres.centres, charges);
  energy += system.energy / IONS / SWEEPS;
}
const steps = (WARM_UP_SWEEPS + SWEEPS) * IONS;
console.log(`${IONS} ions: ${accepted} of ${steps} moves were accepted`);

// Debye and Hückel's potential around an ion, in kT for a unit charge, and the Boltzmann factors that it gives.
const screening = Math.sqrt(4 * Math.PI * BJERRUM_LENGTH * DENSITY);
const potential = (r: number) => (BJERRUM_LENGTH * Math.exp(-screening * (r - 1))) / ((1 + screening) * r);
const theory = { unlike: (r: number) => Math.exp(potential(r)), like: (r: number) => Math.exp(-potential(r)) };
const expected = (-BJERRUM_LENGTH * screening) / (2 * (1 + screening));

const kinds = ["unlike", "like"] as const;
const { distances } = distribution;
const misses = kinds.flatMap((kind) => distribution.of(kind).map((g, bin) => g / theory[kind](distances[bin]) - 1));
const miss = Math.hypot(...misses) / Math.sqrt(misses.length);
console.log(`Check: g(r) is within ${(100 * miss).toFixed(1)}% of Debye-Hückel theory, as a root mean square`);
console.log(`Check: the energy of an ion is ${energy.toFixed(3)} kT, and ${expected.toFixed(3)} kT in the theory`);
assert(miss < 0.04 && Math.abs(energy / expected - 1) < 0.08);

const fine = Array.from({ length: 145 }, (_, i) => 1 + i / 20);
const picture = chart({
  title: "Pairs of ions in 0.1 molar salt water",
  x: { label: "distance (ion diameters)" },
  y: { label: "g(r)" },
  series: kinds.flatMap((kind) => [
    { label: `${kind} ions`, x: distances, y: distribution.of(kind), style: "points" as const },
    { label: `${kind}, Debye-Hückel`, x: fine, y: fine.map(theory[kind]) },
  ]),
});
await savePlot(process.argv[2] ?? "dist/picture.png", picture, { scale: 1 });
