// The caller's functions, on the grid.
import { FarfieldError, quote, type RunOptions } from "@farfield/core";
import { expect } from "@farfield/fmm/internal";
import { type CheckedMesh, measureTriangles } from "@farfield/mesh";
import { cornersOf, type Point, placeOf, pointIn } from "@farfield/mesh/internal";
import { triangleRule } from "@farfield/numerics";
import { identityOperator, type Space } from "@farfield/solver-bem";
import { cg } from "@farfield/solver-krylov";

/** A function in space. The source also gets the tetrahedron of the mesh. */
export type Given = (point: Point, ...tetrahedron: number[]) => number;

/** A number or a function, as a function that refuses to return anything but a finite number. */
export function readFunction(name: string, given: number | ((...place: number[]) => number)): Given {
  expect(
    typeof given === "function" || Number.isFinite(given),
    name,
    given,
    "give a finite number, or a function of x, y and z",
  );
  return (point, ...tetrahedron) => {
    const value = typeof given === "function" ? given(...point, ...tetrahedron) : given;
    if (Number.isFinite(value)) return value;
    throw new FarfieldError("NOT_FINITE", `${name} is ${quote(value)} at ${placeOf(point)}; return a finite number.`);
  };
}

/** The integrals of a function against each of a space. It also gets the triangle. */
export function testedWith(
  mesh: CheckedMesh,
  space: Space,
  at: (point: Point, triangle: number) => number,
): Float64Array {
  const [{ areas }, { nodes, weights }] = [measureTriangles(mesh), triangleRule(6)];
  const tested = new Float64Array(space === "P0" ? areas.length : mesh.vertices.length / 3);
  for (const [triangle, area] of areas.entries()) {
    const corners = cornersOf(mesh, triangle);
    for (const [node, [u, v]] of nodes.entries()) {
      const value = area * weights[node] * at(pointIn(corners, u, v), triangle);
      for (const [corner, share] of [1 - u - v, u, v].entries())
        tested[space === "P0" ? triangle : mesh.triangles[3 * triangle + corner]] += share * value;
    }
  }
  return tested;
}

/** The closest continuous, piecewise linear function. Its layers converge an order faster than those of the interpolant. */
export async function projectOnVertices(mesh: CheckedMesh, at: Given, { signal }: RunOptions): Promise<Float64Array> {
  const operator = identityOperator({ mesh, space: "P1" });
  const lumped = await operator.apply(new Float64Array(operator.columns).fill(1));
  const preconditioner = (x: Float64Array) => x.map((value, vertex) => value / lumped[vertex]);
  const rhs = testedWith(mesh, "P1", (point) => at(point));
  return (await cg({ operator, rhs, preconditioner, tolerance: 1e-12, signal })).solution;
}
