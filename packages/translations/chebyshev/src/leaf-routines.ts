// P2M and L2P: the Lagrange polynomials of a box's nodes, and their derivatives, at one point in each lane.
import {
  addLanes,
  type Code,
  defineRoutine,
  fold,
  type Int,
  int,
  Lowering,
  MAX_LANES,
  type ParametersOf,
  type Real,
  type Reals,
  type Routine,
  type Vector,
  vector,
} from "@farfield/codegen";
import type { Term } from "@farfield/core";
import { binomial } from "@farfield/numerics";
import { home } from "./home.js";

const signature = {
  /** Task t is row t, of four integers: the box's first point, their count, its expansion and its centre. */
  rows: "ints",
  points: "reals",
  pointStride: "int",
  /** The strengths or the results: `densities` times a run for each component. */
  values: "reals",
  valueStride: "int",
  densities: "int",
  /** An expansion has `fields` runs for each density. */
  expansions: "reals",
  stride: "int",
  fields: "int",
  centres: "reals",
  /** One over a box's half-width along each axis. */
  perHalfWidths: "reals",
  order: "int",
  /** 0, 1, 2 … for each lane, then the nodes, and then their `lagrangeWeights`. */
  constants: "reals",
  parameters: "reals",
  scratch: "reals",
  scratchStride: "int",
} as const;

type Arguments = ParametersOf<typeof signature>;
/** The terms of each component. */
type Components = readonly (readonly Term[])[];

const highestDerivative = (components: Components) => Math.max(0, ...components.flat().map(({ axes }) => axes.length));

/** The scratch of one thread: a spare vector, the polynomials' values, and the sums at the nodes. */
export const leafScratch = (dimension: number, components: Components, order: number, fields: number): number =>
  MAX_LANES * (1 + dimension * (highestDerivative(components) + 1) * order + fields * order ** dimension);

/** A field, and how often it is differentiated along the axes from `axis` on. */
const keyOf = ({ field, axes }: Term, axis: number) => `${field} ${axes.filter((other) => other >= axis)}`;
const countOf = ({ axes }: Term, axis: number) => axes.filter((other) => other === axis).length;
const distinct = (terms: readonly Term[], axis: number) => [
  ...new Map(terms.map((term) => [keyOf(term, axis), term])).values(),
];

/** One vector of a box's points. */
interface Block {
  readonly first: Int;
  readonly used: Int;
  /** Zeroes the lanes past the box's last point. */
  masked(value: Vector): Vector;
  coefficient(term: Term): Vector;
  /** The polynomial of a node along an axis, differentiated as the term says. */
  weight(term: Term, axis: number, node: Int): Vector;
}

/**
 * Fills `table` with every node's polynomial and its derivatives at t. That is the node's weight times the products of
 * t − xⱼ over the nodes before it and over those after it, each differentiated by Leibniz's rule.
 */
function tabulate(code: Code, { order, constants }: Arguments, slope: Real, t: Vector, highest: number, table: Reals) {
  const { lanes } = code.machine;
  const degrees = [...Array(highest + 1).keys()];
  const sweep = (nodeAt: (step: Int) => Int, visit: (entry: Reals, product: Vector[], node: Int) => void) => {
    const product = degrees.map((d) => code.let(vector(d ? 0 : 1)));
    code.for(0, order, 1, (step) => {
      const node = code.let(nodeAt(step));
      visit(code.let(table.at(node.times((highest + 1) * lanes))), product, node);
      const factor = code.let(t.minus(constants.at(MAX_LANES).get(node)));
      for (const d of degrees.toReversed()) {
        const next = product[d].times(factor);
        code.set(product[d], d ? next.plusProduct(product[d - 1], slope.times(d)) : next);
      }
    });
  };
  sweep(
    (step) => step,
    (entry, before, node) => {
      const weight = code.let(vector(constants.at(MAX_LANES).get(order.plus(node))));
      for (const d of degrees) code.store(entry.at(d * lanes), before[d].times(weight));
    },
  );
  sweep(
    (step) => order.minus(step).minus(1),
    (entry, after) => {
      for (const d of degrees.toReversed()) {
        const terms = degrees
          .slice(0, d + 1)
          .map((k) => entry.vector(k * lanes).times(after[d - k].times(binomial(d, k))));
        code.store(
          entry.at(d * lanes),
          terms.reduce((sum, term) => sum.plus(term)),
        );
      }
    },
  );
}

function eachBlock(
  code: Code,
  dimension: number,
  components: Components,
  given: Arguments,
  body: (block: Block) => void,
): void {
  const { lanes } = code.machine;
  const highest = highestDerivative(components);
  const row = code.let(given.rows.at(code.task.times(4)));
  const tables = code.let(given.scratch.at(code.thread.times(given.scratchStride)).at(lanes));
  const end = code.let(row.get(0).plus(row.get(1)));
  const parameters: Vector[] = [];
  const load = fold<void>((part) => {
    if (part.kind === "parameter") parameters[part.index] = code.let(vector(given.parameters.get(part.index)));
  });
  for (const { coefficient } of components.flat()) load(coefficient);

  code.for(row.get(0), end, lanes, (first) => {
    const used = code.let(int(lanes).min(end.minus(first)));
    const inside = code.let(given.constants.vector(0).below(vector(given.constants.get(used.minus(1))).plus(0.5)));
    const masked = (value: Vector) => code.let(inside.choose(value, 0));
    const axes = Array.from({ length: dimension }, (_, axis) => {
      const position = code.let(given.points.at(given.pointStride.times(axis)).vector(first));
      const table = code.let(tables.at(given.order.times(axis * (highest + 1) * lanes)));
      const perHalfWidth = code.let(given.perHalfWidths.get(axis));
      tabulate(
        code,
        given,
        perHalfWidth,
        masked(position.minus(given.centres.at(row.get(3)).get(axis)).times(perHalfWidth)),
        highest,
        table,
      );
      return { position, table };
    });
    const none = { offsets: [], strengths: [], squaredDistance: vector(0), inRange: false, accuracy: 2 ** -53 };
    const lowering = new Lowering(code, { ...none, positions: axes.map(({ position }) => position), parameters }, []);
    const weight: Block["weight"] = (term, axis, node) =>
      axes[axis].table.at(node.times((highest + 1) * lanes)).vector(countOf(term, axis) * lanes);
    body({ first, used, masked, weight, coefficient: (term) => lowering.value(term.coefficient) });
  });
}

