import type { Space } from "@farfield/solver-bem";
import { constantLayer, type Layer, linearLayer, type System } from "@farfield/solver-bem/internal";
import type { Model } from "../model.js";
import type { Sources } from "../sources.js";

/** A formulation: Ax = Bs for the strengths s of the sources, and the potential on the surfaces from x. */
export interface Equations {
  readonly system: System;
  /** Bᵀ. By reciprocity, a dipole's load on a function is that function's field at the dipole, along its moment. */
  readonly load: System;
  /** Of the potential. */
  readonly space: Space;
  /** The potential is the start of x, or with these Tx + Ws. They are T and Wᵀ. */
  readonly recovery?: { readonly layers: System; readonly direct: System };
  /** If given, the diagonal is mended so that the rows, with these weights, add up to nothing, as exact ones would. */
  readonly conserved?: Float64Array | undefined;
  /** About |Aᵢᵢ|, by which iterations weigh the rows alike in any units. */
  readonly diagonal: Float64Array;
}

/** The functions of the potential, and how many there are. */
export function potentialLayer(
  { mesh, panels }: Model,
  space: Space,
  factors: number | Float64Array = 1,
): [Layer, number] {
  return space === "P0"
    ? [constantLayer(panels.count, factors), panels.count]
    : [linearLayer(mesh.triangles, factors), mesh.vertices.length / 3];
}

/** The dipoles as tests, with a row for each source and a factor by their region. */
export const sourceLayer = ({ owners, regions }: Sources, factorOf: (region: number) => number): Layer => ({
  width: 1,
  numbers: owners,
  factors: Float64Array.from(regions, factorOf),
});

/** For each row, the sum of a quantity over the triangles of its function. */
export function sumsOver(
  { numbers, width, factors }: Layer,
  of: (triangle: number) => number,
  into: Float64Array,
): Float64Array {
  for (const [at, number] of numbers.entries()) {
    const triangle = Math.floor(at / width);
    if (factors[triangle] !== 0) into[number] += of(triangle);
  }
  return into;
}
