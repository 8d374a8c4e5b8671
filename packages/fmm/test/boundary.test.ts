import {
  biotSavart3dReference,
  ewaldBiotSavart,
  ewaldLaplace,
  ewaldStokes,
  exactSum,
  laplaceReference,
  largestError,
  randomStrengths,
  relativeError,
  seededRandom,
  stokes2dReference,
  stokes3dReference,
  yukawaReference,
} from "@farfield/testing";
import { expect, test } from "vitest";
import {
  biotSavart3d,
  createPlan,
  defineKernel,
  direct,
  evaluate,
  laplace2d,
  laplace3d,
  stokes2d,
  stokes3d,
  yukawa2d,
  yukawa3d,
} from "../dist/index.js";
import { head, neutral, only, periodic, pointsIn, repeated, slabCorrection, slabLaplace, VACUUM } from "./cells.js";

const laplaceIn = (cell) => (cell.length === 3 ? laplace3d() : laplace2d());
const outputs = ["potential", "gradient"];

test.each([
  ["rock salt", [2, 2, 2], 1.747564594633],
  ["its square layer", [2, 2, 0], 1.615542626713],
  ["its chain", [2, 0, 0], 2 * Math.LN2],
])("%s has its Madelung constant", async (_, cell, constant) => {
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [bits & 1, (bits >> 1) & 1, bits >> 2]);
  const ions = corners.filter((ion) => ion.every((x, axis) => !x || cell[axis]));
  const charges = ions.map(([x, y, z]) => (-1) ** (x + y + z));
  const boundary = { cell, axes: cell.map((length) => (length ? "periodic" : "open")) };
  const { potential, info } = await evaluate({
    kernel: laplace3d(),
    sources: ions.flat(),
    charges,
    boundary,
    tolerance: 1e-10,
  });
  for (const [ion, charge] of charges.entries())
    expect(Math.abs(-4 * Math.PI * charge * potential[ion] - constant)).toBeLessThan(1e-9);
  expect(info.warnings).toEqual([]);
});

test.each([[[1, 1.3, 0.8]], [[2.1, 1]]])(
  "dipoles and Hessians in the cell %j are Ewald's, in direct too",
  async (cell) => {
    const [count, n] = [300, cell.length];
    const problem = {
      sources: pointsIn(cell, count),
      charges: neutral(count),
      dipoles: randomStrengths(n * count, seededRandom(3)),
    };
    const exact = ewaldLaplace({ ...problem, cell, targets: problem.sources.subarray(0, 10 * n) });
    const options = {
      ...problem,
      kernel: laplaceIn(cell),
      boundary: periodic(cell),
      outputs: [...outputs, "hessian"],
      backend: "wasm",
    };
    expect(largestError(head(await evaluate({ ...options, allowDirect: false }), exact), exact)).toBeLessThan(2e-6);
    expect(largestError(head(await direct(options), exact), exact)).toBeLessThan(1e-12);
  },
);

test("a net charge gets a background and a warning, and the potential has a mean of zero", async () => {
  const one = {
    kernel: laplace3d(),
    sources: [0.2, 0.4, 0.9],
    charges: [3],
    boundary: periodic([1, 1, 1]),
    tolerance: 1e-11,
  };
  const { potential, info } = await evaluate(one);
  // Wigner's constant of the simple cubic lattice.
  expect((4 * Math.PI * potential[0]) / 3).toBeCloseTo(-2.837297479481, 10);
  expect(info.warnings).toEqual([expect.stringMatching(/total of the charges is 3, .*neutralising background/)]);

  // The midpoint rule misses the mean of 1/r by a part in about 20² of the charge's own potential.
  const targets = Array.from({ length: 3 * 20 ** 3 }, (_, index) => {
    const step = Math.floor(Math.floor(index / 3) / 20 ** (index % 3)) % 20;
    return (step + 0.5) / 20;
  });
  const onGrid = await evaluate({ ...one, targets, tolerance: 1e-6 });
  expect(Math.abs(onGrid.potential.reduce((sum, value) => sum + value) / 20 ** 3)).toBeLessThan(1e-3);
});