/** Charges on the nodes that act like a box's sources: each source is spread by the nodes' polynomials at its place. */
function spreadBody(code: Code, dimension: number, components: Components, given: Arguments): void {
  const { lanes } = code.machine;
  const { order, fields } = given;
  const terms = components.flat();
  const nodeCount = code.let(dimension === 3 ? order.times(order).times(order) : order.times(order));
  const tablesEnd = order.times(dimension * (highestDerivative(components) + 1) * lanes).plus(lanes);
  const sums = code.let(given.scratch.at(code.thread.times(given.scratchStride).plus(tablesEnd)));

  code.for(0, given.densities, 1, (density) => {
    code.for(0, fields.times(nodeCount).times(lanes), lanes, (index) => code.store(sums.at(index), vector(0)));
    eachBlock(code, dimension, components, given, (block) => {
      const spread = (axis: number, index: Int, parts: readonly (readonly [Term, Vector])[]): void => {
        const merged = distinct(terms, axis).map((term) => {
          const same = parts.filter(([other]) => keyOf(other, axis) === keyOf(term, axis));
          return [term, code.let(same.map(([, value]) => value).reduce((a, b) => a.plus(b)))] as const;
        });
        if (axis === dimension) {
          for (const [{ field }, value] of merged) {
            const sum = code.let(sums.at(nodeCount.times(field).plus(index).times(lanes)));
            code.store(sum, sum.vector(0).plus(value));
          }
          return;
        }
        code.for(0, order, 1, (node) => {
          const weighted = merged.map(([term, value]) => [term, value.times(block.weight(term, axis, node))] as const);
          spread(axis + 1, code.let(index.times(order).plus(node)), weighted);
        });
      };
      const parts = components.flatMap((own, component) => {
        const strength = given.values.at(density.times(components.length).plus(component).times(given.valueStride));
        return own.map(
          (term) => [term, block.masked(block.coefficient(term).times(strength.vector(block.first)))] as const,
        );
      });
      spread(0, int(0), parts);
    });
    code.for(0, fields, 1, (field) => {
      const start = given.rows
        .at(code.task.times(4))
        .get(2)
        .plus(density.times(fields).plus(field).times(given.stride));
      const [to, from] = [code.let(given.expansions.at(start)), code.let(sums.at(field.times(nodeCount).times(lanes)))];
      code.for(0, nodeCount, 1, (node) => code.store(to.at(node), from.vector(node.times(lanes)).sum()));
    });
  });
}

/** Interpolates the potentials at a box's nodes, and their derivatives, at its targets. */
function interpolateBody(code: Code, dimension: number, components: Components, given: Arguments): void {
  const { order, stride } = given;
  const terms = components.flat();
  const spill = code.let(given.scratch.at(code.thread.times(given.scratchStride)));
  eachBlock(code, dimension, components, given, (block) => {
    code.for(0, given.densities, 1, (density) => {
      const start = given.rows.at(code.task.times(4)).get(2).plus(density.times(given.fields).times(stride));
      const expansion = code.let(given.expansions.at(start));
      const contract = (axis: number, index: Int): ((term: Term) => Vector) => {
        if (axis === dimension) return ({ field }) => vector(expansion.at(stride.times(field)).get(index));
        const own = distinct(terms, axis);
        const sums = own.map(() => code.let(vector(0)));
        code.for(0, order, 1, (node) => {
          const inner = contract(axis + 1, code.let(index.times(order).plus(node)));
          for (const [k, term] of own.entries())
            code.set(sums[k], sums[k].plusProduct(inner(term), block.weight(term, axis, node)));
        });
        return (term) => sums[own.findIndex((other) => keyOf(other, axis) === keyOf(term, axis))];
      };
      const valueFor = contract(0, int(0));
      components.forEach((own, component) => {
        const value = own.reduce((sum, term) => sum.plusProduct(block.coefficient(term), valueFor(term)), vector(0));
        const result = given.values.at(density.times(components.length).plus(component).times(given.valueStride));
        addLanes(code, result.at(block.first), value, block.used, spill);
      });
    });
  });
}

const routines = new Map<string, Routine<typeof signature>>();

/** P2M for the components of some inputs, or L2P for those of some outputs. */
export function leafRoutine(
  name: "spread" | "interpolate",
  dimension: number,
  components: Components,
): Routine<typeof signature> {
  const structure = components.map((terms) =>
    terms.map(({ field, axes, coefficient }) => [field, axes, coefficient.id]),
  );
  const key = JSON.stringify([name, dimension, structure]);
  const body = name === "spread" ? spreadBody : interpolateBody;
  const routine =
    routines.get(key) ??
    defineRoutine({ name, home, signature }, (code, given) => body(code, dimension, components, given));
  routines.set(key, routine);
  return routine;
}
