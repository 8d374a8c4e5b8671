import { prismGravity, prismsOfMesh, relativeError } from "@farfield/testing";
import { usualBackends } from "@farfield/testing/backends";
import { describe, expect, test } from "vitest";
import { GRAVITATIONAL_CONSTANT as G, gravity } from "../dist/index.js";
import { ALL, exactOf, paddedMesh, randomDensities, repeat, scattered, TENSOR, worstError } from "./models.js";

const cube = { mesh: { corner: [-50, -50, 50], x: [100], y: [100], z: [100] }, densities: [2000], outputs: ALL };
const POISSON = 4 * Math.PI * G * 2000 * 1e9;

describe("one prism", () => {
  test("pulls down, and towards itself, as a point mass does from afar", async () => {
    const found = await gravity({ ...cube, stations: [3000, 4000, 12_000] });
    const [pull, way] = [(G * 2e9) / 13_000 ** 3, { x: -3000, y: -4000, z: 12_000 }];
    expect(found.potential[0] / (pull * 13_000 ** 2)).toBeCloseTo(1, 7);
    for (const a of "xyz") expect(found[`g${a}`][0] / (1e5 * pull * way[a])).toBeCloseTo(1, 7);
    for (const name of TENSOR) {
      const tidal = (3 * way[name[1]] * way[name[2]]) / 13_000 ** 2 - Number(name[1] === name[2]);
      expect(found[name][0] / (1e9 * pull * tidal)).toBeCloseTo(1, 6);
    }
  });

  test("has the known potentials at its centre and its corner", async () => {
    const { potential } = await gravity({ ...cube, stations: [0, 0, 0, 50, 50, 50] });
    const centre = G * 2000 * 1e4 * (3 * Math.log(2 + Math.sqrt(3)) - Math.PI / 2);
    expect(relativeError(potential, [centre, centre / 2])).toBeLessThan(1e-14);
  });

  test("obeys Poisson's equation, and on a face has the limit from above, west or south", async () => {
    const places = {
      inside: [10, -20, 5],
      top: [7, 9, 50],
      bottom: [7, 9, -50],
      west: [-50, 3, 4],
      east: [50, 3, 4],
      south: [3, -50, 4],
      north: [3, 50, 4],
    };
    const { gxx, gyy, gzz, onEdge } = await gravity({ ...cube, stations: Object.values(places).flat() });
    const filled = [...gxx].map((_, at) => Math.round((-1e9 * (gxx[at] + gyy[at] + gzz[at])) / POISSON) / 1e9 + 0);
    expect([filled, onEdge]).toEqual([[1, 0, 1, 0, 1, 0, 1], []]);
  });

  test("has outputs that are each other's derivatives, inside and outside", async () => {
    for (const [x, y, z] of [
      [10, -20, 5],
      [70, 20, -61],
    ]) {
      const steps = [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, -1],
      ].flatMap((way) => [1e-3, -1e-3].flatMap((h) => [x + h * way[0], y + h * way[1], z + h * way[2]]));
      const found = await gravity({ ...cube, stations: [...steps, x, y, z] });
      for (const name of ALL.slice(1)) {
        const [of, by, unit] = name.length === 2 ? ["potential", name[1], 1e5] : [name.slice(0, 2), name[2], 1e4];
        const at = 2 * "xyz".indexOf(by);
        expect((unit * (found[of][at] - found[of][at + 1])) / 2e-3 / found[name][6]).toBeCloseTo(1, 6);
      }
    }
  });

  test.each(["fmm", "prism"])("keeps the tolerance by %s where its closed form cancels", async (method) => {
    const small = { mesh: { corner: [0, 0, 0], x: [1], y: [2], z: [0.5] }, densities: [1] };
    for (const distance of [10, 300, 1e4, 1e8]) {
      const job = { ...small, stations: [0.3 * distance, -0.8 * distance, 0.5 * distance] };
      for (const tolerance of [1e-6, 1e-11])
        expect(worstError(await gravity({ ...job, method, tolerance, outputs: ALL }), exactOf(job))).toBeLessThan(
          tolerance,
        );
    }
  });
});

