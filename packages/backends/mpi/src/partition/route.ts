import { type GivenPoints, type Route, strideFor, type Work, type Workspace } from "@farfield/core";
import type { Channel } from "../channel.js";
import { piecesOf, sumOf, swapping, transpose } from "../collectives.js";

function pack(values: ArrayLike<number>, slots: Int32Array, width: number, packed: Float64Array): void {
  for (let point = 0, from = 0; point < slots.length; point++)
    for (let to = slots[point] * width, end = to + width; to < end; ) packed[to++] = values[from++];
}

function unpack(packed: Float64Array, slots: Int32Array, width: number, values: Float64Array): void {
  for (let point = 0, to = 0; point < slots.length; point++)
    for (let from = slots[point] * width, end = from + width; from < end; ) values[to++] = packed[from++];
}

/** Points keep their order on the way to an owner, so packing them reads and writes memory in a few long runs. */
class Delivery implements Route {
  readonly count: number;
  private readonly channel: Channel;
  /** Each point's place in the messages, which lie in a row. */
  private readonly slots: Int32Array;
  /** How many points go to each rank, and how many come from each. */
  private readonly sent: readonly number[];
  private readonly received: readonly number[];
  private buffer = new Float64Array(0);

  constructor(channel: Channel, owners: Int32Array, sent: readonly number[], received: readonly number[]) {
    let start = 0;
    const next = sent.map((count) => {
      start += count;
      return start - count;
    });
    [this.channel, this.count, this.sent, this.received] = [channel, owners.length, sent, received];
    this.slots = owners.map((owner) => next[owner]++);
  }

  *toOwners(values: ArrayLike<number>, width: number): Work<Float64Array> {
    const [packed, owned] = [this.packed(width), new Float64Array(sumOf(this.received) * width)];
    pack(values, this.slots, width, packed);
    yield* this.swap(piecesOf(packed, this.sent, width), piecesOf(owned, this.received, width), width);
    return owned;
  }

  *fromOwners(owned: Float64Array, width: number): Work<Float64Array> {
    const [packed, values] = [this.packed(width), new Float64Array(this.count * width)];
    yield* this.swap(piecesOf(owned, this.received, width), piecesOf(packed, this.sent, width), -width);
    unpack(packed, this.slots, width, values);
    return values;
  }

  private packed(width: number): Float64Array {
    if (this.buffer.length < this.count * width) this.buffer = new Float64Array(this.count * width);
    return this.buffer;
  }

  private swap(outgoing: Float64Array[], incoming: Float64Array[], kind: number): Work {
    return this.channel.talk(`route ${kind}`, () => swapping(this.channel.wire, outgoing, incoming));
  }
}

/** Sends each point to its owner. Returns the route that they took, and the points that this rank now owns. */
export function* deliver(
  channel: Channel,
  room: Workspace,
  given: GivenPoints,
  dimension: number,
  owners: Int32Array,
): Work<{ route: Route; points: GivenPoints }> {
  const sent = new Array<number>(channel.wire.size).fill(0);
  for (let point = 0; point < owners.length; point++) sent[owners[point]]++;
  const received = yield* transpose(channel, sent);
  const route = new Delivery(channel, owners, sent, received);
  const [count, stride] = [sumOf(received), strideFor(sumOf(received))];
  const points = { count, stride, coordinates: room.reals(dimension * stride), places: room.ints(count) };
  for (let axis = 0; axis < dimension; axis++)
    points.coordinates.set(yield* route.toOwners(given.coordinates.subarray(axis * given.stride), 1), axis * stride);
  return { route, points };
}

/** A copy of some points, with room for `spare` more behind them. */
export function copyOf(workspace: Workspace, dimension: number, points: GivenPoints, spare = 0): GivenPoints {
  const { count, places } = points;
  const stride = strideFor(count + spare);
  const copy = {
    count,
    stride,
    coordinates: workspace.reals(dimension * stride),
    places: workspace.ints(places.length),
  };
  for (let axis = 0; axis < dimension; axis++)
    copy.coordinates.set(
      points.coordinates.subarray(axis * points.stride, axis * points.stride + count),
      axis * stride,
    );
  copy.places.set(places);
  return copy;
}
