// The nodes of elements of high order, as panels. From afar each is a point with the weight of its polynomial.
import { FarfieldError } from "@farfield/core";
import { schema } from "@farfield/fmm/internal";
import { dot, minus, norm, type Point, placeOf, plus, pointAt, times, unit } from "@farfield/mesh/internal";
import type { Frame } from "../frame.js";
import { WIDEST_PATCH } from "../heuristics.js";
import { type Panels, type Polygons, treeOn } from "../panels.js";
import { Square } from "./patch.js";

export type Projection = (point: readonly [x: number, y: number, z: number]) => ArrayLike<number>;

export function nodesOf(
  { vertices, corners: indices }: Polygons,
  frame: Frame,
  degree: number,
  project?: Projection,
): Panels {
  const square = new Square(degree);
  const [{ nodes, borders, weights }, side] = [square, degree + 1];
  const grids = indices.map((own) =>
    borders.flatMap((v) =>
      borders.map((u) => {
        const shares = [(1 - u) * (1 - v), (1 + u) * (1 - v), (1 + u) * (1 + v), (1 - u) * (1 + v)];
        const point = own.map((vertex, k) => times(pointAt(vertices, vertex), shares[k] / 4)).reduce(plus);
        return frame.placeOf(project ? pointAt(schema.vector(3)("The result of project", project(point)), 0) : point);
      }),
    ),
  );
  const all = grids.flatMap((grid, element) => {
    const middle = square.shapeAt(grid, 0, 0);
    const radius = Math.max(...grid.map((point) => norm(minus(point, middle.place))));
    const name = `Element ${element}, at ${placeOf(pointAt(vertices, indices[element][0]))},`;
    if (radius > WIDEST_PATCH * side)
      throw new FarfieldError(
        "LIMIT_EXCEEDED",
        `${name} has a radius of ${radius.toPrecision(3)} steps of sound, and its degree allows ` +
          `${WIDEST_PATCH * side}; give a longer timeStep or smaller elements.`,
      );
    return Array.from({ length: side * side }, (_, node) => {
      const [i, j] = [node % side, Math.floor(node / side)];
      const { place, span } = square.shapeAt(grid, nodes[i], nodes[j]);
      if (!(dot(span, middle.span) > 0))
        throw new FarfieldError("BAD_MESH", `${name} has no area or is folded; mend the mesh.`);
      const cell = [0, 1, side + 2, side + 1].map((step) => grid[j * (side + 1) + i + step]);
      return { place, span, cell, grid, radius, middle: middle.place, area: weights[i] * weights[j] * norm(span) };
    });
  });
  const { tree, originals } = treeOn(Float64Array.from(all.flatMap(({ place }) => place)));
  const sorted = Array.from(originals, (node) => all[node]);
  const column = (of: (node: (typeof all)[number]) => Point | number) => Float64Array.from(sorted.flatMap(of));
  return {
    ...{
      count: all.length,
      tree,
      originals,
      corners: sorted.map(({ cell }) => cell),
      centers: column(({ place }) => place),
    },
    normals: column(({ span }) => unit(span)),
    areas: column(({ area }) => area),
    radii: column(({ place, middle, radius }) => radius + norm(minus(place, middle))),
    patches: {
      square,
      grids,
      centers: column(({ middle }) => middle),
      corners: sorted.map(({ grid }) => grid),
      radii: column(({ radius }) => radius),
    },
  };
}
