// Reads the options that pick a method by hand, and refuses those that do not go together.
import { checkWhole, FarfieldError, type Kernel, quote } from "@farfield/core";
import { expect, expectOneOf, listed, type Options } from "./expect.js";
import type { MethodOptions, SchemeName, TraversalName } from "./method-types.js";
import { type Model, modelOf, models, schemeNames } from "./schemes.js";

/** The traversals and the trees that can be picked by name. */
export const traversalNames = ["lists", "dual", "treecode"] as const;
export const treeNames = ["cube", "balanced", "kd", "median", "revised-binary"] as const;

export const METHOD_OPTIONS = ["scheme", "traversal", "tree", "order", "leafSize", "separation", "acceptance"];

/** A caller's choices, checked. */
export interface Method extends Omit<MethodOptions, "scheme"> {
  /** Whether there are any. */
  readonly isPicked: boolean;
  /** The schemes that fit them and the kernel; at least one. */
  candidates(): readonly { readonly name: string; readonly model: Model }[];
}

/** What is assumed of a scheme object that does not state its order. */
const USUAL_ORDER = 8;

const isOfCubes = (tree: unknown) => tree === "cube" || tree === "balanced";

/** The traversal that the options name or need. */
function traversalOf({
  traversal,
  tree,
  separation,
  acceptance,
  absoluteTolerance,
}: Options): TraversalName | undefined {
  expectOneOf("traversal", traversal, traversalNames);
  expectOneOf("tree", tree, treeNames);
  if (separation !== undefined) checkWhole("separation", separation as number, 1, 2);
  const isThreshold = typeof acceptance === "number" && acceptance >= 0.1 && acceptance <= 0.8;
  const isRule = acceptance === undefined || isThreshold || typeof acceptance === "function";
  expect(isRule, "acceptance", acceptance, "give a number from 0.1 to 0.8, or a rule");
  const descending = Object.entries({ tree: isOfCubes(tree) ? undefined : tree, acceptance, absoluteTolerance });
  const [name, value] = descending.find(([, given]) => given !== undefined) ?? [];
  const chosen = traversal ?? (name ? "dual" : separation === undefined ? undefined : "lists");
  expect(
    !name || chosen !== "lists",
    `${name}`,
    value,
    'lists cannot use it, so give the traversal "dual"',
    "UNSUPPORTED",
  );
  expect(
    separation === undefined || chosen === "lists",
    "separation",
    separation,
    'only the traversal "lists" has one',
    "UNSUPPORTED",
  );
  const isControlled = absoluteTolerance === undefined || chosen === "dual";
  expect(isControlled, "traversal", chosen, 'an absolute tolerance needs "dual"', "UNSUPPORTED");
  return chosen;
}

/** The options that a periodic cell leaves no choice in, and what they then are. */
const IN_CELL = {
  traversal: "lists",
  tree: "cube",
  separation: 1,
  acceptance: undefined,
  absoluteTolerance: undefined,
};

/** Refuses the options that need a traversal other than lists, which are all that ranks can share. */
function checkShared({ traversal, tree, acceptance, absoluteTolerance }: Options): void {
  const others = { traversal: traversal === "lists" ? undefined : traversal, tree: isOfCubes(tree) ? undefined : tree };
  for (const [name, value] of Object.entries({ ...others, acceptance, absoluteTolerance }))
    expect(value === undefined, name, value, "that runs in one process only, so leave it out", "UNSUPPORTED");
}

/** Why a scheme cannot serve, as words that follow "it". */
function objectionTo(name: string, model: Model, kernel: Kernel, options: Options, traversal?: TraversalName) {
  if (!model.suits(kernel)) return `does not fit the kernel ${quote(kernel.name)}`;
  if (options.boundary && !model.servesCells) return "does not work with a boundary";
  if (options.cluster && model.perLevel) return "runs in one process only";
  if (traversal && !model.traversals.includes(traversal)) return `does not work with the traversal ${quote(traversal)}`;
  if (options.separation === 2 && !model.separations.includes(2)) return "has no separation of 2";
  if (name === "hermite" && typeof options.acceptance === "number") return "has no threshold of acceptance";
  if (options.absoluteTolerance !== undefined && !model.predictsErrors) return "takes no absolute tolerance";
  return undefined;
}

