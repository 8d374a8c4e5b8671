// Whole problems, which the ranks cut into shares and the tests sum in one process.
import * as fmm from "@farfield/fmm";
import { clouds, randomStrengths, seededRandom } from "@farfield/testing";

const COUNT = 6000;
const outputs = ["potential", "gradient"];

const cloud = (name, count = COUNT, dimension = 3, seed = 1) => clouds[name](count, seededRandom(seed), dimension);
const strengths = (count = COUNT) => randomStrengths(count, seededRandom(2));
function neutral(count = COUNT) {
  const values = strengths(count);
  const mean = values.reduce((sum, value) => sum + value) / count;
  return values.map((value) => value - mean);
}
const periodic = (cell) => ({ cell, axes: cell.map(() => "periodic") });
const laplace = (sources, rest) => ({
  kernel: fmm.laplace3d(),
  sources,
  charges: strengths(sources.length / 3),
  outputs,
  tolerance: 1e-5,
  allowDirect: false,
  ...rest,
});
const planar = (sources, rest) =>
  laplace(sources, { kernel: fmm.laplace2d(), charges: neutral(sources.length / 2), ...rest });

/** What every number of ranks is tested on. */
export const basics = {
  uniform: () => laplace(cloud("cube")),
  clustered: () => laplace(cloud("plummer")),
  periodic: () => laplace(cloud("cube", 3000), { charges: neutral(3000), boundary: periodic([1, 1.3, 1]) }),
};

export const others = {
  "a balanced tree": () => laplace(cloud("plummer"), { tree: "balanced", leafSize: 12 }),
  "a balanced tree around a tight cluster": () =>
    planar(
      cloud("cube", COUNT, 2).map((x, index) => (index < COUNT ? 0.503 + 1e-7 * x : x)),
      { tree: "balanced", leafSize: 8 },
    ),
  "separate targets": () => laplace(cloud("sphere"), { targets: cloud("line", 2500, 3, 7) }),
  "a few targets": () => laplace(cloud("cube"), { targets: cloud("cube", 2, 3, 7) }),
  "piles of points that coincide": () => laplace(cloud("cube").map((x, index) => (index < 9000 ? Math.round(x) : x))),
  "a cloud far from the origin": () => laplace(cloud("cube").map((x) => 1e-20 * (1e6 + x))),
  "a direct sum": () => laplace(cloud("cube", 1001), { allowDirect: true }),
  "fewer points than ranks": () => laplace(cloud("cube", 2), { allowDirect: true }),
  "harmonics at a separation of 2": () => laplace(cloud("plummer"), { scheme: "harmonic", separation: 2 }),
  "plane waves": () => laplace(cloud("sphere"), { scheme: "plane-wave", tolerance: 1e-3 }),
  "twelve digits in the plane": () => planar(cloud("plummer", COUNT, 2), { tolerance: 1e-12 }),
  "a periodic cluster in the plane": () =>
    planar(
      cloud("plummer", 3000, 2).map((x) => x / 40),
      { boundary: periodic([1, 2.3]), tolerance: 1e-9 },
    ),
  "a direct sum in a cell": () => planar(cloud("cube", 200, 2), { boundary: periodic([1, 1]), allowDirect: true }),
  "walls and an open axis": () =>
    planar(cloud("cube", 3000, 2), { boundary: { cell: [1, 1], axes: ["dirichlet", "open"] } }),
  "periodic Stokes flow": () => ({
    ...laplace(cloud("cube", 1500), { boundary: periodic([1, 1, 1]), tolerance: 1e-3 }),
    ...{ kernel: fmm.stokes3d(), charges: undefined, forces: strengths(4500), outputs: ["velocity"] },
  }),
  Helmholtz: () =>
    planar(cloud("cube", COUNT, 2), { kernel: fmm.helmholtz2d({ wavenumber: 30 }), charges: strengths(2 * COUNT) }),
  "a Gaussian": () =>
    planar(cloud("cube", COUNT, 2), { kernel: fmm.gaussian({ dimension: 2, bandwidth: 0.2 }), scheme: "chebyshev" }),
};

/** For plans, whose sums are all in doubles. */
export const planned = () => planar(cloud("plummer", 4000, 2), { outputs: ["potential"], tolerance: 1e-6 });

/** The first half of the sources have no targets near them, and so little work. */
export function uneven() {
  const sources = cloud("cube", 60_000, 2);
  return planar(sources, { targets: sources.map((x, index) => (index % 2 ? 0.5 + x / 2 : x)) });
}

/** For each way to start, where a rank's share of `count` points begins. */
export const starts = {
  "even shares": (rank, size, count) => Math.floor((rank * count) / size),
  "an empty rank": (rank, size, count) =>
    rank === size ? count : Math.floor((Math.max(0, rank - 1) * count) / (size - 1 || 1)),
  "all on the last rank": (rank, size, count) => (rank === size ? count : 0),
};

/** One rank's share of a problem's arrays. */
export function shareOf(problem, { rank, size }, start = starts["even shares"]) {
  const { kernel, sources, targets } = problem;
  const cut = (values, points) => {
    const count = points.length / kernel.dimension;
    return values.slice(...[rank, rank + 1].map((each) => (start(each, size, count) * values.length) / count));
  };
  const inputs = Object.keys(kernel.inputs).filter((name) => problem[name]);
  return {
    ...problem,
    ...Object.fromEntries(["sources", ...inputs].map((name) => [name, cut(problem[name], sources)])),
    targets: targets && cut(targets, targets),
  };
}