describe("a padded mesh", () => {
  const mesh = paddedMesh(8, 5, 3);
  const stations = Float64Array.of(
    ...scattered(40, [-150, -150, -100], [250, 250, 60]),
    ...scattered(30, [0, 0, 0], [128, 128, 0]),
    ...scattered(10, [32, 0, -30], [32, 128, 0]),
  );
  const job = { mesh, densities: randomDensities(mesh), stations, outputs: ALL };
  const exact = exactOf(job);

  test.each(usualBackends)("is summed exactly, and by the FMM to its tolerance, on %s", async (_, backend) => {
    expect(worstError(await gravity({ ...job, backend, method: "prism", tolerance: 1e-12 }), exact)).toBeLessThan(
      1e-12,
    );
    const found = await gravity({ ...job, backend, tolerance: 1e-4 });
    expect(worstError(found, exact)).toBeLessThan(1e-4);
    // It did use expansions, and knows its error.
    expect(worstError(found, exact)).toBeGreaterThan(1e-9);
    expect(found.info.estimatedError / worstError(found, exact)).toSatisfy((ratio) => ratio > 0.9 && ratio < 5);
  });

  test.each(ALL)("gives %s alone as among the others", async (name) => {
    const found = await gravity({ ...job, outputs: [name], method: "prism", tolerance: 1e-9 });
    expect(relativeError(found[name], exact[name])).toBeLessThan(1e-9);
  });

  test("meets a small tolerance", async () => {
    const found = await gravity({ ...job, tolerance: 1e-10 });
    expect([worstError(found, exact) < 1e-10, found.info.warnings]).toEqual([true, []]);
  });

  test("has the same bits on any number of threads, and in UTM coordinates", async () => {
    const [shift, round] = [[612_345, 7_654_321, 1500], stations.map((x) => Math.round(1024 * x) / 1024)];
    const moved = {
      mesh: { ...mesh, corner: mesh.corner.map((x, axis) => x + shift[axis]) },
      stations: round.map((x, at) => x + shift[at % 3]),
    };
    const [here, there] = [
      await gravity({ ...job, stations: round, threads: 1 }),
      await gravity({ ...job, ...moved, threads: 3 }),
    ];
    for (const name of ALL) expect(there[name]).toEqual(here[name]);
  });

  test("raises its order for distant stations, whose gradients converge slowly", async () => {
    const high = {
      ...job,
      stations: scattered(150, [-300, -300, 500], [400, 400, 500]),
      outputs: ["gxy"],
      tolerance: 1e-7,
    };
    const [far, near] = [await gravity(high), await gravity({ ...high, stations })];
    expect(far.info.order).toBeGreaterThan(near.info.order);
    expect(relativeError(far.gxy, exactOf(high).gxy)).toBeLessThan(1e-7);
  });

  test("has finite gravity on its edges and corners, and flags the tensor there", async () => {
    const on = { ...job, stations: [16, 20, 0, 5, 5, 0, 32, 48, -8, ...mesh.corner, 16, 32, 7] };
    const [found, wanted] = [await gravity(on), exactOf(on)];
    expect(worstError(found, wanted, ALL.slice(0, 4))).toBeLessThan(1e-6);
    expect([found.onEdge, [...found.gxz].map(Number.isNaN)]).toEqual([
      [0, 2, 3],
      [true, false, true, true, false],
    ]);
    expect(found.gzz[4] / wanted.gzz[4]).toBeCloseTo(1, 5);
    expect(found.info.warnings).toEqual([
      expect.stringMatching(/^3 stations lie on an edge \(counted from 1: 1, 3, 4\)/),
    ]);
    expect((await gravity({ ...on, outputs: ["gz"] })).onEdge).toEqual([]);
  });
});

