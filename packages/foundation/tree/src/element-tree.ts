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
import { enclosingRadii, tightCentres } from "./enclosures.js";
import { LEAST_RADIUS } from "./tight-trees.js";

/** Panels, filaments or cells. The points of a sum are their quadrature nodes, element after element. */
export interface Elements {
  /** Element e has the points from `first[e]` up to `first[e + 1]`, and at least one. By default it is point e. */
  readonly first?: ArrayLike<number> | undefined;
  /** How far each element, or every one, reaches from the mean of its points, in the caller's units. */
  readonly radii: ArrayLike<number> | number;
}

function checkElements({ first, radii }: Elements, points: number): number {
  const count = first ? first.length - 1 : points;
  const all = typeof radii === "number" ? [radii] : radii;
  let isValid = (all !== radii || all.length === count) && (!first || (first[0] === 0 && first[count] === points));
  for (let element = 0; element < all.length && isValid; element++)
    isValid = all[element] >= 0 && all[element] < Infinity;
  for (let element = 0; first && element < count && isValid; element++) isValid = first[element + 1] > first[element];
  if (isValid) return count;
  const remedy = `give a first that rises from 0 to ${points}, and a finite radius for each element`;
  throw new FarfieldError("INVALID_ARGUMENT", `The elements do not fit their ${points} points; ${remedy}.`);
}

/** One set of elements while the tree sorts their middles. */
class Side {
  readonly middles: GivenPoints;
  private readonly reaches: Float64Array | number;
  private readonly first: ArrayLike<number> | undefined;
  private readonly nodes: GivenPoints;
  private readonly dimension: number;

  constructor(elements: Elements, nodes: GivenPoints, dimension: number, unit: number, scratch: Workspace) {
    const [count, { first, radii }] = [checkElements(elements, nodes.count), elements];
    [this.first, this.nodes, this.dimension, this.middles] = [first, nodes, dimension, nodes];
    if (typeof radii === "number" && !first) {
      this.reaches = radii / unit;
      return;
    }
    const reaches = new Float64Array(count);
    for (let element = 0; element < count; element++)
      reaches[element] = (typeof radii === "number" ? radii : radii[element]) / unit;
    this.reaches = reaches;
    if (!first) return;
    const stride = strideFor(count);
    const coordinates = scratch.reals(dimension * stride);
    this.middles = { count, stride, coordinates, places: scratch.ints(count) };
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
        reaches[element] = Math.max(reaches[element], Math.sqrt(square));
      }
    }
  }

  /** How far the elements of each box reach from its centre. Elements may share a place. */
  radiiIn(tree: Tree, sorted: SortedPoints): Float64Array {
    const [own, { places }] = [this.reaches, sorted];
    if (typeof own === "number") return enclosingRadii(tree, sorted, own);
    const reaches = new Float64Array(sorted.count);
    for (let element = 0; element < places.length; element++)
      if (own[element] > reaches[places[element]]) reaches[places[element]] = own[element];
    return enclosingRadii(tree, sorted, reaches);
  }

  /** Puts the nodes in the order of their elements. */
  follow(sorted: SortedPoints): SortedPoints {
    const { nodes, first, dimension } = this;
    if (!first) return sorted;
    const starts = new Int32Array(sorted.count + 1);
    for (const [element, place] of sorted.places.entries()) starts[place + 1] += first[element + 1] - first[element];
    for (let place = 0; place < sorted.count; place++) starts[place + 1] += starts[place];
    const [next, before] = [starts.slice(), nodes.coordinates.slice()];
    for (const [element, place] of sorted.places.entries())
      for (let node = first[element]; node < first[element + 1]; node++) nodes.places[node] = next[place]++;
    for (let axis = 0, run = 0; axis < dimension; axis++, run += nodes.stride)
      for (let node = 0; node < nodes.count; node++) nodes.coordinates[run + nodes.places[node]] = before[run + node];
    return {
      ...nodes,
      first: sorted.first.map((place) => starts[place]),
      counts: sorted.first.map((place, box) => starts[place + sorted.counts[box]] - starts[place]),
    };
  }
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
    const radii = from.radiiIn(plain, plain.sources);
    yield;
    const others = to === from ? radii : to.radiiIn(plain, plain.targets);
    const sorted = from.follow(plain.sources);
    const sortedTargets = to === from ? sorted : to.follow(plain.targets);
    for (const [box, radius] of radii.entries())
      radii[box] = Math.max(radius, others[box], LEAST_RADIUS * (radii[parents[box]] ?? 0)) || 1;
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