test("points are wrapped into a cell at any origin and in any units, and the caller's arrays stay", async () => {
  const [cell, count] = [[1, 1.5, 1.25], 200];
  const [sources, charges] = [pointsIn(cell, count), neutral(count)];
  const exact = ewaldLaplace({ cell, sources, charges, targets: sources.subarray(0, 30) });
  for (const [unit, origin] of [
    [1, [-7.3, 1e3, 0.1]],
    [1e-100, [0, 0, 0]],
    [3e80, [1e80, 0, -5e81]],
  ]) {
    const moved = sources.map((x, index) => unit * (x + (((7 * index) % 11) - 5) * cell[index % 3]));
    const kept = moved.slice();
    const boundary = periodic(
      cell.map((length) => unit * length),
      { origin },
    );
    const { potential } = await evaluate({ kernel: laplace3d(), sources: moved, charges, boundary, tolerance: 1e-8 });
    expect(
      relativeError(
        potential.subarray(0, 10).map((value) => value * unit),
        exact.potential,
      ),
    ).toBeLessThan(2e-8);
    expect(moved).toEqual(kept);
  }
});

test.each([[[1, 0.7, 2.2]], [[1, 3.3]]])(
  "a slab %j is Ewald's cell with a vacuum, less its dipole term",
  async (cell) => {
    const [count, n] = [400, cell.length];
    const problem = { sources: pointsIn(cell, count), charges: neutral(count) };
    const exact = slabLaplace({ ...problem, cell, targets: problem.sources.subarray(0, 10 * n) });
    const boundary = { cell, axes: periodic(cell).axes.with(n - 1, "open") };
    const result = await evaluate({
      ...problem,
      kernel: laplaceIn(cell),
      boundary,
      outputs,
      tolerance: 1e-7,
      allowDirect: false,
    });
    expect(largestError(head(result, exact), exact)).toBeLessThan(2e-7);
  },
);

test("far from a charged layer, the field is that of a sheet", async () => {
  const boundary = { cell: [1, 2, 1], axes: ["periodic", "periodic", "open"] };
  const targets = [0.3, 0.1, 25, 7, 7, -1e3, 0, 0, 1e4];
  const layer = { kernel: laplace3d(), sources: [0.5, 0.5, 0, 0.1, 1.7, 0.3], boundary, targets, tolerance: 1e-9 };
  const { gradient } = await evaluate({ ...layer, charges: [1, 3], outputs: ["gradient"] });
  expect(relativeError(gradient, [0, 0, -1, 0, 0, 1, 0, 0, -1])).toBeLessThan(1e-8);
  const { potential } = await evaluate({ ...layer, charges: [-2, 2], targets: targets.slice(0, 6) });
  expect(relativeError(potential, [0.15, -0.15])).toBeLessThan(1e-9);
});

/** The limit of ever longer chains of copies along x, whose error is a series in one over their length. */
function chainSum(reference, cell, sources, strengths, names) {
  const lengths = [16, 24, 36, 54, 81, 120];
  const targets = sources.subarray(0, 2 * cell.length);
  const sums = lengths.map((most) =>
    exactSum(reference, { ...repeated(cell, [most], sources, strengths), targets, outputs: names }),
  );
  const weights = lengths.map((own) =>
    lengths.reduce((all, other) => (other === own ? all : (all * own) / (own - other)), 1),
  );
  const limit = (name) =>
    sums[0][name].map((_, index) => weights.reduce((all, weight, k) => all + weight * sums[k][name][index], 0));
  return Object.fromEntries(names.map((name) => [name, limit(name)]));
}

const flow = ["velocity", "pressure", "gradient"];
test.each([
  ["laplace3d", laplace3d(), laplaceReference(3), { charges: 1, dipoles: 3 }, outputs],
  ["stokes3d", stokes3d({ viscosity: 2 }), stokes3dReference({ viscosity: 2 }), { forces: 3, stresslets: 9 }, flow],
  ["stokes2d", stokes2d(), stokes2dReference(), { forces: 2, stresslets: 4 }, ["pressure", "gradient"]],
  ["biotSavart3d", biotSavart3d(), biotSavart3dReference(), { vorticity: 3 }, ["velocity", "gradient"]],
])("a chain of %s is the limit of plain sums", async (_, kernel, reference, widths, names) => {
  const [cell, count] = [[1, 1.6, 0.5].slice(0, kernel.dimension), 60];
  const sources = pointsIn(cell, count);
  const strengths = Object.fromEntries(
    Object.entries(widths).map(([name, width]) => [name, neutral(count, width, width)]),
  );
  const exact = chainSum(reference, cell, sources, strengths, names);
  const boundary = { cell, axes: cell.map((_, axis) => (axis ? "open" : "periodic")) };
  const result = await evaluate({
    kernel,
    sources,
    ...strengths,
    boundary,
    outputs: names,
    allowDirect: false,
    backend: "wasm",
  });
  expect(result.info.interactions.m2l).toBeGreaterThan(0);
  expect(largestError(head(result, exact), exact)).toBeLessThan(3e-6);
});

