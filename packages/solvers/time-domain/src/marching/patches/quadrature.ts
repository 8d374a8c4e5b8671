// The integrals of a near element of high order, for all its nodes at once.
import { dot, minus, norm, type Point, pointAt } from "@farfield/mesh/internal";
import { gaussLegendre, type Rule } from "@farfield/numerics";
import { DIRECTION, LEVEL, numbers, RATE, valueFactors } from "../field/kernel.js";
import { PATCH_ANGLE } from "../heuristics.js";
import type { Patches } from "./patch.js";

/** A quadrature point, with its weight over 4π in its span, and the polynomial of each node there. */
interface Sample {
  readonly place: Point;
  readonly span: Point;
  readonly shares: readonly number[];
}

/** A rectangle of the square, as its least and greatest u and v. */
type Bounds = readonly [number, number, number, number];

interface Cell {
  readonly middle: Point;
  readonly radius: number;
  readonly halves: () => Cell[];
  readonly samples: () => Sample[];
}

/** A delay with its factors A, B and C, which each node gets its share of. */
export interface Term {
  readonly delay: number;
  readonly factors: readonly number[];
  readonly shares: readonly number[];
}

const [KEPT_DEPTH, DEEPEST] = [3, 60];
const [AROUND, RAY] = [gaussLegendre(8), gaussLegendre(3, 0, 1)];

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

export class PatchQuadrature {
  /** The nodes of an element. */
  readonly size: number;
  readonly #patches: Patches;
  readonly #rule: Rule;
  readonly #cells: Cell[] = [];

  constructor(patches: Patches) {
    this.size = patches.square.nodes.length ** 2;
    [this.#patches, this.#rule] = [patches, gaussLegendre(patches.square.nodes.length + 2, 0, 1)];
  }

  /** The terms of an element for a target's row. If the target is one of its nodes, `own` is that. */
  termsOf(target: Float64Array, element: number, own: number | undefined): Term[] {
    const [terms, place] = [[] as Term[], pointAt(target, 0)];
    const addCell = (cell: Cell, depth: number): void => {
      const isWide = cell.radius > Math.min(PATCH_ANGLE * norm(minus(cell.middle, place)), this.#rule.nodes.length / 2);
      if (!isWide) for (const sample of cell.samples()) terms.push(termOf(target, sample));
      else if (depth < DEEPEST) for (const half of cell.halves()) addCell(half, depth + 1);
    };
    if (own === undefined) {
      this.#cells[element] ??= this.#cellOf(element, [-1, 1, -1, 1], 0);
      addCell(this.#cells[element], 0);
      return terms;
    }
    const { square, grids } = this.#patches;
    const center = [own % square.nodes.length, Math.floor(own / square.nodes.length)].map((at) => square.nodes[at]);
    const lengths = square.shapeAt(grids[element], center[0], center[1]).tangents.map(norm);
    const room = Math.min(...center.map((x, axis) => (1 - Math.abs(x)) * lengths[axis]));
    const halves = lengths.map((length) => room / length);
    const [us, vs] = center.map((x, axis) => [-1, x - halves[axis], x + halves[axis], 1]);
    for (let at = 0; at < 9; at++) {
      const bounds: Bounds = [us[at % 3], us[(at % 3) + 1], vs[Math.floor(at / 3)], vs[Math.floor(at / 3) + 1]];
      if (at !== 4 && Math.min(bounds[1] - bounds[0], bounds[3] - bounds[2]) > 1e-12)
        addCell(this.#cellOf(element, bounds, KEPT_DEPTH), 0);
    }
    terms.push({
      delay: 0,
      factors: [target[LEVEL] / 2, target[RATE] / 2, 0],
      shares: square.sharesAt(center[0], center[1]),
    });
    return [...terms, ...this.#termsAround(target, element, center, halves)];
  }

  /**
   * A square around the target, as four triangles in polar form. With u(t − R) + R u′(t − R) = u(t) − ∫₀ᴿ s u″(t − s) ds,
   * only the term in u(t) is strongly singular. For the other nodes its odd part cancels between opposite triangles. For
   * the target's own node it is wrong, and the march's balance of each row puts that right.
   */
  *#termsAround(target: Float64Array, element: number, center: number[], halves: number[]): Generator<Term> {
    const { nodes, weights } = this.#rule;
    for (let side = 0; side < 4; side++) {
      for (const [i, along] of AROUND.nodes.entries()) {
        const way = (side < 2 ? [1, along] : [along, 1]).map((part, axis) => (side % 2 ? -part : part) * halves[axis]);
        for (const [j, share] of nodes.entries()) {
          const weight = AROUND.weights[i] * weights[j] * share * halves[0] * halves[1];
          const sample = this.#sampleAt(element, center[0] + share * way[0], center[1] + share * way[1], weight);
          const {
            delay,
            factors: [steady, rising, bending],
            shares,
          } = termOf(target, sample);
          yield { delay: 0, factors: [steady, 0, 0], shares };
          yield { delay, factors: [0, rising - steady * delay, bending], shares };
          for (const [k, part] of RAY.nodes.entries())
            yield { delay: part * delay, factors: [0, 0, -steady * part * delay ** 2 * RAY.weights[k]], shares };
        }
      }
    }
  }

  #sampleAt(element: number, u: number, v: number, weight: number): Sample {
    const { square, grids } = this.#patches;
    const [{ place, span }, scale] = [square.shapeAt(grids[element], u, v), weight / (4 * Math.PI)];
    return { place, span: [scale * span[0], scale * span[1], scale * span[2]], shares: square.sharesAt(u, v) };
  }

  #cellOf(element: number, [left, right, low, high]: Bounds, depth: number): Cell {
    const [{ square, grids }, { nodes, weights }] = [this.#patches, this.#rule];
    const [u, v, width, height] = [(left + right) / 2, (low + high) / 2, right - left, high - low];
    const { place, tangents } = square.shapeAt(grids[element], u, v);
    const [long, wide] = [width * norm(tangents[0]), height * norm(tangents[1])];
    const parts: Bounds[] =
      long > wide
        ? [
            [left, u, low, high],
            [u, right, low, high],
          ]
        : [
            [left, right, low, v],
            [left, right, v, high],
          ];
    const halves = () => parts.map((part) => this.#cellOf(element, part, depth + 1));
    const samples = once(() =>
      nodes.flatMap((a, i) =>
        nodes.map((b, j) =>
          this.#sampleAt(element, left + a * width, low + b * height, weights[i] * weights[j] * width * height),
        ),
      ),
    );
    return {
      middle: place,
      radius: Math.hypot(long, wide) / 2,
      halves: depth < KEPT_DEPTH ? once(halves) : halves,
      samples,
    };
  }
}

function termOf(target: Float64Array, { place, span, shares }: Sample): Term {
  const [offset, direction] = [minus(pointAt(target, 0), place), pointAt(target, DIRECTION / 3)];
  const distance = norm(offset);
  const factors = valueFactors(numbers, {
    distance,
    inverse: 1 / distance,
    leaving: dot(span, offset) / distance,
    arriving: dot(direction, offset) / distance,
    facing: dot(span, direction),
    rate: target[RATE],
    level: target[LEVEL],
  });
  return { delay: distance, factors, shares };
}
