import {
  type Formulation,
  formulations,
  leadField,
  nestedHead,
  type SurfacePotentialOptions,
  surfacePotential,
} from "@farfield/eeg";
import { layersOf, scalpErrors } from "@farfield/heads";
import { sphereMesh } from "@farfield/mesh";
import { boundaryOperator, identityOperator } from "@farfield/solver-bem";
import { dipolesAt, potentialError, type Spheres, spherePotential, THREE_SPHERES } from "@farfield/testing";
import { type Experiment, type Finding, inRange, percent, plain, whole } from "../experiment.js";
import { largestOf } from "../measure.js";
import { openMeegHeads } from "./openmeeg-heads.js";

/** The errors on concentric spheres. */
export async function errorsOn(
  spheres: Spheres,
  subdivisions: number,
  dipoles = dipolesAt(0.425),
  more: Partial<SurfacePotentialOptions> = {},
) {
  const scalp = await surfacePotential({ head: nestedHead(layersOf(spheres, subdivisions)), dipoles, ...more });
  return { errors: scalpErrors(scalp, spheres, dipoles), ...scalp };
}

function* series(): Iterable<Finding> {
  const known = [
    [0.425, 0.1932287, 0.0811441],
    [0.8415, 0.6764475, 0.0521191],
  ];
  const misses = known.flatMap(([distance, ...values]) => {
    const { positions, moments } = dipolesAt(distance);
    return [...spherePotential(THREE_SPHERES, positions, moments, [1, 0, 0, 0, 0, 1])].map((value, k) =>
      Math.abs(value - values[k]),
    );
  });
  yield { quantity: "The series, against four known values", ...inRange(largestOf(misses), { most: 1e-6 }) };
}

const EIGENVALUES = {
  single: (l: number) => 1 / (2 * l + 1),
  double: (l: number) => -1 / (4 * l + 2),
  adjoint: (l: number) => -1 / (4 * l + 2),
  hypersingular: (l: number) => (-l * (l + 1)) / (2 * l + 1),
};

const dot = (a: Float64Array, b: Float64Array) => a.reduce((sum, x, at) => sum + x * b[at], 0);

/** Rayleigh quotients of x, xy and xyz on the unit sphere. */
async function* eigenvalues(subdivisions: number, most: number): AsyncIterable<Finding> {
  for (const operator of Object.keys(EIGENVALUES) as (keyof typeof EIGENVALUES)[]) {
    const errors: number[] = [];
    for (const mesh of [subdivisions, subdivisions + 1].map((own) => sphereMesh({ subdivisions: own }))) {
      const [matrix, mass] = [
        await boundaryOperator({ mesh, operator, space: "P1", tolerance: 1e-5 }),
        identityOperator({ mesh, space: "P1" }),
      ];
      const ones = new Float64Array(matrix.columns).fill(1);
      const misses: number[] = [];
      for (const l of [1, 2, 3]) {
        const u = ones.map((_, vertex) => mesh.vertices.subarray(3 * vertex, 3 * vertex + l).reduce((a, b) => a * b));
        misses.push(
          Math.abs(dot(u, await matrix.apply(u)) / dot(u, await mass.apply(u)) / EIGENVALUES[operator](l) - 1),
        );
      }
      if (errors.push(largestOf(misses)) === 2 && operator === "hypersingular")
        yield {
          quantity: "N·1, largest entry",
          ...inRange(largestOf([...(await matrix.apply(ones))].map(Math.abs)), { most: 1e-13 }),
        };
      matrix.dispose();
    }
    yield {
      quantity: `Eigenvalues of ${operator}, degrees 1 to 3: error`,
      ...inRange(errors[0], { most }, percent),
    };
    yield {
      quantity: "… ÷ that on the next mesh",
      ...inRange(errors[0] / errors[1], { least: 3 }, plain),
    };
  }
}

async function* homogeneous(subdivisions: number, most: number): AsyncIterable<Finding> {
  const [ball, dipoles] = [
    { radii: [1], conductivities: [1] },
    { positions: [0, 0, 0], moments: [0, 0, 1] },
  ];
  for (const formulation of formulations) {
    const [before] = (await errorsOn(ball, subdivisions - 1, dipoles, { formulation })).errors;
    const [error] = (await errorsOn(ball, subdivisions, dipoles, { formulation })).errors;
    yield {
      quantity: `One sphere, ${formulation} (${percent(before)} on the mesh before)`,
      ...inRange(error, { most: Math.min(most, before) }, percent),
    };
  }
}

const DISTANCES = [0.425, 0.68, 0.765, 0.8075, 0.8415];

