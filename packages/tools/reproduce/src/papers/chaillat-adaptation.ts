import {
  type AdaptiveOptions,
  type AdaptiveStep,
  type Scattering,
  scatter,
  scatterAdaptively,
} from "@farfield/acoustics";
import { boxMesh, type Mesh } from "@farfield/mesh";
import { circlePoints, relativeError, squareMesh } from "@farfield/testing";
import { type Experiment, type Finding, inRange, percent, plain, small, whole } from "../experiment.js";
import { slopeOf } from "../measure.js";
import { remeshing, resonator } from "./chaillat-meshes.js";

const CIRCLE = circlePoints(2, 360);
const SLANTED = CIRCLE.map((x, at) => (at % 3 === 2 ? CIRCLE[at - 1] : x));
const WAVE = { surface: "soft", incident: { direction: [-1, 0, 0] }, assembly: "dense" } as const;
const PAPER = { ...WAVE, formulation: "single-layer" } as const;

const fieldOf = async (sound: Scattering) => (await sound.nearField(CIRCLE)).scattered;

interface Measured {
  readonly unknowns: number;
  readonly error: number;
}

const rateOf = (runs: readonly Measured[]) =>
  slopeOf(
    runs.map(({ unknowns }) => unknowns),
    runs.map(({ error }) => error),
  );

/** Galerkin's method converges like h³ on a well-graded grid. This is the limit of two, of which one is twice as fine. */
const limitOf = (coarse: Float64Array, fine: Float64Array) => fine.map((value, at) => value + (value - coarse[at]) / 7);

/** Also says how far the limit is from the finer grid's field. */
async function referenceOf(wavenumber: number, divisions: number) {
  const fields: Float64Array[] = [];
  for (const own of [divisions / 2, divisions])
    fields.push(await fieldOf(await scatter({ ...WAVE, mesh: squareMesh(own, 3), wavenumber, tolerance: 1e-5 })));
  const exact = limitOf(fields[0], fields[1]);
  return { exact, doubt: relativeError(fields[1], exact) };
}

/** The end of each level. */
async function levelsOf(exact: Float64Array, options: Partial<AdaptiveOptions>) {
  const levels: (AdaptiveStep & Measured)[] = [];
  const onStep = async (sound: Scattering, step: AdaptiveStep) => {
    levels[step.level] = { ...step, error: relativeError(await fieldOf(sound), exact) };
  };
  await scatterAdaptively({ ...PAPER, mesh: squareMesh(1), wavenumber: 5, tolerance: 1e-5, ...options, onStep });
  return levels;
}

const errorWith = (name: string, { unknowns, error }: Measured, paper?: string, most?: number): Finding => ({
  quantity: `${name}: error with ${whole(unknowns)} unknowns`,
  paper,
  ...inRange(error, most ? { most } : {}),
});

async function* screen(): AsyncIterable<Finding> {
  const { exact, doubt } = await referenceOf(5, 48);
  yield { quantity: "Screen, k = 5: the last correction of the reference", ...inRange(doubt, { most: 1e-4 }) };
  const even: Measured[] = [];
  for (const divisions of [10, 15, 21, 30, 42, 59]) {
    const sound = await scatter({ ...PAPER, mesh: squareMesh(divisions), wavenumber: 5 });
    even.push({ unknowns: sound.info.unknowns, error: relativeError(await fieldOf(sound), exact) });
  }
  yield errorWith("Uniform", even[even.length - 1], "1.37e-2 with 3,622");
  yield {
    quantity: "Uniform: power of N",
    paper: "-0.5",
    ...inRange(rateOf(even), { least: -0.6, most: -0.4 }, plain),
  };

  const levels = await levelsOf(exact, { vertices: 1920 });
  const [modest, last] = [levels.findLast(({ unknowns }) => unknowns <= 500) ?? levels[0], levels[levels.length - 1]];
  yield errorWith("Adapted", levels[1], "1.78e-2 with 271");
  yield errorWith("Adapted, the last level up to 500", modest, undefined, 2e-2);
  yield errorWith("Adapted", last);
  yield { quantity: "Adapted: power of N", paper: "-1", ...inRange(rateOf(levels), { most: -0.9 }, plain) };
  for (const { unknowns, meanAnisotropy } of [modest, last]) {
    const quantity = `Mean anisotropy with ${whole(unknowns)} unknowns`;
    yield {
      quantity,
      paper: unknowns === last.unknowns ? "30, on its last mesh" : undefined,
      ...inRange(meanAnisotropy, { least: 10 }, plain),
    };
  }
  yield {
    quantity: "The last `change`, over the true error",
    ...inRange((last.change ?? 0) / last.error, { least: 1 }, plain),
  };
  for (const mode of ["semi-isotropic", "isotropic"] as const)
    yield errorWith(`Adapted, ${mode}`, (await levelsOf(exact, { vertices: 1920, mode }))[levels.length - 1]);
  const combined = await levelsOf(exact, { vertices: 1000, formulation: "combined" });
  yield errorWith("Adapted, the default formulation", combined[combined.length - 1]);
  yield { quantity: "Its power of N", ...inRange(rateOf(combined), { most: -0.9 }, plain) };

  const higher = await referenceOf(20, 48);
  const [fitted] = (await levelsOf(higher.exact, { vertices: 800, wavenumber: 20 })).slice(-1);
  yield errorWith(`k = 20, reference corrected by ${small(higher.doubt)}`, fitted, "1.06e-2 with 801");
}