test.each([
  [[1, 1.4, 0.9], [5, 4, 6], 4],
  [[1, 1.4, 2], [12, 9, 0], 1.6],
  [[1, 2.7], [9, 4], 2.2],
  [[1, 1.4, 0.9], [1, 1, 1], 60],
])(
  "Yukawa's sum in the cell %j is the plain one over %j periods, at a screening of %d",
  async (cell, reach, screening) => {
    const [count, dimension] = [100, cell.length];
    const [sources, charges] = [pointsIn(cell, count), neutral(count).map((charge) => charge + 0.2)];
    const all = {
      ...repeated(cell, reach, sources, { charges }),
      targets: sources.subarray(0, 3 * dimension),
      outputs,
    };
    const exact = exactSum(yukawaReference({ dimension, screening }), all);
    const boundary = { cell, axes: reach.map((most) => (most ? "periodic" : "open")) };
    const kernel = (dimension === 3 ? yukawa3d : yukawa2d)({ screening });
    const result = await evaluate({ kernel, sources, charges, boundary, outputs, allowDirect: false });
    expect(largestError(head(result, exact), exact)).toBeLessThan(3e-6);
    expect(result.info.warnings).toEqual([]);
  },
);

test("a faint screening gives Laplace's sum, and so does a formula", async () => {
  const [cell, count] = [[1, 1.2, 0.7], 100];
  const problem = { sources: pointsIn(cell, count), charges: neutral(count) };
  const { potential } = ewaldLaplace({ ...problem, cell, targets: problem.sources.subarray(0, 30) });
  // A charge leaves out its own exp(−λr)/r, which is λ less than 1/r.
  const screened = potential.map((value, index) => value + (1e-3 * problem.charges[index]) / (4 * Math.PI));
  const formula = defineKernel({ dimension: 3, formula: "-2/r" });
  for (const [kernel, exact] of [
    [yukawa3d({ screening: 1e-3 }), screened],
    [formula, potential.map((value) => -8 * Math.PI * value)],
  ]) {
    const result = await evaluate({ ...problem, kernel, boundary: periodic(cell), backend: "wasm" });
    expect(relativeError(result.potential.subarray(0, 10), exact)).toBeLessThan(2e-6);
  }
});

