import {
  type Beam,
  type BeamScattering,
  flatInterfaceField,
  planeWaveCoefficients,
  scatterBeam,
} from "@farfield/elastic";
import { relativeError } from "@farfield/testing";
import { type Experiment, type Finding, inRange, percent, whole } from "../experiment.js";
import { largestOf, lengthsOf } from "../measure.js";
import { additionTheorem, costs, directions, products, profileOf, SOLIDS } from "./chen-chew-zeroug-products.js";

const DEPTH = 4.17;

const beamOf = (wave: Beam["wave"], angleDegrees: number, width = 2.56): Beam => ({
  wave,
  angleDegrees,
  width,
  source: [0, -DEPTH],
});

/** From x = −10 to 20 wavelengths. */
const lineAt = (z: number) => Array.from({ length: 121 }, (_, at) => [at / 4 - 10, z]).flat();

const SIDES = ["reflected", "transmitted"];

/** The errors of the reflected and of the transmitted field. */
async function flatErrors(beam: Beam, vertices: Float64Array): Promise<number[]> {
  const { fieldAt } = await scatterBeam({ ...SOLIDS, beam, vertices, method: "single-level", tolerance: 1e-5 });
  const errors: number[] = [];
  for (const targets of [lineAt(-DEPTH), lineAt(DEPTH)]) {
    const exact = await flatInterfaceField({ ...SOLIDS, beam, targets });
    errors.push(relativeError((await fieldAt(targets)).scattered, exact.scattered));
  }
  return errors;
}

async function* flat(): AsyncIterable<Finding> {
  for (const wave of ["P", "S"] as const) {
    const beam = beamOf(wave, 20);
    const [coarse, fine] = [
      await flatErrors(beam, profileOf(-30, 1350, 0)),
      await flatErrors(beam, profileOf(-30, 2700, 0, 30)),
    ];
    for (const [side, name] of SIDES.entries()) {
      const quantity = `${wave === "P" ? "Figure 3, a P" : "An S"} beam at 20°: the ${name} field against the integral`;
      yield { quantity, ...inRange(coarse[side], { most: 0.05 }, percent) };
      yield { quantity: "… with 30 segments a wavelength", ...inRange(fine[side], { most: coarse[side] }, percent) };
    }
  }
  const errors = await flatErrors(beamOf("P", 50, 3.33), profileOf(-30, 1340, 0));
  for (const [side, name] of SIDES.entries())
    yield { quantity: `Figure 4, a P beam at 50°, 5,360 unknowns: the ${name} field`, farfield: percent(errors[side]) };
}

function* normalIncidence(): Iterable<Finding> {
  const { reflectedP, transmittedP } = planeWaveCoefficients({ media: SOLIDS.media, wave: "P" });
  for (const [name, { re, im }, exact] of [
    ["reflected", reflectedP, 0.60894],
    ["transmitted", transmittedP, 0.39106],
  ] as const) {
    const quantity = `A plane wave at normal incidence: distance of the ${name} displacement from ${exact}`;
    yield { quantity, ...inRange(Math.abs(Math.hypot(re, im) - exact), { most: 1e-5 }) };
  }
}

async function* equalSolids(): AsyncIterable<Finding> {
  const job = {
    ...SOLIDS,
    media: [SOLIDS.media[0], SOLIDS.media[0]],
    beam: beamOf("P", 20),
    method: "single-level",
  } as const;
  for (const [name, rmsHeight] of [
    ["Equal solids: the largest reflection over the largest incident field", 0],
    ["… at a rough interface", 0.2],
  ] as const) {
    const { fieldAt } = await scatterBeam({ ...job, vertices: profileOf(-15, 450, rmsHeight) });
    const { scattered, incident } = await fieldAt(lineAt(-2));
    const share = largestOf(lengthsOf(scattered, 4)) / largestOf(lengthsOf(incident, 4));
    yield { quantity: name, ...inRange(share, { most: 0.02 }, percent) };
  }
}

async function* rough(): AsyncIterable<Finding> {
  const job = { ...SOLIDS, beam: beamOf("P", 30), vertices: profileOf(-46, 1740, 0.2), tolerance: 5e-6 };
  const reflectionsOf = async ({ fieldAt }: BeamScattering) => [
    await fieldAt(lineAt(-DEPTH)),
    await fieldAt(lineAt(-8.33)),
  ];
  let exact: Awaited<ReturnType<typeof reflectionsOf>> = [];
  for (const method of ["dense", "single-level", "rays", "multilevel"] as const) {
    const solution = await scatterBeam({ ...job, method });
    const [{ residual, iterations }, fields] = [solution.info, await reflectionsOf(solution)];
    yield {
      quantity: `Figures 6 and 7, 6,960 unknowns, ${method}: the residual after ${whole(iterations)} iterations`,
      paper: "5.0e-6",
      ...inRange(residual, { most: 5e-6 }),
    };
    if (method === "dense") exact = fields;
    else {
      const error = Math.max(...fields.map(({ scattered }, line) => relativeError(scattered, exact[line].scattered)));
      yield { quantity: "… the reflected field against that of the dense matrix", ...inRange(error, { most: 1e-3 }) };
    }
  }
}

export const chenChewZeroug: Experiment = {
  name: "chen-chew-zeroug",
  authors: "Chen, Chew and Zeroug",
  title: "Fast multipole method as an efficient solver for 2D elastic wave surface integral equations",
  setUp: `The paper's two solids and beams, with 15 segments for each P wavelength λ of the first solid. It prints no
errors and no rough profile; ours is seeded, with a height of 0.2λ and a correlation length of λ. Flat interfaces run from
−30λ to 60λ, and fields are compared from −10λ to 20λ, 4.17λ from the interface. At 50° the plane of the beam's waist cuts
the interface, where the beam jumps and its integral does not, so that case has no bound. Blocks are compared on 1,200
segments at a tolerance of 1e-5. The paper has no multilevel method; ours plans its adjoint as a sum of its own, which is
exact only to the tolerance. Operations are the multiplications of one product at 1e-3, and exponents are fitted to five
sizes. Near pairs take most of them, so rays gain there by their smaller groups; the last two rows show what they save in
a translation.`,

  async *run(isQuick) {
    yield additionTheorem();
    yield* products(isQuick ? 40 : 1200, isQuick ? [] : ["single-level", "rays", "multilevel"]);
    yield* normalIncidence();
    if (isQuick) return;
    yield* flat();
    yield* equalSolids();
    yield* rough();
    yield* costs();
    yield* directions();
  },
};
