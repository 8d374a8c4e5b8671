import { join } from "node:path";
import { FarfieldError } from "@farfield/core";
import { readMeshFile } from "@farfield/io/node";
import { boxMesh, type Mesh, sphereMesh } from "@farfield/mesh";
import { type SmoothOptions, type SmoothSurface, smoothSurface } from "@farfield/smooth";
import { fluxFrom, globeMesh, pinnedBall, torusMesh, totalCurvature } from "@farfield/testing";
import { type Experiment, type Finding, inRange, percent, small, whole } from "../experiment.js";
import { differenceOf, largestGap, largestOf, lengthsOf, meanOf } from "../measure.js";
import { levelSets } from "./vico-level-set.js";

const fluxErrorAt = (surface: SmoothSurface, source: readonly number[]) => Math.abs(fluxFrom(surface, source) - 1);

const residualOf = async (surface: SmoothSurface, points: Float64Array) =>
  largestOf(Array.from((await surface.levelSet(points)).values, (value) => Math.abs(value - 0.5)));

const TABLE_1 = [
  [4, "9.6e-8", 1e-5],
  [8, "6.2e-13", 1e-10],
  [12, "3.0e-15", 1e-10],
] as const;

async function* sphere(name: string, mesh: Mesh, options: SmoothOptions, rows: number): AsyncIterable<Finding> {
  for (const [order, paper, most] of TABLE_1.slice(0, rows)) {
    const surface = await smoothSurface(mesh, { ...options, order });
    const { points, parents, info } = surface;
    yield {
      quantity: `Table 1, ${name}, ${parents.length} charts of order ${order}: flux error`,
      paper,
      ...inRange(fluxErrorAt(surface, [0.1, 0, 0]), { most }),
    };
    if (order !== 8) continue;
    yield { quantity: "… Newton steps", paper: "4", ...inRange(info.iterations, { most: 6 }, whole) };
    yield {
      quantity: "… mean radius",
      paper: "0.96375",
      ...inRange(meanOf(lengthsOf(points, 3)), { least: 0.94, most: 0.98 }, (radius) => radius.toFixed(5)),
    };
    yield {
      quantity: "… largest distance of Φ from ½, by direct sums",
      paper: "9.6e-13",
      ...inRange(info.residual, { most: 1e-10 }),
    };
    yield {
      quantity: "… distance of ∫K dA from 4π",
      ...inRange(Math.abs(totalCurvature(surface) - 4 * Math.PI), { most: 1e-5 }),
    };
  }
}

/** Of side 10, with edges of radius 1. */
function roundedCube(): Mesh {
  const { vertices, triangles } = boxMesh({ size: [10, 10, 10], divisions: 22 });
  const core = vertices.map((x) => Math.max(-4, Math.min(4, x)));
  const offsets = differenceOf(vertices, core);
  const lengths = lengthsOf(offsets, 3);
  return { vertices: core.map((x, at) => x + offsets[at] / lengths[Math.floor(at / 3)]), triangles };
}

async function* shapes(): AsyncIterable<Finding> {
  const ring = await smoothSurface(torusMesh(0.4, 32, 14), { order: 8 });
  yield {
    quantity: `Torus, ${whole(ring.parents.length)} charts of order 8: distance of ∫K dA from 0`,
    ...inRange(Math.abs(totalCurvature(ring)), { most: 1e-5 }),
  };
  yield { quantity: "… flux error", ...inRange(fluxErrorAt(ring, [1, 0, 0]), {}) };

  const errorOf = async (options: SmoothOptions) =>
    fluxErrorAt(await smoothSurface(roundedCube(), options), [-0.5, -0.5, 0]);
  const [coarse, narrower, finer] = [
    await errorOf({}),
    await errorOf({ splitMesh: 1 }),
    await errorOf({ splitCharts: 1 }),
  ];
  yield {
    quantity: "Table 3, a rounded cube of 5,808 triangles, order 4: flux error",
    paper: "1.1e-7",
    ...inRange(coarse, { most: 1e-5 }),
  };
  yield { quantity: "… with four times the triangles, and half the width", paper: "1.9e-10", ...inRange(narrower, {}) };
  yield { quantity: "… with four times the charts, on the same surface", ...inRange(finer, { most: coarse / 64 }) };

  for (const width of ["local", "global"] as const) {
    const outcome = await smoothSurface(pinnedBall(0.01, 16), { width }).then(
      ({ points }) => (largestOf([...points.filter((_, at) => at % 3 === 2)]) - 1) / 0.05,
      (error) => (error instanceof FarfieldError && error.code === "NOT_CONVERGED" ? undefined : Promise.reject(error)),
    );
    yield {
      quantity: `A pin of radius 0.01 on the unit ball, ${width} width: the share of its height that stays`,
      ...inRange(outcome ?? 0, width === "local" ? { least: 0.9, most: 1 } : {}, percent),
      ...(outcome === undefined && { farfield: "the projection fails" }),
    };
  }
}

