// A scheme translates only a kernel's basis. Its inputs feed *fields*, and its outputs read them, with derivatives and
// with factors of the position. For points the pair loop does that; for cells it is calculus on their series.
import { constant, type Expression, substitute, valueAt } from "@farfield/codegen";
import { FarfieldError, type Kernel, type Quantity, quote } from "@farfield/core";
import type { Basis } from "../chebyshev/basis.js";
import { addImage, type SparseMap, seriesMap } from "../chebyshev/calculus.js";

/** Adds (base + slopes·centre)·halfWidth^power times the image of one series to another. */
interface Step {
  readonly from: number;
  readonly to: number;
  readonly map: SparseMap;
  readonly base: number;
  readonly slopes: readonly number[];
  readonly power: number;
}

/** A coefficient as base + slopes·position, if it is of that form. */
function affineOf(coefficient: Expression, parameters: readonly number[]) {
  const at = (...point: number[]) =>
    valueAt(
      substitute(coefficient, (part) => (part.kind === "position" ? constant(point[part.index]) : undefined)),
      [],
      parameters,
    );
  const base = at(0, 0, 0);
  const slopes = [at(1, 0, 0), at(0, 1, 0), at(0, 0, 1)].map((value) => value - base);
  const [expected, found] = [base + 3 * slopes[0] + 5 * slopes[1] + 7 * slopes[2], at(3, 5, 7)];
  return Math.abs(found - expected) <= 1e-12 * Math.abs(found) ? { base, slopes } : undefined;
}

/** The most derivatives in a term, and whether any holds the position. Refuses a higher power of that. */
export function traitsOf(kernel: Kernel, { terms }: Quantity): { derivatives: number; moves: boolean } {
  const forms = terms.flat().map(({ coefficient }) => affineOf(coefficient, kernel.parameters));
  if (forms.includes(undefined))
    throw new FarfieldError(
      "UNSUPPORTED",
      `The kernel ${quote(kernel.name)} has no volume potential here; use Laplace's, Helmholtz's or Stokes's.`,
    );
  return {
    derivatives: Math.max(0, ...terms.flat().map(({ axes }) => axes.length)),
    moves: forms.some((form) => form?.slopes.some(Boolean)),
  };
}

/** The way from a cell's input to the densities of the fields, or from the fields to its output. */
export class FieldMap {
  private readonly steps: Step[] = [];

  constructor(
    way: "feed" | "read",
    { terms }: Quantity,
    parameters: readonly number[],
    aspects: readonly number[],
    [from, to]: readonly Basis[],
  ) {
    for (const [component, own] of terms.entries()) {
      for (const { field, axes, coefficient } of own) {
        const { base, slopes } = affineOf(coefficient, parameters) ?? { base: Number.NaN, slopes: [] };
        const [source, target] = way === "feed" ? [component, field] : [field, component];
        const ends = { from: source * from.size, to: target * to.size };
        const stretch = axes.reduce((product, axis) => product / aspects[axis], 1);
        const scaled = slopes.map((slope) => slope * stretch);
        this.steps.push({
          ...ends,
          map: seriesMap(from, to, axes),
          base: base * stretch,
          slopes: scaled,
          power: -axes.length,
        });
        for (const [axis, slope] of scaled.entries()) {
          const step = { base: slope * aspects[axis], slopes: [0, 0, 0], power: 1 - axes.length };
          if (slope) this.steps.push({ ...ends, map: seriesMap(from, to, axes, axis), ...step });
        }
      }
    }
  }

  /** Adds `scale` times the image of the vector at `start` to the one at `place`, for a cell with this centre and half-width. */
  add(
    centre: Float64Array,
    halfWidth: number,
    scale: number,
    input: Float64Array,
    start: number,
    output: Float64Array,
    place: number,
  ): void {
    for (const { from, to, map, base, slopes, power } of this.steps) {
      const factor = base + slopes[0] * centre[0] + slopes[1] * centre[1] + slopes[2] * centre[2];
      addImage(map, scale * factor * halfWidth ** power, input, start + from, output, place + to);
    }
  }
}
