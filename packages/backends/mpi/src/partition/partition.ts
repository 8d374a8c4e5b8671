// From the points that the ranks gave to each rank's part of the sum.
import {
  type BoxLists,
  type CubeTree,
  FarfieldError,
  type GivenPoints,
  type Interactions,
  marksOf,
  type Part,
  type PartitionRequest,
  planPasses,
  type Route,
  singleBox,
  type Tree,
  type Work,
  type Workspace,
} from "@farfield/core";
import {
  emptyBounds,
  finish,
  include,
  type Layout,
  layouts,
  type Placement,
  plant,
  separations,
} from "@farfield/tree/internal";
import type { Channel } from "../channel.js";
import { reduce } from "../collectives.js";
import { EssentialTree } from "./essential-tree.js";
import { planExchange } from "./exchange.js";
import { fetchGhosts } from "./ghosts.js";
import { tradeMultipoles } from "./multipoles.js";
import { ringPart } from "./ring.js";
import { copyOf, deliver } from "./route.js";
import { growTop, type TopTree } from "./top-tree.js";
import { betterOwners, deal, workOf } from "./weights.js";
import { wholeOf } from "./whole.js";

/** What stays the same whoever owns the blocks. */
interface Ground extends PartitionRequest<CubeTree> {
  readonly channel: Channel;
  /** The sources and, if they are separate, the targets. */
  readonly sets: readonly GivenPoints[];
  readonly layout: Layout<CubeTree>;
  readonly placement: Placement<CubeTree>;
  readonly separation: number;
  readonly top: TopTree;
}

/** A rank's tree and lists for some owners of the blocks. */
interface Trial {
  readonly essential: EssentialTree;
  /** The counts are those of all ranks, but a box has no targets unless this rank has some there. */
  readonly tree: CubeTree;
  /** The draft's number for each of its boxes. */
  readonly inDraft: Int32Array;
  readonly lists: Interactions;
  readonly sides: readonly { readonly route: Route; readonly points: GivenPoints }[];
}

const clamped = (count: number) => Math.min(count, 2 ** 31 - 1);

function* tryOwners(ground: Ground, owners: Int32Array, scratch: Workspace): Work<Trial> {
  const { channel, sets, layout, placement, separation, top, dimension } = ground;
  const sides = [];
  for (const [side, points] of sets.entries()) {
    const ownerOfPoint = top.blockOfPoint[side].map((block) => owners[block]);
    sides.push(yield* deliver(channel, scratch, points, dimension, ownerOfPoint));
  }
  const { draft, restore } = yield* plant(
    scratch,
    placement,
    sides.map(({ points }) => points),
  );
  const essential = new EssentialTree(channel, draft, top, { separation, periods: placement.periods });
  yield* essential.grow(owners, layout);
  const { cubes, boxes } = yield* finish(draft, layout.leafSize);
  yield* restore();

  // Each box of the complete tree takes its cube's range, so a range that starts at the draft's number carries that over.
  const [sources, targets] = [essential.sourceCounts, essential.targetCounts].map((counts) => ({
    ...cubes.sources,
    first: boxes,
    counts: boxes.map((box) => clamped(counts[box])),
  }));
  const complete = placement.complete({ ...cubes, sources, targets });
  const [inDraft, own] = [complete.sources.first, draft.sides[sides.length - 1].counts];
  const counts = complete.targets.counts.map((count, box) => (own[inDraft[box]] > 0 ? count : 0));
  const tree = { ...complete, targets: { ...complete.targets, counts } };
  const lists = yield* ground.traversal(tree, ground.unit, scratch);
  const merged = sides.map(({ route, points }, side) => ({
    route,
    points: { ...points, count: draft.sides[side].counts[0] },
  }));
  return { essential, tree, inDraft, lists, sides: merged };
}

/** The work of each block, from the lists of its owner. */
function weigh({ channel, top, costs }: Ground, { essential, tree, inDraft, lists }: Trial): Work<Float64Array> {
  const weights = new Float64Array(top.blocks.length);
  for (const [box, old] of inDraft.entries()) {
    const block = essential.blocks[old];
    if (block >= 0 && essential.firstRank[old] === channel.wire.rank && !tree.images?.shiftStarts[box])
      weights[block] += workOf(tree, lists, box, costs);
  }
  return reduce(channel, weights, "sum");
}

/** Lists that outlive their scratch space. */
function kept({ m2l, p2l, m2p, p2p, mutual }: Interactions): Interactions {
  const copy = ({ first, boxes }: BoxLists) => ({ first, boxes: boxes.slice() });
  return { m2l: copy(m2l), p2l: copy(p2l), m2p: copy(m2p), p2p: copy(p2p), mutual };
}

