// Adds up the multipoles of shared boxes in log₂ P rounds (Malhotra and Biros, "A distributed-memory fast multipole
// method for volume potentials"). Before each round, every rank of a group knows the group's sum for each box that crosses
// one of its two ends: at most two boxes on a level. Two groups swap those sums, and become one.
import type { Wire } from "../binding.js";
import type { Talk } from "../vote.js";
import { Parcel } from "./parcel.js";

/** A box that several ranks own parts of. */
export interface SharedBox {
  readonly box: number;
  readonly firstRank: number;
  readonly lastRank: number;
  /** The numbers in its multipole expansion. */
  readonly length: number;
}

export class Hypercube {
  /** By box. A rank puts its parts here, and after `addUp` it has the whole of each box that it owns a part of. */
  readonly sums = new Map<number, Float64Array>();
  private readonly wire: Wire;
  private readonly rounds: { to: number[]; from: number; sent: Parcel; received: Parcel }[] = [];

  constructor(wire: Wire, shared: readonly SharedBox[]) {
    const { rank, size } = wire;
    this.wire = wire;
    const atEndsOf = (start: number, width: number) =>
      shared
        .filter(({ firstRank, lastRank }) => [start, start + width].some((end) => firstRank < end && end <= lastRank))
        .map(({ box, length }) => {
          const sum = this.sums.get(box) ?? new Float64Array(length);
          this.sums.set(box, sum);
          return sum;
        });
    for (let width = 1; width < size; width *= 2) {
      const [own, place] = [rank - (rank % width), rank % width];
      const other = own ^ width;
      // The last group may be short, or missing. Its ranks then each serve several.
      const [ownSize, otherSize] = [own, other].map((start) => Math.min(width, size - start));
      if (otherSize <= 0) continue;
      const places = Array.from({ length: otherSize }, (_, index) => index).filter(
        (index) => index % ownSize === place,
      );
      this.rounds.push({
        to: places.map((index) => other + index),
        from: other + (place % otherSize),
        sent: new Parcel(atEndsOf(own, width)),
        received: new Parcel(atEndsOf(other, width)),
      });
    }
  }

  *addUp(): Talk {
    for (const { to, from, sent, received } of this.rounds) {
      this.wire.receive(received.values, from);
      sent.pack();
      for (const rank of to) this.wire.send(sent.values, rank);
      yield;
      received.add();
    }
  }
}
