import { wasmBackend } from "@farfield/backend-wasm";
import { planSum, run } from "@farfield/core";
import { surfacePotential } from "@farfield/eeg";
import { laplace3d } from "@farfield/fmm";
import { scalpErrors, splitSphere } from "@farfield/heads";
import { measureTriangles, sphereMesh } from "@farfield/mesh";
import { type Acceleration, boundaryOperator } from "@farfield/solver-bem";
import { potentialError, randomStrengths, relativeError, seededRandom, THREE_SPHERES } from "@farfield/testing";
import { harmonicScheme } from "@farfield/translation-harmonic";
import { cubeTree, dualTree, elementTree, separatedSpheres } from "@farfield/tree";
import { type Experiment, type Finding, inRange, percent, plain, small, whole } from "../experiment.js";
import { errorsOn } from "./kybic-formulations.js";

/** For 4,486, 17,926 and 71,686 unknowns. */
const TABLE = [
  { error: "0.989%", most: 0.012, iterations: "238" },
  { error: "0.252%", most: 0.0032, iterations: "384 to 625" },
  { error: "0.090%", most: 0.001, iterations: "900" },
];

async function* threeSpheres(): AsyncIterable<Finding> {
  const [errors, counts]: number[][] = [[], []];
  for (const [row, { error, most, iterations }] of TABLE.entries()) {
    let peak = 0;
    const onProgress = () => {
      peak = Math.max(peak, process.memoryUsage.rss());
    };
    const {
      errors: [own],
      info,
    } = await errorsOn(THREE_SPHERES, 3 + row, undefined, { assembly: "fmm", onProgress });
    errors.push(own);
    counts.push(info.iterations[0]);
    yield {
      quantity: `Three spheres, ${whole(info.unknowns)} unknowns: error`,
      paper: error,
      ...inRange(own, { most }, percent),
    };
    yield { quantity: "… iterations", paper: iterations, ...inRange(counts[row], { most: 60 }, whole) };
    if (row === 1)
      yield {
        quantity: "… the error before, ÷ this",
        paper: "3.9",
        ...inRange(errors[0] / own, { least: 3.3, most: 4.5 }, plain),
      };
    if (row === 2)
      yield { quantity: "… MB of the whole process", paper: "4,400", ...inRange(peak / 1e6, { most: 4400 }, whole) };
  }
  const { info } = await errorsOn(THREE_SPHERES, 3, undefined, { assembly: "dense", preconditioner: "diagonal" });
  yield {
    quantity: "4,486 unknowns, MINRES with the diagonal: iterations",
    paper: "238",
    ...inRange(info.iterations[0], { least: 238 / 1.5, most: 238 * 1.5 }, whole),
  };
}

const VARIANTS = ["grouping", "single-level", "multilevel"] as const;

async function* againstDense(subdivisions: number): AsyncIterable<Finding> {
  const dense = await errorsOn(THREE_SPHERES, subdivisions, undefined, { solver: "direct" });
  for (const variant of subdivisions < 3 ? (["multilevel"] as const) : VARIANTS) {
    const acceleration = { variant, leafSize: subdivisions < 3 ? 16 : undefined };
    const { potential } = await errorsOn(THREE_SPHERES, subdivisions, undefined, { acceleration, residual: 1e-8 });
    const share = potentialError(potential, dense.potential) / dense.errors[0];
    yield {
      quantity: `The ${variant} solution less the dense one, ÷ the error of that`,
      paper: "≤ 1e-2",
      ...inRange(share, { most: 0.01 }),
    };
  }
}

async function* operators(subdivisions: number): AsyncIterable<Finding> {
  const mesh = sphereMesh({ subdivisions });
  for (const [operator, space, test] of [
    ["single", "P0", "P0"],
    ["double", "P1", "P0"],
    ["adjoint", "P0", "P1"],
    ["hypersingular", "P1", "P1"],
  ] as const) {
    const productOf = async (acceleration: Acceleration | undefined) => {
      const matrix = await boundaryOperator({
        mesh,
        operator,
        space,
        test,
        acceleration,
        assembly: acceleration ? "fmm" : "dense",
      });
      return matrix.apply(randomStrengths(matrix.columns, seededRandom(1))).finally(matrix.dispose);
    };
    const [exact, errors] = [await productOf(undefined), [] as number[]];
    for (const degree of [5, 10, 15]) errors.push(relativeError(await productOf({ degree, leafSize: 16 }), exact));
    const quantity = `A product with ${operator} at degree 10 (${small(errors[0])} at 5, ${small(errors[2])} at 15)`;
    yield {
      quantity,
      paper: "about 1e-4",
      ...inRange(errors[1], { least: errors[2], most: Math.min(1e-4, errors[0]) }),
    };
  }
}

