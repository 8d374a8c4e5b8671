import { type ScatterOptions, scatter } from "@farfield/acoustics";
import { direct, evaluate, helmholtz3d } from "@farfield/fmm";
import { sphereMesh } from "@farfield/mesh";
import { boundaryOperator, layerPotential } from "@farfield/solver-bem";
import {
  circlePoints,
  crossSectionOf,
  discMesh,
  randomStrengths,
  relativeError,
  type SphereScattering,
  seededRandom,
  sphereFarField,
  sphereScattered,
} from "@farfield/testing";
import { widebandLevels } from "@farfield/translation-diagonal";
import { type Experiment, type Finding, inRange, percent, plain, whole } from "../experiment.js";
import { sampler } from "../measure.js";
import { RESONANCES, throughTheCommand } from "./scatter-command.js";

const [CIRCLE, ALONG_X] = [circlePoints(2, 360), { direction: [1, 0, 0] }];
const precise = (value: number) => value.toExponential(2);

/** The first three columns of Table 1. */
const TABLE = [
  { subdivisions: 4, wavenumber: 8, dense: 18, fast: 18, error: 3.66e-3 },
  { subdivisions: 5, wavenumber: 16, dense: 37, fast: 38, error: 2.01e-3 },
  { subdivisions: 6, wavenumber: 33, dense: 67, fast: 67, error: 1.12e-3 },
];

const AS_IN_THE_PAPER = { formulation: "single-layer", diagonalScaling: false } as const;

/** A dense matrix of the third sphere would take 27 GB. */
const MOST_DENSE = 5;

async function onSphere(subdivisions: number, problem: SphereScattering, options: Partial<ScatterOptions> = {}) {
  const sound = await scatter({ mesh: sphereMesh({ subdivisions }), ...problem, ...options });
  const near = relativeError((await sound.nearField(CIRCLE)).scattered, sphereScattered(problem, CIRCLE));
  const far = relativeError(await sound.farField(CIRCLE), sphereFarField(problem, CIRCLE));
  return { near, far, iterations: sound.info.iterations };
}

/** A fast product with a random vector, against 300 rows of the dense matrix. */
async function productError(subdivisions: number, wavenumber: number): Promise<number> {
  const mesh = sphereMesh({ subdivisions });
  const [shared, count] = [{ mesh, wavenumber, space: "P1" } as const, mesh.vertices.length / 3];
  const [sample, x] = [sampler(count, 300), randomStrengths(2 * count, seededRandom(1))];
  const fast = await boundaryOperator({ ...shared, operator: "single", test: "vertices", assembly: "fmm" });
  const found = sample(await fast.apply(x).finally(fast.dispose));
  const rows = await layerPotential({ ...shared, layer: "single", targets: sample(mesh.vertices), assembly: "dense" });
  return relativeError(found, await rows.apply(x).finally(rows.dispose));
}

async function* table(): AsyncIterable<Finding> {
  for (const { subdivisions, wavenumber, dense, fast, error } of TABLE) {
    const problem = { wavenumber, surface: "soft", incident: ALONG_X } as const;
    const solve = (assembly: "dense" | "fmm") => onSphere(subdivisions, problem, { ...AS_IN_THE_PAPER, assembly });
    const { near, iterations } = await solve("fmm");
    yield {
      quantity: `${whole(10 * 4 ** subdivisions + 2)} unknowns, k = ${wavenumber}: error`,
      paper: precise(error),
      ...inRange(near, { most: 1.5 * error }, precise),
    };
    const around = { least: Math.ceil(0.7 * fast), most: Math.floor(1.3 * fast) };
    yield { quantity: "… iterations", paper: `${fast}`, ...inRange(iterations, around, whole) };
    if (subdivisions <= MOST_DENSE) {
      const within = { least: iterations - 2, most: iterations + 2 };
      const found = (await solve("dense")).iterations;
      yield { quantity: "… with a dense matrix", paper: `${dense}`, ...inRange(found, within, whole) };
    }
    const gap = await productError(subdivisions, wavenumber);
    yield { quantity: "… fast product against dense", ...inRange(gap, { most: 1e-3 }) };
  }
}

/** The table's ten points a wavelength, on a sphere with a quarter of its first one's unknowns. */
async function* smallSphere(): AsyncIterable<Finding> {
  const problem = { wavenumber: 4, surface: "soft", incident: ALONG_X } as const;
  const solve = (assembly: "dense" | "fmm") => onSphere(3, problem, { ...AS_IN_THE_PAPER, assembly, threads: 1 });
  const [fast, dense] = [await solve("fmm"), await solve("dense")];
  yield { quantity: "642 unknowns, k = 4: error", ...inRange(fast.near, { most: 0.015 }) };
  yield { quantity: "… of the far field", ...inRange(fast.far, { most: 0.015 }) };
  const within = { least: dense.iterations - 2, most: dense.iterations + 2 };
  yield { quantity: "… iterations, against a dense matrix", ...inRange(fast.iterations, within, whole) };
}

