// The one conversation of an apply: shared multipoles are added up, and then each rank gets one message from each
// neighbour, with the multipoles and the strengths that its lists read.
import { type Batch, type Exchange, type FarField, type Pass, type Setting, type Work, widthOf } from "@farfield/core";
import type { Channel } from "../channel.js";
import { asBatch, reduce, swapping } from "../collectives.js";
import type { Ghosts } from "./ghosts.js";
import { Hypercube } from "./hypercube.js";
import type { MultipoleTrade } from "./multipoles.js";
import { Parcel, type PointRanges } from "./parcel.js";

/** The same batch, which polls after each of the calling thread's tasks. */
export const polling = (channel: Channel, batch: Batch): Batch => ({
  cost: batch.cost,
  runSync: () => batch.runSync(),
  run: (pace) =>
    batch.run({
      pause: (done) => pace.pause(done),
      due() {
        channel.poll();
        return pace.due();
      },
    }),
});

/** The runs of some sources' strengths, for all densities. */
export const strengthsIn = ({ kernel, inputs, densities, strengths }: Setting, ranges: PointRanges): Float64Array[] =>
  ranges.runsIn(strengths.values, strengths.stride, densities * widthOf(kernel.inputs, inputs));

export function* planExchange(
  channel: Channel,
  setting: Setting,
  far: FarField | undefined,
  upward: Pass,
  [ghosts, trade]: readonly [Ghosts, MultipoleTrade],
): Work<Omit<Exchange, "ghostPairs">> {
  const { wire } = channel;
  const held = new Set(upward.boxes.flatMap((boxes) => [...boxes]));
  const ownMultipole = (box: number) =>
    held.has(trade.inTree[box]) ? far?.multipoleOf?.(trade.inTree[box]) : undefined;

  // A rank also passes on boxes of levels on which it has none itself.
  const levelLengths = new Float64Array(1 + trade.shared.reduce((deepest, { level }) => Math.max(deepest, level), 0));
  for (const { box, level } of trade.shared) levelLengths[level] ||= ownMultipole(box)?.length ?? 0;
  const lengths = yield* reduce(channel, levelLengths, "max");
  const cube = new Hypercube(
    wire,
    trade.shared.map((box) => ({ ...box, length: lengths[box.level] })),
  );
  const parts = trade.shared
    .filter(({ firstRank, lastRank }) => firstRank <= wire.rank && wire.rank <= lastRank)
    .map(({ box }) => ({ own: ownMultipole(box), sum: cube.sums.get(box) }));

  const outgoing = trade.lent.map((boxes, rank) => {
    const multipoles = boxes.flatMap((box) => cube.sums.get(box) ?? ownMultipole(box) ?? []);
    return new Parcel([...multipoles, ...strengthsIn(setting, ghosts.lent[rank])]);
  });
  const incoming = trade.borrowed.map((boxes, rank) => {
    const multipoles = boxes.flatMap((box) => ownMultipole(box) ?? []);
    return new Parcel([...multipoles, ...strengthsIn(setting, ghosts.borrowed[rank])]);
  });
  const received = incoming.map(({ values }) => values);
  // Two plans that are applied in a different order on two ranks must not pass for one.
  const [name] = yield* reduce(channel, [wire.traffic.collectives], "max");

  const send = asBatch(function* () {
    for (const sum of cube.sums.values()) sum.fill(0);
    for (const { own, sum } of parts) if (own) sum?.set(own);
    channel.begin({ step: `exchange ${name}` }, function* () {
      yield* cube.addUp();
      yield* swapping(
        wire,
        outgoing.map((parcel) => parcel.pack()),
        received,
      );
    });
    yield;
  });
  const receive = asBatch(function* () {
    yield channel.waiting;
    channel.conclude();
    for (const { own, sum } of parts) if (sum) own?.set(sum);
    for (const parcel of incoming) parcel.unpack();
  });
  return { send: [send], meanwhile: (batch) => polling(channel, batch), receive: [receive] };
}
