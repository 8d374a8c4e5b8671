import { planSum, runSync } from "@farfield/core";
import { laplace2d, laplace3d } from "@farfield/kernel-laplace";
import { clouds, ewaldLaplace, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { usualBackends } from "@farfield/testing/backends";
import { surfaceScheme } from "@farfield/translation-surface";
import { adaptiveLists, cellTree, cubeTree, dualTree, separatedSpheres } from "@farfield/tree";
import { expect, test } from "vitest";
import { chebyshevLattice } from "../dist/index.js";

const periods = [1, 1.1, 1.55];
const random = seededRandom(1);
const sources = clouds.cube(500, random).map((x, index) => x * periods[index % 3]);
const charges = randomStrengths(500, random);
const exact = ewaldLaplace({ cell: periods, sources, charges, targets: sources.subarray(0, 45) }).potential;

function sumWith(backend, plugs) {
  const workspace = backend.open(1);
  try {
    const problem = { kernel: laplace3d(), sources, inputs: ["charges"], outputs: ["potential"] };
    const sum = runSync(planSum({ ...problem, traversal: adaptiveLists(), workspace, ...plugs }));
    runSync(sum.compute({ charges }));
    const error = relativeError(runSync(sum.results()).potential.subarray(0, 15), exact);
    return { error, measured: runSync(sum.measure()).potential };
  } finally {
    workspace.dispose();
  }
}

test.each(usualBackends)("on %s each node gains over half a digit, which the check of a sum sees", (_, backend) => {
  const tree = cellTree({ periods, divisions: [2, 2, 3], leafSize: Infinity });
  for (const order of [3, 6, 11, 17]) {
    const { error, measured } = sumWith(backend, { tree, lattice: chebyshevLattice({ period: 1.55, order }) });
    expect(error).toBeLessThan(10 ** (-0.62 * order));
    expect(Math.abs(Math.log10(measured / error))).toBeLessThan(0.5);
  }
});

const [[, backend]] = usualBackends;
const lattice = chebyshevLattice({ period: 1.55, order: 9 });

test.each([[[1, 1, 2]], [[2, 2, 3]], [[5, 6, 8]]])(
  "the grid %j gives the same sum, in single precision too",
  (divisions) => {
    const plugs = { tree: cellTree({ periods, divisions, leafSize: 3 }), scheme: surfaceScheme({ order: 8 }), lattice };
    expect(sumWith(backend, { ...plugs, precision: "single" }).error).toBeLessThan(2e-5);
  },
);

test("plugs that do not go together are refused", () => {
  const tree = cellTree({ periods, divisions: [1, 1, 2], leafSize: 10 });
  expect(() => sumWith(backend, { tree })).toThrow(/go together/);
  expect(() => sumWith(backend, { tree: cubeTree({ leafSize: 10 }), lattice })).toThrow(/go together/);
  expect(() => sumWith(backend, { tree, lattice, traversal: adaptiveLists({ separation: 2 }) })).toThrow(/separation/);
  expect(() => sumWith(backend, { tree, lattice, kernel: { ...laplace3d(), wavenumber: undefined } })).toThrow(
    /cannot be summed/,
  );
  expect(() => sumWith(backend, { tree, lattice, kernel: laplace2d(), sources: [0, 0] })).toThrow(/3 axes/);
  const traversal = dualTree({ accept: separatedSpheres({ threshold: 0.5 }) });
  expect(() => sumWith(backend, { tree, lattice, traversal })).toThrow(/does not wrap/);
  const inRows = chebyshevLattice({ period: 1.55, order: 4, inRows: true });
  expect(() => sumWith(backend, { tree, lattice: inRows })).toThrow(/two periodic axes/);
  expect(() => chebyshevLattice({ period: 0, order: 4 })).toThrow(/period is 0/);
});
