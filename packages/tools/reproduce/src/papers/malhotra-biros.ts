import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { direct, evaluate, helmholtz3d, laplace3d } from "@farfield/fmm";
import { createVolumePlan, type VolumeField, type VolumePlanOptions, volumeField } from "@farfield/solver-volume";
import { ball, bump, clouds, maximumError, PLATEAU, randomStrengths, seededRandom, UNIT_BOX } from "@farfield/testing";
import { hasMpi, mpirun } from "@farfield/testing/engines";
import { type Experiment, type Finding, inRange, small, whole } from "../experiment.js";
import { sampler } from "../measure.js";
import { errorOf } from "./volume-errors.js";

const [domain, GAUSSIAN] = [UNIT_BOX, bump(160)];

/** One apply of a plan on the source's own cells. */
export async function potentialOf(cells: VolumeField, options: Omit<VolumePlanOptions, "cells">): Promise<VolumeField> {
  const plan = await createVolumePlan({ ...options, cells });
  return plan.apply(cells).finally(() => plan.dispose());
}

/** ε, m and q, with the errors of u and of its gradient. */
const TABLE_IV = [
  [4e-3, 4, 6, 6.4e-4, 1.0e-2],
  [4.2e-4, 6, 9, 2.2e-5, 4.2e-4],
  [1.7e-5, 8, 12, 5.4e-7, 1.4e-5],
  [1e-6, 10, 14, 6.2e-8, 2.0e-6],
];

const withinThree = (error: number, paper: number) => ({ paper: small(paper), ...inRange(error, { most: 3 * paper }) });

async function* gaussian(isQuick: boolean): AsyncIterable<Finding> {
  for (const [tolerance, order, degree, ofPotential, ofGradient] of TABLE_IV.slice(0, isQuick ? 1 : undefined)) {
    const [row, kernel] = [`Table IV, m = ${order}, q = ${degree}`, laplace3d()];
    const source = await volumeField({ source: GAUSSIAN.source, domain, tolerance, degree });
    const potential = await potentialOf(source, { kernel, order });
    yield { quantity: `${row}: leaves`, paper: "176", ...inRange(source.info.cells, { most: 599 }, whole) };
    yield { quantity: `${row}: u`, ...withinThree(errorOf(potential, GAUSSIAN.potential), ofPotential) };
    yield {
      quantity: `${row}: ∇u by differentiation`,
      ...withinThree(errorOf(potential.gradient(), GAUSSIAN.gradient), ofGradient),
    };
    if (order < 10) continue;
    const gradient = await potentialOf(source, { kernel, order, output: "gradient" });
    yield {
      quantity: `${row}: ∇u by the kernel's gradient`,
      ...inRange(errorOf(gradient, GAUSSIAN.gradient), { most: 3 * ofGradient }),
    };
  }
}

async function* steepAndBroken(): AsyncIterable<Finding> {
  const kernel = laplace3d();
  const cube = await volumeField({ source: 1, domain, degree: 14, minDepth: 2 });
  const [centre] = (await potentialOf(cube, { kernel, order: 12 })).at([0, 0, 0]);
  yield {
    quantity: "Unit cube: distance of the centre's potential from 0.189400538709",
    ...inRange(Math.abs(centre - 0.189400538709), { most: 1e-10 }),
  };

  const steep = await volumeField({ source: PLATEAU.source, domain, tolerance: 4.8e-3, degree: 12 });
  yield { quantity: "Table V, m = 4, q = 12: leaves", paper: "5,552", farfield: whole(steep.info.cells) };
  yield {
    quantity: "Table V, m = 4, q = 12: u",
    ...withinThree(errorOf(await potentialOf(steep, { kernel, order: 4 }), PLATEAU.potential), 1.3e-3),
  };

  for (const [levels, degree, leaves, paper] of [
    [6, 4, 1240, 6.8e-3],
    [7, 4, 3480, 1.3e-3],
    [8, 6, 9808, 4.5e-4],
  ]) {
    const source = await volumeField({
      source: ball(0.1).source,
      domain,
      tolerance: 1e-9,
      degree,
      maxDepth: levels - 1,
    });
    const error = errorOf(await potentialOf(source, { kernel, order: degree }), ball(0.1).potential);
    yield { quantity: `Table VI, ${levels} levels: leaves`, paper: whole(leaves), farfield: whole(source.info.cells) };
    yield {
      quantity: `Table VI, ${levels} levels: u`,
      paper: small(paper),
      ...inRange(error, levels === 8 ? { most: 1.5e-3 } : {}),
    };
  }

  const wave = (x: number, y: number, z: number) => ({
    re: GAUSSIAN.source(x, y, z) - 100 * GAUSSIAN.potential(x, y, z),
    im: 0,
  });
  const source = await volumeField({ source: wave, domain, tolerance: 1e-6, degree: 14 });
  const potential = await potentialOf(source, { kernel: helmholtz3d({ wavenumber: 10 }), order: 10 });
  yield {
    quantity: "Helmholtz, k = 10, m = 10, q = 14: u",
    ...inRange(
      errorOf(potential, (x, y, z) => [GAUSSIAN.potential(x, y, z), 0]),
      { most: 1e-6 },
    ),
  };
}

