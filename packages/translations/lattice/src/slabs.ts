import type { CellTree } from "@farfield/core";

/**
 * The least grid of boxes that holds some points: on each axis, only the layers, or *slabs*, that have any. So a few
 * targets far out along an open axis cost a few slabs.
 */
export class Slabs {
  /** For each axis, the places of its slabs in the cell's grid, in rising order. */
  readonly places: readonly (readonly number[])[];
  /** The boxes of the tree that have points, and their numbers in this grid. The last axis runs fastest. */
  readonly boxes: readonly { readonly box: number; readonly number: number }[];
  readonly size: number;

  constructor({ dimension, levelFirst, gridCentres, images }: CellTree, counts: ArrayLike<number>) {
    const boxes: number[] = [];
    for (let box = 1; box < (levelFirst[2] ?? 1); box++)
      if (counts[box] > 0 && !images.shiftStarts[box]) boxes.push(box);
    const placeOf = (box: number, axis: number) => Math.floor(gridCentres[box * dimension + axis]);
    this.places = Array.from({ length: dimension }, (_, axis) =>
      [...new Set(boxes.map((box) => placeOf(box, axis)))].sort((a, b) => a - b),
    );
    const slabs = this.places.map((places) => new Map(places.map((place, slab) => [place, slab])));
    this.boxes = boxes.map((box) => ({
      box,
      number: slabs.reduce((number, own, axis) => number * own.size + (own.get(placeOf(box, axis)) ?? 0), 0),
    }));
    this.size = slabs.reduce((size, own) => size * own.size, 1);
  }
}
