// What has been measured of each scheme: its accuracy by order, and its costs, which count multiplications.
import { isRadial } from "@farfield/codegen";
import { type CubeTree, type Kernel, type LevelRule, type PairRequest, pairRoutine, type Scheme } from "@farfield/core";
import { binomial } from "@farfield/numerics";
import { chebyshevScheme } from "@farfield/translation-chebyshev";
import { complexScheme, suitsComplex } from "@farfield/translation-complex";
import {
  harmonicScheme,
  lambHelmholtzScheme,
  suitsHarmonics,
  suitsLambHelmholtz,
} from "@farfield/translation-harmonic";
import { hermiteScheme, suitsHermite } from "@farfield/translation-hermite";
import {
  largestSurface,
  suitsSurfaces,
  surfaceOrderAt,
  surfaceScheme,
  surfaceSize,
} from "@farfield/translation-surface";
import { suitsTaylor, taylorScheme } from "@farfield/translation-taylor";
import { topHalfWidth } from "./extent.js";
import type { SchemeName, TraversalName } from "./method-types.js";
import type { Request } from "./request.js";

/** Which boxes count as far. Lists go by the separation, and the other traversals by the threshold. */
export interface Geometry {
  readonly traversal: TraversalName;
  readonly separation: 1 | 2;
  readonly threshold: number;
}

/** A scheme as the automatic choice sees it. */
export interface Model {
  suits(kernel: Kernel): boolean;
  make(options: { order: number; cutoff?: number | undefined; separation: 1 | 2 }): Scheme<CubeTree>;
  /** The smallest tolerance that it takes when it is picked by hand. */
  readonly tightest: number;
  /** Where lists stop sooner, since their far boxes are too close. Below this the default traversal is "dual". */
  readonly tightestOnLists?: number;
  /** The first is the default. */
  readonly traversals: readonly TraversalName[];
  readonly separations: readonly (1 | 2)[];
  /** Whether it keeps its range on the near-cubes of a periodic cell, with a separation of 1. */
  readonly servesCells?: boolean;
  /** Whether its expansions, in small boxes at least, are charges on surfaces. */
  readonly hasSurfaces?: boolean;
  /** Whether it can give each pair of a dual traversal the order that its strengths need. */
  readonly predictsErrors?: boolean;
  /** Whether one expansion stands for all of a kernel's fields. Its sizes and costs are then for that. */
  readonly isJoint?: boolean;
  /** The correct digits of a gradient on a typical cloud, and how many more a potential has. */
  digits(order: number, geometry: Geometry, dimension: number): number;
  readonly spareDigits: number;
  /** Past this, rounding rules, or the corners of boxes do. */
  highestOrder(dimension: number, geometry: Geometry): number;
  /** The least and the largest rise of the order from one try to the next. */
  readonly steps: readonly [number, number];
  /** The numbers that stand for a box. */
  size(kernel: Kernel, order: number): number;
  /** One M2L pair, and the other translations of a box, for one real field. */
  pairCost(kernel: Kernel, order: number): number;
  boxCost(kernel: Kernel, order: number): number;
  /** Planning one M2L pair, where that is more than listing it. */
  tableCost?(kernel: Kernel): number;
  /** P2M and L2P for one point and one of those numbers. */
  leafCost(request: Request): number;
  operatorCost(request: Request, order: number): number;
  /** The half-width of the largest box with an expansion, and what its lists need on each level. */
  largestBox?(kernel: Kernel, order: number): number;
  perLevel?(options: { kernel: Kernel; order: number; mostDirect: number }): (halfWidth: number) => LevelRule;
}

/** How many expansions of a scheme a box needs. */
export const channelsOf = ({ isJoint }: Model, { channels }: Kernel): number => (isJoint ? 1 : channels);

/** One pair of points. */
export const pointPairCost = ({ kernel, inputs, outputs }: Request, change?: Partial<PairRequest>): number =>
  pairRoutine(kernel, { inputs, outputs, ...change }).cost;

const onGrid = { traversals: ["lists"], separations: [1] } as const;