test("a model too large to check pair by pair still knows its error, and raises its order on a miss", async () => {
  const mesh = { corner: [0, 0, 0], x: repeat(32, 8), y: repeat(32, 8), z: repeat(32, 8) };
  const orders = [];
  for (const height of [0, 400]) {
    const stations = scattered(128, [-height, -height, height], [256 + height, 256 + height, height]);
    const job = { mesh, densities: randomDensities(mesh), stations, outputs: ["gxy"], tolerance: 1e-4 };
    const [{ gxy, info }, exact] = [await gravity(job), await gravity({ ...job, method: "prism", tolerance: 1e-8 })];
    const error = relativeError(gxy, exact.gxy);
    expect([error < 1e-4, info.estimatedError > 0.9 * error, info.estimatedError < 3 * error]).toEqual([
      true,
      true,
      true,
    ]);
    orders.push(info.order);
  }
  expect(orders[1]).toBeGreaterThan(orders[0]);
});

test("the edges between equal cells are no edges, even where decimals round", async () => {
  const mesh = { corner: [431_000.1, 5_200_000.7, 100.3], x: repeat(10, 0.7), y: repeat(10, 0.1), z: repeat(10, 0.3) };
  const stations = [431_002.2, 5_200_001, 100.3, 431_004.3, 5_200_001.4, 99.4];
  const found = await gravity({ mesh, densities: repeat(1000, 500), stations, outputs: ALL });
  expect(found.onEdge).toEqual([]);
  expect(worstError(found, prismGravity([[0, 7, 0, 1, -3, 0, 500]], [2.1, 0.3, 0, 4.2, 0.7, -0.9]))).toBeLessThan(1e-6);
});

test("the Gauss rules are sums of point masses, which the FMM on points repeats", async () => {
  const mesh = paddedMesh(10, 4, 1);
  const job = {
    mesh,
    densities: randomDensities(mesh),
    stations: Float64Array.of(8, 8, -4, ...scattered(30, [0, 0, 5], [160, 160, 30])),
  };
  for (const [method, nodes] of [
    ["gauss1", [0]],
    ["fmm-points", [0]],
    ["gauss2", [-(3 ** -0.5), 3 ** -0.5]],
  ]) {
    const points = prismsOfMesh(mesh, job.densities).flatMap(([w, e, s, n, b, t, density]) => {
      const [xs, ys, zs] = [
        [w, e],
        [s, n],
        [b, t],
      ].map(([low, high]) => nodes.map((x) => (low + high + x * (high - low)) / 2));
      return xs.flatMap((x) =>
        ys.flatMap((y) => zs.map((z) => [x, y, z, (density * (e - w) * (n - s) * (t - b)) / nodes.length ** 3])),
      );
    });
    const wanted = Array.from({ length: 31 }, (_, at) => {
      const [a, b, c] = job.stations.subarray(3 * at);
      return points.reduce(
        (sum, [x, y, z, mass]) => sum + (1e5 * G * mass * (c - z)) / (Math.hypot(a - x, b - y, c - z) ** 3 || 1),
        0,
      );
    });
    const { gz, info } = await gravity({ ...job, method });
    expect(relativeError(gz, wanted)).toBeLessThan(method === "fmm-points" ? 1e-6 : 1e-13);
    expect(info.warnings).toEqual([expect.stringMatching(/only approximates the prisms/)]);
  }
});

test("an output that symmetry cancels gets a warning", async () => {
  const mesh = { corner: [-35, -35, 0], x: repeat(10, 7), y: repeat(10, 7), z: repeat(10, 7) };
  const { gx, gz, info } = await gravity({
    mesh,
    densities: repeat(1000, 1),
    stations: [0, 0, 9, 0, 3, 20],
    outputs: ["gz", "gx"],
  });
  expect(Math.abs(gx[0] / gz[0])).toBeLessThan(1e-12);
  expect(info.warnings).toEqual([expect.stringMatching(/^The error of gx .* all but cancel/)]);
});

test("no mass gives zeros, and no stations give nothing", async () => {
  for (const method of ["fmm", "prism", "fem"]) {
    expect([...(await gravity({ ...cube, outputs: ["gz"], method, densities: [0], stations: [1, 2, 3] })).gz]).toEqual([
      0,
    ]);
    expect((await gravity({ ...cube, outputs: ["gz"], method, stations: [] })).gz).toHaveLength(0);
  }
});