async function* depths(): AsyncIterable<Finding> {
  for (const formulation of formulations) {
    const { errors, info } = await errorsOn(THREE_SPHERES, 3, dipolesAt(...DISTANCES), { formulation });
    yield { quantity: `Three spheres, five depths, ${formulation}`, farfield: errors.map(percent).join(", ") };
    if (formulation === "symmetric")
      yield {
        quantity: `… the deepest, with ${whole(info.unknowns)} unknowns`,
        paper: "0.989%",
        ...inRange(errors[0], { most: 0.012 }, percent),
      };
  }
}

async function* skulls(): AsyncIterable<Finding> {
  const errorAt = async (contrast: number, formulation: Formulation) =>
    (await errorsOn({ ...THREE_SPHERES, conductivities: [1, 1 / contrast, 1] }, 3, dipolesAt(0.8075), { formulation }))
      .errors[0];
  const soft = await errorAt(10, "symmetric");
  for (const contrast of [80, 1000]) {
    const [own, single, double] = [
      await errorAt(contrast, "symmetric"),
      await errorAt(contrast, "single-layer-p1"),
      await errorAt(contrast, "double-layer-p1"),
    ];
    const quantity = `Skull of 1/${contrast}: symmetric, against ${percent(single)} for the single layer and ${percent(double)} for the double`;
    yield { quantity, paper: "the least", ...inRange(own, { most: Math.min(single, double) }, percent) };
    if (contrast === 1000)
      yield { quantity: "… against itself at 1/10", paper: "smaller", ...inRange(own, { most: soft }, percent) };
  }
}

/** Nested, bumpy ellipsoids stand in for the paper's meshes from MRI. */
async function* bumpyHeads(): AsyncIterable<Finding> {
  const bumpy = (points: Float64Array) =>
    points.map((x, at) => {
      const own = points.subarray(at - (at % 3), at - (at % 3) + 3);
      const [a, b, c] = own.map((part) => part / Math.hypot(...own));
      return x * [0.8, 1, 0.9][at % 3] * (1 + 0.05 * Math.sin(4 * a) * Math.cos(3 * b + 2 * c));
    });
  const [electrodes, gaps] = [bumpy(sphereMesh({ subdivisions: 2 }).vertices), [] as number[]];
  for (const subdivisions of [2, 3, 4]) {
    const head = nestedHead(
      layersOf(THREE_SPHERES, subdivisions).map((own) => ({
        ...own,
        mesh: { ...own.mesh, vertices: bumpy(own.mesh.vertices) },
      })),
    );
    const solve = async (formulation: Formulation) =>
      (await leadField({ head, dipoles: dipolesAt(0.4), electrodes, formulation })).eeg;
    const [own, single, double] = [
      await solve("symmetric"),
      await solve("single-layer-p1"),
      await solve("double-layer-p1"),
    ];
    gaps.push(Math.max(potentialError(single, own), potentialError(double, own)));
    const quantity = `Bumpy head, ${whole(10 * 4 ** subdivisions + 2)} vertices a surface: the largest gap between the three linear methods`;
    yield {
      quantity,
      ...inRange(gaps[gaps.length - 1], subdivisions > 2 ? { most: gaps[gaps.length - 2] / 2 } : {}, percent),
    };
  }
}

export const kybicFormulations: Experiment = {
  name: "kybic-formulations",
  authors: "Kybic, Clerc, Abboud, Faugeras, Keriven and Papadopoulo",
  title: "A common formalism for the integral formulations of the forward EEG problem",
  setUp: `Spheres of radii 0.87, 0.92 and 1, with conductivities 1, 0.0125 and 1 and 642 vertices each. Dipoles lie at 0.425, 0.68,
0.765, 0.8075 and 0.8415, and the skulls are tried with the fourth. An error is the relative L2 error on the scalp, means removed, at
the vertices or, for the double layer with constants, at the centroids. The paper has its errors in figures only. The eigenvalues
are on 2,562 vertices, and on 10,242. The rows for OpenMEEG's files appear where \`FARFIELD_TEST_DATA\` names a folder with those in \`heads\`.`,

  async *run(isQuick) {
    yield* series();
    yield* eigenvalues(isQuick ? 1 : 4, isQuick ? 0.1 : 0.02);
    yield* homogeneous(isQuick ? 2 : 3, isQuick ? 0.08 : 0.03);
    if (isQuick) return;
    yield* depths();
    yield* skulls();
    yield* bumpyHeads();
    if (process.env.FARFIELD_TEST_DATA) yield* openMeegHeads(process.env.FARFIELD_TEST_DATA);
  },
};
