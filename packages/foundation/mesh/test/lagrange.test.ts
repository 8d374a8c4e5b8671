import { expect, test } from "vitest";
import { flattenMesh, lagrangeNodes, measureTriangles } from "../dist/index.js";

// What gmsh.model.mesh.getElementProperties of Gmsh 4.15 gives, times the order.
test.each([
  [3, "00 30 03 10 20 21 12 02 01 11"],
  [6, "00 60 06 10 20 30 40 50 51 42 33 24 15 05 04 03 02 01 11 41 14 21 31 32 23 13 12 22"],
  [7, "00 70 07 10 20 30 40 50 60 61 52 43 34 25 16 06 05 04 03 02 01 11 51 15 21 31 41 42 33 24 14 13 12 22 32 23"],
])("the vertices of order %d are numbered as in Gmsh", (order, places) => {
  expect(lagrangeNodes(order).map((node) => node.join(""))).toEqual(places.split(" "));
});

const triangleOf = (order) => ({
  order,
  vertices: lagrangeNodes(order).flatMap((node) => [...node, 0]),
  elements: [...lagrangeNodes(order).keys()],
});

test.each([1, 2, 5])("a triangle of order %d is cut into equal ones that face its way", (order) => {
  const flat = flattenMesh({ ...triangleOf(order), groups: [1], groupNames: ["a", "b"] });
  const { areas, normals, centroids } = measureTriangles(flat);
  const each = (value) => new Array(order ** 2).fill(value);
  expect([[...areas], [...normals.filter((_, at) => at % 3 === 2)], [...flat.groups]]).toEqual([0.5, 1, 1].map(each));
  expect(new Set(Array.from(areas, (_, at) => `${centroids.subarray(3 * at, 3 * at + 2)}`)).size).toBe(order ** 2);
});

test.each([
  [{ order: 0 }, /order is 0/],
  [{ order: 3 }, /mesh.elements/],
  [{ elements: [0, 1, 2, 3, 4, 6] }, /mesh.elements\[5\] is 6/],
])("a curved mesh with %j is refused", (fault, words) => {
  expect(() => flattenMesh({ ...triangleOf(2), ...fault })).toThrow(words);
});
