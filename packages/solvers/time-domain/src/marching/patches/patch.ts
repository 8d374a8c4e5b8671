// An element of high order: a curved quadrilateral over the square from −1 to 1, with a polynomial of its own that is given
// by its values at Chebyshev's nodes (Hu, "An efficient solution of time domain boundary integral equations …").
import { cross, type Point } from "@farfield/mesh/internal";
import { chebyshevNodes, gaussLegendre } from "@farfield/numerics";
import { horner } from "@farfield/numerics/internal";
import { lagrangePolynomials, slopeOf } from "../../temporal/basis.js";

/** What all patches of a degree share. */
export class Square {
  /** Along one side. A patch's nodes run along its first side first. */
  readonly nodes: readonly number[];
  /** The integral of each node's polynomial. */
  readonly weights: readonly number[];
  /** Between the nodes, and the two ends. They also give the shape, whose degree is thus one higher. */
  readonly borders: readonly number[];
  readonly #polynomials: readonly number[][];
  readonly #shapes: readonly number[][];
  readonly #slopes: readonly number[][];

  constructor(degree: number) {
    const count = degree + 1;
    this.nodes = chebyshevNodes(count);
    this.borders = Array.from({ length: count + 1 }, (_, at) => -Math.cos((Math.PI * at) / count));
    [this.#polynomials, this.#shapes] = [this.nodes, this.borders].map(lagrangePolynomials);
    this.#slopes = this.#shapes.map(slopeOf);
    const { nodes, weights } = gaussLegendre(count);
    this.weights = this.#polynomials.map((terms) =>
      nodes.reduce((sum, x, at) => sum + weights[at] * horner(terms, x), 0),
    );
  }

  /** The polynomial of each of a patch's nodes. */
  sharesAt(u: number, v: number): number[] {
    const [along, across, shares] = [valuesAt(this.#polynomials, u), valuesAt(this.#polynomials, v), [] as number[]];
    for (const second of across) for (const first of along) shares.push(first * second);
    return shares;
  }

  /** A patch's point, its two tangents and their product, from its `grid` of points at the borders. */
  shapeAt(grid: readonly Point[], u: number, v: number): { place: Point; tangents: Point[]; span: Point } {
    const [along, across] = [valuesAt(this.#shapes, u), valuesAt(this.#shapes, v)];
    const tangents = [
      sumOver(grid, valuesAt(this.#slopes, u), across),
      sumOver(grid, along, valuesAt(this.#slopes, v)),
    ];
    return { place: sumOver(grid, along, across), tangents, span: cross(tangents[0], tangents[1]) };
  }
}

const valuesAt = (polynomials: readonly number[][], x: number) => polynomials.map((terms) => horner(terms, x));

function sumOver(grid: readonly Point[], along: readonly number[], across: readonly number[]): Point {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let j = 0, at = 0; j < across.length; j++) {
    for (let i = 0; i < along.length; i++, at++) {
      x += along[i] * across[j] * grid[at][0];
      y += along[i] * across[j] * grid[at][1];
      z += along[i] * across[j] * grid[at][2];
    }
  }
  return [x, y, z];
}

/** The elements of a surface whose panels are their nodes. */
export interface Patches {
  readonly square: Square;
  /** For each element. */
  readonly grids: readonly (readonly Point[])[];
  /** For each panel, the middle, the points and the radius of its whole element, which is near or far as one. */
  readonly centers: Float64Array;
  readonly corners: readonly (readonly Point[])[];
  readonly radii: Float64Array;
}