async function* particles(): AsyncIterable<Finding> {
  const [count, random] = [1e5, seededRandom(13)];
  const [sources, charges, pick] = [clouds.cube(count, random), randomStrengths(count, random), sampler(count, 2000)];
  const problem = { kernel: laplace3d(), sources, charges };
  const exact = await direct({ ...problem, targets: pick(sources), tolerance: 1e-12 });
  for (const [order, paper, most] of [
    [6, 2.3e-4, 7e-4],
    [10, 3.5e-7, 1e-6],
  ]) {
    const { potential } = await evaluate({ ...problem, outputs: ["potential", "gradient"], scheme: "surface", order });
    yield {
      quantity: `Table XIII, 10⁵ particles, m = ${order}: u`,
      paper: small(paper),
      ...inRange(maximumError(pick(potential), exact.potential), { most }),
    };
  }
}

async function onRanks(count: number): Promise<number[][]> {
  const folder = mkdtempSync(join(tmpdir(), "farfield-ranks-"));
  try {
    const file = join(folder, "values.json");
    const { stderr } = await mpirun(count, [fileURLToPath(new URL("./volume-ranks.js", import.meta.url)), file]).ended;
    if (!existsSync(file)) throw new Error(`The job of ${count} ranks failed:\n${stderr}`);
    return JSON.parse(readFileSync(file, "utf8"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function* agreement(): AsyncIterable<Finding> {
  const { KERNELS, lopsidedSums } = await import("./volume-ranks.js");
  const usual = await lopsidedSums(true);
  const gaps = (other: number[][]) => other.map((values, index) => maximumError(values, usual[index]));
  for (const [index, gap] of gaps(await lopsidedSums(false)).entries())
    yield {
      quantity: `${KERNELS[index].name}: a table for each class against one for each offset`,
      ...inRange(gap, { most: 1e-10 }),
    };
  for (const count of [1, 2, 4, 8]) {
    const quantity = `Both kernels: ${count} MPI rank${count > 1 ? "s" : ""} against one process`;
    yield {
      quantity,
      ...(hasMpi()
        ? inRange(Math.max(...gaps(await onRanks(count))), { most: 1e-10 })
        : { farfield: "not run: no MPI here" }),
    };
  }
}

export const malhotraBiros: Experiment = {
  name: "malhotra-biros",
  authors: "Malhotra and Biros",
  title: "A distributed-memory fast multipole method for volume potentials",
  setUp: `m is the order of the surfaces and q the degree of the cells, which are refined by the paper's rule at its tolerances. Errors
are the largest at 30,000 random points, half of them in the middle of the cube, as a share of the largest value. The paper
counts the root as a level, and its first row of Table IV has an order that Farfield does not offer. The check of the cube
has 64 cells of degree 14.`,
  async *run(isQuick) {
    yield* gaussian(isQuick);
    if (isQuick) return;
    yield* steepAndBroken();
    yield* particles();
    yield* agreement();
  },
};
