import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readMeshFile } from "@farfield/io/node";
import { boxMesh, measureTriangles, refineMesh, sphereMesh } from "@farfield/mesh";
import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { usualBackends } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { boundaryOperator, identityOperator, layerPotential } from "../dist/index.js";
import { layersAt } from "./reference.js";

const isSweep = Boolean(process.env.FARFIELD_SWEEP);
const xOf = (points) => points.filter((_, at) => at % 3 === 0);
const dot = (a, b) => a.reduce((sum, x, at) => sum + x * b[at], 0);

async function productOf(options, x, make = boundaryOperator) {
  const matrix = await make(options);
  return matrix
    .apply(x ?? randomStrengths(matrix.columns * (matrix.complex ? 2 : 1), seededRandom(1)))
    .finally(matrix.dispose);
}

function graded() {
  let mesh = boxMesh({ divisions: 2 });
  for (let round = 0; round < 6; round++) {
    const { centroids, radii } = measureTriangles(mesh);
    mesh = refineMesh(
      mesh,
      (t) => Math.hypot(...centroids.subarray(3 * t, 3 * t + 3).map((x) => x - 0.5)) < 2 * radii[t],
    );
  }
  return mesh;
}

const MESHES = {
  sphere: sphereMesh({ subdivisions: 2 }),
  box: boxMesh({ size: [1, 2, 0.5], divisions: 5 }),
  slivers: boxMesh({ size: [1, 20, 0.5], divisions: 3 }),
  plate: boxMesh({ size: [1, 1, 0.01], divisions: 3 }),
  graded: graded(),
};

describe("near one triangle", () => {
  const corners = [
    [0.1, 0, 0.2],
    [1.2, 0.3, 0],
    [0.4, 0.9, 0.5],
  ];
  const [mesh, densities, m] = [{ vertices: corners.flat(), triangles: [0, 1, 2] }, [1, -2, 0.5], [0.3, -0.8, 0.6]];
  const { normals } = measureTriangles(mesh);
  const at = (u, v, height) =>
    corners[0].map((a, k) => a + u * (corners[1][k] - a) + v * (corners[2][k] - a) + height * normals[k]);
  // Over the face, an edge and a corner; in the plane, also on the line of an edge; and farther away.
  const places = [
    [0.3, 0.3, 1e-4],
    [0.5, 0, -1e-3],
    [0, 0, 1e-3],
    [0.6, 0.41, 0],
    [1.5, 0, 0],
    [0.2, 0.2, -0.7],
    [3, -2, 1],
  ];
  const targets = places.map((place) => at(...place));

  describe.each([undefined, { re: 2, im: 0 }, { re: 3, im: 1 }, { re: 1e-9, im: 0 }])(
    "with the wavenumber %j",
    (wavenumber) => {
      const exact = targets.map((x) => layersAt(corners, densities, x, m, wavenumber));
      test.each(usualBackends)("both layers and their slopes agree with subdivision on %s", async (_, backend) => {
        for (const kind of [0, 1, 2, 3]) {
          const directions = kind > 1 ? targets.flatMap(() => m) : undefined;
          const options = {
            mesh,
            layer: kind % 2 ? "double" : "single",
            space: "P1",
            targets: targets.flat(),
            directions,
            wavenumber,
          };
          const x = wavenumber ? densities.flatMap((value) => [value, 0]) : densities;
          const found = await productOf({ ...options, tolerance: 1e-8, backend }, x, layerPotential);
          const wanted = exact.flatMap((kinds) => kinds[kind].slice(0, wavenumber ? 2 : 1));
          expect(
            Math.max(...found.map((value, k) => Math.abs(value - wanted[k]) / (0.1 + Math.abs(wanted[k])))),
          ).toBeLessThan(1e-7);
        }
      });
    },
  );
});