test.each([[[1, 1.3, 2.1]], [[1.7, 1]]])(
  "forces in the cell %j give Hasimoto's flow, with a net force too",
  async (cell) => {
    const [count, n] = [400, cell.length];
    const problem = { sources: pointsIn(cell, count), forces: neutral(count, n).map((force) => force + 0.1) };
    const exact = ewaldStokes({ ...problem, cell, targets: problem.sources.subarray(0, 10 * n) });
    const kernel = n === 3 ? stokes3d() : stokes2d();
    const result = await evaluate({
      ...problem,
      kernel,
      boundary: periodic(cell),
      outputs: ["velocity", "pressure"],
      allowDirect: false,
    });
    expect(largestError(head(result, exact), exact)).toBeLessThan(2e-6);
    expect(result.info.warnings).toEqual([expect.stringMatching(/total of the forces is \(40, 40/)]);
  },
);

test("forces in a slab give that flow with a vacuum, less its mean shear", async () => {
  const [cell, count] = [[1, 0.8, 0.6], 100];
  const [sources, forces] = [pointsIn(cell, count), neutral(count, 3)];
  const [targets, tall] = [sources.subarray(0, 15), [1, 0.8, 0.6 + VACUUM]];
  const shears = [0, 1].map(
    (axis) => slabCorrection(0.8 * tall[2], 3, sources, targets, (source) => forces[3 * source + axis]).value,
  );
  const { velocity } = ewaldStokes({ cell: tall, sources, targets, forces });
  const exact = velocity.map((value, index) => value + (shears[index % 3]?.[Math.floor(index / 3)] ?? 0));
  const boundary = { cell, axes: ["periodic", "periodic", "open"] };
  const result = await evaluate({ kernel: stokes3d(), sources, forces, boundary, tolerance: 1e-9 });
  expect(relativeError(result.velocity.subarray(0, 15), exact)).toBeLessThan(2e-9);
});

test("vorticity in a cell gives the curl of Ewald's vector potential", async () => {
  const [cell, count] = [[1, 1.9, 1.2], 300];
  const problem = { sources: pointsIn(cell, count), vorticity: neutral(count, 3) };
  const exact = ewaldBiotSavart({ ...problem, cell, targets: problem.sources.subarray(0, 15) });
  const result = await evaluate({ ...problem, kernel: biotSavart3d(), boundary: periodic(cell), allowDirect: false });
  expect(largestError(head(result, exact), exact)).toBeLessThan(2e-6);
});

test("the convention of Greengard and Rokhlin repeats along x, and jumps by the dipole moment along y", async () => {
  const pair = { kernel: laplace2d(), sources: [0.1, 0.2, -0.2, -0.15], charges: [1, -1], tolerance: 1e-10 };
  const edge = 1 - 2 ** -45;
  const targets = [-1, 0.3, edge, 0.3, 0.4, -0.5, 0.4, edge / 2];
  const jumps = async (convention) => {
    const { potential } = await evaluate({
      ...pair,
      targets,
      boundary: periodic([2, 1], { origin: [-1, -0.5], convention }),
    });
    return [potential[1] - potential[0], potential[3] - potential[2]];
  };
  expect(await jumps("greengard-rokhlin")).toEqual([expect.closeTo(0, 9), expect.closeTo(0.35 / 2, 9)]);
  expect(await jumps("ewald")).toEqual([expect.closeTo(0, 9), expect.closeTo(0, 9)]);
});

const dot = (a, b) =>
  Object.keys(a).reduce((all, name) => all + a[name].reduce((sum, x, index) => sum + x * b[name][index], 0), 0);

test.each([
  [
    "walls",
    laplace3d(),
    ["neumann", "periodic", "dirichlet"],
    { charges: 1, dipoles: 3 },
    { potential: 1, gradient: 3 },
  ],
  ["a slab", laplace2d(), ["periodic", "open"], { charges: 1 }, { potential: 1 }],
  ["a flow", stokes3d(), ["periodic", "periodic", "periodic"], { forces: 3 }, { velocity: 3 }],
])("a plan with %s has an adjoint, takes many densities, and moves", async (_, kernel, axes, inputs, results) => {
  const [cell, count] = [[1, 1.3, 0.9].slice(0, axes.length), 300];
  const arrays = (widths, make) =>
    Object.fromEntries(Object.entries(widths).map(([name, width]) => [name, make(width)]));
  const [strengths, others] = [4, 5].map((seed) => arrays(inputs, (width) => neutral(count, width, seed)));
  const values = arrays(results, (width) => randomStrengths(100 * width, seededRandom(6)));
  const names = Object.keys(results);
  const problem = {
    kernel,
    boundary: { cell, axes },
    targets: pointsIn(cell, 100, 7),
    outputs: names,
    tolerance: 1e-5,
    backend: "wasm",
  };
  const plan = await createPlan({
    ...problem,
    sources: pointsIn(cell, count),
    inputs: Object.keys(inputs),
    allowDirect: false,
  });
  const forward = only(await plan.apply(strengths), names);
  const mismatch = dot(values, forward) - dot(strengths, await plan.applyAdjoint(values));
  expect(Math.abs(mismatch)).toBeLessThan(1e-5 * Math.sqrt(dot(forward, forward) * dot(values, values)));
  expect(largestError((await plan.applyMany([others, strengths]))[1], forward)).toBeLessThan(1e-9);

  const sources = pointsIn(cell, count, 8);
  const moved = await plan.replan({ sources });
  const exact = only(await evaluate({ ...problem, sources, ...strengths, tolerance: 1e-7 }), names);
  expect(largestError(await moved.apply(strengths), exact)).toBeLessThan(1e-5);
  for (const each of [plan, moved]) each.dispose();
});

test("the bits do not depend on the threads", async () => {
  const problem = { kernel: laplace3d(), sources: pointsIn([1, 1, 1], 2e4), charges: neutral(2e4), tolerance: 1e-3 };
  const [one, three] = await Promise.all(
    [1, 3].map((threads) => evaluate({ ...problem, boundary: periodic([1, 1, 1]), threads })),
  );
  expect(three.info.threads).toBe(3);
  expect(three.potential).toEqual(one.potential);
});
