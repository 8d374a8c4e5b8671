// Elements in the driver: a point each, with exact moments and an exact near field.
import {
  type Allowance,
  allPairs,
  type InteractionCounts,
  type Kernel,
  planSum,
  type Scheme,
  type Setting,
  type SumOptions,
  singleBox,
  type Tree,
  type Work,
  within,
} from "@farfield/core";
import type { Place } from "@farfield/fmm/internal";
import { simplexRule } from "@farfield/numerics";
import type { SeriesField, Shape } from "@farfield/series";
import { harmonicScheme, lambHelmholtzScheme, simplexHarmonics } from "@farfield/translation-harmonic";
import { dualTree, elementTree, revisedBinaryTree, separatedSpheres, treecode, variableOrder } from "@farfield/tree";
import { mixedTree, withMargins } from "@farfield/tree/internal";
import { DIMENSIONS, type Elements } from "./elements/elements.js";
import { breakEven, COSTS, type Far, farRule, POINT_COST } from "./heuristics.js";
import { flowKernel } from "./kernel.js";
import { type Group, nearBatches } from "./near/near-field.js";
import { nearRoutine, RECORD_TAIL } from "./near/routines.js";
import { outermostOf } from "./outermost.js";

export type { Place };

/** What is summed. The velocity always is. */
export interface Problem {
  readonly elements: Elements;
  readonly targets: ArrayLike<number>;
  readonly hasGradient: boolean;
  /** Of the near field, relative. */
  readonly accuracy: number;
}

/** A far field, with what follows from the strengths. Without an allowance, orders go by geometry alone. */
export interface FarSettings extends Far {
  readonly margins: Float64Array;
  readonly allowance?: Allowance | undefined;
  /** How many of the targets to name that are likely to have the largest errors. */
  readonly outermost?: number | undefined;
}

export interface Summed {
  readonly fields: Record<string, Float64Array>;
  readonly interactions: InteractionCounts;
  readonly orders: number[] | undefined;
  readonly outermost: readonly number[];
}

let kernel: Kernel | undefined;

function groupsOf({ elements, hasGradient, accuracy }: Problem, unit: number): Group[] {
  const { kinds, corners, cores, radii, hasDipoles } = elements;
  const { nodes, clearance } = farRule(accuracy);
  return DIMENSIONS.flatMap((dimension, kind) => {
    if (!kinds.includes(kind)) return [];
    const length = 3 * (dimension + 1);
    function write(element: number, records: Float64Array, at: number): void {
      for (let index = 0; index < length; index++) {
        records[at + index] = corners[3 * (elements.dimension + 1) * element + index] / unit;
      }
      records[at + length] = cores[element] / unit;
      records[at + length + 1] = unit / cores[element];
      records[at + length + 2] = radii[element] / unit;
    }
    return {
      routine: nearRoutine(kind, hasGradient, hasDipoles[kind]),
      ...{ cost: POINT_COST * COSTS[kind], recordLength: length + RECORD_TAIL, write },
      has: (element: number) => kinds[element] === kind,
      ...(dimension > 1 && { clearance, rule: simplexRule(dimension, nodes) }),
    };
  });
}

/** The lengths are the ways from the centre to each corner, and then for each corner 1 if the element has it, or 0. */
function shapeOf({ workspace, tree, unit }: Setting, { count, dimension, kinds, centres, corners }: Elements): Shape {
  const [{ places, stride }, ways] = [tree.sources, 3 * (dimension + 1)];
  const lengths = workspace.reals((ways + dimension + 1) * stride);
  for (let element = 0; element < count; element++) {
    const own = DIMENSIONS[kinds[element]] + 1;
    for (let index = 0; index < 3 * own; index++)
      lengths[index * stride + places[element]] =
        (corners[ways * element + index] - centres[3 * element + (index % 3)]) / unit;
    for (let corner = 0; corner < own; corner++) lengths[(ways + corner) * stride + places[element]] = 1;
  }
  return {
    ...{ key: `simplex ${dimension}`, count: ways + dimension + 1, lengths, stride, step: 1 },
    regular(schedule, point, given, order) {
      // All lengths come divided by the box's size, and every element has a first corner.
      const [first, ...others] = given.slice(ways);
      const size = schedule.apply("inverse", first);
      const offsets = [first, ...others].map((_, corner) => given.slice(3 * corner, 3 * corner + 3));
      const isUsed = others.map((flag) => schedule.times(1, flag, size));
      return simplexHarmonics(schedule, point, offsets, isUsed, Math.max(2, order));
    },
  };
}

type Plugs = Pick<SumOptions<Tree, string, string>, "tree" | "traversal" | "scheme" | "allowance">;

/** Wang, "Variable order revised binary treecode": three potentials, evaluated at the targets. */
const treecodePlugs = ({ order, leafSize, margins }: FarSettings): Plugs => ({
  tree: withMargins(revisedBinaryTree({ leafSize }), margins),
  traversal: treecode({ accept: variableOrder({ order }) }),
  scheme: harmonicScheme({ order }),
});

function fmmPlugs({ elements }: Problem, { order, leafSize, threshold, margins, allowance }: FarSettings): Plugs {
  const { kinds, radii, dimension } = elements;
  const costs = Float32Array.from(kinds, (kind) => COSTS[kind]);
  const sorting = mixedTree({ leafSize, costs, sizes: radii.map((radius, at) => radius + margins[at] / 4) });
  const plain = lambHelmholtzScheme({ order });
  const scheme: Scheme = {
    ...plain,
    *prepare(setting, ...passes) {
      const field = (yield* plain.prepare(setting, ...passes)) as SeriesField;
      if (dimension > 0) field.shapes.inputs = shapeOf(setting, elements);
      return field;
    },
  };
  return {
    tree: withMargins(dimension > 0 ? elementTree(sorting, { radii }, { radii: 0 }) : sorting, margins),
    traversal: dualTree({ accept: separatedSpheres({ threshold }), directBelow: breakEven(elements, order, leafSize) }),
    ...{ scheme, allowance },
  };
}

/** Without a far field, every pair is near. */
export function* sumElements({ backend, threads }: Place, problem: Problem, far?: FarSettings): Work<Summed> {
  kernel ??= flowKernel();
  const { elements, targets, hasGradient } = problem;
  const plugs = far && (far.method === "treecode" ? treecodePlugs(far) : fmmPlugs(problem, far));
  const workspace = backend.open(threads);
  try {
    const planning = planSum<Tree, string, string>({
      ...{
        workspace,
        kernel,
        sources: elements.centres,
        targets,
        ...(plugs ?? { tree: singleBox, traversal: allPairs }),
      },
      inputs: Object.keys(elements.strengths),
      outputs: hasGradient ? ["velocity", "gradient"] : ["velocity"],
      nearField: (setting, { p2p }) => nearBatches(setting, p2p, targets, groupsOf(problem, setting.unit)),
    });
    const share = far ? 0.15 : 0.01;
    const sum = yield* within(0, share, planning);
    yield* within(share, 0.99, sum.compute(elements.strengths));
    const [fields, outermost] = [
      yield* within(0.99, 1, sum.results()),
      far?.outermost ? outermostOf(sum.tree, far.outermost) : [],
    ];
    return { fields, outermost, interactions: sum.interactions, orders: sum.orders() };
  } finally {
    workspace.dispose();
  }
}
