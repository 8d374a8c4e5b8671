// The products of the paper on elastic waves: their accuracy, their adjoints and their cost.
import { wasmBackend } from "@farfield/backend-wasm";
import { planSum, run } from "@farfield/core";
import { createInterfaceOperator, type InterfaceOperator, type ProductMethod, roughInterface } from "@farfield/elastic";
import { helmholtz2d } from "@farfield/fmm";
import { besselH } from "@farfield/numerics";
import { exponential, minus, modulus, number, plus, scaled, times } from "@farfield/numerics/internal";
import { dotProducts } from "@farfield/solver-krylov";
import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { diagonalAcceptance, diagonalScheme } from "@farfield/translation-diagonal";
import { medianTree, singleLevel } from "@farfield/tree";
import { type Finding, inRange, plain, small, whole } from "../experiment.js";
import { slopeOf } from "../measure.js";

/** The P wavelength of the first medium is 1 m. */
export const SOLIDS = {
  media: [
    { density: 1400, pSpeed: 3000, sSpeed: 2000 },
    { density: 2700, pSpeed: 6400, sSpeed: 3700 },
  ],
  frequency: 3000,
};

export const profileOf = (from: number, segments: number, rmsHeight: number, density = 15): Float64Array =>
  roughInterface({ from, to: from + segments / density, segments, rmsHeight, correlationLength: 1 });

/** Equations 29 to 31 as printed, for centres (4, 3) apart and points (0.7, −0.5) further. */
export function additionTheorem(): Finding {
  const [k, degree, count] = [2 * Math.PI, 18, 37];
  let mean = number(0);
  for (let direction = 0; direction < count; direction++) {
    const angle = (2 * Math.PI * direction) / count;
    const phase = k * (0.7 * Math.cos(angle) - 0.5 * Math.sin(angle));
    for (let p = -degree; p <= degree; p++) {
      const wave = exponential(number(0, phase + p * (angle - Math.atan2(3, 4) + Math.PI / 2)));
      mean = plus(mean, scaled(times(besselH(p, 5 * k), wave), 1 / count));
    }
  }
  const error = modulus(minus(mean, besselH(0, k * Math.hypot(4.7, 2.5))));
  return { quantity: "Equation 29 with P = 18 and Q = 37, against H₀", ...inRange(error, { most: 1e-8 }) };
}

const componentOf = (vector: Float64Array, component: number) => vector.filter((_, at) => (at >> 1) % 4 === component);

/** The product of each of the 16 blocks with its part of a vector. */
async function blocksOf(operator: InterfaceOperator, vector: Float64Array): Promise<Float64Array[]> {
  const blocks: Float64Array[] = [];
  for (const column of [0, 1, 2, 3]) {
    const product = await operator.apply(vector.map((value, at) => ((at >> 1) % 4 === column ? value : 0)));
    blocks.push(...[0, 1, 2, 3].map((row) => componentOf(product, row)));
  }
  return blocks;
}

/** A method that is accurate only to its tolerance has an adjoint that is no more so. */
export async function* products(segments: number, methods: readonly ProductMethod[]): AsyncIterable<Finding> {
  const [job, random] = [{ ...SOLIDS, vertices: profileOf(0, segments, 0.2) }, seededRandom(1)];
  const [x, y] = [randomStrengths(8 * segments, random), randomStrengths(8 * segments, random)];
  let exact: Float64Array[] = [];
  for (const method of ["dense", ...methods] as const) {
    const operator = await createInterfaceOperator({ ...job, method });
    const blocks = await blocksOf(operator, x);
    const [a, b, c, d] = dotProducts(
      [
        [await operator.apply(x), y],
        [x, await operator.applyAdjoint(y)],
      ],
      true,
    );
    operator.dispose();
    if (method === "dense") exact = blocks;
    else {
      const worst = Math.max(...blocks.map((block, at) => relativeError(block, exact[at])));
      yield { quantity: `The worst of the 16 blocks, ${method} against dense`, ...inRange(worst, { most: 1e-4 }) };
    }
    yield {
      quantity: `${method === "dense" ? "The dense matrix:" : "…"} ⟨Ax, y⟩ against ⟨x, Aᴴy⟩`,
      ...inRange(relativeError([c, d], [a, b]), { most: method === "multilevel" ? 1e-4 : 1e-11 }),
    };
  }
}

const SIZES = [800, 1600, 3200, 6400, 12800];

export async function* costs(): AsyncIterable<Finding> {
  for (const [method, paper, most] of [
    ["single-level", "1.5", 1.6],
    ["rays", "1.33", 1.45],
    ["multilevel", "", 1.45],
  ] as const) {
    const [operations, errors]: number[][] = [[], []];
    for (const segments of SIZES) {
      const { info, dispose } = await createInterfaceOperator({
        ...SOLIDS,
        vertices: profileOf(0, segments, 0.2),
        method,
        tolerance: 1e-3,
      });
      dispose();
      operations.push(info.operations);
      errors.push(info.estimatedError);
    }
    const quantity = `Exponent of the operations from 3,200 to 51,200 unknowns, ${method}`;
    yield { quantity, paper, ...inRange(slopeOf(SIZES, operations), { most }, plain) };
    yield { quantity: "… operations at the two ends", farfield: `${small(operations[0])}, ${small(operations[4])}` };
    yield {
      quantity: "… the largest error of a product at sampled rows",
      ...inRange(Math.max(...errors), { most: 1e-3 }),
    };
  }
}

/** How many directions a translation of the shortest wave has, on average. */
async function directionsOf(segments: number, leafSize: number, rays: boolean): Promise<number> {
  const [kernel, digits, workspace] = [helmholtz2d({ wavenumber: 3 * Math.PI }), 4, wasmBackend().open(1)];
  const { stages, interactions } = await run(
    planSum({
      ...{
        kernel,
        workspace,
        sources: profileOf(0, segments, 0.2).subarray(2),
        inputs: ["charges"],
        outputs: ["potential"],
      },
      tree: medianTree({ leafSize }),
      traversal: singleLevel({ accept: diagonalAcceptance({ kernel, digits }) }),
      scheme: diagonalScheme({ digits, rays }),
    }),
  );
  workspace.dispose();
  const batches = stages.flatMap(({ name, batches }) => (name === "M2L" ? batches : []));
  return batches.reduce((sum, { cost }) => sum + cost, 0) / (4 * interactions.m2l);
}

export async function* directions(): AsyncIterable<Finding> {
  for (const rays of [false, true]) {
    const counts: number[] = [];
    for (const [segments, leafSize] of [
      [800, 25],
      [3200, 50],
      [12800, 100],
    ])
      counts.push(await directionsOf(segments, leafSize, rays));
    const kind = rays ? "… that rays keep" : "Directions of a translation, for groups of 25, 50 and 100 segments";
    yield {
      quantity: `${kind} (${counts.map(whole).join(", ")}): most ÷ fewest`,
      paper: rays ? "constant" : "in proportion",
      ...inRange(Math.max(...counts) / Math.min(...counts), rays ? { most: 1.3 } : { least: 2 }, plain),
    };
  }
}