async function refusal(quantity: string, job: Promise<unknown>, code: string, words: RegExp): Promise<Finding> {
  const error = await job.then(
    () => undefined,
    (own) => (own instanceof FarfieldError ? own : Promise.reject(own)),
  );
  const holds = error?.code === code && words.test(error.message);
  return { quantity, farfield: error ? `\`${error.code}\`` : "no error", check: { accepted: `\`${code}\``, holds } };
}

async function* failures(): AsyncIterable<Finding> {
  const mesh = boxMesh({ size: [1, 1, 0.25], divisions: 2 });
  const open = smoothSurface({ ...mesh, triangles: mesh.triangles.subarray(3) });
  yield await refusal("An open mesh: the error, which has to place the hole", open, "BAD_MESH", /1 hole, at/);
  yield await refusal(
    "A slab of 48 triangles, unsplit, λ = 2.5: the error, which has to name triangles and a setting",
    smoothSurface(mesh, { maxTriangles: 0 }),
    "NOT_CONVERGED",
    /triangles \d+.*raise sharpness/,
  );
  const { info } = await smoothSurface(mesh, { maxTriangles: 0, sharpness: 10 });
  yield {
    quantity: "… with λ = 10: largest distance of Φ from ½",
    paper: "converges",
    ...inRange(info.residual, { most: 1e-10 }),
  };
}

async function* realFiles(folder: string): AsyncIterable<Finding> {
  const smoothed = async (name: string, order: number) =>
    smoothSurface((await readMeshFile(join(folder, "meshes", name))).mesh, { order });
  const [old, recent] = [await smoothed("lens_r00.msh", 8), await smoothed("lens_r00_gmshv4.msh", 8)];
  for (const [name, surface] of [
    ["The quadratic lens of fmm3dbie", old],
    ["The head of Mesh2HRTF", await smoothed("example_head_max_f_16_kHz.ply", 4)],
  ] as const) {
    const { parents, order, info } = surface;
    yield {
      quantity: `${name}, ${whole(parents.length)} charts of order ${order}: flux error`,
      ...inRange(info.fluxError, { most: 1e-5 }),
    };
    yield {
      quantity: "… relative error of ∫K dA, and change of volume",
      farfield: `${small(Math.abs(totalCurvature(surface) / (4 * Math.PI) - 1))}, ${percent(info.volumeChange)}`,
    };
    if (surface !== old) continue;
    yield {
      quantity: "… largest distance between the points from its Gmsh 2.2 and 4.1 files",
      ...inRange(largestGap(old.points, recent.points), { most: 1e-10 }),
    };
    yield {
      quantity: "… largest distance of one's Φ from ½ at the other's points",
      ...inRange(await residualOf(old, recent.points), { most: 1e-10 }),
    };
  }
}

export const vico: Experiment = {
  name: "vico",
  authors: "Vico, Greengard, O'Neil and Rachh",
  title: "A fast boundary integral method for high-order multiscale mesh generation",
  setUp: `The paper's meshes are not published. Here the spheres are a refined icosahedron, and a globe with the paper's number of
triangles; the cube's edges have a radius of 1. Flux is from the paper's points. The width is local unless it is stated, and λ is
\`sharpness\`. Halving the width with the triangles leaves the mesh's creases as finely resolved as before, so Table 3's steep fall shows only
on a fixed surface. The rows for real files appear where \`FARFIELD_TEST_DATA\` names a folder with those in \`meshes\`.`,
  async *run(isQuick) {
    yield* levelSets(isQuick);
    yield* sphere("icosahedron", sphereMesh({ subdivisions: 2 }), {}, isQuick ? 2 : 3);
    if (!isQuick) {
      yield* sphere("globe", globeMesh(16, 14), {}, 3);
      yield* sphere("globe, the paper's global width", globeMesh(16, 14), { width: "global" }, 2);
      yield* shapes();
    }
    yield* failures();
    if (!isQuick && process.env.FARFIELD_TEST_DATA) yield* realFiles(process.env.FARFIELD_TEST_DATA);
  },
};
