// A direct sum: points are dealt out evenly, and each rank meets the sources of one other at a time.
import {
  type Exchange,
  marksOf,
  type NearField,
  type Part,
  type PartitionRequest,
  placeAmong,
  planPasses,
  reduced,
  type Setting,
  type Tree,
  type Work,
} from "@farfield/core";
import type { Channel } from "../channel.js";
import { asBatch } from "../collectives.js";
import { strengthsIn } from "./exchange.js";
import { Parcel, PointRanges } from "./parcel.js";
import { copyOf, deliver } from "./route.js";
import { wholeOf } from "./whole.js";

function rangeOf(first: number, count: number): PointRanges {
  const ranges = new PointRanges();
  ranges.add(first, count);
  return ranges;
}

export function* ringPart<T extends Tree>(channel: Channel, request: PartitionRequest<T>): Work<Part<T>> {
  const { workspace, dimension, unit } = request;
  const { wire } = channel;
  const given = request.targets === request.sources ? [request.sources] : [request.sources, request.targets];
  const sides = [];
  for (const points of given) {
    const { start, total } = yield* placeAmong(workspace.cluster, points.count);
    const owners = new Int32Array(points.count).map((_, point) => Math.floor(((start + point) * wire.size) / total));
    sides.push({ total, ...(yield* deliver(channel, workspace, points, dimension, owners)) });
  }
  const [from, to] = [sides[0], sides[sides.length - 1]];
  const { count } = from.points;
  const shares = yield* reduced(
    workspace.cluster,
    new Float64Array(wire.size).fill(count, wire.rank, wire.rank + 1),
    "sum",
  );
  const spare = wire.size > 1 ? Math.ceil(from.total / wire.size) : 0;
  const sources = copyOf(workspace, dimension, from.points, spare);
  const tree = yield* request.tree(dimension, sources, to === from ? sources : to.points, unit, workspace);
  const lists = yield* request.traversal(tree, unit, workspace);

  function* exchange(setting: Setting<T>, _: unknown, nearField: NearField): Work<Exchange> {
    const parcelOf = (ranges: PointRanges) =>
      new Parcel([...ranges.runsIn(sources.coordinates, sources.stride, dimension), ...strengthsIn(setting, ranges)]);
    const outgoing = parcelOf(rangeOf(0, count));
    // Shares differ by one point at most, so all visitors need only two tables.
    const visits = new Map(
      [...new Set(wire.size > 1 ? shares : [])].map((share) => {
        const visitors = { ...tree.sources, first: Int32Array.of(count), counts: Int32Array.of(share) };
        const pairs = nearField({ ...setting, tree: { ...tree, sources: visitors } }, { p2p: lists.p2p });
        return [share, { incoming: parcelOf(rangeOf(count, share)), pairs }];
      }),
    );
    yield;
    const ghostPairs = Array.from({ length: wire.size - 1 }, (_, index) => {
      const [next, previous] = [index + 1, wire.size - index - 1].map((step) => (wire.rank + step) % wire.size);
      const visit = visits.get(shares[previous]);
      const shift = asBatch(function* () {
        yield* channel.talk("ring", function* () {
          if (visit) wire.receive(visit.incoming.values, previous);
          wire.send(outgoing.pack(), next);
          yield;
        });
        visit?.incoming.unpack();
      });
      return [shift, ...(visit?.pairs ?? [])];
    }).flat();
    return { send: [], meanwhile: (batch) => batch, receive: [], ghostPairs };
  }

  return {
    ...{ tree, lists, exchange, sources: from.route, targets: to.route, boxes: 1, depth: 0 },
    withGhosts: { ...tree, sources: { ...tree.sources, count: count + spare } },
    passes: planPasses(tree, marksOf(tree, lists)),
    whole: wholeOf(channel, [from.total], [to.total]),
  };
}