/** Fitting the surfaces of an order. */
export function surfaceOperatorCost({ kernel }: Request, order: number): number {
  const size = kernel.basis.length * surfaceSize(kernel.dimension, order);
  return (kernel.scaling?.selfSimilar ? 1 : 3) * (size ** 3 / 10 + 3000 * size ** 2);
}

const surface: Model = {
  ...onGrid,
  suits: suitsSurfaces,
  make: surfaceScheme,
  servesCells: true,
  tightest: 1e-12,
  digits: (order, _, dimension) => (dimension === 3 ? 0.83 : 0.88) * order - 0.25,
  spareDigits: 0.65,
  highestOrder: () => 17,
  steps: [1, Infinity],
  size: ({ dimension }, order) => surfaceSize(dimension, order),
  pairCost: ({ dimension }, order) =>
    dimension === 3 ? 5.5 * order * (2 * order - 1) ** 2 : 1.5 * (4 * order + 4) ** 2,
  boxCost: ({ dimension }, order) => 6 * surfaceSize(dimension, order) ** 2,
  tableCost: ({ dimension }) => (dimension === 2 ? 2500 : 0),
  leafCost: (request) => pointPairCost(request, { inputs: "fields" }) + pointPairCost(request, { outputs: "fields" }),
  operatorCost: (request, order) =>
    surfaceOperatorCost(request, surfaceOrderAt(request.kernel, order, topHalfWidth(request))),
  largestBox: largestSurface,
  hasSurfaces: true,
};

/** `waves.ts` completes it. */
const wideband: Model = { ...surface, suits: () => false, servesCells: false };

const chebyshev: Model = {
  ...onGrid,
  suits: ({ dimension }) => dimension > 1,
  make: chebyshevScheme,
  tightest: 1e-9,
  digits: (order) => 0.75 * order - 0.5,
  spareDigits: 1.3,
  highestOrder: (dimension) => (dimension === 3 ? 19 : 24),
  steps: [2, 4],
  size: ({ dimension }, order) => order ** dimension,
  pairCost: ({ dimension }, order) => order ** dimension * (20 + (dimension === 3 ? 0.7 * order ** 2 : 3 * order)),
  boxCost: ({ dimension }, order) => 100 * order ** (dimension + 1),
  leafCost: ({ kernel }) => 6 * kernel.channels * kernel.basis.length,
  operatorCost(request, order) {
    const { basis, dimension } = request.kernel;
    const offsets = basis.flat().every(isRadial) ? 9 * dimension - 11 : (7 ** dimension - 3 ** dimension) / 2;
    const rank = (basis.length * order ** (dimension - 1)) / 2;
    const entry = pointPairCost(request, { inputs: "basis", outputs: "basis" });
    return 3 * offsets * (rank + 12) * (order ** dimension * (8 * rank + 4 * entry + 1500) + 1e6);
  },
};

/** Digits of the form a·order + b·log₁₀ order + c. */
type Fit = readonly [a: number, b: number, c: number];

/** `fits` are for the two separations. A threshold θ gives about θ^order, and `gain` more digits with each order. */
function series(fits: readonly [Fit, Fit], gain: number, costs: Pick<Model, "size" | "pairCost">) {
  return {
    ...costs,
    traversals: ["lists", "dual", "treecode"],
    separations: [1, 2],
    digits(order, { traversal, separation, threshold }) {
      const perOrder = (traversal === "dual" ? gain : 0.03) - Math.log10(threshold);
      const [a, b, c] = traversal === "lists" ? fits[separation - 1] : [perOrder, 0.5, 1];
      return a * order + b * Math.log10(order) + c;
    },
    spareDigits: 0.45,
    steps: [1, 8],
    boxCost: (kernel, order) => 6 * costs.pairCost(kernel, order),
    leafCost: ({ kernel }) => 34 * kernel.channels,
    // Schedules are built in JavaScript.
    operatorCost: ({ kernel }, order) =>
      1e9 + 2e4 * costs.pairCost(kernel, order) + 3e6 * kernel.channels * costs.size(kernel, order),
  } satisfies Partial<Model>;
}