/** The sum over the third sphere's vertices, for which the tree and the order are known. */
async function* planeWaves(): AsyncIterable<Finding> {
  const [kernel, sources] = [helmholtz3d({ wavenumber: 33 }), sphereMesh({ subdivisions: 6 }).vertices];
  const [charges, sample] = [
    randomStrengths((2 * sources.length) / 3, seededRandom(1)),
    sampler(sources.length / 3, 300),
  ];
  const method = { scheme: "wideband", tolerance: 1e-3, allowDirect: false } as const;
  const { potential, info } = await evaluate({ kernel, sources, charges, ...method });
  const exact = await direct({ kernel, sources, charges, targets: sample(sources) });
  // Translations start on level 2, and the root is at least as wide as the sphere.
  const ruleFor = widebandLevels({ kernel, order: info.order });
  const levels = Array.from({ length: info.depth - 1 }, (_, index) => ruleFor(2 ** -(index + 2)));
  const count = levels.filter(({ separation }) => separation).length;
  yield { quantity: "A sum over its vertices: levels of plane waves", ...inRange(count, { least: 2 }, whole) };
  yield { quantity: "… its translations", ...inRange(info.interactions.m2l, { least: 1000 }, whole) };
  const error = relativeError(sample(potential), exact.potential);
  yield { quantity: "… against the direct sum", ...inRange(error, { most: 1e-3 }) };
}

async function* spheres(): AsyncIterable<Finding> {
  const impedance = { impedance: { re: 1, im: 0.5 } };
  const cases: [name: string, problem: SphereScattering][] = [];
  for (const surface of ["soft", "hard"] as const)
    for (const [name, wavenumber] of [...RESONANCES, ["1e-4", 1e-4] as const])
      cases.push([`Default formulation, ${surface}, ka = ${name}`, { surface, wavenumber, incident: ALONG_X }]);
  cases.push(
    ["Impedance 1 + 0.5i, ka = π", { surface: impedance, wavenumber: Math.PI, incident: ALONG_X }],
    ["Hard, a source at 1.2a, ka = π", { surface: "hard", wavenumber: Math.PI, incident: { position: [0, 1.2, 0] } }],
  );
  for (const [name, problem] of cases) {
    const { near, far, iterations } = await onSphere(4, problem);
    const quantity = `${name}, in ${iterations} iterations: the larger error of near and far field`;
    yield { quantity, ...inRange(Math.max(near, far), { most: 0.01 }, percent) };
  }
}

async function* discs(): AsyncIterable<Finding> {
  const [mesh, k] = [discMesh(24), 1e-3];
  const [first, second] = [
    [0.6, 0, 0.8],
    [0, -0.28, 0.96],
  ];
  const limits = { soft: ["−2a/π", -2 / Math.PI], hard: ["2k²a³/3π", (2 * k * k) / (3 * Math.PI)] } as const;
  for (const surface of ["soft", "hard"] as const) {
    const solve = (wavenumber: number, direction: number[]) =>
      scatter({ mesh, surface, wavenumber, incident: { direction } });
    const [[forward], [name, limit]] = [await (await solve(k, [0, 0, 1])).farField([0, 0, 1]), limits[surface]];
    yield {
      quantity: `A ${surface} disc at ka = 1e-3: forward amplitude ÷ ${name}`,
      ...inRange(forward / limit, { least: 0.98, most: 1.02 }, plain),
    };
    const [one, other] = [await solve(5, first), await solve(5, second)];
    const extinction = ((4 * Math.PI) / 5) * (await one.farField(first))[1];
    const lost = Math.abs((await crossSectionOf(one.farField)) / extinction - 1);
    yield {
      quantity: `… at ka = 5, in ${one.info.iterations} iterations: error of the optical theorem`,
      ...inRange(lost, { most: 1e-3 }),
    };
    const [there, back] = [await one.farField(second.map((x) => -x)), await other.farField(first.map((x) => -x))];
    yield { quantity: "… and of reciprocity", ...inRange(relativeError(there, back), { most: 1e-3 }) };
  }
}

export const chaillatSpheres: Experiment = {
  name: "chaillat-spheres",
  authors: "Chaillat, Groth and Loseille: the solver",
  title: "Metric-based anisotropic mesh adaptation for 3D acoustic boundary element methods",
  setUp: `Table 1: a soft unit sphere, single-layer collocation without scaling, and GMRES to 1e-4. The error is that of
the scattered field on a circle of radius 2, against the series. The paper gives neither the wave's direction nor the circle's
plane; here they are x and z = 0. Its two largest spheres are left out. The later rows are not in the paper. They try
[the default formulation](acoustics.md#formulations) on a sphere of 5,120 triangles, whose inside resonates at ka = π and 4.4934,
and on a disc of 3,456. The first sphere is so small that its fast product sums all nodes directly.`,

  async *run(isQuick) {
    if (isQuick) return yield* smallSphere();
    yield* table();
    yield* planeWaves();
    yield* spheres();
    yield* discs();
    yield* throughTheCommand();
  },
};
