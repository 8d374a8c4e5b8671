import { type CellTree, type CubeTree, IntList, type SortedPoints } from "@farfield/core";
import { ListBuilder } from "./list-builder.js";

/** A cell's grid. Each array has an entry for each axis. */
export interface CellGrid {
  readonly divisions: readonly number[];
  /** The periods, with 0 for an open axis. */
  readonly lengths: readonly number[];
  /** Of one box. */
  readonly sides: readonly number[];
  readonly corner: readonly number[];
}

/** Every vector of 0, 1 and −1, with zero first. */
const stepsIn = (dimension: number): number[][] =>
  dimension ? stepsIn(dimension - 1).flatMap((step) => [0, 1, -1].map((last) => [...step, last])) : [[]];

/** The boxes of the new tree, each as a box of the tree of cubes and a step of whole periods. */
class Boxes {
  readonly cubes = new IntList();
  readonly steps = new IntList();
  readonly parents = new IntList();

  add(cube: number, step: number, parent: number): number {
    this.cubes.push(cube);
    this.steps.push(step);
    this.parents.push(parent);
    return this.cubes.length - 1;
  }
}

/** Adds the boxes of the grid, then the images that touch one with targets, and lists the neighbours of those. */
function addGrid(cubes: CubeTree, gridLevel: number, { divisions }: CellGrid, boxes: Boxes): ListBuilder {
  const { dimension, levelFirst, centres, sources, targets } = cubes;
  const steps = stepsIn(dimension);
  const placeOf = (cube: number) => divisions.map((_, axis) => Math.floor(centres[cube * dimension + axis]));
  const byPlace = new Map<string, number>();
  // Without any points, the root is never split.
  const [first, end] = gridLevel + 1 < levelFirst.length ? levelFirst.subarray(gridLevel) : [0, 0];
  for (let cube = first; cube < end; cube++) byPlace.set(`${placeOf(cube)}`, boxes.add(cube, 0, 0));

  function boxAt(place: readonly number[]): number | undefined {
    const known = byPlace.get(`${place}`);
    if (known !== undefined) return known;
    const step = place.map((index, axis) => (divisions[axis] ? Math.floor(index / divisions[axis]) : 0));
    const original = byPlace.get(`${place.map((index, axis) => index - step[axis] * divisions[axis])}`);
    if (original === undefined) return undefined;
    const number = step.reduce((all, each) => 3 * all + ((each + 3) % 3), 0);
    const image = boxes.add(boxes.cubes.items[original], number, 0);
    byPlace.set(`${place}`, image);
    return image;
  }

  const neighbours = new ListBuilder(1 + end - first);
  for (let cube = first; cube < end; cube++) {
    const place = placeOf(cube);
    for (const step of targets.counts[cube] > 0 ? steps : []) {
      const box = boxAt(place.map((index, axis) => index + step[axis]));
      if (box !== undefined && sources.counts[boxes.cubes.items[box]] > 0) neighbours.push(box);
    }
    neighbours.first[2 + cube - first] = neighbours.length;
  }
  return neighbours;
}

/**
 * The tree of a cell, from a tree of cubes in the units of its grid. An image has children only if it touches the cell,
 * since no list looks into any other.
 */
export function withImages(cubes: CubeTree, gridLevel: number, grid: CellGrid): CellTree {
  const { dimension } = cubes;
  const { divisions, lengths, sides, corner } = grid;
  const steps = stepsIn(dimension);
  const boxes = new Boxes();
  boxes.add(0, 0, -1);
  const near = addGrid(cubes, gridLevel, grid, boxes);
  const centreOf = (box: number, axis: number) =>
    cubes.centres[boxes.cubes.items[box] * dimension + axis] + steps[boxes.steps.items[box]][axis] * divisions[axis];
  const touchesCell = (box: number, halfWidth: number) =>
    divisions.every((count, axis) => !count || Math.abs(centreOf(box, axis) - count / 2) <= count / 2 + halfWidth);

  const [levelFirst, firstChildren] = [[0], [1]];
  for (let first = 1; first < boxes.cubes.length; ) {
    const [end, halfWidth] = [boxes.cubes.length, 2 ** -levelFirst.length];
    for (levelFirst.push(first); first < end; first++) {
      firstChildren.push(boxes.cubes.length);
      const [cube, step] = [boxes.cubes.items[first], boxes.steps.items[first]];
      if (step && !touchesCell(first, halfWidth)) continue;
      for (let child = cubes.childFirst[cube]; child < cubes.childFirst[cube + 1]; child++)
        boxes.add(child, step, first);
    }
  }

  const boxCount = boxes.cubes.length;
  const [ofCubes, ofSteps] = [boxes.cubes.view(), boxes.steps.view()];
  const owners = new Int32Array(cubes.boxCount);
  for (let box = 1; box < boxCount; box++) if (!ofSteps[box]) owners[ofCubes[box]] = box;
  const gridCentres = new Float64Array(boxCount * dimension).map((_, index) =>
    centreOf(Math.floor(index / dimension), index % dimension),
  );
  const widest = Math.max(...sides);
  const halfWidths = Float64Array.from(levelFirst, (_, level) => widest / 2 ** level);
  levelFirst.push(boxCount);
  const radii = new Float64Array(boxCount).fill(Infinity);
  for (let level = 1; level < halfWidths.length; level++)
    radii.fill(Math.hypot(...sides) / 2 ** level, levelFirst[level], levelFirst[level + 1]);
  const ranges = (points: SortedPoints): SortedPoints => ({
    ...points,
    first: ofCubes.map((cube) => points.first[cube]),
    counts: ofCubes.map((cube) => points.counts[cube]),
  });
  const sources = ranges(cubes.sources);
  const first = new Int32Array(boxCount + 1).fill(near.length);
  first.set(near.first);
  return {
    ...{ dimension, boxCount, halfWidths, radii, divisions, gridCentres, sources },
    targets: cubes.targets === cubes.sources ? sources : ranges(cubes.targets),
    levelFirst: Int32Array.from(levelFirst),
    parents: boxes.parents.view(),
    childFirst: Int32Array.from([...firstChildren, boxCount]),
    centres: gridCentres.map((x, index) => corner[index % dimension] + x * sides[index % dimension]),
    aspects: sides.map((side) => side / widest),
    neighbours: { first, boxes: near.view() },
    images: {
      originals: ofCubes.map((cube, box) => (ofSteps[box] ? owners[cube] : box)),
      shiftStarts: ofSteps.map((step) => step * dimension),
      shifts: Float64Array.from(steps.flatMap((step) => step.map((each, axis) => each * lengths[axis]))),
    },
  };
}
