import { boxAround, minus, norm, pointAt } from "./geometry.js";

/** Points closer than this share of a mesh's size are one. It is well above rounding, and below any real feature. */
export const WELD_SHARE = 1e-9;

/** The cells of the hash are so many distances wide that few points lie near a face. */
const CELL = 64;

/** For each vertex, the first that lies within a distance of it. */
export function weldedVertices(vertices: Float64Array, within?: number): Int32Array {
  const count = vertices.length / 3;
  const { middle, diagonal } = boxAround(vertices);
  const distance = within ?? WELD_SHARE * diagonal;
  const width = CELL * Math.max(distance, WELD_SHARE * diagonal) || 1;
  const bits = Math.ceil(Math.log2(2 * count));
  const [heads, next] = [new Int32Array(2 ** bits).fill(-1), new Int32Array(count)];
  const slotOf = (i: number, j: number, k: number) =>
    Math.imul(Math.imul(Math.imul(i, 0x2c1b3c6d) + j, 0x297a2d39) + k, 0x9e3779b1) >>> (32 - bits);
  return next.map((_, vertex) => {
    const point = pointAt(vertices, vertex);
    const [low, own, high] = [-distance, 0, distance].map((shift) =>
      minus(point, middle).map((x) => Math.round((x + shift) / width)),
    );
    for (let i = low[0]; i <= high[0]; i++)
      for (let j = low[1]; j <= high[1]; j++)
        for (let k = low[2]; k <= high[2]; k++)
          for (let other = heads[slotOf(i, j, k)]; other >= 0; other = next[other])
            if (norm(minus(point, pointAt(vertices, other))) <= distance) return other;
    const slot = slotOf(own[0], own[1], own[2]);
    [next[vertex], heads[slot]] = [heads[slot], vertex];
    return vertex;
  });
}
