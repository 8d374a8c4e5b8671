import { expect, test } from "vitest";
import {
  cauchy2d,
  createPlan,
  direct,
  evaluate,
  gaussian,
  helmholtz3d,
  kelvin3d,
  laplace2d,
  laplace3d,
  stokes3d,
  yukawa3d,
} from "../dist/index.js";
import { neutral, periodic, pointsIn } from "./cells.js";

const pair = {
  kernel: laplace3d(),
  sources: [0.1, 0.2, 0.3, 0.7, 0.8, 0.4],
  charges: [1, -1],
  boundary: periodic([1, 1, 1]),
};
const withAxes = (...axes) => ({ boundary: { cell: axes.map(() => 1), axes } });
const withCell = (cell, rest) => ({ boundary: { ...pair.boundary, cell, ...rest } });
const planar = { kernel: laplace2d(), sources: [0.1, 0.2, 0.7, 0.8] };
const forces = { kernel: stokes3d(), charges: undefined, forces: [1, 0, 0, 0, 0, 0] };

test.each([
  [{ boundary: "periodic" }, "INVALID_ARGUMENT", /boundary is "periodic"; pass an object/],
  [{ boundary: { cell: [1, 1, 1] } }, "INVALID_ARGUMENT", /boundary.axes is undefined/],
  [{ boundary: { ...pair.boundary, size: 1 } }, "UNSUPPORTED", /"size" is not supported in boundary/],
  [
    withAxes("periodic", "wall", "open"),
    "INVALID_ARGUMENT",
    /axes\[1\] is "wall"; give "open", "periodic", "dirichlet" or/,
  ],
  [withAxes("periodic", undefined, "open"), "INVALID_ARGUMENT", /axes\[1\]/],
  [withAxes("periodic", "open"), "LENGTH_MISMATCH", /length of boundary.axes is 2; .* 3 axes/],
  [withCell([1, 0, 1]), "INVALID_ARGUMENT", /cell\[1\] is 0; give a positive length/],
  [withCell([1, 1, Number.NaN]), "INVALID_ARGUMENT", /cell\[2\] is NaN/],
  [withCell(["1", 1, 1]), "INVALID_ARGUMENT", /cell\[0\] is "1"/],
  [withCell([1, 1, 10.1]), "LIMIT_EXCEEDED", /sides of 1 and 10.1, .* factor of 10/],
  [withCell([1, 1, 1], { origin: [0, Infinity, 0] }), "NOT_FINITE", /origin\[1\] is Infinity/],
  [withCell([1, 1, 1], { origin: [0, 1e17, 0] }), "LIMIT_EXCEEDED", /origin\[1\] .* too coarse/],
  [withCell([1, 1, 1], { convention: "vacuum" }), "INVALID_ARGUMENT", /convention is "vacuum"/],
  [withCell([1, 1, 1], { convention: "greengard-rokhlin" }), "UNSUPPORTED", /for laplace2d with two periodic axes/],
  [{ sources: [0, 0, 0, 1, Number.NaN, 1] }, "NOT_FINITE", /sources\[4\] is NaN/],
  [{ ...withAxes("dirichlet", "open", "open"), charges: [1, "2"] }, "NOT_FINITE", /charges\[1\] is "2"/],
  [
    { ...withAxes("open", "neumann", "open"), targets: [9, 1.01, 9] },
    "INVALID_ARGUMENT",
    /targets\[1\] is 1.01, outside the walls at y = 0 and 1/,
  ],
  [
    { ...withAxes("periodic", "periodic", "open"), charges: [1, 1.5] },
    "INVALID_ARGUMENT",
    /charges is 2.5, so the potential diverges with an open axis/,
  ],
  [{ ...withAxes("neumann", "open", "open"), charges: [1e-200, 0] }, "INVALID_ARGUMENT", /diverges/],
  [
    { ...withAxes("neumann", "periodic", "neumann"), charges: [1, 0], outputs: ["gradient"] },
    "INVALID_ARGUMENT",
    /diverges, since Neumann walls let no flux out/,
  ],
  [
    { ...withAxes("periodic", "open", "open"), ...forces },
    "INVALID_ARGUMENT",
    /forces is \(1, 0, 0\), so the velocity diverges/,
  ],
  [
    { ...planar, charges: [1, 1], boundary: periodic([1, 1], { convention: "greengard-rokhlin" }) },
    "INVALID_ARGUMENT",
    /diverges in this convention/,
  ],
  [
    { ...withAxes("periodic", "dirichlet", "open"), ...forces },
    "UNSUPPORTED",
    /no such wall for the kernel "stokes3d"/,
  ],
  [
    { kernel: helmholtz3d({ wavenumber: 1 }), charges: [1, 0, 1, 0] },
    "UNSUPPORTED",
    /"helmholtz3d"; a boundary needs Laplace/,
  ],
  [{ kernel: yukawa3d({ screening: { re: 1, im: 1 } }), charges: [1, 0, 1, 0] }, "UNSUPPORTED", /real screening/],
  [{ kernel: gaussian({ dimension: 3, bandwidth: 1 }) }, "UNSUPPORTED", /a boundary needs/],
  [{ ...forces, kernel: kelvin3d({ shearModulus: 1, poissonRatio: 0.3 }) }, "UNSUPPORTED", /a boundary needs/],
  [
    { ...planar, kernel: cauchy2d(), charges: [1, 0, -1, 0], boundary: periodic([1, 1]) },
    "UNSUPPORTED",
    /a boundary needs/,
  ],
  [{ scheme: "harmonic" }, "UNSUPPORTED", /does not work with a boundary, so give "surface"/],
  [{ traversal: "dual" }, "UNSUPPORTED", /traversal is "dual"; that does not work with a boundary/],
  [{ absoluteTolerance: 1e-3 }, "UNSUPPORTED", /absoluteTolerance/],
  [{ ...withAxes("periodic", "open", "open"), targets: [0, 0, 1e15] }, "LIMIT_EXCEEDED", /along the open axis z/],
  [
    { ...withAxes("periodic", "open", "open"), sources: pointsIn([1, 500, 500], 2000), charges: neutral(2000) },
    "LIMIT_EXCEEDED",
    /fewer periods along the open axes/,
  ],
])("case %#: a bad boundary is refused with its cause", async (change, code, message) => {
  for (const call of [evaluate, direct])
    await expect(call({ ...pair, ...change })).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test("a plan checks the net charge of each apply, and goes on working", async () => {
  const { charges, ...problem } = pair;
  const [closed, slab] = await Promise.all(
    [{}, withAxes("periodic", "periodic", "open")].map((change) => createPlan({ ...problem, ...change })),
  );
  const results = await closed.applyMany([{ charges }, { charges: [1, 1] }]);
  expect(results.map(({ info }) => info.warnings.length)).toEqual([0, 1]);
  expect((await closed.apply({ charges: [2, 0] })).info.warnings).toEqual([expect.stringContaining("background")]);
  await expect(slab.apply({ charges: [1, 1] })).rejects.toThrow(/diverges/);
  await expect(slab.applyMany([{ charges }, { charges: [1, 1] }])).rejects.toThrow(/diverges/);
  expect((await slab.apply({ charges })).potential[0]).toBeLessThan(0);
  for (const plan of [closed, slab]) plan.dispose();
});

test("charges that were rounded to single precision still count as neutral", async () => {
  const slab = { ...pair, ...withAxes("periodic", "periodic", "open"), sources: pointsIn([1, 1, 1], 500) };
  expect((await evaluate({ ...slab, charges: Float32Array.from(neutral(500)) })).info.warnings).toEqual([]);
});

test("open axes alone are open space, and no points give nothing", async () => {
  const open = await evaluate({ ...pair, ...withAxes("open", "open", "open") });
  expect(open.potential).toEqual((await evaluate({ ...pair, boundary: undefined })).potential);
  for (const boundary of [pair.boundary, withAxes("dirichlet", "open", "periodic").boundary]) {
    const none = { ...pair, boundary, sources: [], charges: [] };
    expect((await evaluate(none)).potential).toHaveLength(0);
    expect([...(await evaluate({ ...none, targets: [0.5, 0.5, 0.5] })).potential]).toEqual([0]);
    expect((await evaluate({ ...pair, boundary, targets: [] })).potential).toHaveLength(0);
  }
});

test("a pile of charges on one point acts as their total", async () => {
  const pile = {
    sources: Array.from({ length: 3000 }, (_, index) => pair.sources[index % 6]),
    charges: Array.from({ length: 1000 }, (_, index) => (-1) ** index / 500),
  };
  const { potential } = await evaluate({ ...pair, ...pile, allowDirect: false });
  expect(potential[999]).toBeCloseTo((await evaluate(pair)).potential[1], 6);
});