function* sizeOf(
  { channel, top }: Ground,
  { essential, tree, inDraft }: Trial,
): Work<{ boxes: number; depth: number }> {
  const { rank } = channel.wire;
  const isOwn = (box: number) => (box < top.children.length ? rank === 0 : essential.firstRank[box] === rank);
  const [boxes] = yield* reduce(channel, [inDraft.filter(isOwn).length], "sum");
  const [depth] = yield* reduce(channel, [tree.levelFirst.length - 2], "max");
  return { boxes, depth };
}

function* partOf(ground: Ground, trial: Trial): Work<Part<Tree>> {
  const { channel, workspace, dimension } = ground;
  const { essential, inDraft, sides } = trial;
  const lists = kept(trial.lists);
  const ghosts = yield* fetchGhosts(channel, workspace, essential, sides[0].points, inDraft, [lists.p2p, lists.p2l]);
  const rangesOf = (points: GivenPoints, side: { first: ArrayLike<number>; counts: ArrayLike<number> }) => ({
    ...points,
    first: inDraft.map((box) => side.first[box]),
    counts: inDraft.map((box) => side.counts[box]),
  });
  const sources = rangesOf(ghosts.points, essential.draft.sides[0]);
  const targets = sides[1]
    ? rangesOf(copyOf(workspace, dimension, sides[1].points), essential.draft.sides[1])
    : sources;
  const tree = { ...trial.tree, sources, targets };
  const foreign = rangesOf({ ...ghosts.points, count: sources.count + ghosts.count }, ghosts);
  // A scheme reads own boxes for P2M, and leaves for P2L, which are either own or ghosts.
  const either = (name: "first" | "counts") =>
    sources[name].map((own, box) => (sources.counts[box] ? own : foreign[name][box]));

  const marks = marksOf(tree, lists);
  const trade = yield* tradeMultipoles(channel, essential, tree, inDraft, marks);
  const passes = planPasses(tree, marks, trade.marks);
  const [sourceCounts, targetCounts] = [essential.sourceCounts, essential.targetCounts].map((counts) =>
    Float64Array.from(inDraft, (box) => counts[box]),
  );
  return {
    ...{ tree, lists, passes, ...(yield* sizeOf(ground, trial)) },
    withGhosts: { ...tree, sources: { ...foreign, first: either("first"), counts: either("counts") } },
    sources: sides[0].route,
    targets: sides[sides.length - 1].route,
    whole: wholeOf(channel, sourceCounts, targetCounts),
    *exchange(setting, far, nearField) {
      const ghostPairs = nearField({ ...setting, tree: { ...tree, sources: foreign } }, { p2p: lists.p2p });
      return { ...(yield* planExchange(channel, setting, far, passes.upward, [ghosts, trade])), ghostPairs };
    },
  };
}

function* survey(channel: Channel, request: PartitionRequest<CubeTree>, scratch: Workspace): Work<Ground> {
  const { sources, targets, dimension, unit } = request;
  const [layout, separation] = [layouts.get(request.tree), separations.get(request.traversal)];
  if (!layout || !separation)
    throw new FarfieldError(
      "UNSUPPORTED",
      "Ranks cannot share this tree or traversal; use cubeTree or cellTree, with adaptiveLists.",
    );
  const sets = targets === sources ? [sources] : [sources, targets];
  const own = emptyBounds(dimension);
  for (const points of sets) yield* include(scratch, own, points, 0, points.count);
  const bounds = {
    low: [...(yield* reduce(channel, own.low, "min"))],
    high: [...(yield* reduce(channel, own.high, "max"))],
  };
  const placement = yield* layout.place({ sets, bounds, unit, scratch });
  const top = yield* growTop(scratch, placement, sets, layout.leafSize);
  return { ...request, channel, sets, layout, placement, separation, top };
}

/** Deals the blocks out by their points, and once more by the work in their lists if that is too uneven. */
export function* partition<T extends Tree>(channel: Channel, request: PartitionRequest<T>): Work<Part<T>> {
  if (request.tree === singleBox) return yield* ringPart(channel, request);
  const { workspace } = request;
  const { size } = channel.wire;
  // Only trees of cubes have a layout.
  const ground = yield* workspace.briefly((scratch) =>
    survey(channel, request as unknown as PartitionRequest<CubeTree>, scratch),
  );
  const { blocks, counts } = ground.top;
  const byPoints = deal(
    blocks.map((box) => counts.reduce((sum, side) => sum + side[box], 0)),
    size,
  );
  const outcome = yield* workspace.briefly(function* (scratch): Work<Int32Array | Part<Tree>> {
    const trial = yield* tryOwners(ground, byPoints, scratch);
    return betterOwners(yield* weigh(ground, trial), byPoints, size) ?? (yield* partOf(ground, trial));
  });
  if (!(outcome instanceof Int32Array)) return outcome as Part<T>;
  return (yield* workspace.briefly(function* (scratch) {
    return yield* partOf(ground, yield* tryOwners(ground, outcome, scratch));
  })) as Part<T>;
}
