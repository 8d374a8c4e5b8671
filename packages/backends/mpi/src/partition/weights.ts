// Deals the blocks out so that every rank has about the same work.
import type { Costs, Interactions, Tree } from "@farfield/core";

/** For a sum that is assembled by hand: about those of Laplace's kernel at six digits. */
const USUAL_COSTS: Costs = { pair: 10, translation: 1e4, point: 3000 };

/** Blocks move only if that takes this much off the busiest rank, since it costs a second tree. */
const LEAST_GAIN = 0.04;

/** The rank of each block: runs of about equal weight. */
export function deal(weights: ArrayLike<number>, size: number): Int32Array {
  const all = Float64Array.from(weights);
  const share = all.reduce((sum, weight) => sum + weight, 0) / size || 1;
  let before = 0;
  return Int32Array.from(all, (weight) => {
    before += weight;
    return Math.min(size - 1, Math.floor((before - weight / 2) / share));
  });
}

function heaviest(weights: Float64Array, owners: Int32Array, size: number): number {
  const loads = new Float64Array(size);
  for (const [block, weight] of weights.entries()) loads[owners[block]] += weight;
  return loads.reduce((most, load) => Math.max(most, load));
}

/** Better owners for blocks of these weights, if there are any worth moving to. */
export function betterOwners(weights: Float64Array, owners: Int32Array, size: number): Int32Array | undefined {
  const better = deal(weights, size);
  return heaviest(weights, better, size) < (1 - LEAST_GAIN) * heaviest(weights, owners, size) ? better : undefined;
}

/** The work that the lists give a box. The tree's counts are those of all ranks. */
export function workOf(tree: Tree, { m2l, p2l, m2p, p2p }: Interactions, box: number, costs = USUAL_COSTS): number {
  const [sources, targets] = [tree.sources.counts, tree.targets.counts[box]];
  const [near, spread] = [p2p, p2l].map(({ first, boxes }) => {
    let count = 0;
    for (let entry = first[box]; entry < first[box + 1]; entry++) count += sources[boxes[entry]];
    return count;
  });
  const [translated, evaluated] = [m2l, m2p].map(({ first }) => first[box + 1] - first[box]);
  const own = tree.childFirst[box] === tree.childFirst[box + 1] ? sources[box] + targets : 0;
  return (
    costs.pair * near * targets + costs.translation * translated + costs.point * (own + spread + evaluated * targets)
  );
}
