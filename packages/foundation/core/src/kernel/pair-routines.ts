import {
  collect,
  constant,
  costOf,
  derivative,
  type Expression,
  isRadial,
  mutualResults,
  offset,
  type PairFormula,
  pairLoop,
  type pairSignature,
  parameter,
  product,
  type Routine,
  singlePowerOf,
  strength,
  substitute,
} from "@farfield/codegen";
import type { Kernel, Term } from "../plugs/kernel.js";

/** The relative error allowed in the functions of one pair, unless its precision is full. */
const REDUCED_ACCURACY = 1e-8;

/** A higher power of the distance leaves too little of single precision's range. */
const HIGHEST_SINGLE_POWER = 5;

/** A mutual loop has to take less than this multiple of the plain loop's operations, to pay for its sums in memory. */
const MUTUAL_COST = 1.65;

/**
 * Which pair loop of a kernel is wanted. A side names quantities, in the kernel's order; or is `"fields"`, those of all
 * channels; or is `"basis"`, those of one.
 */
export interface PairRequest {
  readonly inputs: readonly string[] | "fields" | "basis";
  readonly outputs: readonly string[] | "fields" | "basis";
  /**
   * The least precision that will do. `"reduced"` shortens functions to an error of 1e-8. `"single"` also sums near
   * pairs of a kernel without functions in single precision, at an error of about 5e-8 times its highest power of r.
   * `"rough"` is that loop with shortcuts that raise this to 1.3e-4 at worst.
   */
  readonly precision?: "full" | "reduced" | "single" | "rough" | undefined;
  /** See {@link PairFormula.sharing}. A loop is mutual only if that is quicker. */
  readonly sharing?: PairFormula["sharing"];
  /** Puts a constant in place of the basis: the value of one more parameter, after the kernel's own. */
  readonly uniform?: boolean;
}

/** A loop over pairs, with a rough count of the operations in one pair and direction. */
export interface PairRoutine {
  readonly routine: Routine<typeof pairSignature>;
  readonly formula: PairFormula;
  readonly cost: number;
}

function termsOf(kernel: Kernel, side: "inputs" | "outputs", chosen: PairRequest["inputs"]): (readonly Term[])[] {
  if (typeof chosen !== "string") return chosen.flatMap((name) => kernel[side][name].terms);
  const width = side === "inputs" ? kernel.basis[0].length : kernel.basis.length;
  const length = width * (chosen === "fields" ? kernel.channels : 1);
  return Array.from({ length }, (_, field) => [{ field, axes: [], coefficient: constant(1) }]);
}

/** What one source adds to each requested component, in terms of `strength` symbols, one for each input component. */
export function contributions(kernel: Kernel, request: PairRequest): Expression[] {
  const [inputs, outputs] = [termsOf(kernel, "inputs", request.inputs), termsOf(kernel, "outputs", request.outputs)];
  const basis = request.uniform ? [[parameter(kernel.parameters.length)]] : kernel.basis;
  const [rows, columns] = [basis.length, basis[0].length];
  // Between two points only their difference matters, so the source may sit at the origin.
  const isNear = typeof request.inputs !== "string" && typeof request.outputs !== "string";
  const placed = (coefficient: Expression, at: (axis: number) => Expression) =>
    isNear ? substitute(coefficient, (part) => (part.kind === "position" ? at(part.index) : undefined)) : coefficient;

  const derivatives = new Map<string, Expression>();
  const derivativeOf = (entry: Expression, axes: readonly number[]): Expression => {
    if (axes.length === 0) return entry;
    const key = `${entry.id} ${axes}`;
    const result = derivatives.get(key) ?? derivative(derivativeOf(entry, axes.slice(1)), axes[0]);
    derivatives.set(key, result);
    return result;
  };
  const pair = (read: Term, fed: Term, index: number) => {
    if (Math.floor(read.field / rows) !== Math.floor(fed.field / columns)) return [];
    const entry = derivativeOf(basis[read.field % rows][fed.field % columns], [...read.axes, ...fed.axes].sort());
    // A derivative by the source's position is minus that by the target's.
    const sign = (-1) ** fed.axes.length;
    return [
      product(
        sign,
        placed(read.coefficient, offset),
        placed(fed.coefficient, () => constant(0)),
        strength(index),
        entry,
      ),
    ];
  };
  return outputs.map((output) =>
    collect(
      output.flatMap((read) => inputs.flatMap((input, index) => input.flatMap((fed) => pair(read, fed, index)))),
      basis.flat().every(isRadial),
    ),
  );
}