/** The lists between a fine sphere's panels and a coarse one's, whose trees differ. */
async function* plans(subdivisions: number): AsyncIterable<Finding> {
  const lengths: number[] = [];
  for (const level of [subdivisions - 1, subdivisions]) {
    const [from, to] = [0, 1].map((side) =>
      measureTriangles(sphereMesh({ subdivisions: level - side, radius: 1 - 0.13 * side })),
    );
    const [sources, targets] = [from, to].map(({ radii }) => ({
      first: Array.from({ length: radii.length + 1 }, (_, at) => at),
      radii,
    }));
    const [workspace, lists] = [wasmBackend().open(1), dualTree({ accept: separatedSpheres({ threshold: 0.6 }) })];
    let [wrong, longest] = [0, 0];
    await run(
      planSum({
        ...{
          kernel: laplace3d(),
          sources: from.centroids,
          targets: to.centroids,
          inputs: ["charges"],
          outputs: ["potential"],
        },
        ...{
          workspace,
          scheme: harmonicScheme({ order: 1 }),
          tree: elementTree(cubeTree({ leafSize: 16, stretch: false }), sources, targets),
        },
        *traversal(tree, ...rest) {
          const found = yield* lists(tree, ...rest);
          const met = new Float64Array(tree.boxCount);
          for (const box of met.keys()) {
            met[box] = met[tree.parents[box]] ?? 0;
            for (const { first, boxes } of [found.m2l, found.p2p])
              for (const source of boxes.subarray(first[box], first[box + 1])) met[box] += tree.sources.counts[source];
            const isLeaf = tree.childFirst[box] === tree.childFirst[box + 1] && tree.targets.counts[box] > 0;
            wrong += Number(isLeaf && met[box] !== tree.sources.count);
            longest = Math.max(longest, found.m2l.first[box + 1] - found.m2l.first[box]);
          }
          return found;
        },
      }),
    );
    workspace.dispose();
    lengths.push(longest);
    yield {
      quantity: `${whole(from.areas.length)} panels on ${whole(to.areas.length)}: leaves that do not meet each source once`,
      paper: "0",
      ...inRange(wrong, { most: 0 }, whole),
    };
  }
  if (subdivisions < 6) return;
  yield {
    quantity: `… the longest far list (${plain(lengths[0])} before)`,
    paper: "bounded",
    ...inRange(lengths[1], { most: 1.5 * lengths[0] }, plain),
  };
}

async function* otherHeads(subdivisions: number, most: number): AsyncIterable<Finding> {
  const [two, errors] = [{ radii: [0.87, 1], conductivities: [1, 0.2] }, [] as number[]];
  const dipoles = { positions: [0.2, 0.1, 0.4], moments: [0.6, 0, 0.8] };
  for (const level of [subdivisions - 1, subdivisions])
    errors.push(...scalpErrors(await surfacePotential({ head: splitSphere(two, level), dipoles }), two, dipoles));
  yield {
    quantity: `A sphere cut in two (${percent(errors[0])} on the mesh before)`,
    ...inRange(errors[1], { most: Math.min(most, errors[0]) }, percent),
  };
  const {
    errors: [error],
  } = await errorsOn({ ...THREE_SPHERES, conductivities: [0.33, 0.01, 0.9] }, subdivisions);
  yield { quantity: "Three spheres of conductivities 0.33, 0.01 and 0.9", ...inRange(error, { most }, percent) };
}

async function* oneSphere(): AsyncIterable<Finding> {
  for (const [row, count] of [12, 17, 26].entries()) {
    const { info } = await errorsOn({ radii: [1], conductivities: [1] }, 3 + row, undefined, {
      preconditioner: "diagonal",
      assembly: "fmm",
    });
    const quantity = `One sphere, ${whole(info.unknowns)} unknowns, MINRES with the diagonal: iterations`;
    yield {
      quantity,
      paper: `${count}`,
      ...inRange(info.iterations[0], { least: count / 1.5, most: 1.5 * count }, plain),
    };
  }
}

export const kybicFast: Experiment = {
  name: "kybic-fast",
  authors: "Kybic, Clerc, Faugeras, Keriven and Papadopoulo",
  title: "Fast multipole method for the symmetric boundary element method in MEG/EEG",
  setUp: `The same three spheres, with the dipole at 0.425, solved to a residual of 1e-6 with Farfield's default expansions and
preconditioner. The paper's three methods run on 4,486 unknowns, with harmonics up to degree 10 and a separation of 2. Products are
with a random vector on 642 vertices, against the dense matrix. [The benchmark](performance.md#boundary-elements) has the times.`,

  async *run(isQuick) {
    if (!isQuick) yield* threeSpheres();
    yield* againstDense(isQuick ? 2 : 3);
    if (!isQuick) yield* operators(3);
    yield* plans(isQuick ? 4 : 6);
    yield* otherHeads(isQuick ? 2 : 3, isQuick ? 0.08 : 0.02);
    if (!isQuick) yield* oneSphere();
  },
};