// A linear function lies in P1 and its normal derivative in P0, so Green's identities hold exactly on any polyhedron.
describe.each(Object.keys(MESHES))("on the %s", (name) => {
  const mesh = MESHES[name];
  const linear = (points) => xOf(points).map((x, at) => x + points[3 * at + 1] / 2 - points[3 * at + 2]);
  const [u, flux] = [linear(mesh.vertices), linear(measureTriangles(mesh).normals)];
  const tolerances = isSweep ? [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8] : name === "sphere" ? [1e-4, 1e-7] : [1e-4];

  test.each(tolerances)("Green's identities hold to %d", async (tolerance) => {
    const bound = Math.max(tolerance, name === "slivers" || name === "plate" ? 1e-7 : 0);
    for (const own of ["P0", "P1", "centroids"]) {
      const of = (operator, space) =>
        productOf({ mesh, operator, space, test: own, tolerance, assembly: "fmm" }, space === "P1" ? u : flux);
      const halfOf = async (space) =>
        (await identityOperator({ mesh, space, test: own }).apply(space === "P1" ? u : flux)).map((x) => x / 2);
      const missOf = (half, plus, minus) =>
        Math.hypot(...half.map((x, at) => x + plus[at] - minus[at])) / Math.hypot(...half);
      expect(missOf(await halfOf("P1"), await of("double", "P1"), await of("single", "P0")), own).toBeLessThan(bound);
      if (own !== "P0")
        expect(
          missOf(await halfOf("P0"), await of("hypersingular", "P1"), await of("adjoint", "P0")),
          own,
        ).toBeLessThan(bound);
    }
  });

  const OPERATORS = [
    ["single", "P0", "P0"],
    ["double", "P1", "P0"],
    ["adjoint", "P0", "P0"],
    ["hypersingular", "P1", "P1"],
    ["single", "P1", "vertices"],
    ["adjoint", "P1", "centroids"],
    ["hypersingular", "P0", "centroids"],
  ];
  const wavenumbers = isSweep || name === "sphere" ? [undefined, 0.5 / Math.max(...measureTriangles(mesh).radii)] : [];
  test.for(wavenumbers)(
    "fast products with random vectors keep their tolerance, at the wavenumber %s",
    async (wavenumber) => {
      // A wave's reference on the plate takes minutes at 1e-7.
      const digits = !isSweep ? 5 : wavenumber && name === "plate" ? 5.5 : 7;
      const swept = [1e-2, 1e-3, 1e-4, 1e-5].slice(0, digits < 7 ? 3 : 4);
      for (const [operator, space, own] of OPERATORS) {
        const options = { mesh, operator, space, test: own, wavenumber };
        const exact = await productOf({ ...options, assembly: "dense", tolerance: 10 ** -digits });
        for (const tolerance of isSweep ? swept : [1e-3])
          expect(
            relativeError(await productOf({ ...options, assembly: "fmm", tolerance }), exact),
            `${operator} ${own}`,
          ).toBeLessThan(tolerance);
      }
    },
  );
});

test("a box cut into slivers of 1000 to 1 has the integrals of the uncut box", async () => {
  const box = boxMesh({ divisions: 3 });
  const squeezed = (x, at) => (at % 3 < 2 && Math.abs(x - 1 / 6) < 1e-9 ? 0.5 - 3e-4 : x);
  const thin = { ...box, vertices: box.vertices.map(squeezed) };
  const ones = (mesh, parts) =>
    new Float64Array((parts * mesh.triangles.length) / 3).map((_, at) => Number(at % parts === 0));
  const common = { space: "P0", assembly: "dense" };
  // On a closed surface, the double layer of 1 is −½ on every triangle, however thin.
  const { areas } = measureTriangles(thin);
  const halves = await productOf({ ...common, mesh: thin, operator: "double" }, ones(thin, 1));
  expect(Math.max(...halves.map((value, own) => Math.abs((2 * value) / areas[own] + 1)))).toBeLessThan(1e-4);
  const totalOf = async (mesh) => {
    const rows = await productOf({ ...common, mesh, operator: "single", wavenumber: 3 }, ones(mesh, 2));
    return [0, 1].map((part) => rows.reduce((sum, value, at) => sum + (at % 2 === part ? value : 0), 0));
  };
  expect(relativeError(await totalOf(thin), await totalOf(box))).toBeLessThan(1e-5);
});

test("a wave keeps a loose tolerance at the vertices of slivers", async () => {
  const options = { mesh: MESHES.slivers, operator: "single", space: "P1", test: "vertices", wavenumber: 0.2 };
  const [rough, exact] = [
    await productOf({ ...options, tolerance: 1e-2 }),
    await productOf({ ...options, tolerance: 1e-8 }),
  ];
  expect(relativeError(rough, exact)).toBeLessThan(1e-2);
});

