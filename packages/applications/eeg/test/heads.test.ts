import { columnOf, layersOf, scalpErrors, splitSphere } from "@farfield/heads";
import { joinMeshes, measureTriangles, refineMesh, sphereMesh } from "@farfield/mesh";
import {
  dipolesAt,
  potentialError,
  relativeError,
  sphereField,
  spherePotential,
  THREE_SPHERES,
} from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { formulations, leadField, nestedHead, surfacePotential } from "../dist/index.js";

// The innermost and the outermost conductivity differ, which a wrong index in the matrix would not survive.
const SPHERES = { radii: [0.06, 0.08, 0.1], conductivities: [0.33, 0.1, 0.9] };
const [fine, coarse] = [2, 1].map((subdivisions) => nestedHead(layersOf(SPHERES, subdivisions)));
const dipoles = { positions: [0.01, 0.02, 0.015], moments: [3e-8, 0, 1e-8] };
const electrodes = sphereMesh({ radius: 0.1, subdivisions: 1 }).vertices;
const coils = {
  positions: electrodes.map((x) => 1.3 * x),
  orientations: electrodes.map((x, at) => x + 0.2 * (at % 3)),
};
const sum = (values) => values.reduce((a, b) => a + b);

describe.each(formulations)("the formulation %s", (formulation) => {
  test("matches the series for three conductivities, and Sarvas's magnetic field", async () => {
    const { eeg, meg } = await leadField({ head: fine, dipoles, electrodes, coils, formulation });
    const exact = Array.from({ length: 42 }, (_, coil) => {
      const [position, direction] = [coils.positions, coils.orientations].map((all) =>
        all.subarray(3 * coil, 3 * coil + 3),
      );
      return (
        sum(sphereField(dipoles.positions, dipoles.moments, position).map((x, k) => x * direction[k])) /
        Math.hypot(...direction)
      );
    });
    // An electrode takes the constant of one triangle, and the coils' share of the surfaces is a small difference.
    const [mostEeg, mostMeg] = {
      symmetric: [0.04, 0.01],
      "single-layer-collocation": [0.03, 0.07],
      "single-layer-p0": [0.015, 0.2],
      "single-layer-p1": [0.015, 0.1],
      "double-layer-collocation": [0.2, 0.06],
      "double-layer-p0": [0.2, 0.14],
      "double-layer-p1": [0.04, 0.01],
    }[formulation];
    expect(relativeError(eeg, spherePotential(SPHERES, dipoles.positions, dipoles.moments, electrodes))).toBeLessThan(
      mostEeg,
    );
    expect(relativeError(meg, exact)).toBeLessThan(mostMeg);
  });

  test("gives the same by reciprocity and by iteration, with a source in each layer", async () => {
    const sources = { positions: [0, 0, 0.02, 0.066, 0, 0, 0, -0.086, 0], moments: [1, 0, 1, 0, 1, 1, 1, 1, 0] };
    const few = { positions: coils.positions.slice(0, 3), orientations: [1, 2, 3] };
    const options = { head: coarse, dipoles: sources, electrodes: electrodes.slice(0, 3), coils: few, formulation };
    const direct = await leadField({ ...options, reciprocity: false, solver: "direct" });
    for (const method of [{ solver: "direct" }, { assembly: "fmm", residual: 1e-8 }]) {
      const { eeg, meg, info } = await leadField({ ...options, ...method });
      expect([info.reciprocity, relativeError(eeg, direct.eeg) < 1e-4, relativeError(meg, direct.meg) < 1e-4]).toEqual([
        true,
        true,
        true,
      ]);
    }
  });
});

test.each(["symmetric", "single-layer-p1", "double-layer-p1"])(
  "%s agrees with the series for a source in an outer layer",
  async (formulation) => {
    const even = { radii: [0.3, 1], conductivities: [2, 2] };
    const outer = { positions: [0, 0.1, 0.55], moments: [1, 0, 1] };
    const scalp = await surfacePotential({ head: nestedHead(layersOf(even, 2)), dipoles: outer, formulation });
    expect(scalpErrors(scalp, { radii: [1], conductivities: [2] }, outer)[0]).toBeLessThan(0.1);
  },
);

