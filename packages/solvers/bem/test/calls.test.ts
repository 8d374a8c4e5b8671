import { boxMesh, sphereMesh } from "@farfield/mesh";
import { gmres } from "@farfield/solver-krylov";
import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { everyBackend, inWorkspace } from "@farfield/testing/backends";
import { expect, test } from "vitest";
import { Dense } from "../dist/algebra/dense.js";
import { solveTransposed } from "../dist/algebra/eliminate.js";
import { boundaryOperator, capacitance, identityOperator, layerPotential } from "../dist/index.js";

const mesh = boxMesh();
const single = { mesh, operator: "single", space: "P0" };
const hypersingular = { mesh, operator: "hypersingular", space: "P1" };
const field = { mesh, layer: "single", space: "P0", targets: [2, 0, 0] };

test.each(everyBackend)("elimination solves a matrix that needs pivots, on %s", async (_, backend) => {
  const [size, random] = [203, seededRandom(1)];
  const [entries, x] = [
    randomStrengths(size * size, random).map((value, at) => (at % (size + 1) ? value : 0)),
    randomStrengths(size, random),
  ];
  const b = Float64Array.from(x, (_, column) =>
    x.reduce((sum, value, row) => sum + value * entries[row * size + column], 0),
  );
  const [found] = await inWorkspace(backend, (workspace) => {
    const matrix = new Dense(workspace, size, size);
    for (let row = 0; row < size; row++)
      matrix.entries.set(entries.slice(row * size, (row + 1) * size), row * matrix.stride);
    return solveTransposed(matrix, [b]);
  });
  expect(relativeError(found, x)).toBeLessThan(1e-10);
});

test("an operator serves GMRES, and gives the same bits on any number of threads", async () => {
  const sphere = sphereMesh({ subdivisions: 2 });
  const rhs = await identityOperator({ mesh: sphere, space: "P0" }).apply(new Float64Array(320).fill(1));
  const solutions = [];
  for (const threads of [1, 3]) {
    const operator = await boundaryOperator({ ...single, mesh: sphere, assembly: "fmm", threads });
    solutions.push((await gmres({ operator, rhs })).solution);
    expect(operator.info.interactions.m2l).toBeGreaterThan(0);
    operator.dispose();
  }
  expect(solutions[0]).toEqual(solutions[1]);
  expect(
    relativeError(
      solutions[0],
      rhs.map(() => 1),
    ),
  ).toBeLessThan(0.03);
});

test.each([
  ["grouping", "p2l"],
  ["single-level", "m2l"],
  ["multilevel", "m2l"],
])("the %s method works through %s", async (variant, list) => {
  const { info, dispose } = await boundaryOperator({
    ...single,
    mesh: sphereMesh({ subdivisions: 2 }),
    acceleration: { variant, leafSize: 8 },
  });
  expect(["m2l", "p2l", "m2p"].filter((name) => info.interactions[name] > 0)).toEqual([list]);
  dispose();
});

test("an assembly can be stopped, and a disposed operator says so", async () => {
  const controller = new AbortController();
  const onProgress = ({ stage }) => stage === "integrals" && controller.abort();
  await expect(
    boundaryOperator({ ...single, mesh: sphereMesh(), signal: controller.signal, onProgress }),
  ).rejects.toMatchObject({ code: "ABORTED" });
  const matrix = await boundaryOperator(single);
  const pending = matrix.apply(new Array(12).fill(1));
  matrix.dispose();
  expect(await pending).toHaveLength(12);
  await expect(matrix.apply(new Array(12).fill(1))).rejects.toMatchObject({ code: "PLAN_DISPOSED" });
});

test("no targets give no values", async () => {
  for (const assembly of ["dense", "fmm"])
    expect(await (await layerPotential({ ...field, targets: [], assembly })).apply(new Array(12).fill(1))).toHaveLength(
      0,
    );
});

const withTriangles = (triangles) => ({ vertices: mesh.vertices, triangles });
test.each([
  [() => boundaryOperator({ ...single, operator: "S" }), "INVALID_ARGUMENT", 'operator is "S"'],
  [() => boundaryOperator({ mesh, operator: "single" }), "INVALID_ARGUMENT", 'give "P0" or "P1"'],
  [() => boundaryOperator({ ...single, order: 3 }), "UNSUPPORTED", '"order" is not supported'],
  [() => boundaryOperator({ ...single, tolerance: 1e-9 }), "INVALID_ARGUMENT", "from 1e-8 to 1e-2"],
  [() => boundaryOperator({ ...single, backend: "webgpu" }), "UNSUPPORTED", '"wasm" or "native"'],
  [() => boundaryOperator({ ...single, wavenumber: { re: 1, im: -1 } }), "INVALID_ARGUMENT", "im ≥ 0"],
  [() => boundaryOperator({ ...single, wavenumber: 20 }), "LIMIT_EXCEEDED", "refine the mesh"],
  [() => boundaryOperator({ ...single, wavenumber: 1, acceleration: {} }), "UNSUPPORTED", "Laplace's equation only"],
  [
    () => boundaryOperator({ ...single, mesh: sphereMesh({ subdivisions: 6 }), assembly: "dense" }),
    "LIMIT_EXCEEDED",
    "53.7 GB",
  ],
  [
    () => boundaryOperator({ ...single, mesh: withTriangles([...mesh.triangles, 0, 1, 1]) }),
    "BAD_MESH",
    "1 degenerate triangle, at",
  ],
  [
    () => boundaryOperator({ ...single, mesh: withTriangles([0, 1, 2, 2, 1, 0]) }),
    "BAD_MESH",
    "Triangle 1 of the mesh repeats",
  ],
  [
    () => boundaryOperator({ ...hypersingular, mesh: withTriangles(mesh.triangles.slice(3)) }),
    "BAD_MESH",
    "1 hole, at",
  ],
  [
    () =>
      boundaryOperator({
        ...hypersingular,
        mesh: withTriangles(mesh.triangles.with(0, mesh.triangles[1]).with(1, mesh.triangles[0])),
      }),
    "BAD_MESH",
    "opposite ways",
  ],
  [() => boundaryOperator({ ...hypersingular, space: "P0" }), "UNSUPPORTED", 'infinite on "P0"'],
  [() => boundaryOperator({ ...hypersingular, test: "vertices" }), "UNSUPPORTED", "no normal derivative at a vertex"],
  [
    () => layerPotential({ ...field, targets: [0.5, 0.5, 0.1], directions: [1, 0, 0] }),
    "INVALID_ARGUMENT",
    "lies on an edge",
  ],
  [() => layerPotential({ ...field, directions: [] }), "LENGTH_MISMATCH", "3 for each of the 1 targets"],
  [() => layerPotential({ ...field, targets: [0, Number.NaN, 0] }), "NOT_FINITE", "targets[1]"],
  [
    async () => (await boundaryOperator({ ...single, wavenumber: 1 })).apply(new Array(12).fill(1)),
    "LENGTH_MISMATCH",
    "re and im",
  ],
  [() => capacitance({ mesh, conductors: "groups" }), "INVALID_ARGUMENT", "the mesh has none"],
  [() => capacitance({ mesh, relativePermittivity: 0 }), "INVALID_ARGUMENT", "relativePermittivity is 0"],
])("bad input %# is refused", async (call, code, text) => {
  await expect(call()).rejects.toMatchObject({ code, message: expect.stringContaining(text) });
});
