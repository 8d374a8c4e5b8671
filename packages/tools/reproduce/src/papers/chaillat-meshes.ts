// The paper's surfaces, and its claims about metrics and remeshing.
import { type CheckedMesh, type Mesh, measureTriangles } from "@farfield/mesh";
import { cornersOf, edgesOf, following, minus, norm, type Point, pointAt, pointIn } from "@farfield/mesh/internal";
import { triangleRule } from "@farfield/numerics";
import { optimalMetric, type Projection, recoverHessian, remesh } from "@farfield/remesh";
import { discMesh, relativeError, squareMesh } from "@farfield/testing";
import { type Finding, inRange, percent, plain, whole } from "../experiment.js";

/** The radius of the resonator's opening, and where that cuts the x axis. */
const OPENING = Math.PI / 10;
const RIM = Math.sqrt(1 - OPENING ** 2);

/** A disc, wrapped around the unit sphere from (−1, 0, 0) up to the opening. */
export function resonator(): { mesh: Mesh; project: Projection } {
  const { vertices, triangles } = discMesh(12);
  const outer = norm(pointAt(vertices, vertices.length / 3 - 1));
  const wrapped = vertices.map((_, at) => {
    const [x, y] = pointAt(vertices, Math.floor(at / 3));
    const [angle, turn] = [(Math.acos(-RIM) * Math.hypot(x, y)) / outer, Math.atan2(y, x)];
    return [-Math.cos(angle), Math.sin(angle) * Math.cos(turn), Math.sin(angle) * Math.sin(turn)][at % 3];
  });
  const project: Projection = ([x, y, z], { isOnLine }) =>
    isOnLine
      ? [RIM, ...[y, z].map((own) => (OPENING * own) / Math.hypot(y, z))]
      : [x, y, z].map((own) => own / Math.hypot(x, y, z));
  return { mesh: { vertices: wrapped, triangles }, project };
}

const pointsOf = ({ vertices }: Mesh) =>
  Array.from({ length: vertices.length / 3 }, (_, vertex) => pointAt(vertices, vertex));
const sumOf = (values: Iterable<number>) => [...values].reduce((all, value) => all + value, 0);

/** eᵀMe in the plane z = 0, for the matrix at a vertex. */
const squareIn = (all: ArrayLike<number>, vertex: number, [x, y]: Point) =>
  all[6 * vertex] * x * x + all[6 * vertex + 1] * y * y + 2 * all[6 * vertex + 3] * x * y;

const convex = ([x, y]: Point) => 3 * x * x + x * y + y * y - 2 * x;

/** For each triangle, the L¹ error of linear interpolation: by quadrature, and by equation (14) with the recovered Hessian. */
function elementErrors(mesh: CheckedMesh, hessian: Float64Array): number[][] {
  const { nodes, weights } = triangleRule(4);
  return Array.from(measureTriangles(mesh).areas, (area, triangle) => {
    const corners = cornersOf(mesh, triangle);
    const [a, b, c] = corners.map(convex);
    const misses = nodes.map(
      ([u, v], k) => weights[k] * Math.abs(a + u * (b - a) + v * (c - a) - convex(pointIn(corners, u, v))),
    );
    const squares = corners.map((corner, k) =>
      squareIn(hessian, mesh.triangles[3 * triangle], minus(corner, corners[(k + 1) % 3])),
    );
    return [area * sumOf(misses), (area / 24) * sumOf(squares)];
  });
}

async function* metrics(mesh: CheckedMesh, divisions: number): AsyncIterable<Finding> {
  const hessian = recoverHessian({ mesh, values: pointsOf(mesh).map(convex) });
  const error = relativeError(
    hessian,
    pointsOf(mesh).flatMap(() => [6, 2, 0, 1, 0, 0]),
  );
  yield { quantity: "On that mesh: the error of a quadratic's Hessian", ...inRange(error, { most: 1e-9 }) };
  const worst = elementErrors(mesh, hessian).reduce(
    (most, [found, formula]) => Math.max(most, Math.abs(formula / found - 1)),
    0,
  );
  yield { quantity: "Its triangles' errors against (14), at worst", ...inRange(worst, { most: 1e-8 }) };

  const grid = squareMesh(divisions);
  const values = pointsOf(grid).map(([x, y]) => Math.exp(3 * x + y) + 2 * y * y);
  const { metric } = await optimalMetric({ mesh: grid, values, complexity: 1000 });
  const trapezoids = pointsOf(grid).map(([x, y], at) => {
    const weight = [x, y].reduce((all, own) => (all * (Math.abs(own) === 0.5 ? 0.5 : 1)) / divisions, 1);
    return weight * Math.sqrt(metric[6 * at] * metric[6 * at + 1] - metric[6 * at + 3] ** 2);
  });
  yield {
    quantity: "The complexity of an optimal metric of 1,000, by trapezoids",
    ...inRange(sumOf(trapezoids), { least: 990, most: 1010 }, whole),
  };
}

export async function* remeshing(isQuick: boolean): AsyncIterable<Finding> {
  const [short, cosine, sine] = [isQuick ? 0.012 : 0.003, Math.cos(0.5), Math.sin(0.5)];
  const [fast, slow] = [short ** -2, (30 * short) ** -2];
  const metric = [
    fast * cosine ** 2 + slow * sine ** 2,
    fast * sine ** 2 + slow * cosine ** 2,
    slow,
    (fast - slow) * cosine * sine,
    0,
    0,
  ];
  const { mesh } = await remesh({ mesh: squareMesh(4), metric: () => metric });
  const [points, { count, first, items }, { areas, normals }] = [pointsOf(mesh), edgesOf(mesh), measureTriangles(mesh)];
  const edges = Array.from({ length: count }, (_, edge) => {
    const [from, to] = [items[first[edge]], following(items[first[edge]])].map(
      (corner) => points[mesh.triangles[corner]],
    );
    return { vector: minus(to, from), sides: first[edge + 1] - first[edge] };
  });
  const unit = edges.filter(({ vector }) => Math.abs(Math.log2(squareIn(metric, 0, vector))) <= 1).length / count;
  yield {
    quantity: `A slanted metric of 30 to 1, ${whole(points.length)} vertices: quasi-unit edges`,
    ...inRange(unit, { least: 0.9 }, percent),
  };
  const exactly = (value: number, wanted: number) => inRange(value, { least: wanted, most: wanted }, plain);
  yield { quantity: "Its Euler characteristic", ...exactly(points.length - count + areas.length, 1) };
  const faults =
    edges.filter(({ sides }) => sides > 2).length + areas.filter((_, own) => !(normals[3 * own + 2] > 0)).length;
  yield { quantity: "Its crowded edges and turned triangles", ...inRange(faults, { most: 0 }, plain) };
  yield { quantity: "Its corners", ...exactly(points.filter(([x, y]) => Math.abs(x * y) === 0.25).length, 4) };
  const rim = sumOf(edges.map(({ vector, sides }) => (sides === 1 ? norm(vector) : 0)));
  yield {
    quantity: "The errors of its rim and its area",
    ...inRange(Math.abs(rim - 4) + Math.abs(sumOf(areas) - 1), { most: 1e-12 }),
  };
  yield* metrics(mesh, isQuick ? 16 : 48);
}