describe("regions that are not nested", () => {
  const two = { radii: [0.8, 1], conductivities: [1, 0.2] };
  const source = { positions: [0.2, 0.1, 0.4], moments: [0.6, 0, 0.8] };

  test("give three formulations the same potential where the halves of a sphere differ", async () => {
    const solve = async (south, formulation) =>
      (await surfacePotential({ head: splitSphere(two, 2, south), dipoles: source, formulation })).potential;
    const [own, even] = [await solve(6), await solve(1)];
    expect(potentialError(own, even)).toBeGreaterThan(0.12);
    for (const formulation of ["single-layer-p1", "double-layer-p1"])
      expect(potentialError(await solve(6, formulation), own)).toBeLessThan(0.06);
  });

  test("may face any way, and be named in any order", async () => {
    const head = splitSphere(two, 1, 3);
    const surfaces = head.surfaces.map(({ mesh, between }, index) => ({
      mesh: { ...mesh, triangles: index % 2 ? mesh.triangles.toReversed() : mesh.triangles },
      between: index > 1 ? between.toReversed() : between,
    }));
    const [a, b] = await Promise.all(
      [head, { ...head, surfaces }].map((own) =>
        leadField({ head: own, dipoles: source, electrodes: electrodes.map((x) => 10 * x) }),
      ),
    );
    expect(relativeError(a.eeg, b.eeg)).toBeLessThan(1e-4);
  });

  test("take a hollow as a region that hardly conducts, and keep separate bodies apart", async () => {
    const solve = async (conductivity, ...more) => {
      const { surfaces, conductivities } = nestedHead(
        layersOf({ radii: [0.4, 1], conductivities: [conductivity, 1] }, 1),
      );
      const head = { surfaces: [...surfaces, ...more], conductivities: { ...conductivities, other: 1 } };
      return (
        await leadField({
          head,
          dipoles: dipolesAt(0.65),
          electrodes: electrodes.map((x) => 10 * x),
          solver: "iterative",
        })
      ).eeg;
    };
    const [hollow, other] = [
      await solve(0),
      { mesh: sphereMesh({ center: [0, 3, 0], subdivisions: 1 }), between: ["other", "air"] },
    ];
    expect(potentialError(hollow, await solve(1e-7))).toBeLessThan(1e-3);
    expect(potentialError(hollow, await solve(0, other))).toBeLessThan(1e-4);
    expect(potentialError(hollow, await solve(1))).toBeGreaterThan(0.02);
  });
});

test("a patch is the limit of many dipoles, and a closed one with an even density is silent", async () => {
  const mesh = { vertices: [0, 0, 0.04, 0.03, 0, 0.03, 0, 0.03, 0.03], triangles: [0, 1, 2] };
  const { areas, centroids, normals } = measureTriangles([1, 2, 3, 4, 5, 6].reduce((own) => refineMesh(own), mesh));
  const many = {
    positions: centroids,
    moments: normals.map((x, at) => x * areas[0] * (1 + 100 * centroids[at - (at % 3)])),
  };
  const patches = [{ mesh, density: [1, 4, 1] }, { mesh: sphereMesh({ radius: 0.02, subdivisions: 0 }) }];
  const { eeg, meg, sources } = await leadField({ head: coarse, dipoles: many, patches, electrodes, coils });
  for (const values of [eeg, meg]) {
    const summed = Array.from({ length: 42 }, (_, row) => sum(values.subarray(row * sources, (row + 1) * sources - 2)));
    expect(relativeError(columnOf(values, sources, 4096), summed)).toBeLessThan(1e-3);
    expect(Math.hypot(...columnOf(values, sources, 4097)) / Math.hypot(...summed)).toBeLessThan(1e-4);
  }
});

test("the coils of one sensor add up, with their weights", async () => {
  const two = { positions: [0, 0, 0.12, 0, 0, 0.15], orientations: [0, 0, 2, 0, 0, 1] };
  const [{ meg: each }, { meg }] = await Promise.all(
    [two, { ...two, weights: [20, -20], sensors: [0, 0] }].map((own) =>
      leadField({ head: coarse, dipoles, coils: own }),
    ),
  );
  expect([...meg].map((value) => value / (20 * (each[0] - each[1])))).toEqual([expect.closeTo(1, 8)]);
});