/** Not in the paper: what an even mesh and an adapted one of as many vertices give, with the default formulation. */
async function* others(): AsyncIterable<Finding> {
  const incident = { direction: [-2, -1, -1] };
  const gradedCube = (divisions: number) => {
    const { vertices, triangles } = boxMesh({ divisions });
    return { vertices: vertices.map((x) => (Math.sign(x) * (1 - (1 - 2 * Math.abs(x)) ** 2)) / 2), triangles };
  };
  for (const [name, surface, shape, even, graded] of [
    ["Hard screen", "hard", squareMesh(1), squareMesh(24), (finer: number) => squareMesh(16 * finer, 3)],
    ["Soft cube", "soft", boxMesh(), boxMesh({ divisions: 10 }), (finer: number) => gradedCube(8 * finer)],
    ["Hard cube", "hard", boxMesh(), boxMesh({ divisions: 10 }), (finer: number) => gradedCube(8 * finer)],
  ] as const) {
    const [problem, vertices] = [
      { surface, incident, wavenumber: 5, assembly: "dense" as const },
      even.vertices.length / 3,
    ];
    const farFieldOn = async (mesh: Mesh) => (await scatter({ ...problem, mesh })).farField(SLANTED);
    const exact = limitOf(await farFieldOn(graded(1)), await farFieldOn(graded(2)));
    const adapted = await (await scatterAdaptively({ ...problem, mesh: shape, vertices })).farField(SLANTED);
    const before = relativeError(await farFieldOn(even), exact);
    yield {
      quantity: `${name}, k = 5, ${vertices} vertices: the far field's error, against ${small(before)} on an even mesh`,
      ...inRange(relativeError(adapted, exact), { most: before }),
    };
  }
}

async function* shell(): AsyncIterable<Finding> {
  const problem = { ...PAPER, wavenumber: 5 };
  const { mesh, info } = await scatterAdaptively({ ...problem, ...resonator(), vertices: 4000, passes: 2 });
  const counts: number[] = [];
  for (const diagonalScaling of [false, true])
    counts.push((await scatter({ ...problem, mesh, diagonalScaling })).info.iterations);
  const farfield = [...counts, info.iterations].join(", ");
  yield {
    quantity: `Resonator, ${whole(info.unknowns)} unknowns: iterations plain, scaled, and warm too`,
    paper: "180, 74, 63",
    farfield,
  };
  yield { quantity: "The gain of scaling", paper: "2.43", ...inRange(counts[0] / counts[1], { least: 1.8 }, plain) };
  yield {
    quantity: "What the warm start saves",
    paper: "15%",
    ...inRange(1 - info.iterations / counts[1], { least: 0.05 }, percent),
  };
}

export const chaillatAdaptation: Experiment = {
  name: "chaillat-adaptation",
  authors: "Chaillat, Groth and Loseille: adaptation",
  title: "Metric-based anisotropic mesh adaptation for 3D acoustic boundary element methods",
  setUp: `The paper does not describe its remesher or its references. Here the reference for the unit screen is
Galerkin's method on two graded grids, extrapolated; errors are of the scattered field on the circle of radius 2. The metric is
that of the L¹ norm, and each size gets three passes (two for the resonator), where the paper has five. Its tables for the
resonator name no wavenumber; here it is 5, and GMRES stops at 1e-4. Matrices are dense.
A quick run leaves out all scattering.`,
  async *run(isQuick) {
    yield* remeshing(isQuick);
    if (isQuick) return;
    yield* screen();
    yield* shell();
    yield* others();
  },
};