describe.each(["dense", "fmm"])("with the assembly %s", (assembly) => {
  const mesh = sphereMesh({ subdivisions: 2, center: [1e3, 0, 0] });
  const { normals } = measureTriangles(mesh);

  test("Green's formula gives a linear function inside and nothing outside, however close the targets are", async () => {
    const heights = [-0.3, -1e-3, -1e-9, 0, 1e-9, 1e-3, 0.3];
    const places = [
      [1 / 3, 1 / 3],
      [1 / 6, 1 / 6],
      [0.445948490915965, 0.445948490915965],
      [0.5, 1e-4],
    ];
    const [a, b, c] = [0, 1, 2].map((corner) => mesh.vertices.subarray(3 * mesh.triangles[corner]));
    const targets = heights.flatMap((height) =>
      places.flatMap(([s, t]) =>
        [0, 1, 2].map((k) => a[k] + s * (b[k] - a[k]) + t * (c[k] - a[k]) + height * normals[k]),
      ),
    );
    const inside = heights.flatMap((height) => places.map(() => (1 - Math.sign(height)) / 2));
    for (const directions of [undefined, targets.map((_, at) => [2, 1, -1][at % 3])]) {
      const of = (layer, space, x) =>
        productOf({ mesh, layer, space, targets, directions, assembly, tolerance: 1e-6 }, x, layerPotential);
      const [single, double] = [
        await of("single", "P0", xOf(normals)),
        await of(
          "double",
          "P1",
          xOf(mesh.vertices).map((x) => x - 1e3),
        ),
      ];
      const exact = inside.map((share, target) => share * (directions ? 2 : targets[3 * target] - 1e3));
      expect(Math.max(...exact.map((value, target) => Math.abs(single[target] - double[target] - value)))).toBeLessThan(
        3e-6,
      );
    }
  });

  test.for([undefined, { re: 2, im: 0.3 }])(
    "the adjoint is the conjugate transpose, at the wavenumber %j",
    async (wavenumber) => {
      for (const options of [
        { operator: "double", space: "P1", test: "centroids" },
        { operator: "hypersingular", space: "P1" },
      ]) {
        const matrix = await boundaryOperator({ mesh, ...options, assembly, wavenumber });
        const [x, y] = [matrix.columns, matrix.rows].map((size) =>
          randomStrengths(size * (wavenumber ? 2 : 1), seededRandom(size)),
        );
        const [forwards, backwards] = await Promise.all([matrix.apply(x), matrix.applyAdjoint(y)]);
        expect(Math.abs(dot(forwards, y) - dot(x, backwards))).toBeLessThan(
          1e-6 * Math.hypot(...forwards) * Math.hypot(...y),
        );
        matrix.dispose();
      }
    },
  );

  test("a damped wave has the sphere's eigenvalues", async () => {
    // For k = iκ and degree 0, S is sinh κ·e^−κ/κ, and D is the slope of its inner factor, less ½.
    const [kappa, ones] = [1.5, new Float64Array(2 * 162).map((_, at) => 1 - (at % 2))];
    const [inner, outer] = [Math.cosh(kappa) - Math.sinh(kappa) / kappa, (-Math.exp(-kappa) * (kappa + 1)) / kappa];
    const exact = {
      single: (Math.sinh(kappa) * Math.exp(-kappa)) / kappa,
      double: inner * Math.exp(-kappa) - 0.5,
      hypersingular: inner * outer * kappa,
    };
    const area = dot(ones, await identityOperator({ mesh, space: "P1", complex: true }).apply(ones));
    for (const [operator, value] of Object.entries(exact)) {
      const found =
        dot(ones, await productOf({ mesh, operator, space: "P1", assembly, wavenumber: { re: 0, im: kappa } }, ones)) /
        area;
      expect(Math.abs(found / value - 1), operator).toBeLessThan(0.025);
    }
  });
});

const data = process.env.FARFIELD_TEST_DATA;

describe.skipIf(!data)("Bempp's products", () => {
  function npy(name) {
    const bytes = readFileSync(join(data, "operators", `fmm_${name}.npy`));
    return new Float64Array(Uint8Array.from(bytes.subarray(10 + bytes.readUInt16LE(8))).buffer);
  }
  const cases = ["laplace", "helmholtz"].flatMap((equation) =>
    ["single", "double", "adjoint", "hyper"].map((name) => [equation, name]),
  );
  test.each(cases)("%s %s is matched to 2e-3", async (equation, name) => {
    const [{ mesh }, isWave] = [await readMeshFile(join(data, "operators/fmm_grid.msh")), equation === "helmholtz"];
    const x = isWave ? [...npy("p1_vec")].flatMap((value) => [value, 0]) : npy("p1_vec");
    const options = {
      mesh,
      operator: name === "hyper" ? "hypersingular" : name,
      space: "P1",
      wavenumber: isWave ? 1.5 : undefined,
    };
    const found = await productOf({ ...options, assembly: "fmm" }, x);
    // Bempp's hypersingular operator is −N.
    expect(
      relativeError(
        found.map((value) => (name === "hyper" ? -value : value)),
        npy(`${equation}_${name}`),
      ),
    ).toBeLessThan(2e-3);
  });
});