test("the preconditioner takes a fraction of the diagonal's iterations, and progress rises to 1", async () => {
  const [fractions, options] = [
    [],
    { head: nestedHead(layersOf(THREE_SPHERES, 2)), dipoles: dipolesAt(0.425), assembly: "dense" },
  ];
  const own = await surfacePotential({
    ...options,
    solver: "iterative",
    surfaces: "all",
    onProgress: ({ fraction }) => fractions.push(fraction),
  });
  const plain = await surfacePotential({ ...options, preconditioner: "diagonal", surfaces: "all" });
  expect(own.info.iterations[0]).toBeLessThan(plain.info.iterations[0] / 4);
  expect([own.potential.length, relativeError(own.potential, plain.potential) < 1e-4]).toEqual([486, true]);
  expect([fractions.at(-1), fractions]).toEqual([1, fractions.toSorted((a, b) => a - b)]);
});

test("shallow sources and loose electrodes get warnings", async () => {
  const { info } = await leadField({ head: coarse, dipoles: dipolesAt(0.01, 0.055), electrodes: [0, 0, 0.13] });
  expect(info.warnings).toEqual([
    expect.stringMatching(/1 of 2 sources.*dipole 1/),
    expect.stringContaining("lies 0.03 from the scalp"),
  ]);
});

test("a source that has strayed into the skull gets a warning", async () => {
  const { info } = await leadField({
    head: nestedHead(layersOf({ ...SPHERES, conductivities: [1, 0.01, 1] }, 1)),
    dipoles: dipolesAt(0, 0.065),
    electrodes,
  });
  expect(info.warnings[0]).toMatch(/1 of 2 sources lie in a poor conductor such as "layer 2".*dipole 1/);
});

const [brain, skull, scalp] = layersOf(SPHERES, 1);
const holed = { ...skull, mesh: { ...skull.mesh, triangles: skull.mesh.triangles.slice(3) } };
const moved = { ...brain, mesh: sphereMesh({ radius: 0.06, center: [0.03, 0, 0], subdivisions: 1 }) };
const twoBalls = joinMeshes([brain, skull].map(({ mesh }) => ({ name: "", mesh })));
test.each([
  [{ head: nestedHead([brain, holed, scalp]) }, "BAD_MESH", 'boundary of "layer 2" has 1 hole, at ('],
  [{ head: nestedHead([moved, skull, scalp]) }, "BAD_MESH", "cuts or touches"],
  [{ head: nestedHead([skull, brain, scalp]) }, "BAD_MESH", "check which regions each surface parts"],
  [{ head: nestedHead([brain, { ...skull, mesh: twoBalls }]) }, "BAD_MESH", "lies on another"],
  [
    { head: { ...coarse, conductivities: { ...coarse.conductivities, air: 1 } } },
    "BAD_MESH",
    "outermost has the conductivity 0",
  ],
  [{ head: { ...coarse, conductivities: { air: 0 } } }, "INVALID_ARGUMENT", 'conductivity of "layer 1" is undefined'],
  [{ head: nestedHead([{ ...brain, conductivity: 0 }]) }, "INVALID_ARGUMENT", "No region"],
  [{ dipoles: dipolesAt(0.01, 10) }, "INVALID_ARGUMENT", "dipole 1 (counted from 0), at (10, 0, 0), lies 9.9 outside"],
  [{ dipoles: dipolesAt(0.06) }, "INVALID_ARGUMENT", 'lies on the surface between "layer 1" and "layer 2"'],
  [{ dipoles: { ...dipoles, moments: [1] } }, "LENGTH_MISMATCH", "3 for each of the 1 dipoles"],
  [{ dipoles: undefined }, "INVALID_ARGUMENT", "no sources"],
  [
    { patches: [{ mesh: { vertices: [0, 0, 0, 0.07, 0, 0, 0, 0.01, 0], triangles: [0, 1, 2] } }] },
    "INVALID_ARGUMENT",
    "patches[0] all but touches",
  ],
  [{ electrodes: [0, 0, 100] }, "INVALID_ARGUMENT", "same units"],
  [{ electrodes: undefined }, "INVALID_ARGUMENT", "no sensors"],
  [{ coils: { positions: [0, 0, 1], orientations: [0, 0, 0] } }, "INVALID_ARGUMENT", "coil 0"],
  [{ formulation: "3" }, "INVALID_ARGUMENT", 'give "symmetric"'],
  [{ solver: "direct", assembly: "fmm" }, "UNSUPPORTED", 'solver is "direct"'],
  [{ signal: AbortSignal.abort() }, "ABORTED", "aborted"],
])("bad input %# is refused", async (change, code, text) => {
  await expect(leadField({ head: coarse, dipoles, electrodes, ...change })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(text),
  });
});
