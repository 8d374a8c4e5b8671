// The tree of a sum: under one root, that of the sources as box 1 and that of the targets as box 2.
import { type GivenPoints, IntList, type TreeBuilder } from "@farfield/core";
import { childrenOf } from "../grid/cuts.js";
import type { Method } from "../heuristics.js";
import type { Side } from "./sides.js";

/** A cluster of one point still needs a size to scale its series by: this share of its parent's. */
const LEAST_RADIUS = 2 ** -30;

/** The centroid of a range of points, and the distance of the farthest. */
function enclose({ coordinates, stride }: GivenPoints, { weights }: Side, first: number, end: number) {
  const centre = [0, stride, 2 * stride].map((run) => {
    let [moment, total] = [0, 0];
    for (let point = first; point < end; point++) {
      const weight = weights ? weights[point] / weights[first] : 1;
      moment += weight * (coordinates[run + point] - coordinates[run + first]);
      total += weight;
    }
    return coordinates[run + first] + moment / total;
  });
  let farthest = 0;
  for (let point = first; point < end; point++) {
    let square = 0;
    for (let axis = 0; axis < 3; axis++) square += (coordinates[axis * stride + point] - centre[axis]) ** 2;
    farthest = Math.max(farthest, square);
  }
  return { centre, radius: Math.sqrt(farthest) };
}

/** Both sides are sorted already. A box of cells is a cell of the hierarchy, or a group of the mesh's tetrahedra. */
export const clusterTree = (from: Side, to: Side, leaves: Method["leaves"]): TreeBuilder =>
  function* (dimension, ...[sources, targets]) {
    const [sides, given] = [
      [from, to],
      [sources, targets],
    ];
    const [parents, sideOf, firsts, ends, childFirst] = [0, 1, 2, 3, 4].map(() => new IntList());
    function add(parent: number, side: number, first: number, end: number): void {
      parents.push(parent);
      sideOf.push(side);
      firsts.push(first);
      ends.push(end);
    }
    add(-1, -1, 0, 0);
    childFirst.push(1);
    for (const [side, { count }] of given.entries()) add(0, side, 0, count);
    const [levelFirst, centres, radii] = [[0, 1, 3], [0, 0, 0], [1]];
    for (let box = 1; box < parents.length; box++) {
      if (box === levelFirst.at(-1)) levelFirst.push(parents.length);
      const [own, first, end] = [sideOf.items[box], firsts.items[box], ends.items[box]];
      const { kind, width, cuts } = sides[own];
      const { centre, radius } = enclose(given[own], sides[own], first, end);
      centres.push(...centre);
      radii.push(Math.max(radius, LEAST_RADIUS * radii[parents.items[box]]) || Number.MIN_VALUE);
      childFirst.push(parents.length);
      const isSplit = end - first > leaves[kind] * width;
      const starts = isSplit ? childrenOf(cuts, first / width, end / width) : [];
      for (let child = 1; starts.length > 2 && child < starts.length; child++)
        add(box, own, width * starts[child - 1], width * starts[child]);
      if (box % 1024 === 0) yield;
    }
    childFirst.push(parents.length);
    const [sorted, sortedTargets] = given.map((points, side) => {
      for (let point = 0; point < points.count; point++) points.places[point] = point;
      const first = firsts.view().map((start, box) => (sideOf.items[box] === side ? start : 0));
      const counts = ends.view().map((end, box) => (sideOf.items[box] === side ? end - first[box] : 0));
      return { ...points, first, counts: counts.with(0, points.count) };
    });
    return {
      ...{ dimension, boxCount: parents.length, levelFirst: Int32Array.from(levelFirst) },
      ...{ parents: parents.view(), childFirst: childFirst.view(), sources: sorted, targets: sortedTargets },
      ...{ centres: Float64Array.from(centres), radii: Float64Array.from(radii) },
    };
  };
