// Spheres that fit what the boxes of a tree hold.
import type { SortedPoints, Tree } from "@farfield/core";

/** Widens the interval of a box on an axis, at `at`, to hold some coordinates. */
function include(
  lows: Float64Array,
  highs: Float64Array,
  at: number,
  coordinates: Float64Array,
  first: number,
  end: number,
): void {
  let low = lows[at];
  let high = highs[at];
  for (let place = first; place < end; place++) {
    if (coordinates[place] < low) low = coordinates[place];
    if (coordinates[place] > high) high = coordinates[place];
  }
  lows[at] = low;
  highs[at] = high;
}

/** The middle of the points of each box. A cube that a surface only clips would else be far larger than what it holds. */
export function tightCentres({
  dimension,
  boxCount,
  parents,
  childFirst,
  centres,
  sources,
  targets,
}: Tree): Float64Array {
  const [lows, highs] = [Infinity, -Infinity].map((start) => new Float64Array(centres.length).fill(start));
  for (const { first, counts, coordinates, stride } of new Set([sources, targets])) {
    for (let box = 0; box < boxCount; box++) {
      if (childFirst[box] < childFirst[box + 1]) continue;
      for (let axis = 0, start = first[box]; axis < dimension; axis++, start += stride)
        include(lows, highs, box * dimension + axis, coordinates, start, start + counts[box]);
    }
  }
  for (let at = centres.length - 1; at >= dimension; at--) {
    const above = parents[Math.floor(at / dimension)] * dimension + (at % dimension);
    lows[above] = Math.min(lows[above], lows[at]);
    highs[above] = Math.max(highs[above], highs[at]);
  }
  return centres.map((centre, at) => (lows[at] <= highs[at] ? lows[at] / 2 + highs[at] / 2 : centre));
}

/** For each box, the largest of some values of its points, which are in the caller's order. */
export function largestIn({ boxCount, parents, childFirst }: Tree, points: SortedPoints, values: ArrayLike<number>) {
  const [sorted, largest] = [new Float64Array(points.count), new Float64Array(boxCount)];
  for (let point = 0; point < values.length; point++)
    sorted[points.places[point]] = Math.max(sorted[points.places[point]], values[point]);
  for (let box = boxCount - 1; box >= 0; box--) {
    const end = childFirst[box] === childFirst[box + 1] ? points.first[box] + points.counts[box] : 0;
    for (let place = points.first[box]; place < end; place++) largest[box] = Math.max(largest[box], sorted[place]);
    if (box > 0) largest[parents[box]] = Math.max(largest[parents[box]], largest[box]);
  }
  return largest;
}

/** For each box, the least radius around its centre that holds the spheres of some reach around its points. */
export function enclosingRadii(tree: Tree, points: SortedPoints, reaches: Float64Array | number): Float64Array {
  const { dimension, boxCount, childFirst, centres } = tree;
  const { coordinates, stride, first, counts } = points;
  const radii = new Float64Array(boxCount);
  const distance = (box: number, array: Float64Array, start: number, step: number) => {
    let square = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const gap = array[start + axis * step] - centres[box * dimension + axis];
      square += gap * gap;
    }
    return Math.sqrt(square);
  };
  /** A box below that lies within the radius so far is not looked into. */
  function widen(box: number, below: number): void {
    if (childFirst[below] === childFirst[below + 1]) {
      for (let place = first[below], end = place + counts[below]; place < end; place++) {
        const reach =
          distance(box, coordinates, place, stride) + (typeof reaches === "number" ? reaches : reaches[place]);
        if (reach > radii[box]) radii[box] = reach;
      }
    }
    for (let child = childFirst[below]; child < childFirst[below + 1]; child++)
      if (counts[child] > 0 && distance(box, centres, child * dimension, 1) + radii[child] > radii[box])
        widen(box, child);
  }
  for (let box = boxCount - 1; box >= 0; box--) widen(box, box);
  return radii;
}