/** For each component of the outputs, whether these inputs add nothing to it, as a rotlet adds no pressure. */
export const vanishingRows = (kernel: Kernel, request: Pick<PairRequest, "inputs" | "outputs">): boolean[] =>
  pairRoutine(kernel, request).formula.results.map((result) => result === constant(0));

const known = new Map<string, PairRoutine>();

const byKernel = new WeakMap<Kernel, Map<string, PairRoutine>>();

/** The loop that sums a kernel over a table of pairs. Kernels that differ only in their parameters share it. */
export function pairRoutine(kernel: Kernel, request: PairRequest): PairRoutine {
  const { inputs, outputs, precision = "full", sharing, uniform } = request;
  const own = byKernel.get(kernel) ?? new Map<string, PairRoutine>();
  const key = JSON.stringify([inputs, outputs, precision, sharing, uniform]);
  const routine = own.get(key) ?? sharedRoutine(kernel, request);
  byKernel.set(kernel, own.set(key, routine));
  return routine;
}

function sharedRoutine(kernel: Kernel, request: PairRequest): PairRoutine {
  const { inputs, outputs, precision = "full", sharing, uniform = false } = request;
  const { dimension, home, basis } = kernel;
  const sides = [termsOf(kernel, "inputs", inputs), termsOf(kernel, "outputs", outputs)];
  const structure = [
    basis.map((row) => row.map(({ id }) => id)),
    sides.map((side) => side.map((terms) => terms.map(nameOf))),
  ];
  const kinds = [
    typeof inputs,
    typeof outputs,
    precision,
    sharing,
    Boolean(kernel.scaling),
    uniform && kernel.parameters.length,
  ];
  const key = JSON.stringify([dimension, home, structure, kinds]);
  let result = known.get(key);
  if (!result) {
    const results = contributions(kernel, request);
    const centred = typeof inputs !== "string" && typeof outputs === "string" ? "sources" : "targets";
    const strengthCount = sides[0].length;
    const [oneWay, bothWays] = [
      results,
      sharing === "mutual" ? mutualResults({ results, strengthCount }) : results,
    ].map((all) => 2 * dimension - 2 + costOf(all));
    const mutual = sharing === "mutual" && bothWays < MUTUAL_COST * oneWay;
    const power = singlePowerOf(results);
    const single =
      (precision === "single" || precision === "rough") &&
      power <= HIGHEST_SINGLE_POWER &&
      kernel.scaling !== undefined;
    const formula = {
      dimension,
      strengthCount,
      results,
      centred,
      single,
      home,
      // A root alone gains too little from reduced precision for a loop of its own.
      accuracy: precision === "full" || power < Infinity ? 2 ** -53 : REDUCED_ACCURACY,
      sharing: mutual || sharing === "many" ? sharing : undefined,
    } as const;
    result = { routine: pairLoop(formula), formula, cost: (mutual ? bothWays / 2 : oneWay) * (single ? 0.55 : 1) };
    known.set(key, result);
  }
  return result;
}

const nameOf = ({ field, axes, coefficient }: Term) => `${field} ${axes} ${coefficient.id}`;

const subsets = (names: string[]): string[][] =>
  Array.from({ length: 2 ** names.length - 1 }, (_, index) => names.filter((_, bit) => ((index + 1) >> bit) & 1));

/** What a kernel's package ships compiled: the choices of its inputs and outputs. By default, all of them. */
export interface Shipment {
  readonly inputs?: readonly (readonly string[])[];
  readonly outputs?: readonly (readonly string[])[];
}

/** The pair loops that sums over this kernel need. */
export function pairRoutinesOf(kernel: Kernel, shipment: Shipment = {}): Routine[] {
  const { inputs = subsets(Object.keys(kernel.inputs)), outputs = subsets(Object.keys(kernel.outputs)) } = shipment;
  const requests: PairRequest[] = [{ inputs: "basis", outputs: "basis" }];
  for (const from of inputs) requests.push({ inputs: from, outputs: "fields" });
  for (const to of outputs) {
    requests.push({ inputs: "fields", outputs: to });
    if (kernel.scaling?.selfSimilar) requests.push({ inputs: "fields", outputs: to, uniform: true });
    for (const from of inputs) {
      for (const precision of ["full", "single"] as const)
        requests.push(
          { inputs: from, outputs: to, precision },
          { inputs: from, outputs: to, precision, sharing: "mutual" },
        );
    }
  }
  return requests.map((request) => pairRoutine(kernel, request).routine);
}