const complex: Model = {
  ...series(
    [
      [0.35, 1.1, 0.45],
      [0.58, 1.1, 0.55],
    ],
    0.075,
    {
      size: (_, order) => 2 * order + 1,
      pairCost: (_, order) => 4 * order ** 2 + 70 * order,
    },
  ),
  suits: suitsComplex,
  make: complexScheme,
  servesCells: true,
  tightest: 1e-12,
  spareDigits: 1,
  highestOrder: () => 60,
};

const harmonic: Model = {
  ...series(
    [
      [0.22, 2.2, -0.1],
      [0.49, 1.5, 0.15],
    ],
    0.075,
    {
      size: (_, order) => order ** 2,
      pairCost: (_, order) => 1.7 * order ** 3 + 47 * order ** 2,
    },
  ),
  suits: suitsHarmonics,
  make: harmonicScheme,
  predictsErrors: true,
  tightest: 1e-12,
  highestOrder: (_, { traversal, separation }) => (traversal === "lists" && separation === 1 ? 19 : 40),
};

const planeWave: Model = {
  ...harmonic,
  traversals: ["lists"],
  predictsErrors: false,
  make: (options) => harmonicScheme({ ...options, m2l: "plane-wave" }),
  tightest: 1e-9,
  highestOrder: (_, { separation }) => (separation === 1 ? 19 : 30),
  pairCost: (_, order) => 140 * order ** 2,
  operatorCost: (_, order) => 6e7 * order ** 2,
};

const lambHelmholtz: Model = {
  ...harmonic,
  ...series(
    [
      [0.22, 2.2, -0.22],
      [0.49, 1.5, -0.05],
    ],
    0.075,
    {
      size: (_, order) => 2 * order * (order - 1),
      pairCost: (kernel, order) => harmonic.pairCost(kernel, order) + harmonic.pairCost(kernel, order - 1),
    },
  ),
  suits: suitsLambHelmholtz,
  make: ({ order }) => lambHelmholtzScheme({ order }),
  isJoint: true,
  leafCost: () => 27,
};

const taylorSize = (kernel: Kernel, order: number) =>
  suitsHarmonics(kernel) ? (order + 1) ** 2 : binomial(order + kernel.dimension, order);

const taylor: Model = {
  ...series(
    [
      [0.085, 2.1, 0.4],
      [0.28, 1.8, 0.85],
    ],
    0.03,
    {
      size: ({ dimension }, order) => binomial(order + dimension, order),
      pairCost: (kernel, order) =>
        25 * taylorSize(kernel, order) +
        (suitsHarmonics(kernel) ? 0.5 * (order + 1) ** 4 : 3 * binomial(order + 2 * kernel.dimension, order)),
    },
  ),
  suits: suitsTaylor,
  make: taylorScheme,
  tightest: 1e-12,
  tightestOnLists: 1e-7,
  highestOrder: (_, { traversal, separation }) => (traversal === "lists" && separation === 1 ? 12 : 24),
};

const hermiteSize = ({ dimension }: Kernel, order: number) => binomial(order - 1 + dimension, dimension);

/** Its acceptance rule sets its accuracy, whatever the order. */
const hermite: Model = {
  ...series(
    [
      [0, 0, 0],
      [0, 0, 0],
    ],
    0,
    {
      size: hermiteSize,
      pairCost: (kernel, order) => hermiteSize(kernel, order) * (25 + 1.5 * kernel.dimension * order),
    },
  ),
  suits: suitsHermite,
  make: hermiteScheme,
  tightest: 1e-12,
  traversals: ["dual"],
  separations: [1],
  highestOrder: (dimension) => (dimension === 3 ? 24 : 32),
};

export const models: Readonly<Record<SchemeName, Model>> = {
  ...{ surface, wideband, chebyshev, complex, harmonic },
  "plane-wave": planeWave,
  "lamb-helmholtz": lambHelmholtz,
  ...{ taylor, hermite },
};

/** The schemes that can be picked by name. */
export const schemeNames = Object.keys(models) as readonly SchemeName[];

/** A scheme that the caller made. It is taken to cost as much as a series with order² numbers. */
export const modelOf = (scheme: Scheme<CubeTree>): Model => ({
  ...harmonic,
  ...(scheme.isGridFree ? {} : { traversals: ["lists"] }),
  predictsErrors: false,
  suits: () => true,
  make: () => scheme,
});
