// The parts of Mohyaddin's method: the singular rules, the hierarchy, its lists, and the adjoint.
import { wasmBackend } from "@farfield/backend-wasm";
import { planSum, run } from "@farfield/core";
import { defineKernel } from "@farfield/fmm";
import { measureTriangles, tetrahedralBox } from "@farfield/mesh";
import { pointAt } from "@farfield/mesh/internal";
import { ONE, type Series, seriesScheme } from "@farfield/series";
import { sauterSchwabRule } from "@farfield/solver-bem/internal";
import { boundaryToVolume, type TetrahedralGrid, tetrahedralGrid, volumeToBoundary } from "@farfield/solver-tetrahedra";
import {
  cellSources,
  clusterTree,
  nodeTargets,
  readSumSettings,
  separatedClusters,
} from "@farfield/solver-tetrahedra/internal";
import { meanOverPair, randomStrengths, seededRandom } from "@farfield/testing";
import { type Finding, inRange, plain, whole } from "../experiment.js";
import { largestOf } from "../measure.js";

export const TETRAHEDRON = { vertices: [1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1], tetrahedra: [0, 1, 2, 3] };
export const VARIABLE = { order: 2, growth: 1, separation: 0.5 };

export const gridAt = (levels: number) => tetrahedralGrid({ mesh: TETRAHEDRON, levels, separation: 0.5 });
export const atNodes = ({ nodes, weights }: TetrahedralGrid, f: (point: readonly number[]) => number) =>
  weights.map((_, node) => f(pointAt(nodes, node)));

/** By halves, since a running sum of 10⁵ equal terms is off by 1e-12. */
const totalOf = (values: Float64Array): number =>
  values.length > 1
    ? totalOf(values.subarray(0, values.length >> 1)) + totalOf(values.subarray(values.length >> 1))
    : values[0];

/** On the triangle 0 ≤ x₂ ≤ x₁ ≤ 1, whose area is ½. */
function ruleError(integrand: (x1: number, x2: number, y1: number, y2: number) => number, exact: number): number {
  const integrals = [1, 2, 3].map((shared) =>
    sauterSchwabRule(shared, 4, 4).reduce((sum, [u, v, s, t, w]) => sum + (w * integrand(u + v, v, s + t, t)) / 4, 0),
  );
  return largestOf(integrals.map((integral) => Math.abs(integral - exact)));
}

/** In a cube of six, one tetrahedron shares a face, an edge or a corner with each triangle. */
async function touchingError(): Promise<number> {
  const grid = await tetrahedralGrid({ mesh: tetrahedralBox() });
  const [{ cells, boundary }, { areas }] = [grid, measureTriangles(grid.boundary)];
  const f = ([x, y, z]: readonly number[]) => 2 + x - y + 2 * z;
  const map = await volumeToBoundary({ grid, tolerance: 1e-8 });
  const found = await map.apply(atNodes(grid, f).fill(0, 4));
  map.dispose();
  const cell = Array.from(cells.tetrahedra.subarray(0, 4), (vertex) => pointAt(cells.vertices, vertex));
  const errors = Array.from(areas, (area, triangle) => {
    const corners = Array.from(boundary.triangles.subarray(3 * triangle, 3 * triangle + 3), (vertex) => [
      ...pointAt(boundary.vertices, vertex),
      1,
    ]);
    return Math.abs(
      found[triangle] /
        ((area / 6) *
          meanOverPair(
            corners,
            cell.map((corner) => [...corner, f(corner)]),
          )) -
        1,
    );
  });
  return largestOf(errors);
}

/** The expansion of K = 1 is the total charge. */
const CONSTANT: Series = {
  key: ["constant"],
  degrees: () => [0],
  regular: () => [ONE],
  singular: () => [ONE],
  shift: (_, moments) => [...moments],
  convert: (_, moments) => [...moments],
};