/** `options.boundary` is there only if it makes a cell, and `options.cluster` only on many ranks. */
export function readMethod(options: Options, kernel: Kernel, tolerance: number): Method {
  for (const [name, value] of options.boundary ? Object.entries(IN_CELL) : []) {
    const isKept = options[name] === undefined || options[name] === value;
    expect(isKept, name, options[name], "that does not work with a boundary, so leave it out", "UNSUPPORTED");
  }
  const { scheme = "auto", ...given } = options as MethodOptions;
  const own = typeof scheme === "object" && typeof scheme?.prepare === "function" ? scheme : undefined;
  const isNamed = schemeNames.includes(scheme as SchemeName);
  expect(Boolean(own) || isNamed || scheme === "auto", "scheme", scheme, `give ${listed(["auto", ...schemeNames])}`);
  const asked = traversalOf(options);
  if (options.cluster) checkShared(options);
  const traversal = options.cluster ? "lists" : asked;
  for (const name of ["order", "leafSize"] as const) if (given[name] !== undefined) checkWhole(name, given[name], 1);
  expect(
    given.order === undefined || isNamed,
    "order",
    given.order,
    "orders differ between schemes, so name a scheme too",
  );
  const goals = ["tolerance", "absoluteTolerance", "order"].filter((name) => options[name] !== undefined);
  if (own) goals.push("a scheme object, which has a fixed order,");
  if (goals.length > 1)
    throw new FarfieldError("INVALID_ARGUMENT", `Both ${goals[0]} and ${goals[1]} set the accuracy; give only one.`);

  const tightestOf = (model: Model) => (traversal === "lists" && model.tightestOnLists) || model.tightest;
  const inRange = (model: Model) => tolerance >= tightestOf(model) * (1 - 1e-9) || given.order !== undefined;
  const all = schemeNames.map((name) => ({ name, model: models[name] }));
  const fitting = () => all.filter(({ name, model }) => !objectionTo(name, model, kernel, options, traversal));
  const picked = own ? { name: own.name, model: modelOf(own) } : all.find(({ name }) => name === scheme);
  const isPicked =
    picked !== undefined || asked !== undefined || METHOD_OPTIONS.slice(1).some((name) => options[name] !== undefined);
  // Where no scheme declares the tolerance, the automatic choice still tries interpolation, and then a direct sum.
  const automatic = () => {
    const fit = fitting();
    const able = fit.filter(({ model }) => inRange(model));
    return able.length > 0 ? able : fit.filter(({ name }) => name === "chebyshev");
  };
  if (picked) {
    const { name, model } = picked;
    const range =
      own || inRange(model) ? undefined : `takes tolerances down to ${tightestOf(model).toExponential()} only`;
    const objection = objectionTo(name, model, kernel, options, traversal) ?? range;
    const others = objection
      ? fitting()
          .filter((other) => inRange(other.model))
          .map((other) => other.name)
      : [];
    const remedy = others.length > 0 ? `give ${listed(others)}` : "leave the method to the automatic choice";
    expect(!objection, "scheme", name, `it ${objection}, so ${remedy}`, "UNSUPPORTED");
    // A scheme refuses an order beyond its range when it is made.
    if (given.order) model.make({ order: given.order, separation: 1 });
  } else if (isPicked && automatic().length === 0) {
    const [name] = ["absoluteTolerance", ...METHOD_OPTIONS.slice(1)].filter((name) => options[name] !== undefined);
    expect(
      false,
      name,
      options[name],
      `no scheme offers that for the kernel ${quote(kernel.name)} at this accuracy, so leave it out`,
      "UNSUPPORTED",
    );
  }
  const { tree, leafSize, separation, acceptance } = given;
  const order = own ? (own.order ?? USUAL_ORDER) : given.order;
  return {
    traversal,
    tree,
    order,
    leafSize,
    separation,
    acceptance,
    ...(options.boundary ? { traversal: "lists", separation: 1 } : {}),
    isPicked,
    candidates: picked ? () => [picked] : automatic,
  };
}
