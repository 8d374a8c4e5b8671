// The charts as a mesh. Neighbours differ on their rim by the error of their polynomials, so a shared vertex is their mean.
import { FarfieldError } from "@farfield/core";
import { lagrangeNodes, MAX_TRIANGLES } from "@farfield/mesh";
import { edgesOf, following, pointAt, unit } from "@farfield/mesh/internal";
import type { Tiles } from "../skeleton/tiles.js";
import type { SmoothMesh, SmoothSurface } from "../types.js";
import { TABLES, type Tables } from "./charts.js";
import { interpolated, sharesAt } from "./polynomials.js";

/** The tiles' own vertices come first, then those on each edge from its lower end, and then those inside each tile. */
function numbered({ mesh, count }: Tiles, order: number, width: number): { elements: Int32Array; vertexCount: number } {
  const [{ triangles }, edges, onEdge, inside] = [mesh, edgesOf(mesh), order - 1, width - 3 * order];
  const firstOnEdge = mesh.vertices.length / 3;
  const firstInside = firstOnEdge + onEdge * edges.count;
  const vertexCount = firstInside + inside * count;
  if (vertexCount > MAX_TRIANGLES)
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `A mesh of order ${order} would have more than the limit of ${MAX_TRIANGLES} vertices; lower its order.`,
    );
  const elements = new Int32Array(width * count).map((_, at) => {
    const [tile, node] = [Math.floor(at / width), at % width];
    if (node < 3) return triangles[3 * tile + node];
    if (node >= 3 * order) return firstInside + inside * tile + node - 3 * order;
    const [side, step] = [3 * tile + Math.floor((node - 3) / onEdge), (node - 3) % onEdge];
    const rises = triangles[side] < triangles[following(side)];
    return firstOnEdge + onEdge * edges.ofSide[side] + (rises ? step : onEdge - 1 - step);
  });
  return { elements, vertexCount };
}

export function meshOf(charts: Tables & Pick<SmoothSurface, "order">, tiles: Tiles, order: number): SmoothMesh {
  const nodes = lagrangeNodes(order);
  const { elements, vertexCount } = numbered(tiles, order, nodes.length);
  const [shares, uses] = [
    nodes.map(([i, j]) => sharesAt(charts.order, i / order, j / order)),
    new Int32Array(vertexCount),
  ];
  for (const vertex of elements) uses[vertex]++;
  const [vertices, normals, meanCurvatures, gaussianCurvatures] = (
    ["points", "normals", "meanCurvatures", "gaussianCurvatures"] as const
  ).map((name) => {
    const [table, width] = [charts[name], TABLES[name]];
    const means = new Float64Array(width * vertexCount);
    for (let at = 0; at < elements.length; at++) {
      const chart = Math.floor(at / nodes.length);
      for (let column = 0; column < width; column++)
        means[width * elements[at] + column] +=
          interpolated(table, width, column, chart, shares[at % nodes.length]) / uses[elements[at]];
    }
    return means;
  });
  for (let vertex = 0; vertex < vertexCount; vertex++) normals.set(unit(pointAt(normals, vertex)), 3 * vertex);
  return { order, vertices, elements, normals, meanCurvatures, gaussianCurvatures };
}