/** The volume-to-volume sum with its own tree and lists, and the kernel 1. Over the cube, f integrates to 1 + 1/12. */
async function constantKernelError(grid: TetrahedralGrid, separation: number): Promise<number> {
  const [from, to, { method }] = [
    cellSources(grid),
    nodeTargets(grid),
    readSumSettings({ expansions: { order: 1, separation } }),
  ];
  const workspace = wasmBackend().open(1);
  try {
    const sum = await run(
      planSum({
        ...{
          workspace,
          kernel: defineKernel({ dimension: 3, formula: "1" }),
          sources: from.side.points,
          targets: to.side.points,
        },
        ...{ tree: clusterTree(from.side, to.side, method.leaves), traversal: separatedClusters(from.side, method) },
        scheme: seriesScheme({
          name: "constant",
          order: 1,
          highestOrder: 1,
          suits: () => true,
          isFor: "K = 1",
          series: () => CONSTANT,
        }),
        inputs: ["charges"],
        outputs: ["potential"],
      }),
    );
    await run(sum.compute({ charges: from.convert(atNodes(grid, ([x, y]) => 1 + x + y * y)) }));
    return largestOf(Array.from((await run(sum.results())).potential, (value) => Math.abs(value - 13 / 12)));
  } finally {
    workspace.dispose();
  }
}

async function adjointError(grid: TetrahedralGrid): Promise<number> {
  const options = { grid, expansions: VARIABLE, space: "P1" } as const;
  const [down, up] = [await volumeToBoundary(options), await boundaryToVolume(options)];
  const [f, q] = [down, up].map(({ columns }, seed) => randomStrengths(columns, seededRandom(seed + 1)));
  const onBoundary = totalOf((await down.apply(f)).map((value, at) => value * q[at]));
  const inVolume = totalOf((await up.apply(q)).map((value, at) => value * f[at] * grid.weights[at]));
  for (const map of [down, up]) map.dispose();
  return Math.abs(onBoundary / inVolume - 1);
}

export async function* partFindings(isQuick: boolean): AsyncGenerator<Finding> {
  yield {
    quantity: "Three triangle-triangle maps: error in ∫1 = 1/4",
    ...inRange(
      ruleError(() => 1, 1 / 4),
      { most: 1e-13 },
    ),
  };
  const polynomial = ruleError((x1, x2, y1, y2) => 1 + x1 + 2 * x2 * y1 + 3 * y2, 7 / 9);
  yield { quantity: "The same in ∫(1 + x₁ + 2x₂y₁ + 3y₂) = 7/9", ...inRange(polynomial, { most: 1e-13 }) };
  yield {
    quantity: "A tetrahedron and the triangles that touch it, at 1e-8: largest error against a rule in five dimensions",
    ...inRange(await touchingError(), { most: 1e-8 }),
  };

  const deepest = await gridAt(isQuick ? 5 : 6);
  for (const [level, count] of (isQuick ? [4, 32736] : [4, 4644, 224736]).entries()) {
    const found = deepest.levels.filter((own) => own === level + 4).length;
    yield {
      quantity: `Leaves on level ${level + 4}`,
      paper: whole(count),
      ...inRange(found, { least: count, most: count }, whole),
    };
  }
  yield {
    quantity: "Their volumes: error in 8/3",
    ...inRange(Math.abs(totalOf(deepest.weights) - 8 / 3), { most: 1e-12 }),
  };
  const cube = (levels: number, separation: number) => tetrahedralGrid({ mesh: tetrahedralBox(), levels, separation });
  for (const separation of isQuick ? [2] : [2, 0.8, 0.5]) {
    const growth = (await cube(5, separation)).levels.length / (await cube(4, separation)).levels.length;
    yield {
      quantity: `Cube, η₀ = ${separation}: leaves at L = 5 ÷ those at L = 4`,
      paper: separation === 2 ? "4.70, for an η₀ that it does not state" : undefined,
      ...inRange(growth, separation === 2 ? { most: 5 } : {}, plain),
    };
  }

  const graded = await cube(isQuick ? 3 : 4, 2);
  yield {
    quantity: `K = 1 on ${whole(graded.levels.length)} cells of ${new Set(graded.levels).size} sizes: largest error in ∫f at any node`,
    ...inRange(await constantKernelError(graded, isQuick ? 0.9 : 0.5), { most: 1e-12 }),
  };
  yield {
    quantity: "The two boundary maps, with variable order: error of the adjoint",
    ...inRange(await adjointError(isQuick ? await gridAt(3) : graded), { most: 1e-10 }),
  };
}
