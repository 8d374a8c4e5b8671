// ∫∇v·∇U + ∮αvU for trilinear elements on a tensor grid, with no matrix. The first term is Kx⊗My⊗Mz + Mx⊗Ky⊗Mz + Mx⊗My⊗Kz,
// for the stiffness K and the mass M of each axis. Far from its centre c, a body has ∂U/∂n = −αU with α = (x − c)·n/|x − c|².
import { gaussLegendre } from "@farfield/numerics";
import { nodeCount, type Planes } from "./grid.js";
import { LineMap } from "./line-map.js";

/** A Robin boundary, or none for one at which the potential is zero. A radial one takes α = 1/|x − c|, as on a sphere. */
export type Boundary = { readonly centre: readonly number[]; readonly isRadial: boolean } | undefined;

function lineMatrix(planes: Float64Array, entriesOf: (width: number) => [own: number, across: number]): LineMap {
  const entries = Array.from(planes.subarray(1)).flatMap((x, cell) => {
    const [own, across] = entriesOf(x - planes[cell]);
    return [0, 1].flatMap((a) => [0, 1].map((b) => [cell + a, cell + b, a === b ? own : across]));
  });
  return new LineMap(planes.length, planes.length, entries);
}

const { nodes: GAUSS } = gaussLegendre(2, 0, 1);

/** The four hats of a face at each of its Gauss points. */
const HATS = GAUSS.flatMap((v) => GAUSS.map((u) => [(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v]));

/** The faces of the boundary: their four nodes, and α times the weight of each of their four Gauss points. */
function facesOf(planes: Planes, boundary: Boundary): { corners: Int32Array; weights: Float64Array } {
  const steps = [1, planes[0].length, planes[0].length * planes[1].length];
  const [corners, weights]: number[][] = [[], []];
  for (const [axis, own] of planes.entries()) {
    const [a, b] = [0, 1, 2].filter((other) => other !== axis);
    for (const side of [0, own.length - 1]) {
      for (let j = 0; j + 1 < planes[b].length; j++) {
        for (let i = 0; i + 1 < planes[a].length; i++) {
          const node = side * steps[axis] + i * steps[a] + j * steps[b];
          corners.push(node, node + steps[a], node + steps[b], node + steps[a] + steps[b]);
          if (!boundary) continue;
          const { centre, isRadial } = boundary;
          const [width, height, out] = [
            planes[a][i + 1] - planes[a][i],
            planes[b][j + 1] - planes[b][j],
            Math.abs(own[side] - centre[axis]),
          ];
          for (const v of GAUSS) {
            for (const u of GAUSS) {
              const square =
                out ** 2 + (planes[a][i] + u * width - centre[a]) ** 2 + (planes[b][j] + v * height - centre[b]) ** 2;
              weights.push((width * height * (isRadial ? Math.sqrt(square) : out)) / (4 * square));
            }
          }
        }
      }
    }
  }
  return { corners: Int32Array.from(corners), weights: Float64Array.from(weights) };
}

export class Laplacian {
  readonly planes: Planes;
  readonly size: number;
  /**
   * What Jacobi's smoother divides by: for cubes the diagonal, and for long cells as much more as keeps the largest
   * eigenvalue at a cube's.
   */
  readonly diagonal: Float64Array;
  private readonly stiffness: LineMap[];
  private readonly mass: LineMap[];
  private readonly faces: ReturnType<typeof facesOf>;
  private readonly isRobin: boolean;
  private readonly scratch: Float64Array[];

  /** `scratch` is three arrays, with room for the nodes. */
  constructor(planes: Planes, boundary: Boundary, scratch: readonly Float64Array[]) {
    [this.planes, this.size, this.isRobin] = [planes, nodeCount(planes), boundary !== undefined];
    this.stiffness = planes.map((own) => lineMatrix(own, (width) => [1 / width, -1 / width]));
    this.mass = planes.map((own) => lineMatrix(own, (width) => [width / 3, width / 6]));
    this.faces = facesOf(planes, boundary);
    this.scratch = scratch.map((array) => array.subarray(0, this.size));
    this.diagonal = new Float64Array(this.size);
    eachCell(planes, (corners, x, y, z) => {
      const share = (x * y * z) / (3 * Math.min(x, y, z) ** 2);
      for (const node of corners) this.diagonal[node] += share;
    });
    const { corners, weights } = this.faces;
    for (let at = 0; at < weights.length; at++)
      for (let hat = 0; hat < 4; hat++)
        this.diagonal[corners[at - (at % 4) + hat]] += weights[at] * HATS[at % 4][hat] ** 2;
  }

  /** Sets `into` to A·`from`. At a boundary with zero potential both are zero. */
  apply(from: Float64Array, into: Float64Array): Float64Array {
    const { stiffness, mass, planes } = this;
    const [a, b, c] = this.scratch;
    const [row, layer] = [planes[0].length, planes[0].length * planes[1].length];
    mass[2].addTo(a.fill(0), from, layer);
    stiffness[2].addTo(b.fill(0), from, layer);
    mass[1].addTo(stiffness[1].addTo(c.fill(0), a, row), b, row);
    mass[1].addTo(b.fill(0), a, row);
    stiffness[0].addTo(mass[0].addTo(into.fill(0), c, 1), b, 1);
    const { corners, weights } = this.faces;
    for (let at = 0; at < weights.length; at++) {
      const [face, hats] = [at - (at % 4), HATS[at % 4]];
      let value = 0;
      for (let hat = 0; hat < 4; hat++) value += hats[hat] * from[corners[face + hat]];
      for (let hat = 0; hat < 4; hat++) into[corners[face + hat]] += hats[hat] * weights[at] * value;
    }
    return this.constrain(into);
  }

  /** Clears the values at the nodes whose potential is fixed. */
  constrain(values: Float64Array): Float64Array {
    if (!this.isRobin) for (const node of this.faces.corners) values[node] = 0;
    return values;
  }
}

/** Visits each cell with its eight nodes, which it must not keep, its widths and its indices. */
export function eachCell(
  [xs, ys, zs]: Planes,
  visit: (corners: Int32Array, x: number, y: number, z: number, i: number, j: number, k: number) => void,
): void {
  const [row, layer, corners] = [xs.length, xs.length * ys.length, new Int32Array(8)];
  for (let k = 0; k + 1 < zs.length; k++) {
    for (let j = 0; j + 1 < ys.length; j++) {
      for (let i = 0; i + 1 < xs.length; i++) {
        for (let corner = 0; corner < 8; corner++)
          corners[corner] = i + (corner & 1) + row * (j + ((corner >> 1) & 1)) + layer * (k + (corner >> 2));
        visit(corners, xs[i + 1] - xs[i], ys[j + 1] - ys[j], zs[k + 1] - zs[k], i, j, k);
      }
    }
  }
}
