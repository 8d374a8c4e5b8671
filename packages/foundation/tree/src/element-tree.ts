// Trees on things that have an extent.
import {
  FarfieldError,
  type GivenPoints,
  type SortedPoints,
  strideFor,
  type Tree,
  type TreeBuilder,
  type Workspace,
} from "@farfield/core";
import { LEAST_RADIUS } from "./tight-trees.js";

/** Panels, filaments or cells. The points of a sum are their quadrature nodes, element after element. */
export interface Elements {
  /** Element e has the points from `first[e]` up to `first[e + 1]`, and at least one. */
  readonly first: ArrayLike<number>;
  /** How far each element reaches from the mean of its points, in the caller's units. */
  readonly radii: ArrayLike<number>;
}

function checkElements({ first, radii }: Elements, count: number): void {
  let isValid = first.length === radii.length + 1 && first[0] === 0 && first[radii.length] === count;
  for (let element = 0; element < radii.length && isValid; element++)
    isValid = first[element + 1] > first[element] && radii[element] >= 0 && radii[element] < Infinity;
  if (isValid) return;
  const remedy = `give a first that rises from 0 to ${count}, and a finite radius for each element`;
  throw new FarfieldError("INVALID_ARGUMENT", `The elements do not fit their ${count} points; ${remedy}.`);
}

/** One set of elements while the tree sorts their middles. */
class Side {
  readonly middles: GivenPoints;
  private readonly reaches: Float64Array;
  private readonly first: ArrayLike<number>;
  private readonly nodes: GivenPoints;
  private readonly dimension: number;

  constructor(elements: Elements, nodes: GivenPoints, dimension: number, unit: number, scratch: Workspace) {
    checkElements(elements, nodes.count);
    const { first, radii } = elements;
    const [count, stride] = [radii.length, strideFor(radii.length)];
    const coordinates = scratch.reals(dimension * stride);
    [this.first, this.nodes, this.dimension] = [first, nodes, dimension];
    this.middles = { count, stride, coordinates, places: scratch.ints(count) };
    this.reaches = Float64Array.from(radii, (radius) => radius / unit);
    for (let element = 0; element < count; element++) {
      const [start, end] = [first[element], first[element + 1]];
      for (let axis = 0; axis < dimension; axis++) {
        let sum = 0;
        for (let node = start; node < end; node++) sum += nodes.coordinates[axis * nodes.stride + node];
        coordinates[axis * stride + element] = sum / (end - start);
      }
      for (let node = start; node < end; node++) {
        let square = 0;
        for (let axis = 0; axis < dimension; axis++)
          square += (nodes.coordinates[axis * nodes.stride + node] - coordinates[axis * stride + element]) ** 2;
        this.reaches[element] = Math.max(this.reaches[element], Math.sqrt(square));
      }
    }
  }

  /** Puts the nodes in the order of their elements, and widens `radii` to hold those. Elements may share a place. */
  follow({ boxCount, centres }: Tree, sorted: SortedPoints, radii: Float64Array): SortedPoints {
    const { nodes, first, dimension } = this;
    const starts = new Int32Array(sorted.count + 1);
    const reaches = new Float64Array(sorted.count);
    for (const [element, place] of sorted.places.entries()) {
      starts[place + 1] += first[element + 1] - first[element];
      reaches[place] = Math.max(reaches[place], this.reaches[element]);
    }
    for (let place = 0; place < sorted.count; place++) starts[place + 1] += starts[place];
    const [next, before] = [starts.slice(), nodes.coordinates.slice()];
    for (const [element, place] of sorted.places.entries())
      for (let node = first[element]; node < first[element + 1]; node++) nodes.places[node] = next[place]++;
    for (let axis = 0, run = 0; axis < dimension; axis++, run += nodes.stride)
      for (let node = 0; node < nodes.count; node++) nodes.coordinates[run + nodes.places[node]] = before[run + node];

    for (let box = 0; box < boxCount; box++) {
      for (let place = sorted.first[box]; place < sorted.first[box] + sorted.counts[box]; place++) {
        let square = 0;
        for (let axis = 0; axis < dimension; axis++)
          square += (sorted.coordinates[axis * sorted.stride + place] - centres[box * dimension + axis]) ** 2;
        radii[box] = Math.max(radii[box], Math.sqrt(square) + reaches[place]);
      }
    }
    return {
      ...nodes,
      first: sorted.first.map((place) => starts[place]),
      counts: sorted.first.map((place, box) => starts[place + sorted.counts[box]] - starts[place]),
    };
  }
}

/** The middle of the points of each box. A cube that a surface only clips would else be far larger than what it holds. */
function tightCentres({ dimension, centres, sources, targets }: Tree): Float64Array {
  return centres.map((centre, at) => {
    const [box, axis] = [Math.floor(at / dimension), at % dimension];
    let [low, high] = [Infinity, -Infinity];
    for (const { first, counts, coordinates, stride } of new Set([sources, targets])) {
      for (let place = first[box]; place < first[box] + counts[box]; place++) {
        low = Math.min(low, coordinates[axis * stride + place]);
        high = Math.max(high, coordinates[axis * stride + place]);
      }
    }
    return low <= high ? low / 2 + high / 2 : centre;
  });
}

/**
 * Makes any tree sort whole elements, so that its `leafSize` counts those. Each box is centred on its elements and gets
 * the least radius that holds them, which may reach beyond its faces. So the result suits the traversals that go by radii, and schemes without
 * a grid. `targets` is needed if the sum has targets of its own.
 */
export function elementTree(tree: TreeBuilder, sources: Elements, targets: Elements = sources): TreeBuilder {
  return function* (dimension, sourceNodes, targetNodes, unit, scratch) {
    const from = new Side(sources, sourceNodes, dimension, unit, scratch);
    const to = targetNodes === sourceNodes ? from : new Side(targets, targetNodes, dimension, unit, scratch);
    const built = yield* tree(dimension, from.middles, to.middles, unit, scratch);
    const plain = { ...built, centres: tightCentres(built) };
    const { boxCount, levelFirst, parents, childFirst, centres } = plain;
    const radii = new Float64Array(boxCount);
    const sorted = from.follow(plain, plain.sources, radii);
    const sortedTargets = to === from ? sorted : to.follow(plain, plain.targets, radii);
    for (const [box, radius] of radii.entries())
      radii[box] = Math.max(radius, LEAST_RADIUS * (radii[parents[box]] ?? 0)) || 1;
    return {
      dimension,
      boxCount,
      levelFirst,
      parents,
      childFirst,
      centres,
      radii,
      sources: sorted,
      targets: sortedTargets,
    };
  };
}
